# Ints that are masked to 64 bits or fewer are computed in one word, whatever their size and sign.
MASK = (1 << 64) - 1
EDGES = [
    sign * ((1 << bits) + offset)
    for bits in (0, 31, 62, 63, 64, 130)
    for offset in (-1, 0, 1)
    for sign in (1, -1)
]


def fnv(text):
    state = 0xCBF29CE484222325
    for letter in text:
        state = ((state ^ ord(letter)) * 0x100000001B3) & MASK
    return state


def splitmix(state):
    while True:
        state = (state + 0x9E3779B97F4A7C15) % 2**64
        mixed = ((state ^ (state >> 30)) * 0xBF58476D1CE4E5B9) & MASK
        yield mixed ^ (mixed >> 31)


def masked(a, b):
    product = a * b
    return [
        (a * b + a) & MASK,
        (a - b * 3) % 2**64,
        (a * b | b << 63) & 0xFFFFFFFF,
        (a << 40 ^ b) % 1024,
        (a * b) % 1,
        (a * b) % -(2**32),
        (a * b) % 2**65,
        (a * b) & -256,
        (a * b) & (2**63 - 1),
        (product & 255) + product,
    ]


def divided(n, small):
    word, count = n & MASK, small % 64
    divisor = small % 1000 + 1
    return [
        word >> count,
        word >> 63,
        word >> 64,
        (word << count | word >> (64 - count)) & MASK,
        word // 10,
        word % 10,
        word // divisor,
        word % divisor,
        word // (2**62 - 1),
        word % (2**62 - 1),
        word - MASK,
        word + 1,
        word < 2**63,
        word == MASK,
        word / 2**64,
    ]


def guarded(a, b):
    product = 0
    try:
        product = a * b
        return (product & MASK) // (a & 1)
    except ZeroDivisionError:
        return product


def digest(values):
    return fnv(repr(values))


stream = splitmix(-5)
print(fnv(""), fnv("minipython"), [next(stream) for _ in range(3)])
for a in EDGES[::5]:
    print(a, digest([masked(a, b) for b in EDGES]), digest([guarded(a, b) for b in EDGES]))
print(digest([divided(n, small) for n in EDGES for small in (0, 1, 2, 63, 999)]))
print(list(range(2**62 - 2, 2**62 + 1)), list(range(3, -3)), list(range(-2, 2)))

# A long number is divided by one word in a way of its own.
longs = [3**power - offset for power in (280, 323, 999) for offset in (0, 1)] + [2**640, 2**640 - 1]
divisors = [1, 2, 3, 10, 239, 2**32 - 1, 2**32, 2**61 + 1, 2**62 - 1, -7]
print(digest([(n // d, n % d, -n // d, n * d // d == n) for n in longs for d in divisors]))
