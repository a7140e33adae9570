print("before", end="")
print(1 / 0)
print("after")
