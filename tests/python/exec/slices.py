def attempt(action):
    try:
        print(action())
    except Exception as error:
        print(type(error).__name__, error)


def assigned(where, new):
    items = list(range(6))
    items[where] = new
    return items


bounds = (None, -9, -2, 0, 3, 9)
for step in (None, 2, -1, -3):
    for start in bounds:
        print(["abcde"[start:stop:step] for stop in bounds])
for sequence in ([0, 1, 2, 3, 4], (0, 1, 2, 3, 4), "añb€c", range(5)):
    print(sequence[1:], sequence[:-1], sequence[::-1], sequence[3:1], sequence[-1], sequence[True])
    print(sequence[-(10**30) : 10**30], sequence[slice(1, None, 2)])
    attempt(lambda: sequence[5])
    attempt(lambda: sequence[-6])
    attempt(lambda: sequence["1"])
    attempt(lambda: sequence[::0])
    attempt(lambda: sequence[1.0:])

items = list(range(6))
copy = items[:]
items[1:3] = "abc"
items[:0] = [None]
items[len(items) :] = (7, 8)
items[-2:] = []
print(items, copy)
items[::2] = range(4)
items[1:2] += ["more"]
print(items)
items[2:4] = items
print(items)
items[:] = (item for item in items if isinstance(item, int))
items[::-1] = items
print(items)
items[:2], items[2:] = items[2:], items[:2]
print(items)
del items[::-3]
print(items)

attempt(lambda: assigned(slice(4, 2), ["x"]))
attempt(lambda: assigned(slice(None, None, -2), "abc"))
attempt(lambda: assigned(slice(None, None, 2), [1]))
attempt(lambda: assigned(slice(1, 2), 5))
attempt(lambda: assigned(6, 0))

window = slice(1, -1)
print(window, window.start, window.stop, window.step, slice(3), window == slice(1, -1, None))
print(window.indices(5), slice(None, None, -1).indices(3), slice(-9, 9, 2).indices(4))
attempt(lambda: {}[window])
attempt(lambda: window.indices(-1))
