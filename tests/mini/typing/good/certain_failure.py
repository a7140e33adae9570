print(1 + "foo")
print(len(1))
print(None[0])
for x in 3: x
