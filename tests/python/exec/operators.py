def attempt(action):
    try:
        print(action())
    except Exception as error:
        print(type(error).__name__, error)


def noisy(value):
    print("evaluating", value)
    return value


for a in (7, -7, 0):
    for b in (2, -2):
        print(a + b, a - b, a * b, a / b, a // b, a % b, a & b, a | b, a ^ b, a**2, a << 3, a >> 1)
print(2 + 3 * 4, (2 + 3) * 4, -(2**2), -2**2, 2**-1, 2**3**2, 10 - 3 - 2, 1 | 2 ^ 3 & 4, ~5, +-+3)
print(True + True, True * 2.5, True & False, True | 0, -True, ~False, not 0, not "a")
print(2**62, 2**62 + 2**62, -(2**62) - 1, 3037000500 * 3037000500, (2**64) // 2**32)
print(7.5 // 2, -7.5 % 2, 1 + 2.0, 1 == 1.0, 2**53 + 1 > 2.0**53)

print(1 < 2 < 3, 1 < 3 < 2, 3 > 2 == 2 >= 1, 1 != 2 != 1, 1 in [1] in [[1]], None is None is not ...)
print(noisy(1) < noisy(2) < noisy(3))
print(noisy(2) < noisy(1) < noisy(3))
print(noisy(0) and noisy(1), noisy("") or noisy([]) or noisy(None))
print(noisy(1) and noisy("x") or noisy(5), not noisy(1) == noisy(2))
print(noisy("yes") if noisy(0) else noisy("no") if noisy(1) else noisy("never"))
print(noisy(1) + noisy(2) * noisy(3))

print([1, 2] + [3], (1,) + (2,), "a" + "b", [0] * 3, 2 * (1, 2), "ab" * 2, [1] * -1, "x" * True)
print([1, 2] < [1, 3], (1, 2) < (1, 2, 0), "abc" < "abd", [] == (), [1] == [1.0], {1: 2} == {1: 2})
print(2 in (1, 2), 3 not in [1, 2], "b" in "abc", "k" in {"k": 1}, 4 in range(0, 9, 2), 1 in {1})
print({1: 2} | {1: 3, 4: 5})

first = [1]
second = first
print(first is second, first is [1], first == [1], first is not None)
second += [2]
second = second + [3]
print(first, second)
for value in (0, 0.0, "", [], (), {}, set(), None, range(0), 1, -0.5, " ", [0], (0,), {0: 0}, print):
    print("T" if value else "F", end="")
print()

attempt(lambda: 1 / 0)
attempt(lambda: 1 // 0)
attempt(lambda: 1 % 0)
attempt(lambda: 1.0 / 0)
attempt(lambda: 1 << -1)
attempt(lambda: 1 + "a")
attempt(lambda: "a" + 1)
attempt(lambda: [1] + (2,))
attempt(lambda: [1] * 2.0)
attempt(lambda: None - 1)
attempt(lambda: -"a")
attempt(lambda: 1 < "a")
attempt(lambda: [1] < (1,))
attempt(lambda: (1, "a") < (1, 2))
attempt(lambda: 1 in 5)
attempt(lambda: 1.5 & 1)
