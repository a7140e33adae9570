if False:
    x = 1
else:
    y = x
print(y)
