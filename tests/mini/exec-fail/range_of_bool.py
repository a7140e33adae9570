print("before")
print(list(range(True)))
