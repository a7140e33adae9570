import copy
import itertools as it
import operator

table = {1: 2}
iterators = [
    map(abs, []), zip(), filter(None, []), enumerate([]), reversed(""), reversed([]),
    iter(range(1)), iter(table.keys()), iter(table.values()), iter(table.items()),
    reversed(table), reversed(table.items()), iter(int, 1), it.chain(), it.islice("", 0),
    it.product(), it.combinations("", 0), it.groupby(""), it.tee("")[0], it.zip_longest(),
]
print(*[type(each).__name__ for each in iterators])
print(isinstance(iterators[0], map), isinstance(iterators[0], zip), hasattr(iterators[0], "send"))


class Doubled(map):
    def __new__(cls, items, label):
        return super().__new__(cls, lambda item: 2 * item, items)

    def __init__(self, items, label):
        self.label = label

    def __next__(self):
        return self.label, super().__next__()


print(list(Doubled([1, 2], label="x")))
print(list(map(next, [iter("a"), iter(""), iter("b")])))

numbers, twice = it.count(5, 0.5), it.repeat("a", 2)
next(numbers), next(twice)
print(numbers, twice, next(copy.copy(numbers)), operator.length_hint(twice))

first, second = it.tee(range(4))
next(first)
print(list(copy.copy(first)), list(second), list(first))

answers = iter([1, 0, 2, None])
inverses = iter(lambda: 1 / next(answers), 0.5)
print(next(inverses))
try:
    next(inverses)
except ZeroDivisionError:
    print(list(inverses))


class Forwards(list):
    __reversed__ = None


try:
    reversed(Forwards())
except TypeError as error:
    print(error)
