def noisy(value):
    print("evaluating", value)
    return value


print([n * n for n in range(5)], {n % 3 for n in range(9)}, {n: str(n) for n in (2, 1)})
print([(a, b) for a in range(4) if a % 2 for b in range(a) if b != 1 if a])
print([[row * column for column in range(3)] for row in range(3)])
print([item for row in [[1, 2], [], ["x"]] for item in row])
print([a + b for a, b in [(1, 2), ("x", "y")]], [rest for _, *rest in ["abc", "d"]])
print(["even" if n % 2 == 0 else n for n in range(4)])
print({noisy("key"): noisy("value") for _ in range(1)})

x = "outer"
print([x for x in x], x)

lazy = (noisy(n) for n in noisy([1, 2, 3]))
print("made")
print(next(lazy))
print(list(lazy), list(lazy))

factor = 2
source = [1, 2]
scaled = (n * factor for n in source)
factor = 10
source = [7]
print(list(scaled))
try:
    never = (n for n in 5)
except TypeError as error:
    print(error)

print(any(noisy(n) > 1 for n in range(5)), all(noisy(n) for n in (1, 0, 2)))
print(sum(n for n in range(5)), sum((n / 2 for n in range(3)), 10), sum(n for n in []))
print(min(len(w) for w in ["aa", "b"]), max((n for n in []), default=None))
print(sorted(-n for n in range(3)), tuple(c for c in "ab"), "-".join(c * 2 for c in "ab"))
print(set(n // 2 for n in range(5)), dict((c, ord(c)) for c in "ab"))
try:
    max(n for n in [])
except ValueError as error:
    print(error)

if (size := len(x)) > 3:
    print(size)
print([square for n in range(6) if (square := n * n) > 5], square)
stack = [0, 1, 2]
while top := stack.pop():
    print(top)
print((y := 2) + y, [y := y + 1, y**2], y)


def running_totals(items):
    total = 0
    totals = [total := total + item for item in items]
    found = any((witness := item) > 1 for item in items)
    return totals, total, found, witness


def adders(n):
    return [[lambda z: x + y + z for y in range(2)] for x in range(n)]


print(running_totals([1, 2, 3]))
print([add(100) for row in adders(2) for add in row])
