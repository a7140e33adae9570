def twice(v): return v + v
x = 1
for step in list(range(5)):
    print(x)
    x = ["text", [x], None, x == None, 0][step]
print([twice(2), twice("ab"), twice([None])])
if x == 0: late = "bound"
print(late)
