print("before")
if len([]): x = 1
print(x)
