print("before")
print([0] * 3)
