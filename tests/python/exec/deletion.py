def attempt(action):
    try:
        print(action())
    except Exception as error:
        print(type(error).__name__, error)


class Box:
    shared = "class"


name = 1
del name
attempt(lambda: name)
name = 2
attempt(lambda: name)
try:
    del name
    del name
except NameError as error:
    print(error)


def local():
    value = 1
    del value
    return value


def sometimes(drop):
    value = "kept"
    if drop:
        del value
    return value


def captured():
    value = 1
    read = lambda: value
    del value
    return read()


def drop_global():
    global name
    del name


attempt(local)
attempt(lambda: sometimes(False))
attempt(lambda: sometimes(True))
attempt(captured)
name = 3
drop_global()
attempt(lambda: name)

items = list(range(10))
del items[0], items[-1]
del items[1:3]
print(items)
del items[::2]
print(items)
alias = items
del items[:]
print(alias)

table = {"a": 1, "b": 2, (1, 2): 3}
del table["a"]
del table[1, 2]
table["a"] = 4
print(table)

box = Box()
box.shared = "instance"
box.own = 1
del (box.shared, [box.own])
print(box.shared, hasattr(box, "own"))


def remove(container, key):
    del container[key]


attempt(lambda: remove([], 0))
attempt(lambda: remove({}, "k"))
attempt(lambda: remove((1,), 0))
attempt(lambda: remove("a", 0))
try:
    del box.own
except AttributeError as error:
    print(error)
