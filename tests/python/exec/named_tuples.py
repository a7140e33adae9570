import copy
from collections import namedtuple

Point = namedtuple("Point", "x, y z", defaults=[0])
point = Point(1, y=2)
print(point, point.y, point._replace(z=5), point._asdict(), Point._make("abc"))
print(Point._fields, Point._field_defaults, Point.__doc__, point == (1, 2, 0), copy.deepcopy(point))
print(namedtuple("Row", ["a", "def", "a"], rename=True)._fields)


class Vector(Point):
    __slots__ = ()

    def __abs__(self):
        return max(self)


match Vector(3, 4):
    case Point(x, y) as vector:
        print(x, y, vector, abs(vector))

for wrong in (
    lambda: Point(),
    lambda: Point(1, 2, 3, 4),
    lambda: Point(1, x=2),
    lambda: Point(1, 2, w=3),
    lambda: point._replace(w=1),
    lambda: setattr(point, "x", 1),
    lambda: namedtuple("Bad", "a _b"),
):
    try:
        wrong()
    except (TypeError, ValueError, AttributeError) as error:
        print(type(error).__name__, error)
