def f(n):
    if n == 0: return x
    x = n
    return f(n - 1)
f(1)
