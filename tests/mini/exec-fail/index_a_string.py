print("before")
print("abc"[0])
