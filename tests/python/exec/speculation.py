# A rare case in the middle of a hot loop must not repeat or skip what the turn has done.
def powers(base, count):
    log, value = [], 1
    for turn in range(count):
        log.append(turn)
        value = value * base + turn
        log.append(value % 97)
        if value > 10**40:
            value //= 10**38
    return value, len(log), sum(log)


def totals(items):
    total, seen = 0, [0]
    for item in items:
        seen[0] += 1
        total += item
        seen[0] += 10
        total -= seen[0]
    return total, seen[0]


def walk(cells, steps):
    place = visits = 0
    try:
        for step in steps:
            visits += 1
            place += step
            cells[place] += visits
    except IndexError as error:
        print("stopped", place, visits, error)
    return cells


def decay(x, factor, turns):
    trail = []
    for turn in range(turns):
        x = x * factor
        if turn % 40 == 0:
            trail.append(x)
    return trail


def orbit(x, y, turns):
    for _ in range(turns):
        x, y = x * x - y * y + 0.25, 2 * x * y
        if x > 100:
            x = 1
    return x, y


def halves(n):
    while n > 1:
        yield n
        n = n // 2 if n % 2 == 0 else 3 * n + 1


def grid_sum(rows):
    total = 0
    for i in range(len(rows)):
        for j in range(-1, 2):
            total += rows[i][j] * rows[-i][j]
    return total


print(powers(3, 200), powers(-7, 200), powers(2**62, 9))
print(totals([2**62 - 1, 2**62 - 1, -(2**62), -(2**62), -(2**62), 5]))
print(totals([1, 2, 0.5, 3, 1e300, -1e300, True, 2**70]))
print(walk([0] * 5, [1, 1, -3, -1, 4, 2, 1, 1]))
print(decay(1, 0.001, 130), decay(1.0, 1e5, 90), decay(3, 7, 50), decay(-0.0, 2, 2))
print(orbit(0, 0, 50), orbit(3, 1, 7), orbit(0.5, 0.5, 30), orbit(2**40, 1, 2))
print(sum(halves(2**62 + 1)), max(halves(27)))
print(grid_sum([[1, 2, 3], [4, 2**61, 6], (7, 8.5, 9)]))
try:
    grid_sum([[1, 2, 3], 4])
except TypeError as error:
    print(error)

# These squares lie so near a tie that C's pow and a product may differ.
state, digest = 1, 0
for _ in range(20000):
    state = (state * 6364136223846793005 + 1442695040888963407) % 2**64
    x = (state >> 11) / 2**45
    digest = (digest * 31 + hash(x**2) + hash((-x / 2**70) ** 2)) % 1000000007
print(digest, [x**2 for x in (0.0, -0.0, 1e-200, 1e150, float("inf"), 3, True)])
print([x / 4 for x in (1, 5e-324, 2**53 + 1, -0.0)], [x / 0.5 for x in (1e308, 3.0)])
