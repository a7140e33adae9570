def f():
    n = n + 1
n = 1
f()
