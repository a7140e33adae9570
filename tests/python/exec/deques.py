from collections import deque


def attempt(action):
    try:
        print(action())
    except Exception as error:
        print(type(error).__name__, error)


queue = deque()
print(queue, len(queue), bool(queue), queue.maxlen)
for n in range(20):
    queue.append(n)
    queue.appendleft(-n)
    if n % 3:
        queue.popleft()
        queue.pop()
print(queue, queue[0], queue[-1], queue[5], 9 in queue, 99 in queue)
for count in (1, -3, 9, 100, 0):
    queue.rotate(count)
    print(list(queue))

letters = deque("abc")
letters.extend("de")
letters.extendleft("xy")
letters.insert(2, "-")
letters.insert(-1, "+")
letters.insert(99, "a")
letters.remove("b")
letters[1] = "X"
del letters[-3]
print(letters, letters.count("a"), letters.index("a"), letters.index("a", 4))
letters.reverse()
print("".join(letters), "".join(reversed(letters)), sorted(letters))
copy = letters.copy()
letters.clear()
letters += [1]
letters.extend(letters)
print(letters, len(copy), letters + deque([2]), letters * 2)
print(letters == deque([1, 1]), letters != copy, letters == [1, 1], letters < deque([2]))

window = deque(range(10), maxlen=3)
print(window)
window.append(10)
window.appendleft(0)
window.rotate()
print(window, window.maxlen, window.copy(), deque("ab", 0), sum(window))

attempt(lambda: deque().pop())
attempt(lambda: deque().popleft())
attempt(lambda: window[3])
attempt(lambda: window[:1])
attempt(lambda: window.remove(77))
attempt(lambda: window.insert(0, 1))
attempt(lambda: deque([], -1))
attempt(lambda: window + [1])
attempt(lambda: [window.append(item) for item in window])
letters.append(letters)
print(letters, type(letters).__name__, isinstance(letters, deque))

distances = {(0, 0): 0}
frontier = deque([(0, 0)])
while frontier:
    x, y = frontier.popleft()
    for near in ((x + 1, y), (x, y + 1)):
        if max(near) < 30 and near not in distances:
            distances[near] = distances[x, y] + 1
            frontier.append(near)
print(len(distances), distances[29, 29])

# A long rotation moves runs of items, which wrap around the ring at different places.
for size in (5, 8, 13, 64):
    ring, model = deque(range(size)), list(range(size))
    for count in range(-2 * size, 2 * size, 3):
        ring.rotate(count)
        ring.append(ring.popleft())
        cut = (1 - count) % size
        model = model[cut:] + model[:cut]
        assert list(ring) == model
    print(list(ring)[:4])
try:
    ring.rotate(2**64)
except OverflowError as error:
    print(error)
