# The game of life on a torus: nested lists of bools.
def board(n, state):
    rows = list(range(n))
    for y in list(range(n)):
        row = list(range(n))
        for x in list(range(n)):
            state = state * 48271 % 2147483647
            row[x] = state % 3 == 0
        rows[y] = row
    return rows

def neighbours(rows, x, y):
    n = len(rows)
    found = 0
    for dy in list(range(3)):
        row = rows[(y + dy + n - 1) % n]
        for dx in list(range(3)):
            if row[(x + dx + n - 1) % n] and (dx != 1 or dy != 1):
                found = found + 1
    return found

def advance(rows, into):
    alive = 0
    for y in list(range(len(rows))):
        for x in list(range(len(rows))):
            found = neighbours(rows, x, y)
            into[y][x] = found == 3 or found == 2 and rows[y][x]
            if into[y][x]:
                alive = alive + 1
    return alive

total = 0
for n in [90, 101]:
    now = board(n, 1)
    spare = board(n, 2)
    for step in list(range(150)):
        total = total + advance(now, spare) + advance(spare, now)
print(total)
