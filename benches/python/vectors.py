# Small objects with special methods: a ray marcher.
import math


class Vector:
    __slots__ = ("x", "y", "z")

    def __init__(self, x, y, z):
        self.x = x
        self.y = y
        self.z = z

    def __add__(self, other):
        return Vector(self.x + other.x, self.y + other.y, self.z + other.z)

    def __sub__(self, other):
        return Vector(self.x - other.x, self.y - other.y, self.z - other.z)

    def __mul__(self, factor):
        return Vector(self.x * factor, self.y * factor, self.z * factor)

    def dot(self, other):
        return self.x * other.x + self.y * other.y + self.z * other.z

    @property
    def length(self):
        return math.sqrt(self.dot(self))


SPHERES = [(Vector(k - 2, math.sin(k), 6 + k % 2), 0.7) for k in range(5)]


def march(origin, direction):
    travelled = 0.0
    for step in range(40):
        point = origin + direction * travelled
        gap = min((point - centre).length - radius for centre, radius in SPHERES)
        if gap < 1e-3:
            return step
        travelled += gap
    return 0


total = 0
for row in range(300):
    for column in range(300):
        ray = Vector(column / 300 - 0.5, row / 300 - 0.5, 1)
        total += march(Vector(0, 0, 0), ray * (1 / ray.length))
print(total)
