print("before")
print([1] >= 1)
