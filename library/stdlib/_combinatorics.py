"""The combinatoric iterators of `itertools`.

Each keeps the current choice in a list, changes only its tail, and yields a copy as a tuple.
"""

from typing import Any

from .. import _runtime as rt
from ..builtins.arguments import given
from ..builtins.generator_ import _Iterator
from ..builtins.sequences import as_size


def _length(r: Any) -> int:
    length: int = as_size(r)
    if length < 0:
        raise ValueError("r must be non-negative")
    return length


class combinations(_Iterator):
    __module__ = "itertools"

    def __new__(cls, iterable: Any, r: Any) -> Any:
        return rt.wrap(cls, _combinations(list(iterable), _length(r)))


class combinations_with_replacement(_Iterator):
    __module__ = "itertools"

    def __new__(cls, iterable: Any, r: Any) -> Any:
        return rt.wrap(cls, _multisets(list(iterable), _length(r)))


@rt.makes(combinations)
def _combinations(pool: Any, length: int) -> Any:
    if length <= len(pool):
        places, chosen = list(range(length)), pool[:length]
        yield rt.tuple_of(chosen)
        while _ascend(pool, places, chosen, 1):
            yield rt.tuple_of(chosen)


@rt.makes(combinations_with_replacement)
def _multisets(pool: Any, length: int) -> Any:
    if pool or length == 0:
        places, chosen = [0] * length, pool[:1] * length
        yield rt.tuple_of(chosen)
        while _ascend(pool, places, chosen, 0):
            yield rt.tuple_of(chosen)


def _ascend(pool: Any, places: Any, chosen: Any, gap: int) -> bool:
    """Moves to the next choice in which each place is at least `gap` after the one before."""
    length = len(places)
    slot = length - 1
    highest = len(pool) - 1
    while slot >= 0 and places[slot] == highest:
        slot -= 1
        highest -= gap
    if slot < 0:
        return False
    place = places[slot] + 1
    while slot < length:
        places[slot] = place
        chosen[slot] = pool[place]
        place += gap
        slot += 1
    return True


class permutations(_Iterator):
    __module__ = "itertools"

    def __new__(cls, iterable: Any, r: Any = None) -> Any:
        pool = list(iterable)
        if r is not None and not isinstance(r, int):
            raise TypeError("Expected int as r")
        return rt.wrap(cls, _arrangements(pool, len(pool) if r is None else _length(r)))


@rt.makes(permutations)
def _arrangements(pool: Any, length: int) -> Any:
    """`pool[slot:]` starts in its first order, and `turns[slot]` of it have had `slot` since."""
    size = len(pool)
    if length > size:
        return
    turns = [0] * length
    chosen = pool[:length]
    while True:
        yield rt.tuple_of(chosen)
        slot = length - 1
        while slot >= 0 and slot + turns[slot] == size - 1:
            # The last item has had its turn here, and goes back to the end.
            turns[slot] = 0
            item = pool[slot]
            for place in range(slot, size - 1):
                pool[place] = pool[place + 1]
            pool[size - 1] = item
            slot -= 1
        if slot < 0:
            return
        turns[slot] += 1
        other = slot + turns[slot]
        pool[slot], pool[other] = pool[other], pool[slot]
        for place in range(slot, length):
            chosen[place] = pool[place]


class product(_Iterator):
    __module__ = "itertools"

    def __new__(
        cls,
        first: Any = rt.OMITTED,
        second: Any = rt.OMITTED,
        third: Any = rt.OMITTED,
        /,
        *rest: Any,
        repeat: Any = rt.OMITTED,
    ) -> Any:
        if second is not rt.OMITTED and repeat is rt.OMITTED:
            if third is rt.OMITTED:
                return rt.wrap(cls, _pairs(list(first), list(second)))
            if not rest:
                return rt.wrap(cls, _triples(list(first), list(second), list(third)))
        times = 1 if repeat is rt.OMITTED else as_size(repeat)
        if times < 0:
            raise ValueError("repeat argument cannot be negative")
        pools = [list(each) for each in given(first, second, third, rest) if times]
        return rt.wrap(cls, _rows(pools * times))


@rt.makes(product)
def _pairs(first: Any, second: Any) -> Any:
    for a in first:
        for b in second:
            yield a, b


@rt.makes(product)
def _triples(first: Any, second: Any, third: Any) -> Any:
    for a in first:
        for b in second:
            for c in third:
                yield a, b, c


@rt.makes(product)
def _rows(pools: Any) -> Any:
    if not all(pools):
        return
    places = [0] * len(pools)
    chosen = [pool[0] for pool in pools]
    while True:
        yield rt.tuple_of(chosen)
        slot = len(pools) - 1
        while slot >= 0 and places[slot] == len(pools[slot]) - 1:
            places[slot] = 0
            chosen[slot] = pools[slot][0]
            slot -= 1
        if slot < 0:
            return
        places[slot] += 1
        chosen[slot] = pools[slot][places[slot]]
