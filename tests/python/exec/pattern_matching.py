class Point:
    __match_args__ = ("x", "y")

    def __init__(self, x, y):
        self.x, self.y = x, y


class Limits:
    TOP = 10


def describe(value):
    match value:
        case None | True:
            return "singleton"
        case 0 | -1.5 | "zero" | Limits.TOP:
            return "literal"
        case int(n) if n > 100:
            return f"large {n}"
        case str() | bytes():
            return "text"
        case []:
            return "empty"
        case [first, *middle, (left, right) as pair]:
            return first, middle, left, right, pair
        case [*_]:
            return "sequence"
        case {"kind": kind, **rest}:
            return kind, rest
        case Point(0, y) | Point(y, 0):
            return f"on an axis at {y}"
        case Point(x=x, z=_):
            return "has no z"
        case _:
            return "other"


samples = [None, True, 1, 0.0, 10, 101, "ab", b"", (), [1, 2, 3, (4, 5)], range(3)]
samples += [{"kind": 1, "more": 2}, {}, Point(0, 3), Point(4, 0), Point(1, 1), {1}]
for sample in samples:
    print(describe(sample))

try:
    match Point(1, 2):
        case Point(a, b, c):
            pass
except TypeError as error:
    print(error)
