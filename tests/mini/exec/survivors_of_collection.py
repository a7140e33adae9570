def tree(depth, label):
    if depth == 0: return label + "!"
    return [tree(depth - 1, label + "l"), 4611686018427387904 + depth, tree(depth - 1, label + "r")]
kept = tree(6, "")
large = list(range(20000))
for i in list(range(20000)):
    large[i] = [i]
    cycle = [tree(2, "x"), None]
    cycle[1] = cycle
total = 0
for cell in large: total = total + cell[0]
print([kept == tree(6, ""), kept[2][0][2][0][2][0], total])
