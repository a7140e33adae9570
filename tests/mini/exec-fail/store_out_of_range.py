print("before")
l = []
l[0] = 1
