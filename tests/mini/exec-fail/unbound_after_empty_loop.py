print("before")
for i in list(range(0)): 0
print(i)
