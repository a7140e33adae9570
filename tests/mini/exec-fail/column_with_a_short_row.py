m = list(range(50))
for i in list(range(len(m))): m[i] = list(range(3))
for round in [0, 1]:
    for j in list(range(3)):
        total = 0
        for i in list(range(len(m))): total = total + m[i][j]
        print(total)
    m[40] = [1, 1]
