def attempt(action):
    try:
        print(action())
    except Exception as error:
        print(type(error).__name__, error)


items = list("bca")
items.append("d")
items.extend(["e"])
items.extend(c for c in "fg")
items.insert(0, "first")
items.insert(-1, "late")
items.insert(99, "last")
print(items)
print(items.pop(), items.pop(0), items.pop(-2), items)
items.remove("c")
items.reverse()
items.extend(items)
print(items, items.count("a"), items.index("a"), items.index("a", 5), items.index("g", -6, -1))
copy = items.copy()
items.clear()
print(items, len(copy), list(), list((1, 2)), list({"k": 1}), list(range(3)))
attempt(lambda: items.pop())
attempt(lambda: copy.pop(50))
attempt(lambda: copy.remove("z"))
attempt(lambda: copy.index("z"))
attempt(lambda: copy.index("a", 0, 2))
attempt(lambda: copy.insert("0", 1))
attempt(lambda: copy.extend(5))
attempt(lambda: list(None))

words = ["pear", "Fig", "apple", "kiwi", "date"]
print(words.sort(), words)
words.sort(key=len)
print(words)
words.sort(key=len, reverse=True)
print(words)
words.sort(key=lambda word: (len(words), word.lower()))
print(words)
attempt(lambda: words.sort(key=lambda word: 1 // 0))
attempt(lambda: words.sort(key=words.append))
attempt(lambda: [1, "a"].sort())
print(words)

nested = [1]
nested.append(nested)
print(nested, [1, 1.0, True].count(1))
row = tuple("abca")
print(row, row.count("a"), row.index("a", 1), tuple(), tuple([1]), tuple(row) is row)
attempt(lambda: row.index("z"))
print(sorted(range(3), key=[5, 1, 3].__getitem__), row.__len__(), [1].__contains__(1))


class OneBased(list):
    def __getitem__(self, index):
        return super().__getitem__(index - 1)

    def __setitem__(self, index, value):
        super().__setitem__(index - 1, value)

    def __len__(self):
        return super().__len__() + 1

    def __repr__(self):
        return "OneBased" + super().__repr__()


class Stack(list):
    def __init__(self, name, items=()):
        super().__init__(items)
        self.name = name

    def append(self, item):
        super().append(item * 2)


shifted = OneBased([10, 20])
shifted[2] += 1
print(shifted, shifted[1], len(shifted), list(shifted), shifted == [10, 21])
stack = Stack("s", [3])
stack.append(1)
stack.extend([5])
stack.sort()
print(stack, stack.name, stack.pop(), stack + [0], type(stack[:]), list(reversed(stack)))


class Meddler:
    def __init__(self, action, answer):
        self.action, self.answer = action, answer

    def __eq__(self, other):
        self.action()
        return self.answer


meddled = [Meddler(lambda: meddled.append(1), False)]
print(meddled.index(1))
meddled = [Meddler(lambda: meddled.clear(), True)]
meddled.remove(1)
print(meddled)
try:
    list(range(-(2**63), 2**63))
except OverflowError as error:
    print(error)
