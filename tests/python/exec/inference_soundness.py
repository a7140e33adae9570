# Values that reach code by routes that type inference has to follow.
from collections import Counter, deque
from copy import deepcopy


class Key:
    def describe(self):
        return "a key"

    def __repr__(self):
        return "Key()"


try:
    {}[Key()]
except KeyError as error:
    print(error, error.args[0].describe())

for container in (deque([[1]], 4), Counter("aab")):
    print(deepcopy(container), type(container))

level = "global"


def enclosing():
    level = "enclosing"

    class Inner:
        level = level

    return Inner.level, level


print(enclosing())


class Suffix:
    def __radd__(self, other):
        return "reflected"


items = [1]
items += Suffix()
print(items)


def stops(_):
    raise StopIteration


try:
    print(sum(stops(n) for n in range(4)))
except RuntimeError as error:
    print(error)


def reads_late():
    return LATE


try:
    reads_late()
except NameError as error:
    print(error)
LATE = 3
print(reads_late(), pow(2, 3))
from math import pow

print(pow(2, 3), [hasattr(value, "__iter__") for value in ("a", {1}, [1], 3)])
print(list(zip("abc", {40, 8, 16, 1, 24, 32})), [n for n in {40, 8, 16, 1, 24, 32}])
print(1 in [1] in [[1]], (0.0, 2) < (-0.0, 1), (1, 2.5) < (1, 3), (2**70, 1) < (2**70, 2))

grid = [[0] * 3 for _ in range(3)]
alias = grid[1]
for column in range(3):
    alias[column] = grid[1][0] + column + 1
    alias.append(len(grid[1]))
print(grid)


class Bounded(deque):
    def __init__(self, size):
        super().__init__()
        self._size = self._items = size


def apply(function, *arguments):
    return function(*arguments)


queue = Bounded(5)
queue.append(apply(str, apply(int, "11", 2)))
print(list(queue), queue._size, [type(x)(x) for x in ([1], (2,), iter([])) if isinstance(x, (list, tuple))])


class Point:
    def __init__(self, x):
        if x:
            self.x = x


def doubled(point):
    return point.x * 2


for x in (1.5, 1e100, 0.0):
    try:
        print(doubled(Point(x)))
    except AttributeError as error:
        print(error)
