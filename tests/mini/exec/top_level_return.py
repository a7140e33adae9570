for i in list(range(10)):
    print(i)
    if i == 1: return 7
print("never")
