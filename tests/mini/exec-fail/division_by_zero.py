print("before")
print(7 // 0)
