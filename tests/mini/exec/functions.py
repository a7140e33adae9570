def nothing(): 1
def first_even(l):
    for x in l:
        if x % 2 == 0: return x
def many(a, b, c, d, e, f, g, h, i, n):
    if n == 0: return [a, b, c, d, e, f, g, h, i]
    return many(i, a, b, c, d, e, f, g, h, n - 1) + []
def rebind(x):
    x = x + 1
    return x
x = 1
print([nothing(), first_even([1, 4, 6]), first_even([1]), rebind(x), x])
print(many(1, "2", [3], None, True, 6, 7, 8, 9, 2))
