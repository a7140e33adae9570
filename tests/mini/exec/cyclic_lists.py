a = [1, 2]
a[1] = a
print(a)
b = [a, a]
print(b)
print([a == a, a <= a, b == [a, a]])
