l = [1, 2, 3]
for x in l:
    print(x)
    l[2] = 30
    l = [0, 0, 0]
print(x)
n = 3
for i in list(range(n)):
    n = 100
    print(i)
    i = 50
print(i)
for i in []: print("never")
print(i)
