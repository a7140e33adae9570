print("before")
print(len(1))
