import itertools
from itertools import accumulate, chain, count, cycle, groupby, islice, repeat, tee, zip_longest


def attempt(action):
    try:
        print(action())
    except Exception as error:
        print(type(error).__name__, error)


def show(*iterables):
    print(*[list(iterable) for iterable in iterables])


show(islice(count(), 3), islice(count(10, -2), 3), islice(count(0.5), 2), islice(cycle("ab"), 5))
show(cycle([]), repeat("x", 2), repeat(1, -1), zip("ab", repeat(0)))
show(accumulate([1, 2, 3]), accumulate([3, 1, 4], max), accumulate([], initial=5), accumulate("ab"))
show(chain(), chain("ab", [1], range(2)), chain.from_iterable([n] * n for n in range(3)))
show(itertools.compress("abcd", [1, 0, 1]), itertools.filterfalse(None, [0, 1, ""]))
show(itertools.takewhile(bool, [1, 0, 2]), itertools.dropwhile(bool, [1, 0, 2]))
show(itertools.starmap(pow, [(2, 3), [3, 2]]), itertools.pairwise("abc"), itertools.pairwise([1]))
show(zip_longest("abc", [1]), zip_longest("a", "xyz", fillvalue="-"), zip_longest())
show(zip_longest("a", "bc", "", fillvalue=0), zip_longest("ab"))

for bounds in ((2,), (None,), (2, 5), (1, None, 3), (0, 6, 4), (5, 2)):
    source = iter(range(8))
    show(islice(source, *bounds), source)
attempt(lambda: islice("a", -1))
attempt(lambda: islice("a", -1, 2))
attempt(lambda: islice("a", 0, 2, 0))
attempt(lambda: count("a"))
attempt(lambda: accumulate(5))

print([(key, len(list(group))) for key, group in groupby("aaabccaa")])
print([key for key, _ in groupby([1, 1, 2, 1])], list(groupby([])))
print({key: next(group) for key, group in groupby(range(10), key=lambda n: n // 4)})
print([list(group) for _, group in list(groupby("aabb"))])

ahead, behind = tee(n * n for n in range(4))
print(next(ahead), next(ahead), next(behind))
show(ahead, behind, *tee("ab", 3))

for size in range(5):
    for choose in (
        itertools.combinations,
        itertools.combinations_with_replacement,
        itertools.permutations,
    ):
        print(size, ["".join(choice) for choice in choose("abc", size)], list(choose("", size)))
print(*["".join(order) for order in itertools.permutations("abcd")])
print(*["".join(order) for order in itertools.permutations("abcde", 2)])
show(itertools.product(), itertools.product("ab"), itertools.product("ab", range(2)))
show(itertools.product("ab", [0], (1.5, None)), itertools.product("ab", []))
show(itertools.product([0, 1], repeat=3), itertools.product(*["ab", "c", "d", "ef"]))
attempt(lambda: itertools.combinations("a", -1))
attempt(lambda: itertools.product("a", repeat=-1))
