def count(n, a, b):
    if n == 0: return [a, b]
    return count(n - 1, b, a + 1)
def reaches_zero(n): return n == 0 or reaches_zero(n - 1)
print(count(1000001, 0, 0))
print(reaches_zero(1000000))
