# Bound methods, functions held in attributes, spread arguments and objects that can be called.
import functools
import operator


def attempt(action):
    try:
        print(action())
    except (TypeError, AttributeError) as error:
        print(type(error).__name__)


class Machine:
    def __init__(self, start):
        self.total = start
        self.table = {"add": self.add, "scale": self.scale, "reset": self.reset}

    def add(self, n):
        self.total += n

    def scale(self, n, offset=1):
        self.total = self.total * n + offset

    def reset(self):
        self.total = 0

    @classmethod
    def of(cls, start):
        return cls(start)

    def __call__(self, *steps, last=0):
        for step in steps:
            self.add(step)
        return self.total + last


class Node:
    def __init__(self, function):
        if function:
            self.function = function


class Twice:
    def __rmul__(self, other):
        return other * 2

    def __radd__(self, other):
        return NotImplemented if other else "zero"


def traced(function):
    def wrapper(*args, **kwargs):
        print("calling", args, sorted(kwargs))
        return function(*args, **kwargs)

    return wrapper


@traced
def area(width, height=2):
    return width * height


@traced
def countdown(n):
    return "done" if n == 0 else countdown(n - 1)


first, second = Machine(1), Machine(0.5)
for machine in (first, second):
    for name in ("add", "scale", "reset"):
        attempt(lambda: (machine.table[name](3), machine.total))
numbers, words = [], []
for push, item in ((numbers.append, 1), (words.append, "a"), (numbers.append, 2.5)):
    push(item)
make = Machine.of
print(numbers, words, make(4).total, first.add == first.add, first.add == second.add)
print(first(1, 2, last=10), second(), callable(first.add))

for function in (operator.neg, abs, lambda x, y=1: x + y, first.add, first, Machine, None, 7):
    attempt(lambda: type(Node(function).function(-3)).__name__)

# With this many callees, none is called directly.
many = [
    lambda x: x + 1, lambda x: x + 2, lambda x: x + 3, lambda x: x + 4, lambda x: x + 5,
    lambda x: x * 2, lambda x: x * 3, lambda x: x * 4, lambda x: x * 5, lambda x: x * 6,
    lambda x: x - 1, lambda x: x - 2, lambda x: x - 3, lambda x: x - 4, lambda x: x - 5,
    lambda x, y=9: x + y, lambda *all: all, lambda: 0, first.scale, first.add, first, make,
]  # fmt: skip
for function in many:
    attempt(lambda: type(function(10)).__name__)
print([function(10) for function in many[:17]], first.total)

print(area(3), area(3, 4), area(height=5, width=2.5), countdown(2))
pair, nothing = (2, 3), {}
print(area(*pair, **nothing), area(*[4], **{"height": 3}), area(*range(3, 5)), area(*(pair + ())))
for keywords in (None, [], {1: 2}, {"width": 1}, {"depth": 1}):
    attempt(lambda: area(1, **keywords))
attempt(lambda: divmod(*(pair + pair)))
attempt(lambda: divmod(*7))
print(functools.partial(area, 6)(), functools.partial(area, height=3)(2, height=7))
print(3 * Twice(), 1.5 * Twice(), True * Twice(), 0 + Twice())
attempt(lambda: 1 + Twice())
attempt(lambda: 1 - Twice())
