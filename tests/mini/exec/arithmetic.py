def both(a, b): return [a // b, a % b]
print([1 + 2 * 3, (1 + 2) * 3, 10 - 3 - 2, 100 // 10 // 5, -2 * -3, - -4, 7 - -1])
for a in [7, -7]:
    print(both(a, 2) + both(a, -2) + [a // 2, a % 2, a // 3, a % 3, a // -1, a % 1])
