# Masked 32-bit and 64-bit arithmetic: a random number generator and two string hashes.
MASK = (1 << 64) - 1


class Generator:
    def __init__(self, seed):
        self.state = seed

    def below(self, limit):
        self.state = (self.state * 6364136223846793005 + 1442695040888963407) & MASK
        mixed = self.state ^ (self.state >> 29)
        return mixed % limit


def wide_hash(text):
    state = 14695981039346656037
    for letter in text:
        state = (state ^ ord(letter)) * 1099511628211 & MASK
    return state


def narrow_hash(text):
    state = 0
    for letter in text:
        state = (state + ord(letter)) * 0xCC9E2D51 % 2**32
        state ^= state >> 15
    return state


random = Generator(7)
buckets = [0] * 101
for _ in range(400000):
    key = f"key-{random.below(10**9)}"
    buckets[(wide_hash(key) ^ narrow_hash(key)) % len(buckets)] += 1
print(min(buckets), max(buckets))
