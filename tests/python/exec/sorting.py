state = 99


def below(limit):
    global state
    state = (state * 1103515245 + 12345) % 2**31
    return (state >> 8) % limit


print(sorted([3, -1, 2**62, -(2**70), 0]), sorted([3, 1, 2], reverse=True), sorted([]))
print(sorted([1, 0.0, True, -0.0, 1.0, False, -1e300]), sorted([0.0, -0.0, 1.0, 1], reverse=True))
print(sorted([2**53 + 1, 2.0**53, 2**53]), sorted([2.0, float("nan"), 1.0, 3.0, 0.5]))
print(sorted(["é", "z", "", "a\0", "a", "abcdefgh", "abcdefg", "abcdefg\0", "abcdefghi", "😀"]))
print(sorted([(1, "b"), (1,), (), (1, "a", 2), (0.5, None), (1, "a", 1.5), (1, "a")]))
print(sorted([[2, 1], [1, (3, 4)], [1, (3,)], []]), sorted(["bb", "a", "cc", "d"], key=len))
print(sorted(["bb", "a", "cc", "d"], key=len, reverse=True))

words = ["x" * below(300) + "abc"[below(3)] for _ in range(200)]
rows = [(below(5), "pq"[below(2)] * below(12), below(4) / 2) for _ in range(500)]
for items in [words, rows, [below(1000) - 500 for _ in range(3000)]]:
    ordered = sorted(items)
    print(all(a <= b for a, b in zip(ordered, ordered[1:])), ordered == sorted(items[::-1]))
    print(hash(tuple(sorted(range(len(items)), key=lambda place: items[place], reverse=True))))


class Watched:
    trace = 0

    def __init__(self, rank, name):
        self.rank = rank
        self.name = name

    def __lt__(self, other):
        Watched.trace = (Watched.trace * 31 + self.name * 7 + other.name) % 1000000007
        return self.rank < other.rank


# The comparisons are CPython's, through runs, merges and gallops.
for length in [2, 7, 63, 64, 65, 300, 2100]:
    shapes = [
        [below(50) for _ in range(length)],
        [n % 97 + below(2) for n in range(length)],
        [n // 150 * -100 + n % 150 for n in range(length)],
        [-n if below(40) else below(length) for n in range(length)],
        [below(100) if below(9) else float("nan") for _ in range(length)],
    ]
    for ranks in shapes:
        watched = [Watched(rank, name) for name, rank in enumerate(ranks)]
        watched.sort(reverse=length == 300)
        print(Watched.trace, hash(tuple(each.name for each in watched)) % 1000, end=" ")
    print()

broken = [3, 1, 2, "a", 0]
try:
    broken.sort()
except TypeError as error:
    print(error, broken)


class Meddling:
    def __lt__(self, other):
        print(len(meddled))
        meddled.append(self)
        return False


meddled = [Meddling(), Meddling()]
try:
    meddled.sort()
except ValueError as error:
    print(error, len(meddled))
