def f(a, b, a): return a
f(1, 2, 3)
