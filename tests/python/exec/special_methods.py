def attempt(action):
    try:
        print(action())
    except Exception as error:
        print(type(error).__name__, error)


class Vector:
    def __init__(self, x, y):
        self.x, self.y = x, y

    def __repr__(self):
        return f"Vector({self.x}, {self.y})"

    def __add__(self, other):
        if not isinstance(other, Vector):
            return NotImplemented
        return Vector(self.x + other.x, self.y + other.y)

    def __radd__(self, other):
        return self if other == 0 else NotImplemented

    def __mul__(self, factor):
        return Vector(self.x * factor, self.y * factor)

    __rmul__ = __mul__

    def __matmul__(self, other):
        return self.x * other.x + self.y * other.y

    def __neg__(self):
        return self * -1

    def __abs__(self):
        return abs(self.x) + abs(self.y)

    def __bool__(self):
        return abs(self) != 0

    def __eq__(self, other):
        return isinstance(other, Vector) and (self.x, self.y) == (other.x, other.y)

    def __lt__(self, other):
        return abs(self) < abs(other)

    def __hash__(self):
        return hash((self.x, self.y))


u, v = Vector(1, 2), Vector(3, -4)
print(u + v, 2 * u, u * 0.5, u @ v, -u, abs(v), sum([u, v, u]), str(u), [u], f"{u} {v!r}")
print(u == Vector(1, 2), u != v, u == 1, u < v, u > v, max(u, v), sorted([v, u]), not Vector(0, 0))
print({u: "found"}[Vector(1, 2)], len({u, Vector(1, 2)}), Vector(3, -4) in [u, v])
alias = u
u += v
print(u, alias)
attempt(lambda: u + 1)
attempt(lambda: u - v)
attempt(lambda: u <= v)
attempt(lambda: len(u))
attempt(lambda: u[0])
attempt(lambda: u())


class Bag:
    def __init__(self):
        self.items = {}

    def __str__(self):
        return f"bag of {len(self)}"

    def __format__(self, specification):
        return specification.upper()

    def __len__(self):
        return len(self.items)

    def __getitem__(self, key):
        return key

    def __setitem__(self, key, value):
        self.items[key] = value

    def __delitem__(self, key):
        print("deleting", key)

    def __contains__(self, key):
        return self.items.get(key)

    def __iadd__(self, key):
        self[key] = 1
        return self

    def __call__(self, *args, scale=1):
        return scale * len(args)

    def __eq__(self, other):
        return "a string"


bag = Bag()
print(bool(bag), bag[1:2], bag[::3, 0], bag[...])
bag += "a"
bag[1, 2] = 0
del bag[:5]
print(bag, f"{bag:abc}", "a" in bag, (1, 2) in bag, bag(1, 2, scale=3), bag == 1, 1 != bag)
attempt(lambda: hash(bag))


class Countdown:
    def __init__(self, start):
        self.left = start

    def __iter__(self):
        print("iter")
        return self

    def __next__(self):
        if self.left == 0:
            raise StopIteration("lift-off")
        self.left -= 1
        return self.left


class Squares:
    def __len__(self):
        return 4

    def __getitem__(self, index):
        if index >= 4:
            raise IndexError(index)
        return index * index


print(list(Countdown(3)), 1 in Countdown(3), list(map(str, Countdown(2))), next(Countdown(0), "-"))
attempt(lambda: next(Countdown(0)))
print(list(Squares()), 9 in Squares(), list(reversed(Squares())), *Squares())
