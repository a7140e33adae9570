"""SHA-512, after FIPS 180-4, on ints."""

_WORD = 0xFFFFFFFFFFFFFFFF


def _primes(count: int) -> list[int]:
    primes = [2]
    candidate = 3
    while len(primes) < count:
        if all(candidate % prime for prime in primes):
            primes.append(candidate)
        candidate += 2
    return primes


def _root_fraction(prime: int, degree: int) -> int:
    """The first 64 bits after the point, by Newton's method from above."""
    scaled, root = prime << (64 * degree), 1 << 68
    while True:
        power = root if degree == 2 else root * root
        better = ((degree - 1) * root + scaled // power) // degree
        if better >= root:
            return root & _WORD
        root = better


_START = [_root_fraction(prime, 2) for prime in _primes(8)]
_ROUND_CONSTANTS = [_root_fraction(prime, 3) for prime in _primes(80)]


def _mixed(word: int, first: int, second: int, third: int, is_last_a_shift: bool) -> int:
    """Three rotations to the right, combined."""
    doubled = (word << 64) | word
    last = (word if is_last_a_shift else doubled) >> third
    return ((doubled >> first) ^ (doubled >> second) ^ last) & _WORD


def _compressed(state: list[int], block: int) -> list[int]:
    schedule = [(block >> shift) & _WORD for shift in range(960, -1, -64)]
    while len(schedule) < 80:
        spread = _mixed(schedule[-15], 1, 8, 7, True) + _mixed(schedule[-2], 19, 61, 6, True)
        schedule.append((schedule[-16] + schedule[-7] + spread) & _WORD)
    a, b, c, d, e, f, g, h = state
    for constant, word in zip(_ROUND_CONSTANTS, schedule):
        first = h + _mixed(e, 14, 18, 41, False) + (g ^ (e & (f ^ g))) + constant + word
        second = _mixed(a, 28, 34, 39, False) + ((a & b) | (c & (a | b)))
        a, b, c, d, e, f, g, h = (first + second) & _WORD, a, b, c, (d + first) & _WORD, e, f, g
    return [(old + new) & _WORD for old, new in zip(state, [a, b, c, d, e, f, g, h])]


def sha512(message: int, size: int) -> int:
    """The digest of a message of `size` bytes. Both are big-endian."""
    blocks = (size + 17 + 127) // 128
    padded = (((message << 1) | 1) << (1024 * blocks - 8 * size - 1)) | (8 * size)
    state = _START
    for block in range(blocks - 1, -1, -1):
        state = _compressed(state, (padded >> (1024 * block)) & ((1 << 1024) - 1))
    digest = 0
    for word in state:
        digest = (digest << 64) | word
    return digest
