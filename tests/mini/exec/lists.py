a = [1, 2, 3]
alias = a
copy = a + []
alias[0] = "one"
print([a, copy, len(a + copy)])
grid = [[0, 0]] + [[0, 0]]
grid[1][0] = 5
row = [0]
shared = [row, row]
shared[0][0] = 7
print([grid, shared])
print([list(range(3)), list(range(0)), list(range(-5))])
flags = [True] + [False, 1 < 2]
flags[1] = flags[0]
print(flags)
