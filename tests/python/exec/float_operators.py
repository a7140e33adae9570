import math


def attempt(action):
    try:
        print(action())
    except (ArithmeticError, ValueError, TypeError) as error:
        print(type(error).__name__, error)


inf = float("inf")
edges = [0.0, -0.0, 0.1, -7.5, 3.0, 1e-40, 1e39, 5e-324, 1.7e308, inf, -inf, float("nan")]

for a in edges:
    print(a, -a, abs(a), a.is_integer(), a * 2, a - 1, a**2 if abs(a) < 1e100 else None)
    print("  ", [a // b for b in edges[2:]])
    print("  ", [a % b for b in edges[2:]])

print(divmod(7.5, 2), divmod(-7, 2.0), divmod(1, 0.1), divmod(True, -0.3))
print(2**0.5, 2.0**-1074, (-8.0) ** 3, (-1.0) ** inf, inf**-1, (-inf) ** 3, 1.0 ** edges[-1])
print([hash(x) for x in edges[:-1]], hash(2.0**70) == hash(2**70), hash(-1.0))

# These are the C library's powers, which now and then differ from the product and the root.
x = 0.1
digest = 0
for _ in range(20000):
    x = x * 1.0003 + 0.001
    digest = (digest * 31 + hash(x**2) + hash(x**0.5)) % 1000000007
print(digest, x**2 == math.pow(x, 2))

for x in [0.5, 1.5, 2.5, -0.5, -1.5, 0.49999999999999994, 4503599627370497.0, 1e22, -2.7]:
    print(round(x), int(x), math.floor(x), math.ceil(x), math.trunc(x), round(x, 0))

for x in [2.675, 0.125, 0.375, -0.004, 1234.5678, 1e-320, 1e300, 25.0, 0.1 + 0.2]:
    print([round(x, places) for places in (-400, -299, -1, 1, 2, 16, 30, 321, 400)])
print(round(15, -1), round(25, -1), round(-25, -1), round(10**30 + 1, -5), round(7, 2), round(True))
print(round(inf, 2), round(2.5, None), round(1.25, True), round(number=1.75, ndigits=1))

print((0.75).as_integer_ratio(), (-1e20).as_integer_ratio(), (0.0).as_integer_ratio())
print((0.1).as_integer_ratio(), (2.5).real, (2.5).imag, (2.5).conjugate())

zero = edges[0]
attempt(lambda: 1 / zero)
attempt(lambda: 1.0 // zero)
attempt(lambda: 1.0 % zero)
attempt(lambda: divmod(1, zero))
attempt(lambda: zero**-1)
attempt(lambda: (zero + 10) ** 400)
attempt(lambda: (zero + 2) ** 10**400)
attempt(lambda: zero & 1)
attempt(lambda: ~zero)
attempt(lambda: int(inf))
attempt(lambda: round(inf - inf))
attempt(lambda: math.floor(-inf))
attempt(lambda: round(1.7e308, -308))
attempt(lambda: round(1.5, 1.0))
attempt(lambda: inf.as_integer_ratio())
attempt(lambda: (inf - inf).as_integer_ratio())
