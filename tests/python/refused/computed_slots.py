names = ["x"]


class Point:
    __slots__ = names
