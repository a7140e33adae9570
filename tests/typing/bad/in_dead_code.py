if False:
    print(y)
