import copy
from collections import OrderedDict, deque


class Connection:
    def __init__(self):
        self.hosts, self.socket = [["a"]], "open"

    def __getstate__(self):
        return {"hosts": self.hosts}

    def __setstate__(self, state):
        self.hosts, self.socket = state["hosts"], "closed"


class Single:
    def __reduce__(self):
        return "single"


class Metres(float):
    pass


class Queue(deque):
    pass


class Node:
    def visit(self):
        return self


original = Connection()
shallow, deep = copy.copy(original), copy.deepcopy(original)
print(shallow.socket, shallow.hosts is original.hosts, deep.hosts[0] is original.hosts[0])

single, length, queue = Single(), Metres(2.5), Queue([[1]], 3)
length.notes = queue.notes = ["n"]
twins = copy.deepcopy([single, length, queue, OrderedDict(a=length)])
print(twins[0] is single, type(twins[1]).__name__, twins[1:], twins[1].notes is twins[2].notes)

node = Node()
node.callback = node.visit
twin = copy.deepcopy(node)
print(twin.callback() is twin)
try:
    copy.copy(item for item in "a")
except TypeError as error:
    print(error)
