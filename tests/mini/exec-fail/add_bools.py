print("before")
print(True + 1)
