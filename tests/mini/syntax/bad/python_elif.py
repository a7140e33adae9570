if x:
    x = 1
elif y:
    x = 2
