print("before")
print(list(range(1000000000000)))
