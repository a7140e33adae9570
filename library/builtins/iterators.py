"""`iter`, `next` and the builtin iterator classes.

Each class checks its arguments at once, and its instances are generators underneath, the fastest
kind of iterator.
"""

from typing import Any

from .. import _runtime as rt
from .aliases import generic_alias
from .arguments import given
from .generator_ import _generator_, _Iterator, _iterator_
from .sequences import check_keywords


class _Stepper:
    """An iterator with a `__next__` of its own, whose state shows or outlives an exception."""

    __slots__ = ()

    def __iter__(self) -> Any:
        return self


def _is_native(iterator: Any) -> bool:
    return isinstance(iterator, (_generator_, _Iterator, _iterator_))


def opened(iterable: Any) -> Any:
    """Does now what `iter` does, and gives something for one later `for` to run over."""
    if type(iterable) is list or type(iterable) is tuple or type(iterable) is str:
        return iterable
    return resumable(iterable)


def resumable(iterable: Any) -> Any:
    """The same, for several loops that each go on where the last stopped."""
    iterator = rt.iterate(iterable)
    if _is_native(iterator) or isinstance(iterator, _Stepper):
        return iterator
    # A `for` would call the `__iter__` of the program's iterator once more.
    return _remaining(iterator)


@rt.restarts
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
    return _callable_iterator_(source, sentinel)


class _callable_iterator_(_Stepper):
    __slots__ = ("_function", "_sentinel", "_has_ended")

    def __init__(self, function: Any, sentinel: Any, /) -> None:
        self._function = function
        self._sentinel = sentinel
        self._has_ended = False

    def __next__(self) -> Any:
        if not self._has_ended:
            try:
                item = self._function()
            except StopIteration:
                pass
            else:
                # The function may itself have run this iterator to its end.
                if not (self._has_ended or item is self._sentinel or self._sentinel == item):
                    return item
            self._has_ended = True
        raise StopIteration

    def __reduce__(self) -> Any:
        return iter, ((),) if self._has_ended else (self._function, self._sentinel)


def next_(iterator: Any, default: Any = rt.OMITTED, /) -> Any:
    if default is not rt.OMITTED:
        return rt.next_or(iterator, default)
    if not _is_native(iterator):
        # Its own StopIteration must get through, arguments and all.
        advance = rt.special(iterator, "__next__")
        if advance is not rt.OMITTED:
            return advance()
    item = rt.next_or(iterator, rt.OMITTED)
    if item is rt.OMITTED:
        raise _end_of(iterator)
    return item


def _end_of(iterator: Any) -> StopIteration:
    result = rt.generator_result(iterator)
    return StopIteration() if result is None else StopIteration(result)


class reversed_(_Iterator):
    def __reduce__(self) -> Any:
        return type(self), (list(rt.iterator_copy(rt.plain(self)))[::-1],)

    def __new__(cls, sequence: Any, /, **named: Any) -> Any:
        check_keywords(cls, "reversed", named)
        if type(sequence) is str or type(sequence) is tuple:
            return rt.wrap(cls, _backwards(sequence, len(sequence)))
        own = rt.special(sequence, "__reversed__")
        if own is rt.OMITTED and rt.special(sequence, "__getitem__") is not rt.OMITTED:
            return rt.wrap(cls, _backwards_while_present(sequence, len(sequence)))
        if own is rt.OMITTED or own is None:
            raise TypeError(f"'{rt.type_name(sequence)}' object is not reversible")
        return own()


@rt.makes(reversed_)
def _backwards(sequence: Any, place: int) -> Any:
    while place > 0:
        place -= 1
        yield sequence[place]


@rt.makes(reversed_)
def _backwards_while_present(sequence: Any, length: int) -> Any:
    for place in range(length - 1, -1, -1):
        try:
            item = sequence[place]
        except IndexError:
            return
        yield item


class enumerate_(_Iterator):
    def __new__(cls, iterable: Any, start: Any = 0) -> Any:
        return rt.wrap(cls, _numbered(rt.index(start), opened(iterable)))

    @classmethod
    def __class_getitem__(cls, arguments: Any, /) -> Any:
        return generic_alias(cls, arguments)


@rt.makes(enumerate_)
def _numbered(number: int, source: Any) -> Any:
    for item in source:
        yield number, item
        number += 1


class filter_(_Iterator):
    def __new__(cls, predicate: Any, iterable: Any, /, **named: Any) -> Any:
        check_keywords(cls, "filter", named)
        return rt.wrap(cls, _accepted(predicate, resumable(iterable)))


@rt.makes(filter_)
@rt.restarts
def _accepted(predicate: Any, source: Any) -> Any:
    for item in source:
        if item if predicate is None else predicate(item):
            yield item


class map_(_Iterator):
    def __new__(
        cls,
        function: Any = rt.OMITTED,
        first: Any = rt.OMITTED,
        second: Any = rt.OMITTED,
        third: Any = rt.OMITTED,
        /,
        *rest: Any,
        **named: Any,
    ) -> Any:
        check_keywords(cls, "map", named)
        if first is rt.OMITTED:
            raise TypeError("map() must have at least two arguments.")
        if second is rt.OMITTED:
            return rt.wrap(cls, _map_one(function, resumable(first)))
        if third is rt.OMITTED:
            return rt.wrap(cls, _map_two(function, resumable(first), rt.iterate(second)))
        if not rest:
            return rt.wrap(cls, _map_three(function, zip(first, second, third)))
        return rt.wrap(cls, _map_rows(function, zip(first, second, third, *rest)))


@rt.makes(map_)
@rt.restarts
def _map_one(function: Any, source: Any) -> Any:
    for item in source:
        yield function(item)


@rt.makes(map_)
@rt.restarts
def _map_two(function: Any, first: Any, second: Any) -> Any:
    for a in first:
        b = rt.next_or(second, rt.OMITTED)
        if b is rt.OMITTED:
            return
        yield function(a, b)


@rt.makes(map_)
@rt.restarts
def _map_three(function: Any, rows: Any) -> Any:
    for a, b, c in rows:
        yield function(a, b, c)


@rt.makes(map_)
@rt.restarts
def _map_rows(function: Any, rows: Any) -> Any:
    for row in rows:
        yield function(*row)


class zip_(_Iterator):
    def __new__(
        cls,
        first: Any = rt.OMITTED,
        second: Any = rt.OMITTED,
        third: Any = rt.OMITTED,
        /,
        *rest: Any,
        strict: Any = False,
    ) -> Any:
        if second is not rt.OMITTED and not strict:
            if third is rt.OMITTED:
                return rt.wrap(cls, _zip_two(resumable(first), rt.iterate(second)))
            if not rest:
                return rt.wrap(
                    cls, _zip_three(resumable(first), rt.iterate(second), rt.iterate(third))
                )
        iterators = [rt.iterate(each) for each in given(first, second, third, rest)]
        return rt.wrap(cls, _zip_all(iterators, strict))


@rt.makes(zip_)
@rt.restarts
def _zip_two(first: Any, second: Any) -> Any:
    for a in first:
        b = rt.next_or(second, rt.OMITTED)
        if b is rt.OMITTED:
            return
        yield a, b


@rt.makes(zip_)
@rt.restarts
def _zip_three(first: Any, second: Any, third: Any) -> Any:
    for a in first:
        b = rt.next_or(second, rt.OMITTED)
        if b is rt.OMITTED:
            return
        c = rt.next_or(third, rt.OMITTED)
        if c is rt.OMITTED:
            return
        yield a, b, c


@rt.makes(zip_)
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
