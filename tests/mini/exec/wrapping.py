most = 9223372036854775807
least = -most - 1
for edges in [[most, least, -1], [most, least, -1, None]]:
    a = edges[0]
    b = edges[1]
    print([a + 1, b - 1, a * 2, -b, b // edges[2], b % edges[2], a + a, b < a])
print([least // -1, least % -1, least // 2, least % 7])
