def f(a): return b
print(g(c))
f()
