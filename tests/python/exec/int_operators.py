def attempt(action):
    try:
        print(action())
    except (ArithmeticError, ValueError, TypeError, MemoryError) as error:
        print(type(error).__name__, error)


edges = [0, 1, -1, 7, -3, 2**31, 2**53 + 1, 2**62 - 1, 2**62, -(2**62), 2**63, 2**64 - 1, -(3**90)]

# Every pair, folded into one number for each operator.
digests = [0] * 9
for a in edges:
    for b in edges:
        results = [a + b, a - b, a * b, a & b, a | b, a ^ b]
        results += [a // b, a % b, hash(a / b)] if b else [0, 0, 0]
        for place, result in enumerate(results):
            digests[place] = (digests[place] * 1000003 + result) % (2**89 - 1)
print(digests)

for a, b in [(7, 2), (-7, 2), (7, -2), (-7, -2), (-(2**62), -1), (-(10**25), 7), (5, -(10**25))]:
    print(a // b, a % b, divmod(a, b))

for n in edges:
    print(-n, ~n, abs(n), n << 1, n << 64, n >> 1, n >> 64, n >> 10**30, n**3, hash(n))

# A quotient is rounded once.
print((2**53 + 1) / 1, (2**54 + 2) / 2, (2**54 + 6) / 2, 10**400 / 10**399, 1 / 10**310)
print(1 / 2**1074, 1 / 2**1075, 3 / 2**1075, 0 / -(10**30), -1 / 10**400)

# An int is compared with a float exactly.
print(2**53 + 1 > 2.0**53, 2**62 - 1 < 2.0**62, 2**64 == 2.0**64, 2**64 + 1 == 2.0**64)
print(10**400 > 1e308, 10**400 < float("inf"), -(10**400) > float("-inf"), 10**30 != float("nan"))

print(True & True, True | False, True ^ True, True & 3, True + True, -True, ~False, True << 1)
print(2**-2, (-2) ** -3, 0**0, 1 ** (10**30), (-1) ** (10**30 + 1), 0 ** (10**30), 0 << 10**30)

state = 1
digest = 14695981039346656037
for _ in range(1000):
    state = (state * 6364136223846793005 + 1442695040888963407) % 2**64
    digest = (digest ^ state >> 33) * 0x9E3779B97F4A7C15 & 0xFFFFFFFFFFFFFFFF
print(state, digest)

zero = edges[0]
attempt(lambda: 1 // zero)
attempt(lambda: 1 % zero)
attempt(lambda: 1 / zero)
attempt(lambda: 10**30 // zero)
attempt(lambda: 10**30 % False)
attempt(lambda: divmod(1, zero))
attempt(lambda: zero**-1)
attempt(lambda: 1 << zero - 1)
attempt(lambda: 1 >> zero - 10**30)
attempt(lambda: 1 << zero + 2**62)
attempt(lambda: 1 << zero + 2**70)
attempt(lambda: (zero + 10**400) / 3)
attempt(lambda: zero + 10**400 + 1.0)
attempt(lambda: zero + 10**400 << 1.0)
attempt(lambda: zero @ 2)

print(pow(3, 200, 1000000007), pow(-3, 201, 2**61 - 1), pow(3, 5, -7), pow(5, 0, 1))
print(pow(3, -1, 10), pow(38, -5, 2**127 - 1), pow(7, 10**40, 10**50 + 151), pow(2, exp=10))
attempt(lambda: pow(2, -1, 4))
attempt(lambda: pow(2, 3, zero))
attempt(lambda: pow(2.0, 3, 5))
attempt(lambda: pow("2", 3, 5))
