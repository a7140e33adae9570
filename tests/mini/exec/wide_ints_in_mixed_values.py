cell = [None]
for n in [4611686018427387903, -4611686018427387904]:
    for step in [-1, 0, 1]:
        cell[0] = n
        cell[0] = cell[0] + [step, ""][0]
        print([cell[0], cell[0] == n + step, cell == [n + step], cell[0] < n, not cell[0]])
