import copy
import random
from collections import deque


def attempt(action):
    try:
        print(action())
    except Exception as error:
        print(type(error).__name__, error)


for seed in (0, 1, -7, True, 2**32, 7**9000, 1.5, -2.25, "", "é text", b"x" * 111, bytearray(240)):
    random.seed(seed)
    print(random.random(), random.getrandbits(32))
random.seed("old", version=1)
print([random.getrandbits(width) for width in (0, 1, 31, 33, 62, 64, 65, 130)], random.randbytes(5))
print(sum(random.randrange(1000) for _ in range(3000)), random.randint(-5, 5))
print(random.randrange(5, 100, 7), random.randrange(9, -9, -4), random.randrange(10**30))

cards = list(range(12))
random.shuffle(cards)
print(cards, random.choice("abcdef"), random.choice(cards))
for size, count in ((21, 5), (22, 5), (85, 6), (86, 6), (10**12, 2)):
    print(random.sample(range(size), count))
print(random.sample("abc", 4, counts=[3, 0, 2]), random.sample(deque("wxyz"), 2))
print(random.choices("abc", k=4), random.choices("abc", [1, 0, 2.5], k=4))
print(random.choices(cards[:3], cum_weights=(1, 2, 9), k=4))

own = random.Random(42)
for draw in (
    lambda: own.uniform(2, 5) + own.triangular() + own.triangular(1, 9, 2),
    lambda: own.gauss() + own.normalvariate(3, 2) + own.lognormvariate(0, 0.5),
    lambda: own.expovariate(3) + own.paretovariate(4) + own.weibullvariate(1, 2),
    lambda: own.gammavariate(0.4, 2) + own.gammavariate(1, 2) + own.gammavariate(6.5, 2),
    lambda: own.betavariate(2, 0.5) + own.vonmisesvariate(1, 4) + own.vonmisesvariate(1, 0),
):
    print(draw(), hash(tuple(draw() for _ in range(200))))

state, twin = own.getstate(), copy.deepcopy(own)
first = own.gauss(), own.random()
own.setstate(state)
print(state[0], state[1][-1], first == (own.gauss(), own.random()) == (twin.gauss(), twin.random()))


class Floats(random.Random):
    def random(self):
        return super().random() ** 2


class Bits(Floats):
    def getrandbits(self, k):
        return 1


class FloatsAgain(Bits):
    def random(self):
        return 0.123456789


print([kind(3).randrange(1000) for kind in (Floats, Bits, FloatsAgain)], Floats(3).uniform(0, 9))
system = random.SystemRandom()
print(0 <= system.random() < 1, system.randrange(5) in range(5), len(system.randbytes(3)))
print(random.Random().random() != random.Random().random())

attempt(system.getstate)
attempt(lambda: random.seed((1, 2)))
attempt(lambda: random.randrange(0))
attempt(lambda: random.randint(5, 3))
attempt(lambda: random.randrange(1, 5, 0))
attempt(lambda: random.randrange(1, 5, -1))
attempt(lambda: random.randrange(5, step=2))
attempt(lambda: random.getrandbits(-1))
attempt(lambda: random.choice([]))
attempt(lambda: random.sample({1, 2}, 1))
attempt(lambda: random.sample([1, 2], 3))
attempt(lambda: random.choices([1, 2], 3))
attempt(lambda: random.choices([1, 2], [0, 0]))
attempt(lambda: random.gammavariate(0, 1))
attempt(lambda: random.setstate((3, (1, 2), None)))
attempt(lambda: random.setstate((1, (), None)))
