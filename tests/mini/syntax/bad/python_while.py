while x:
    x = x - 1
