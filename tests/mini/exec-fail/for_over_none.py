print("before")
for c in None: print(c)
