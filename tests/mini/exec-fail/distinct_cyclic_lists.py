print("before")
a = [0]
a[0] = a
b = [0]
b[0] = b
print(a == b)
