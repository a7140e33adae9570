def attempt(action):
    try:
        print(action())
    except Exception as error:
        print(type(error).__name__, error)


def noisy(value):
    print("evaluating", value)
    return value


print(all([]), any([]), all([1, "a"]), any([0, "", None]), all(map(noisy, [1, 0, 2])))
print(sum([]), sum([1, 2.5]), sum([[1], [2]], []), sum([True, True], start=1), sum([0.1] * 10))
attempt(lambda: sum(["a"], ""))
attempt(lambda: sum(["a"]))

print(min(2, 1), max(1, 2.5), min(3, 2, 1), max(1, 2, 3, 5, 4), min("hello"), max({1: 9, 2: 0}))
print(min(1, 1.0), max(1.0, 1), min([True, 1]), max(*[3, 7]), max(*[[3, 7]]))
print(max("ab", "c", key=len), min(["bb", "aa"], key=len), max([], default=0), min([2], key=None))
attempt(lambda: min([]))
attempt(lambda: max(1))
attempt(lambda: max(1, "a"))
attempt(lambda: min(1, 2, default=0))

pairs = [(2, "b"), (1, "z"), (2, "a")]
print(sorted(pairs), sorted(pairs, key=lambda p: p[0], reverse=True), sorted("bca"), sorted({}))
print(list(reversed("abc")), list(reversed((1, 2))), list(reversed(pairs)))
attempt(lambda: reversed({1}))
attempt(lambda: reversed(5))

print(list(enumerate("ab")), list(enumerate(["x"], start=10**20)), dict(enumerate("ab", 1)))
attempt(lambda: enumerate(5))
attempt(lambda: enumerate("a", 1.0))

print(list(zip()), list(zip("ab")), list(zip("abc", range(2))), list(zip("ab", "cd", [1, 2])))
print(list(zip(*pairs)), list(zip(*["ab"] * 5)), list(zip(*[iter(range(5))] * 2)))
left = iter("abc")
print(list(zip(left, [1])), list(left))
attempt(lambda: list(zip("ab", "cd", strict=True)))
attempt(lambda: list(zip("ab", "c", strict=True)))
attempt(lambda: list(zip("a", "b", "cd", strict=True)))
attempt(lambda: zip("a", 1))

print(list(map(int, "12")), list(map(pow, [2, 3], [3, 2, 1])), list(map(max, "az", "by", "cx")))
print(list(map(lambda *row: sum(row), [1], [2], [3], [4])))
print(list(filter(None, [0, 1, "", "a"])), list(filter(str.isdigit, "a1b2")))
lazy = map(noisy, filter(noisy, [0, 1, 2]))
print("made")
print(next(lazy), list(lazy), list(lazy))
attempt(lambda: map(str, None))
sources = [iter("ab"), iter("c")]
print(list(map(next, sources)), list(map(next, sources)))

stack = [0, 1, 2, 3]
print(list(iter(stack.pop, 1)), stack)
walker = iter([1])
print(iter(walker) is walker, next(walker), next(walker, None))
attempt(lambda: next(walker))
attempt(lambda: next([1]))
attempt(lambda: iter(1))
attempt(lambda: iter(1, 2))

print(len("é"), hash(7), hash(-1), hash((1, 2)) == hash((1.0, 2)), id(stack) == id(stack))
print(isinstance(True, int), isinstance(1, (str, (float, int))), issubclass(bool, object))
print(list(map(len, ["a", [], {1: 2}])), [callable(x) for x in (len, int, "".join, None)])
attempt(lambda: len(5))
attempt(lambda: isinstance(1, 1))
