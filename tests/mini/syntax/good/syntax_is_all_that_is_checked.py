def f(x, x): return g(y)
range(1, 2, 3)
