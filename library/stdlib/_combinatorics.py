"""The combinatoric iterators of `itertools`.

Each keeps the current choice in a list, changes only its tail, and yields a copy as a tuple.
"""

from typing import Any

from .. import _runtime as rt
from ..builtins.arguments import given, integer


def _length(r: Any) -> int:
    length = integer(r)
    if length < 0:
        raise ValueError("r must be non-negative")
    return length


def combinations(iterable: Any, r: Any) -> Any:
    return _ascending(list(iterable), _length(r), 1)


def combinations_with_replacement(iterable: Any, r: Any) -> Any:
    return _ascending(list(iterable), _length(r), 0)


def _ascending(pool: Any, length: int, gap: int) -> Any:
    """The choices in which each place in the pool is at least `gap` after the one before."""
    last = length - 1
    highest_first = len(pool) - 1 - gap * last
    if length > 0 and highest_first < 0:
        return
    places = [gap * slot for slot in range(length)]
    chosen = [pool[place] for place in places]
    while True:
        yield rt.tuple_of(chosen)
        slot = last
        while slot >= 0 and places[slot] == highest_first + gap * slot:
            slot -= 1
        if slot < 0:
            return
        place = places[slot] + 1
        while slot < length:
            places[slot] = place
            chosen[slot] = pool[place]
            place += gap
            slot += 1


def permutations(iterable: Any, r: Any = None) -> Any:
    pool = list(iterable)
    if r is not None and not isinstance(r, int):
        raise TypeError("Expected int as r")
    return _arrangements(pool, len(pool) if r is None else _length(r))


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


def product(
    first: Any = rt.OMITTED,
    second: Any = rt.OMITTED,
    third: Any = rt.OMITTED,
    /,
    *rest: Any,
    repeat: Any = rt.OMITTED,
) -> Any:
    if second is not rt.OMITTED and repeat is rt.OMITTED:
        if third is rt.OMITTED:
            return _pairs(list(first), list(second))
        if not rest:
            return _triples(list(first), list(second), list(third))
    times = 1 if repeat is rt.OMITTED else integer(repeat)
    if times < 0:
        raise ValueError("repeat argument cannot be negative")
    return _rows([list(each) for each in given(first, second, third, rest)] * times)


def _pairs(first: Any, second: Any) -> Any:
    for a in first:
        for b in second:
            yield a, b


def _triples(first: Any, second: Any, third: Any) -> Any:
    for a in first:
        for b in second:
            for c in third:
                yield a, b, c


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
