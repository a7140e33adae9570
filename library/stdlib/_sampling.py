"""How `random` picks ints, and items of sequences, with the bits or floats of a generator."""

from typing import Any

from .. import _runtime as rt
from ..builtins.sequences import is_index
from .bisect import bisect_right
from .math import ceil, floor, isfinite, log


def below_by_bits(source: Any, limit: int) -> Any:
    width = limit.bit_length()
    while True:
        drawn = source.getrandbits(width)
        if drawn < limit:
            return drawn


def below_by_floats(source: Any, limit: int) -> Any:
    span = 1 << 53
    if limit >= span:
        return floor(source.random() * limit)
    fair = (span - span % limit) / span
    while True:
        drawn = source.random()
        if drawn < fair:
            return floor(drawn * span) % limit


def whole(bound: Any, role: str) -> Any:
    """An argument of `randrange`, which may also be a float with no fraction."""
    if is_index(bound):
        return rt.index(bound)
    number = int(bound)
    if number != bound:
        raise ValueError(f"non-integer {role} for randrange()")
    return number


def _running_totals(weights: Any) -> Any:
    totals: Any = []
    for weight in weights:
        totals.append(totals[-1] + weight if totals else weight)
    return totals


def choices(source: Any, population: Any, weights: Any, totals: Any, count: Any) -> Any:
    size = len(population)
    if totals is not None:
        if weights is not None:
            raise TypeError("Cannot specify both weights and cumulative weights")
        return _weighted(source, population, totals, count)
    if weights is None:
        return [population[floor(source.random() * size)] for _ in range(count)]
    if isinstance(weights, int):
        raise TypeError(f"The number of choices must be a keyword argument: k={weights!r}")
    return _weighted(source, population, _running_totals(weights), count)


def _weighted(source: Any, population: Any, totals: Any, count: Any) -> Any:
    last = len(population) - 1
    if len(totals) != last + 1:
        raise ValueError("The number of weights does not match the population")
    total = totals[-1] + 0.0
    if total <= 0.0:
        raise ValueError("Total of weights must be greater than zero")
    if not isfinite(total):
        raise ValueError("Total of weights must be finite")
    return [
        population[bisect_right(totals, source.random() * total, 0, last)] for _ in range(count)
    ]


def sample(source: Any, population: Any, count: Any, repeats: Any) -> Any:
    if not isinstance(population, (list, tuple, str, range, bytes, bytearray)):
        if getattr(type(population), "__match_kind__", None) != "sequence":
            raise TypeError("Population must be a sequence.  For dicts or sets, use sorted(d).")
    if repeats is None:
        return [population[place] for place in _distinct(source, len(population), count)]
    totals = _running_totals(repeats)
    if len(totals) != len(population):
        raise ValueError("The number of counts does not match the population")
    total = totals.pop()
    if not isinstance(total, int):
        raise TypeError("Counts must be integers")
    if total <= 0:
        raise ValueError("Total of counts must be greater than zero")
    return [population[bisect_right(totals, place)] for place in _distinct(source, total, count)]


def _distinct(source: Any, size: int, count: Any) -> Any:
    """Different places. The two ways give different ones, so the threshold is CPython's."""
    if not 0 <= count <= size:
        raise ValueError("Sample larger than population or is negative")
    if not is_index(count):
        raise TypeError(f"can't multiply sequence by non-int of type '{rt.type_name(count)}'")
    places: Any = []
    if size <= 21 or count > 5 and size <= 21 + (1 << 2 * ceil(log(3 * count, 4))):
        left = list(range(size))
        for _ in range(count):
            rank = source._below(len(left))
            places.append(left[rank])
            left[rank] = left[-1]
            left.pop()
        return places
    taken = set()
    while len(places) < count:
        place = source._below(size)
        if place not in taken:
            taken.add(place)
            places.append(place)
    return places
