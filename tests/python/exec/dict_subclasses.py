from collections import OrderedDict, defaultdict


def attempt(action):
    try:
        print(action())
    except Exception as error:
        print(type(error).__name__, error)


groups = defaultdict(list)
for word in ["ant", "bee", "ape"]:
    groups[word[0]].append(word)
print(groups, groups.get("z"), "z" in groups, groups["z"], len(groups), groups.default_factory)
counts = defaultdict(int, {"a": 1}, b=2)
counts["c"] += 5
print(counts, counts.copy(), counts | {"d": 0}, {"d": 0} | counts, counts == dict(counts))
table = defaultdict(lambda: defaultdict(float))
table[1][2] += 0.5
print({key: dict(row) for key, row in table.items()})


def tree():
    return defaultdict(tree)


root = tree()
root["a"]["b"]["c"] = 1
print(list(root["a"]), root["a"]["b"]["c"])
counts.default_factory = None
attempt(lambda: counts["missing"])
attempt(lambda: defaultdict(5))
print(defaultdict())

order = OrderedDict([("a", 1), ("b", 2)], c=3)
order["d"] = 4
order.move_to_end("a")
order.move_to_end("d", last=False)
print(order, order.keys(), order.values(), order.items(), list(reversed(order)))
print(order.popitem(), order.popitem(last=False), order.pop("b"), order.setdefault("e", 5), order)
forwards, backwards = OrderedDict(x=1, y=2), OrderedDict(y=2, x=1)
print(forwards == backwards, forwards != backwards, forwards == dict(backwards))
print(forwards.copy(), forwards | {"z": 3}, OrderedDict.fromkeys("aba"), OrderedDict())
attempt(lambda: OrderedDict().popitem())
attempt(lambda: order.move_to_end("absent"))


class Recent(OrderedDict):
    def __init__(self, capacity):
        super().__init__()
        self.capacity = capacity

    def __setitem__(self, key, value):
        super().__setitem__(key, value)
        self.move_to_end(key)
        if len(self) > self.capacity:
            self.popitem(last=False)


recent = Recent(3)
for n in range(1000):
    recent[n * n % 7] = n
recent.update(k=0)
print(recent)
