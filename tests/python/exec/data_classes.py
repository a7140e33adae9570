import copy
import dataclasses
from abc import ABC, abstractmethod
from collections import namedtuple
from dataclasses import KW_ONLY, InitVar, asdict, astuple, dataclass, field, fields, replace
from typing import ClassVar, Generic, Optional, TypeVar

T = TypeVar("T")


def attempt(*actions):
    for action in actions:
        try:
            print(repr(action()))
        except Exception as error:
            print(type(error).__name__, error)


@dataclass(order=True)
class Item:
    name: str
    count: int = 1
    tags: list[str] = field(default_factory=list, compare=False, metadata={"unit": "tag"})
    secret: Optional[str] = field(default=None, repr=False)
    made: ClassVar[int] = 0
    limit: "ClassVar[int]" = 9


item = Item("nail", tags=["iron"])
print(item, item == Item("nail"), item != Item("pin"), item < Item("nail", 2), item == "nail")
print(sorted([Item("b"), Item("a", 3), Item("a")]), Item("a").tags is Item("a").tags)
print(Item.__doc__, Item.__match_args__, Item.count, hasattr(Item, "tags"), Item.__hash__)
print([(each.name, each.type, dict(each.metadata)) for each in fields(item)])
print(Item.__dataclass_params__, vars(item), replace(item, count=5), copy.deepcopy(item))
item.tags.append(item)
print(item, dataclasses.is_dataclass(item), dataclasses.is_dataclass(Item), Item.__init__.__qualname__)
attempt(
    lambda: Item(),
    lambda: Item(1, 2, 3, 4, 5),
    lambda: Item("a", name="b"),
    lambda: Item("a", made=1),
    lambda: Item("a") < 1,
    lambda: hash(item),
    lambda: fields(1),
    lambda: asdict(Item),
)


@dataclass
class Scaled(Item):
    count: int = 2
    factor: InitVar[int] = 10
    total: int = field(init=False)
    _: KW_ONLY
    unit: str
    offset: "InitVar[int]"

    def __post_init__(self, factor, offset):
        self.total = self.count * factor + offset


scaled = Scaled("bolt", unit="kg", offset=1)
print(scaled, Scaled.__doc__, Scaled.__match_args__, scaled == Item("bolt", 2))
attempt(
    lambda: Scaled("bolt"),
    lambda: Scaled(1, 2, 3, 4, 5, 6, unit="kg"),
    lambda: replace(scaled, total=1, offset=0),
    lambda: replace(scaled),
    lambda: replace(scaled, offset=2, factor=3),
)


@dataclass(frozen=True)
class Point:
    x: float
    y: float = field(default=0.0, hash=False)


class Labelled(Point):
    pass


@dataclass(frozen=True, slots=True)
class Box(Generic[T]):
    content: T
    size: int = field(default=3, init=False)


point, labelled, box = Point(1, 2), Labelled(3), Box(4)
labelled.label = "free"
print({point: "found"}[Point(1, 2)], hash(point) == hash((1,)), labelled, copy.copy(point))
print(box, Box.__slots__, hasattr(box, "__dict__"), copy.deepcopy(box) == box)
attempt(
    lambda: setattr(point, "x", 1),
    lambda: setattr(point, "z", 1),
    lambda: delattr(labelled, "y"),
    lambda: setattr(box, "size", 1),
)
match point:
    case Point(1, y):
        print("matched", y)

Pair = namedtuple("Pair", "left right")
nested = Box({"pair": Pair(point, [Point(5)]), "set": {1}})
print(asdict(nested), astuple(nested), asdict(point, dict_factory=list), sep="\n")


class Positive:
    def __set_name__(self, owner, name):
        self.name = "_" + name

    def __get__(self, instance, owner):
        return 1 if instance is None else getattr(instance, self.name)

    def __set__(self, instance, value):
        setattr(instance, self.name, abs(value))


class Shape(ABC):
    @abstractmethod
    def __repr__(self): ...


@dataclass(eq=False)
class Circle(Shape):
    radius: Positive = Positive()


@dataclass
class Failure(Exception):
    code: int


@dataclass
class Own:
    self: int

    def __init__(this, text: str, /, *rest, base=10):
        this.self = int(text, base)

    def __hash__(self):
        return 7


print(Circle(), Circle(-2), Circle() == Circle(), Own("12"), hash(Own("1")), Own.__doc__)
try:
    raise Failure(4)
except Failure as failure:
    print(repr(failure), failure, failure.code)

make = dataclasses.make_dataclass
Row = make("Row", ["self", ("b", int), ("c", int, 3)], namespace={"twice": lambda it: it.c * 2})
print(Row, Row(self=1, b=2), Row(1, 2).twice(), Row.__doc__)
attempt(
    lambda: make("Bad", [("a", int, 1), "b"]),
    lambda: make("Bad", [("a", list, [])]),
    lambda: make("Bad", ["class"]),
    lambda: make("Bad", ["a", "a"]),
    lambda: make("Bad", [], bases=(Point,)),
    lambda: make("Bad", [], bases=(Item,), frozen=True),
    lambda: make("Bad", [], order=True, eq=False),
    lambda: make("Bad", [], order=True, namespace={"__lt__": None}),
    lambda: make("Bad", [], unsafe_hash=True, namespace={"__hash__": id}),
    lambda: make("Bad", [], namespace={"a": field()}),
    lambda: make("Bad", [("a", KW_ONLY), ("b", KW_ONLY)]),
    lambda: make("Bad", [], weakref_slot=True),
    lambda: field(default=1, default_factory=int),
)
