def show(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(type(error).__name__, error)


data = bytearray(range(12))
view = memoryview(data)
print(len(view), view[-1], view[2:9:3].tolist(), bytes(view[::-4]), view.hex(), view.obj is data)
print(view.format, view.shape, view[::2].strides, view[::2].contiguous, view.readonly)
view[0] = 200
view[1:7:2] = b"abc"
view[8:] = view[:4]
print(data, view == data, view[:2] == b"\xc8a", b"".join([view[:2], view[-1:]]))

words = view.cast("h")
words[1] = -2
print(words.tolist(), words.itemsize, words.nbytes, list(words[::-2]), data)
grid = view.cast("B", (3, 4))
grid[1, 2] = 77
print(grid.tolist(), grid.strides, grid[::2].tolist(), grid.tobytes("F"), grid[2, -1])
reals = memoryview(bytearray(16)).cast("d")
reals[1] = 1.5
print(reals.tolist(), reals.tobytes(), memoryview(b"ab").cast("c").tolist())

frozen = memoryview(b"abc")
print(hash(frozen) == hash(b"abc"), str(frozen, "ascii"))
for action in (
    lambda: view[12],
    lambda: view["a"],
    lambda: view.__setitem__(0, 256),
    lambda: view.__setitem__(slice(2), b"abc"),
    lambda: frozen.__setitem__(0, 1),
    lambda: view.cast("d"),
    lambda: words.cast("i"),
    lambda: grid[0],
    lambda: hash(view),
    lambda: memoryview("text"),
):
    show(action)

held = bytearray(b"xy")
with memoryview(held) as inside:
    show(held.clear)
show(lambda: inside[0])
inside = memoryview(held)
inside[0] += 1
show(held.pop)
inside.release()
held.append(33)

# A view that is merely dropped holds nothing either.
for _ in range(3):
    held += bytes(memoryview(held)[1:])
print(held, view[0])
