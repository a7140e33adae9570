# Generator expressions inside sum, any and all, and a pipeline of generators.
from itertools import islice


def divisor_sum(n):
    return sum(d + n // d for d in range(2, int(n**0.5) + 1) if n % d == 0)


def is_prime(n):
    return n > 1 and all(n % d for d in range(2, int(n**0.5) + 1))


def naturals():
    n = 0
    while True:
        n += 1
        yield n


def windows(items):
    previous = next(items)
    for item in items:
        yield previous, item
        previous = item


print(sum(divisor_sum(n) for n in range(1, 100000)))
print(sum(1 for n in range(400000) if is_prime(n)))
rows = [[(i * j) % 17 - 8 for j in range(200)] for i in range(200)]
columns = list(zip(*rows))
print(sum(sum(a * b for a, b in zip(row, column)) for row in rows for column in columns))
triangles = (n * (n + 1) // 2 for n in naturals())
print(sum(b % 7 * (a % 5) for a, b in islice(windows(triangles), 5000000)))
