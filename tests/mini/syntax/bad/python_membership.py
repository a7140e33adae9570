print(1 in l)
