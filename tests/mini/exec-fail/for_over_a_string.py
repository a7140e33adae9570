print("before")
for c in "abc": print(c)
