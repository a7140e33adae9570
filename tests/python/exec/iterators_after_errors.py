import itertools


def steps(iterator):
    seen = []
    for _ in range(4):
        try:
            seen.append(next(iterator))
        except Exception as error:
            seen.append(type(error).__name__)
    return seen


def halves():
    return map(lambda n: 6 // n, [3, 0, 2])


print(steps(halves()), steps(filter(lambda n: 6 // n, [3, 0, 2])))
print(steps(map(divmod, [6, 6, 6], [3, 0, 2])), steps(zip(halves(), "abc")))
print(steps(itertools.starmap(divmod, [(1, 0), (7, 2)])))
print(steps(map(lambda n: 6 // n or next(iter(())), [0, 2, 7])))
