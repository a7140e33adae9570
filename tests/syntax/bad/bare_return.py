def f():
    return
f()
