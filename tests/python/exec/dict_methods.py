def attempt(action):
    try:
        print(action())
    except Exception as error:
        print(type(error).__name__, error)


print(dict(), dict(a=1), dict({"a": 1}, b=2), dict([("a", 1), ["b", 2], "cd"]), dict(zip("a", "b")))
print(dict.fromkeys("aba"), dict.fromkeys(range(2), 0), {1: "int", 1.0: "float", True: "bool"})
attempt(lambda: dict([1]))
attempt(lambda: dict([(1, 2), (1, 2, 3)]))
attempt(lambda: dict(5))
attempt(lambda: {[]: 1})

ages = {"ann": 30, "bob": 25}
print(ages.get("ann"), ages.get("x"), ages.get("x", 0))
print(ages.setdefault("ann", 1), ages.setdefault("cy", 41), ages.setdefault("di"))
ages.update({"bob": 26}, ed=5)
ages.update([("flo", 6)])
ages |= {"gus": 7}
print(ages)
print(ages.pop("di"), ages.pop("di", "gone"), ages.popitem(), ages)
copy = ages.copy()
ages.clear()
print(ages, copy, max(copy, key=copy.get), min(copy, key=copy.__getitem__))
attempt(lambda: ages.pop("x"))
attempt(lambda: ages.popitem())
attempt(lambda: ages["x"])

table = {1: "a", 2: "b"}
keys, values, items = table.keys(), table.values(), table.items()
table[3] = "c"
print(keys, values, items, len(keys), bool({}.items()))
print(2 in keys, "c" in values, (1, "a") in items, (1, "b") in items, 1 in items)
print(list(reversed(table)), list(reversed(values)), next(reversed(items)), next(iter(items)))
print(keys & {2, 9}, keys | [4], keys - {1}, keys ^ {3, 4}, {1, 7} - keys, [3, 5] & keys)
print(sorted(items & {(1, "a"), (2, "x")}), sorted(items - {1: "a"}.items()), keys.isdisjoint([0]))
print(keys == {1, 2, 3}, {1, 2, 3} == keys, keys == [1, 2, 3], keys > {1}, keys <= {1}, keys < keys)
print(items == dict(table).items(), {1: []}.items() <= {1: [], 2: 0}.items(), values == values)
attempt(lambda: keys[0])
attempt(lambda: hash(keys))


def grow_while(view):
    for _ in view:
        table[len(table) + 1] = "new"


for view in (table, keys, values, items):
    attempt(lambda: grow_while(view))
for key, value in table.items():
    table[key] = value.upper()
table[0] = table
print(table)


class Folding(dict):
    def __setitem__(self, key, value):
        super().__setitem__(key.lower(), value)

    def __getitem__(self, key):
        return super().__getitem__(key.lower())

    def __contains__(self, key):
        return super().__contains__(key.lower())

    def __missing__(self, key):
        return f"no {key}"


folded = Folding(Raw=0)
folded["KEY"] = 1
print(folded, folded["Key"], folded["Other"], "kEy" in folded, folded.get("KEY"))
print(Folding.fromkeys("AB"), type(folded.copy()), folded == {"Raw": 0, "key": 1})

for added in ([("a", 1.5), ["b", None]], ("cd",), ((n, n) for n in range(2)), [1], [(1, 2, 3)], "x", 7, {1: 2}.items()):
    updated = {"a": 0}
    try:
        updated |= added
    except (TypeError, ValueError) as error:
        print(error)
    print(updated)
