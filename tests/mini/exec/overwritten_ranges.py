whole = list(range(3))
for i in list(range(3)): whole[i] = i == 1
partly = list(range(3))
for i in list(range(2)): partly[i] = "x"
some = list(range(3))
for i in list(range(3)):
    if i != 1: some[i] = None
read = list(range(3))
for i in list(range(3)): read[i] = [read[i], read[2 - i]]
print([whole, partly, some, read])
