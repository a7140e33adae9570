import types
from typing import NamedTuple, NotRequired, Protocol, SupportsInt, TypedDict, runtime_checkable


class Point(NamedTuple):
    x: int
    y: int = 0

    def moved(self, by):
        return self._replace(x=self.x + by)


print(Point(1), Point(1, 2).moved(3), Point._fields, Point.__annotations__, Point(1) == (1, 0))
print(NamedTuple("Pair", [("a", int), ("b", str)])(1, "x"))


class Film(TypedDict):
    name: str
    year: NotRequired[int]


class Rated(Film, total=False):
    stars: int


print(Film(name="x"), sorted(Rated.__required_keys__), sorted(Rated.__optional_keys__))


@runtime_checkable
class Closes(Protocol):
    def close(self) -> None: ...


class Door:
    def close(self):
        pass


class Gate(Closes):
    pass


print(isinstance(Door(), Closes), issubclass(int, Closes), isinstance(Gate(), Closes))
print(isinstance(Door(), Gate), isinstance(1.5, SupportsInt))
try:
    Closes()
except TypeError as error:
    print(error)

space = types.SimpleNamespace(a=1)
space.b = [space]
print(space, types.SimpleNamespace(a=1) == types.SimpleNamespace(a=1))
Made = types.new_class("Made", (list[int],), exec_body=lambda body: body.update(size=2))
print(Made.__bases__, Made.__orig_bases__, Made.size, types.MethodType(len, "abc")())
