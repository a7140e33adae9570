print("before")
print(1 < "a")
