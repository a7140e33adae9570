import copy
import enum
from enum import Enum, Flag, IntEnum, IntFlag, ReprEnum, StrEnum, auto


def attempt(*actions):
    for action in actions:
        try:
            print(repr(action()))
        except Exception as error:
            print(type(error).__name__, error, "|", repr(error.__context__))


def show(*members):
    for member in members:
        print(repr(member), str(member), f"{member}", f"[{member:>12}]", member.name, member.value)


class Colour(Enum):
    RED = 1
    GREEN = auto()
    CRIMSON = 1
    MIXED = [1, 2]
    name = "named"
    __hidden = 5
    limit = enum.nonmember(9)

    @enum.member
    def action():
        pass

    @enum.property
    def lower(self):
        return self._name_.lower()

    def describe(self):
        return f"{self.name}={self.value}"


show(Colour.RED, Colour.CRIMSON, Colour(2), Colour["MIXED"], Colour([1, 2]), Colour.name)
print(Colour, type(Colour), len(Colour), list(Colour.__members__), next(reversed(Colour)).name)
print(Colour.limit, Colour._Colour__hidden, Colour.RED.lower, Colour.GREEN.describe())
print(Colour.RED in Colour, Colour.RED == 1, Colour.RED.GREEN, dir(Colour), dir(Colour.RED))
print(copy.copy(Colour.RED) is copy.deepcopy([Colour.RED])[0], Colour.RED.__reduce_ex__(2))
attempt(
    lambda: Colour(7),
    lambda: Colour["BLUE"],
    lambda: Colour.BLUE,
    lambda: Colour.lower,
    lambda: Colour.RED < Colour.GREEN,
    lambda: setattr(Colour, "RED", 2),
    lambda: delattr(Colour, "RED"),
    lambda: setattr(Colour.RED, "value", 2),
    lambda: Colour("More", "BLUE"),
    lambda: Enum(1),
)
match Colour(2):
    case Colour.RED:
        print("red")
    case Colour.GREEN:
        print("green")


class Level(IntEnum):
    LOW = 1
    HIGH = "10"


class Word(StrEnum):
    YES = auto()
    NO = b"no", "ascii"


class Tag(str, Enum):
    BOLD = "b"


class Ratio(float, ReprEnum):
    HALF = 0.5


class Pair(tuple, Enum):
    ORIGIN = 0, 0


show(Level.HIGH, Word.YES, Word.NO, Tag.BOLD, Ratio.HALF, Pair.ORIGIN)
print(Level.LOW + 1, "abc"[Level.LOW], "%d %s" % (Level.HIGH, Level.LOW), {1: "one"}[Level.LOW])
print(Word.YES.upper(), Word("no"), Tag.BOLD == "b", Tag.BOLD + "!", sorted(Level, reverse=True))


class Planet(Enum):
    EARTH = (6, 2)
    MARS = (auto(), 3)

    def _missing_(value):
        return {"home": Planet.EARTH, "wrong": 5}.get(value)

    def __init__(self, mass, radius):
        self.density = mass / radius


class Labelled(int, Enum):
    def __new__(cls, number, label):
        member = int.__new__(cls, number)
        member._value_, member.label = number, label
        return member

    def __init_subclass__(cls):
        print("made", list(cls))


class Status(Labelled):
    OK = 200, "fine"


class Squares(Enum):
    _ignore_ = "number names"
    _order_ = "N1 N2 LAST"

    def _generate_next_value_(name, start, count, last_values):
        return name, start, count, last_values

    names = vars()
    for number in (1, 2):
        names[f"N{number}"] = number**2
    LAST = auto()


print(Planet.EARTH.density, Planet.MARS.value, Status(200).label, list(Squares))
attempt(lambda: Planet("home"), lambda: Planet("wrong"), lambda: Squares.number)
attempt(
    lambda: list(Enum("Size", "S, M L", start=5)),
    lambda: list(Flag("Bit", ["A", "B", "C"])),
    lambda: list(Enum("Code", {"A": "1"}, type=int)),
    lambda: Enum("Far", [("A", 1)], module="far", qualname="Out.Far").__qualname__,
    lambda: Enum("Twice", "A A"),
    lambda: Enum("Reserved", "_a_"),
    lambda: Enum("Reserved", "mro"),
    lambda: Enum("Disordered", {"_order_": "B A", "A": 1, "B": 2}),
    lambda: StrEnum("Number", {"A": 1}),
    lambda: IntEnum("Letter", {"A": "x"}),
    lambda: ReprEnum("Bare", "A"),
)


class Access(Flag):
    NONE = 0
    WRITE = 2
    READ = 1
    RUN = auto()
    EDIT = READ | WRITE


class Mode(IntFlag):
    A = 1
    C = 4


show(Access.READ | Access.RUN, Access.EDIT, ~Access.READ, Access(0), Access(-1), Access(7))
show(Mode.A | 8, 4 | Mode.A, ~Mode.A, Mode(0), Mode(2), Mode(-9), Mode.C ^ Mode.C)
print(Access, list(Access), list(Access.EDIT), len(Access(7)), Access.READ in Access.EDIT)
print(bool(Access.NONE), Access(5) is Access.READ | Access.RUN, Mode.A + 1, enum.bin(-11, 6))
attempt(lambda: Access.READ | 1, lambda: 1 in Access.READ, lambda: Access("r"))
for boundary in enum.FlagBoundary:
    Bounded = Flag("Bounded", {"A": 1, "C": 4}, boundary=boundary)
    attempt(lambda: Bounded(11), lambda: Bounded(-2), lambda: ~Bounded.A)

attempt(
    lambda: enum.unique(Colour),
    lambda: enum.unique(Level),
    lambda: enum.verify(enum.UNIQUE)(Colour),
    lambda: enum.verify(enum.CONTINUOUS)(Level),
    lambda: enum.verify(enum.CONTINUOUS)(Mode),
    lambda: enum.verify(enum.NAMED_FLAGS)(Flag("Wide", {"A": 1, "ALL": 7})),
    lambda: enum.show_flag_values(13),
)


@enum.global_enum
class Option(IntFlag):
    QUIET = 1
    FAST = 2


print(repr(QUIET), repr(QUIET | FAST | 8), repr(Option(0)), FAST)
