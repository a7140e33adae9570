# An attribute needs no check only if nothing can see the object before `__init__` assigns it.
import copy

registry = []


def show(label, read):
    try:
        print(label, read())
    except AttributeError as error:
        print(label, error)


class Sometimes:
    def __init__(self, wanted):
        self.always = 1.5
        if wanted:
            self.maybe = 2.5
        for turn in range(wanted):
            self.looped = turn / 2


class Registered:
    def __init__(self, divisor):
        self.early = 0.5
        registry.append(self)
        self.late = 1 / divisor


class Peeking:
    def __init__(self):
        self.first = 1.0
        self.report()
        self.second = 2.0

    def report(self):
        print("peek", self.first, getattr(self, "second", "unset"))


class Early:
    def __init__(self, reads):
        if reads:
            print(self.value)
        self.value = 3.0


class Guarded:
    def __init__(self, divisor):
        try:
            self.ratio = 1 / divisor
            self.fill(divisor - 1)
        except ZeroDivisionError:
            pass

    def fill(self, divisor):
        self.other = 1 / divisor


class Deleted:
    def __init__(self):
        self.gone = 4.0


class Point:
    def __init__(self, x, y):
        self.x, self.y = x, y

    def __repr__(self):
        return "({0.x}, {0.y})".format(self)


class Mass(Point):
    def __init__(self, x, y, mass):
        super().__init__(x, y)
        self.mass = mass


class Named(Point):
    def __init__(self, x):
        Point.__init__(self, x, x)
        self.mass = "light"


class Lazy(Point):
    def __init__(self):
        self.x = 0.25


class Scaled:
    def __init__(self, size):
        self.size = size
        self.shadow = size

    @property
    def size(self):
        return self.stored

    @size.setter
    def size(self, value):
        print("setting", hasattr(self, "shadow"))
        self.stored = value * 2


for wanted in (0, 2):
    made = Sometimes(wanted)
    show("maybe", lambda: made.always + made.maybe)
    show("looped", lambda: made.looped)
try:
    Registered(4), Registered(0)
except ZeroDivisionError:
    for each in registry:
        show("late", lambda: each.early + each.late)
Peeking().report()
show("early", lambda: Early(False).value)
show("early", lambda: Early(True).value)
for divisor in (0, 1, 2):
    show("ratio", lambda: Guarded(divisor).ratio)
    show("other", lambda: Guarded(divisor).other)
deleted = Deleted()
del deleted.gone
show("gone", lambda: deleted.gone)
scaled = Scaled(1.5)
scaled.size = 2.5
print(scaled.size, scaled.shadow)

# The bits of the last float are those that mark an unset attribute.
for x in (0.0, -0.0, 1e300, 1e-300, float("inf"), float("nan"), 45 * 5e-324):
    for point in (Point(x, 1.0), Mass(2.0, x, x), Named(x)):
        twin, deep = copy.copy(point), copy.deepcopy([point])[0]
        point.x += 1
        setattr(twin, "y", -x)
        print(point, twin, deep, getattr(point, "mass", None), hasattr(point, "x"))
show("lazy", lambda: Lazy().x)
show("lazy", lambda: Lazy().y)
try:
    raise ValueError(Mass(1.0, 2.0, 3.0))
except ValueError as error:
    escaped = error.args[0]
    escaped.y = 1e200
    print(escaped.mass * escaped.y, escaped)
