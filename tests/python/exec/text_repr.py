for x in [0.0, -0.0, 1.0, 0.1, 1 / 3, 1e15, 1e16, 123456789012345678.0, 1e-4, 1e-5, 1.25e-5]:
    print(x, repr(-x), str(x * 3))
print(1e22, 1e23, 1.5e300, 5e-324, 1.7976931348623157e308, 2.5e-7, 9999999999999998.0)
print(float("inf"), float("-inf"), float("nan"), -float("nan"))
for n in [0, 7, -7, 10, -10, 99, 100, -100, 2**62 - 1, -(2**62), 2**62, -(10**30)]:
    print(n, repr(n), str(n), len(str(n)))
print(True, False, None, NotImplemented, ...)

for s in ["", "a", "it's", 'say "hi"', "'\"", "a\\b", "\t\n\r\0\x1b\x7f", "é\xa0\xad"]:
    print(repr(s), ascii(s))
for s in ["日本", "\u200b\u2028", "😀", "\U000e0001", "\U0001fae8", "\ufffe"]:
    print(repr(s), ascii(s), ascii([s]))

print([], (), {}, set(), frozenset(), (1,), [(), [[]]], {1}, frozenset([2]))
print({"a": [1, 2.0, None], (1, "b"): {True: "c"}}, str(["x"]), str("x"), str())

loop = [1]
loop.append(loop)
table = {}
table["self"] = table
table["loop"] = loop
pair = ([],)
pair[0].append(pair)
print(loop, table, pair, [loop, loop])


class Plain:
    def method(self):
        pass


class Shown:
    def __repr__(self):
        return "Shown()"


class Told(Shown):
    def __str__(self):
        print("<telling>", end="")
        return "told"


class Broken:
    def __repr__(self):
        raise ValueError("no repr")


class Wrong:
    def __repr__(self):
        return 5


class Stack(list):
    pass


class Table(dict):
    pass


class Bag(set):
    pass


print(Shown(), [Shown()], Told(), [Told()], f"{Told()} {Told()!r}")
print(Stack([1]), Table(a=1), Bag([1]), Bag())
print(int, str, Plain, ValueError, type(None), type([]))
print(repr(Plain()).split(" at 0x")[0], repr(Plain.method).split(" at 0x")[0])
print(repr(Plain().method).split(" at 0x")[0], repr(lambda: 0).split(" at 0x")[0])

holder = [1, Broken()]
for attempt in range(2):
    try:
        print("before", holder)
    except ValueError as error:
        print(error)
holder.pop()
print(holder)
try:
    repr(Wrong())
except TypeError as error:
    print(error)
