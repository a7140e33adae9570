def hide(x): return [x, None, "", [], 0, True][0]
print(hide(3)[0])
