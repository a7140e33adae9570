# Nested lists: a table of edit distances, the game of life and all shortest paths.
def edit_distance(a, b):
    table = [[0] * (len(b) + 1) for _ in range(len(a) + 1)]
    for i in range(len(a) + 1):
        for j in range(len(b) + 1):
            if i == 0 or j == 0:
                table[i][j] = i + j
            elif a[i - 1] == b[j - 1]:
                table[i][j] = table[i - 1][j - 1]
            else:
                table[i][j] = 1 + min(table[i - 1][j], table[i][j - 1], table[i - 1][j - 1])
    return table[-1][-1]


def generation(grid):
    size = len(grid)
    result = [[False] * size for _ in range(size)]
    for y in range(size):
        for x in range(size):
            around = 0
            for dy in (-1, 0, 1):
                for dx in (-1, 0, 1):
                    if (dx or dy) and grid[(y + dy) % size][(x + dx) % size]:
                        around += 1
            result[y][x] = around == 3 or around == 2 and grid[y][x]
    return result


def shortest_paths(size):
    far = float("inf")
    cost = [[(i * j) % 23 + 1 if (i + 2 * j) % 7 == 0 else far for j in range(size)] for i in range(size)]
    for k in range(size):
        for i in range(size):
            for j in range(size):
                if cost[i][k] + cost[k][j] < cost[i][j]:
                    cost[i][j] = cost[i][k] + cost[k][j]
    return sum(value for row in cost for value in row if value != far)


words = ["".join("acgt"[(i * i * k + i // 3) % 4] for i in range(1000)) for k in range(1, 6)]
print([edit_distance(a, b[::-1]) for a in words for b in words[:3]])
grid = [[(x * x + y * 3) % 5 == 0 for x in range(100)] for y in range(100)]
for _ in range(100):
    grid = generation(grid)
print(sum(map(sum, grid)), shortest_paths(250))
