def f(n): return f(f(n))
def g(): return f(g())
g()
