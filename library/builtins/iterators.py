"""The builtin functions that make or advance an iterator.

Each checks its arguments at once and returns a generator, the fastest kind of iterator.
"""

from typing import Any

from .. import _runtime as rt
from .arguments import given, integer
from .objects import generator_, iterator_


def opened(iterable: Any) -> Any:
    """Does now what `iter` does, and gives something for one later `for` to run over."""
    if type(iterable) is list or type(iterable) is tuple or type(iterable) is str:
        return iterable
    iterator = rt.iterate(iterable)
    if isinstance(iterator, (generator_, iterator_)):
        return iterator
    # A `for` would call the `__iter__` of the program's iterator once more.
    return _remaining(iterator)


def _remaining(iterator: Any) -> Any:
    while True:
        item = rt.next_or(iterator, rt.OMITTED)
        if item is rt.OMITTED:
            return
        yield item


def iter_(source: Any, sentinel: Any = rt.OMITTED, /) -> Any:
    if sentinel is rt.OMITTED:
        return rt.iterate(source)
    if not callable(source):
        raise TypeError("iter(v, w): v must be callable")
    return _results_until(source, sentinel)


def _results_until(function: Any, sentinel: Any) -> Any:
    while True:
        try:
            item = function()
        except StopIteration:
            return
        if item is sentinel or sentinel == item:
            return
        yield item


def next_(iterator: Any, default: Any = rt.OMITTED, /) -> Any:
    if default is not rt.OMITTED:
        return rt.next_or(iterator, default)
    if not isinstance(iterator, (generator_, iterator_)) and hasattr(iterator, "__next__"):
        # Its own StopIteration must get through, arguments and all.
        return iterator.__next__()
    item = rt.next_or(iterator, rt.OMITTED)
    if item is rt.OMITTED:
        raise _end_of(iterator)
    return item


def _end_of(iterator: Any) -> StopIteration:
    result = rt.generator_result(iterator)
    return StopIteration() if result is None else StopIteration(result)


def reversed_(sequence: Any, /) -> Any:
    if isinstance(sequence, (str, tuple)):
        return _backwards(sequence, len(sequence))
    if hasattr(sequence, "__reversed__"):
        return sequence.__reversed__()
    if hasattr(sequence, "__getitem__"):
        return _backwards(sequence, len(sequence))
    raise TypeError(f"'{rt.type_name(sequence)}' object is not reversible")


def _backwards(sequence: Any, place: int) -> Any:
    while place > 0:
        place -= 1
        yield sequence[place]


def enumerate_(iterable: Any, start: Any = 0) -> Any:
    return _numbered(integer(start), opened(iterable))


def _numbered(number: int, source: Any) -> Any:
    for item in source:
        yield number, item
        number += 1


def filter_(predicate: Any, iterable: Any, /) -> Any:
    return _accepted(predicate, opened(iterable))


def _accepted(predicate: Any, source: Any) -> Any:
    for item in source:
        if item if predicate is None else predicate(item):
            yield item


def map_(
    function: Any,
    first: Any = rt.OMITTED,
    second: Any = rt.OMITTED,
    third: Any = rt.OMITTED,
    /,
    *rest: Any,
) -> Any:
    if first is rt.OMITTED:
        raise TypeError("map() must have at least two arguments.")
    if second is rt.OMITTED:
        return _heads(opened(first)) if function is next_ else _map_one(function, opened(first))
    if third is rt.OMITTED:
        return _map_two(function, opened(first), rt.iterate(second))
    if not rest:
        return (function(a, b, c) for a, b, c in zip_(first, second, third))
    return (function(*row) for row in zip_(first, second, third, *rest))


def _map_one(function: Any, source: Any) -> Any:
    for item in source:
        yield function(item)


def _heads(iterators: Any) -> Any:
    """`map(next, iterators)`, which the first `StopIteration` ends."""
    for iterator in iterators:
        item = rt.next_or(iterator, rt.OMITTED)
        if item is rt.OMITTED:
            return
        yield item


def _map_two(function: Any, first: Any, second: Any) -> Any:
    for a in first:
        b = rt.next_or(second, rt.OMITTED)
        if b is rt.OMITTED:
            return
        yield function(a, b)


def zip_(
    first: Any = rt.OMITTED,
    second: Any = rt.OMITTED,
    third: Any = rt.OMITTED,
    /,
    *rest: Any,
    strict: Any = False,
) -> Any:
    if second is not rt.OMITTED and not strict:
        if third is rt.OMITTED:
            return _zip_two(opened(first), rt.iterate(second))
        if not rest:
            return _zip_three(opened(first), rt.iterate(second), rt.iterate(third))
    return _zip_all([rt.iterate(each) for each in given(first, second, third, rest)], strict)


def _zip_two(first: Any, second: Any) -> Any:
    for a in first:
        b = rt.next_or(second, rt.OMITTED)
        if b is rt.OMITTED:
            return
        yield a, b


def _zip_three(first: Any, second: Any, third: Any) -> Any:
    for a in first:
        b = rt.next_or(second, rt.OMITTED)
        if b is rt.OMITTED:
            return
        c = rt.next_or(third, rt.OMITTED)
        if c is rt.OMITTED:
            return
        yield a, b, c


def _zip_all(iterators: Any, strict: Any) -> Any:
    row: Any = []
    while iterators:
        for place, iterator in enumerate(iterators):
            item = rt.next_or(iterator, rt.OMITTED)
            if item is rt.OMITTED:
                if strict:
                    _check_all_ended(iterators, place)
                return
            if place < len(row):
                row[place] = item
            else:
                row.append(item)
        yield rt.tuple_of(row)


def _check_all_ended(iterators: Any, ended: int) -> None:
    if ended > 0:
        raise _uneven(ended, "shorter")
    for place in range(1, len(iterators)):
        if rt.next_or(iterators[place], rt.OMITTED) is not rt.OMITTED:
            raise _uneven(place, "longer")


def _uneven(place: int, comparison: str) -> ValueError:
    others = "argument 1" if place == 1 else f"arguments 1-{place}"
    return ValueError(f"zip() argument {place + 1} is {comparison} than {others}")
