def f():
    print(x)
    x = 1
print(i)
for i in []: f()
