def by_constants(n):
    return [n // 2, n % 2, n // 3, n % 3, n // 7, n % 7, n // 10, n % 10, n // 1024, n % 1024, n // 1000000007, n % 1000000007, n // 9223372036854775807, n % 9223372036854775807]
def by_variables(n):
    found = []
    for d in [2, 3, 7, 10, 1024, 1000000007, 9223372036854775807]:
        found = found + [n // d, n % d]
    return found
def magnitude_by_eight(n):
    if n < 0: return -n // 8
    if n % 8 == 0: return n // 8
    return n // [8][n - n]
wrong = 0
n = 1
for i in list(range(3000)):
    n = n * 6364136223846793005 + 1442695040888963407
    for m in [n, n // (i + 1), i - 1500, 9223372036854775807 - i, -9223372036854775807 - 1 + i]:
        if by_constants(m) != by_variables(m): wrong = wrong + 1
        if m >= 0:
            if by_constants(m) != by_variables(m): wrong = wrong + 1
print(wrong)
for n in [-9223372036854775807 - 1, -17, 16, 17]: print(magnitude_by_eight(n))
