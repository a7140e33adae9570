# The collector is conservative, so these make many objects and ask only that most of them die.
import gc
import weakref

deaths = []


class Mortal:
    def __init__(self, name):
        self.name = name

    def __del__(self):
        deaths.append(self.name)


class Heir(Mortal):
    pass


def abandoned(log):
    try:
        yield 1
    finally:
        log.append("closed")


def most(count):
    return 15 <= count <= 20


def make_garbage():
    for number in range(20):
        Heir(number)


make_garbage()
gc.collect()
print(most(len(deaths)), len(set(deaths)) == len(deaths))


def abandon(log):
    for _ in range(20):
        next(abandoned(log))


log = []
abandon(log)
gc.collect()
print(most(len(log)))


class Node:
    def method(self):
        return "called"


def kept_by_a_variable():
    node = Node()
    held = [Node()]
    references = weakref.ref(node), weakref.ref(held[0])
    gc.collect()
    return [reference() is not None for reference in references]


print(kept_by_a_variable())

called = []
references = [weakref.ref(Node(), called.append) for _ in range(20)]
gc.collect()
print(most(len(called)), len(called) == sum(reference() is None for reference in references))

node = Node()
print(weakref.ref(node) is weakref.ref(node), weakref.ref(node) == weakref.ref(node, print))
print(hash(weakref.ref(node)) == hash(node), weakref.getweakrefcount(Node()))
for value in (1, "text", [], (), None):
    try:
        weakref.ref(value)
    except TypeError as error:
        print(error)


def fill(values, keys):
    for number in range(20):
        values[number] = Node()
        keys[Node()] = number


values, keys = weakref.WeakValueDictionary(kept=node), weakref.WeakKeyDictionary()
fill(values, keys)
members = weakref.WeakSet([node])
keys[node] = "kept"
gc.collect()
print(most(21 - len(values)), values["kept"] is node, most(21 - len(keys)), keys[node])
print(list(members) == [node], weakref.WeakMethod(node.method)()(), weakref.proxy(node).method())


class Last:
    def __del__(self):
        print("finalised at exit")


weakref.finalize(node, print, "called at exit")
last = Last()
