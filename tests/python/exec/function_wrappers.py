import functools
import operator
import string
from collections.abc import Sized


def traced(function):
    @functools.wraps(function)
    def wrapper(*arguments):
        return function(*arguments)

    return wrapper


@functools.lru_cache(2)
@traced
def double(number: int) -> int:
    """Twice the number."""
    return 2 * number


print([double(n) for n in (1, 2, 1, 3, 2)], double.__name__, double.__doc__, double.__annotations__)
print(double.cache_info(), isinstance(double.cache_info(), tuple))


class Cell:
    def __init__(self):
        self.state = None

    def set(self, state):
        self.state = state

    kill = functools.partialmethod(set, "dead")

    @functools.cached_property
    def cost(self):
        print("computing")
        return 7


cell = Cell()
cell.kill()
print(cell.cost, cell.cost, vars(cell))


@functools.singledispatch
def kind(value):
    return "other"


@kind.register
def _(value: int | float):
    return "number"


kind.register(Sized, lambda value: "sized")
kind.register(str, lambda value: "text")
print([kind(value) for value in (True, 1.5, "a", [], None)])

print(operator.attrgetter("state", "cost.real")(cell), operator.methodcaller("split", "a")("bab"))
print(operator.itemgetter(1, 2), functools.partial(max, 1, key=abs), operator.__add__(1, 2))

template = string.Template("$who owes $$${sum}0 $")
print(template.safe_substitute(who="Al"), template.get_identifiers(), template.is_valid())
print(string.Formatter().format("{0[1]!r:>{width}} {{{0[0]}}}", "ab", width=5))
