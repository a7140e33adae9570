# Objects that stay in registers, and lists that grow or shrink in place, look like any others.
class Pair:
    def __init__(self, a, b):
        self.a = a
        self.b = b

    def __add__(self, other):
        return Pair(self.a + other.a, self.b + other.b)


class Ring:
    def __init__(self, value):
        self.next = self
        self.value = value


def accumulate(count, step):
    total = Pair(0, 0.5)
    for turn in range(count):
        total = total + Pair(turn * step, 0.25)
    return total.a, total.b


def aliased(count):
    first = current = Pair(0, 0)
    for turn in range(count):
        current.a += 1
        if turn == 2:
            current = Pair(100, 0)
    return first.a, current.a


def nested(count):
    total = 0
    for turn in range(count):
        outer = Pair(Pair(turn, 1), Ring(turn))
        inner = outer.a
        inner.a *= 2
        total += outer.a.a + outer.b.next.next.value + (inner is outer.a)
    return total


def counted(count):
    calls = 0

    def bump():
        nonlocal calls
        calls += 2

    def steps():
        yield from range(count)
        bump()

    for _ in steps():
        bump()
    return calls


def grown(count):
    items, kept = [], []
    for n in range(count):
        items = items + [n]
        if n % 3 == 1:
            kept.append(items)
    return items, kept


def overwritten(count):
    items = [0]
    for n in range(count):
        old = items
        old[0] += 1
        items = items + [n]
        old[0] = -n
    return items


def doubled(items, count):
    for _ in range(count):
        items = items + items
    return items


print(accumulate(5, 1), accumulate(5, 2**61), aliased(6), nested(4), counted(3))
start = [1]
print(grown(6), overwritten(4), doubled(start, 2), start, doubled((1,), 2))

for size in (1, 3, 40):
    queue, served = list(range(size)), 0
    for turn in range(200):
        served = served * 3 % 1009 + queue.pop(0)
        queue += [turn, -turn][: 1 + (turn % 5 == 0)]
        if turn % 7 == 0 and len(queue) > 2:
            del queue[:2]
            queue.insert(0, turn)
    queue += queue
    print(served, len(queue), queue[:4], queue[-2:])

texts = ["", "a", "a\0", "ab", "abcdefgh", "abcdefgh\0", "abcdefghi", "abcdefgz", "é", "z" * 300]
print([sum(a < b for b in texts) for a in texts], [sum(a[:2] >= b[:1] for b in texts) for a in texts])
print(sum(len(a + b + c) * (a + (b + c) == f"{a}{b}{c}") for a in texts for b in texts for c in texts))
print([(it == "abcdefgh", "abcdefghi" != it) for it in (texts[4], texts[3] + "cdefghi", 1, None, [])])
