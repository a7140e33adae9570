from collections import Counter, OrderedDict, defaultdict, deque
from copy import copy, deepcopy

grid = [[1, 2], [3]]
shallow, deep = copy(grid), deepcopy(grid)
grid[0].append(9)
grid.append([])
print(grid, shallow, deep)

mixed = {"list": [1], "tuple": ([2], 3), "set": {4}, "frozen": frozenset([5]), "none": None}
twin = deepcopy(mixed)
print(twin == mixed, [twin[key] is mixed[key] for key in ("list", "tuple", "set", "none")])
constant = (1, ("a", 2.5))
print(copy(constant) is constant, deepcopy(constant) is constant, copy(5), deepcopy(len) is len)

row = [0]
twice = deepcopy([row, row])
print(twice[0] is twice[1], twice[0] is row)
loop = [1]
loop.append(loop)
again = deepcopy(loop)
print(again, again[1] is again, again is loop)


class Node:
    def __init__(self, name):
        print("making", name)
        self.name = name
        self.neighbours = []


class Custom:
    def __init__(self, parts):
        self.parts = parts

    def __copy__(self):
        return "shallow"

    def __deepcopy__(self, memo):
        return Custom(deepcopy(self.parts, memo) + ["deep"])


a, b = Node("a"), Node("b")
a.neighbours.append(b)
b.neighbours.append(a)
near, far = copy(a), deepcopy(a)
near.name = "near"
print(a.name, near.neighbours is a.neighbours, far.neighbours[0].neighbours[0] is far)
print(far.neighbours[0] is b, type(far).__name__)
print(copy(Custom([])), deepcopy([Custom([1])])[0].parts)

queue, counts, groups = deque([[1]], 4), Counter("aab"), defaultdict(list, k=[1])
copies = copy(queue), deepcopy(queue), copy(counts), deepcopy(counts), deepcopy(groups)
queue[0].append(2)
counts.clear()
groups["k"].append(2)
print(*copies, copy(OrderedDict(k=1)))
