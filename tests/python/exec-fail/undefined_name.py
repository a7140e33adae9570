print("before")
print(total)
