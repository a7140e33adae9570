def attempt(action):
    try:
        print(action())
    except Exception as error:
        print(type(error).__name__, error)


def chatty():
    print("started")
    yield 1
    print("resumed")
    yield "two"
    print("ending")
    return "result"


source = chatty()
print("made")
print(next(source), next(source))
try:
    next(source)
except StopIteration as stop:
    print(stop.value, stop.args)
print(next(source, "spent"), list(source), iter(source) is source)


def fibonacci():
    a, b = 0, 1
    while True:
        yield a
        a, b = b, a + b


numbers = fibonacci()
for number in numbers:
    if number > 20:
        break
print(number, next(numbers), numbers.__next__(), 144 in numbers, next(numbers))
numbers.close()
print(list(numbers))


def averager():
    total = count = 0
    average = None
    while (value := (yield average)) is not None:
        total += value
        count += 1
        average = total / count
    return count


def delegating():
    count = yield from averager()
    yield f"{count} values"
    yield from [1, 2]


for make in (averager, delegating):
    running = make()
    attempt(lambda: running.send(1))
    print(next(running), running.send(10), running.send(5))
    attempt(lambda: running.send(None))


def flatten(tree):
    for node in tree:
        if isinstance(node, list):
            yield from flatten(node)
        else:
            yield node


print(list(flatten([1, [2, [3, []], "x"], [[4.5]]])))


def failing():
    yield 1
    raise ValueError("inside")


def leaking():
    yield next(iter([]))


def guarded(items):
    for item in items:
        try:
            yield 6 // item
        except ZeroDivisionError:
            yield "undefined"


def in_expression():
    print([(yield 1), (yield 2)], 10 + (yield 3))


broken = failing()
attempt(lambda: list(broken))
attempt(lambda: list(broken))
attempt(lambda: list(leaking()))
print(list(guarded([1, 0, 3])))
pending = in_expression()
print(next(pending), pending.send("a"), pending.send("b"))
attempt(lambda: pending.send(5))


class Tree:
    def __init__(self, left, value, right):
        self.left, self.value, self.right = left, value, right

    def __iter__(self):
        yield from self.left or ()
        yield self.value
        yield from self.right or ()


print(*Tree(Tree(None, 1, None), 2, Tree(None, 3, None)))
