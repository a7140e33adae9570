def show(action):
    try:
        print(action())
    except Exception as error:
        print(type(error).__name__, error)


class Two:
    def __index__(self):
        return 2


class Logged(list):
    def __new__(cls, items, label=None):
        made = super().__new__(cls, items)
        made.label = label
        return made

    def __getitem__(self, index):
        return "got", super().__getitem__(index)

    def __iter__(self):
        return (item * 10 for item in super().__iter__())


items = Logged([1, 2, 3, 4], label="four")
print(items[Two()], items[1::2], list(items), items.label, items)
list.__delitem__(items, slice(0, 2))
list.__setitem__(items, slice(1, 1), "ab")
print(items, list.__mul__(items, Two()), list(reversed(items)))
show(lambda: list.__add__(items, ()))
show(lambda: list.__getitem__(items, "a"))
show(lambda: list([], label=1))


class Pair(tuple):
    def __new__(cls, a, b):
        return super().__new__(cls, (a, b))

    def __add__(self, other):
        return Pair(*super().__add__(other)[::3])


pair = Pair(1, 2) + Pair(3, 4)
print(pair, type(pair).__name__, pair == (1, 4), {pair: 1}[1, 4], pair.__getnewargs__())


class Frozen(frozenset):
    def __iter__(self):
        return iter(sorted(super().__iter__(), reverse=True))


frozen = Frozen([1, 2, 3])
print(list(frozen), type(frozen | {4}).__name__, frozen.__ror__({0}), frozen.copy())
print(set.__lt__({1}, frozen), set.__and__({1}, [1]), {1, 2}.__isub__(frozen))


class Shouting(dict):
    def __iter__(self):
        return iter(self.keys())

    def keys(self):
        return [key.upper() for key in super().keys()]

    def __getitem__(self, key):
        return super().__getitem__(key.lower())


class Keyed:
    def keys(self):
        return "xy"

    def __getitem__(self, key):
        return key * 2


table = dict(Shouting(a=1))
table.update(Keyed())
print(table, table.keys().mapping["A"], {1: [], 2: 3}.items() ^ {1: []}.items())
show(lambda: type(table.keys())())

huge = range(0, 1 << 80, Two())
print(huge[Two()], huge[-1], huge.index(1 << 70), range(5).__reduce__())
show(lambda: len(huge))
print(slice(1, 2) < slice(1, 3), slice(Two(), None, -1).indices(9), slice(3).__reduce__())
try:
    slice(3).stop = 1
except AttributeError:
    print("read-only")
print(list[int], dict[str, int], tuple[int, ...], set[int], frozenset[int])
