print(1)
def f(): return 1
