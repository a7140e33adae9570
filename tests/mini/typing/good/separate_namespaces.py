def f(f): return f
f = f(1)
len = len([f])
list = list(range(len))
range = list
