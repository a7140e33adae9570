for item in [1, 2.5, "3"]:
    print(item + 1)
