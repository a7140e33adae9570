"""Iterator building blocks. Each class checks its arguments at once, and makes a generator."""

from typing import Any

from .. import _runtime as rt
from ..builtins.aliases import generic_alias
from ..builtins.arguments import given
from ..builtins.generator_ import _Iterator
from ..builtins.iterators import opened, resumable
from ..builtins.sequences import check_keywords, is_index
from ._combinatorics import combinations as combinations
from ._combinatorics import combinations_with_replacement as combinations_with_replacement
from ._combinatorics import permutations as permutations
from ._combinatorics import product as product
from ._stateful_iterators import count as count
from ._stateful_iterators import groupby as groupby
from ._stateful_iterators import repeat as repeat
from ._stateful_iterators import tee as tee


class cycle(_Iterator):
    def __new__(cls, iterable: Any, /, **named: Any) -> Any:
        check_keywords(cls, "cycle", named)
        return rt.wrap(cls, _cycle(opened(iterable)))


@rt.makes(cycle)
def _cycle(source: Any) -> Any:
    seen = []
    for item in source:
        seen.append(item)
        yield item
    while seen:
        for item in seen:
            yield item


class accumulate(_Iterator):
    def __new__(cls, iterable: Any, func: Any = None, *, initial: Any = None) -> Any:
        total = rt.OMITTED if initial is None else initial
        return rt.wrap(cls, _accumulate(opened(iterable), func, total))


@rt.makes(accumulate)
def _accumulate(source: Any, function: Any, total: Any) -> Any:
    if total is not rt.OMITTED:
        yield total
    for item in source:
        if total is rt.OMITTED:
            total = item
        else:
            total = total + item if function is None else function(total, item)
        yield total


class chain(_Iterator):
    def __new__(cls, /, *iterables: Any, **named: Any) -> Any:
        check_keywords(cls, "chain", named)
        return rt.wrap(cls, _flatten(iterables))

    @classmethod
    def from_iterable(cls, iterables: Any, /) -> Any:
        return rt.wrap(cls, _flatten(opened(iterables)))

    @classmethod
    def __class_getitem__(cls, arguments: Any, /) -> Any:
        return generic_alias(cls, arguments)


@rt.makes(chain)
def _flatten(iterables: Any) -> Any:
    for iterable in iterables:
        for item in iterable:
            yield item


class compress(_Iterator):
    def __new__(cls, data: Any, selectors: Any) -> Any:
        return rt.wrap(cls, _compress(zip(data, selectors)))


@rt.makes(compress)
@rt.restarts
def _compress(pairs: Any) -> Any:
    for item, selector in pairs:
        if selector:
            yield item


class dropwhile(_Iterator):
    def __new__(cls, predicate: Any, iterable: Any, /, **named: Any) -> Any:
        check_keywords(cls, "dropwhile", named)
        return rt.wrap(cls, _dropwhile(predicate, opened(iterable)))


@rt.makes(dropwhile)
def _dropwhile(predicate: Any, source: Any) -> Any:
    is_dropping = True
    for item in source:
        if not (is_dropping and predicate(item)):
            is_dropping = False
            yield item


class takewhile(_Iterator):
    def __new__(cls, predicate: Any, iterable: Any, /, **named: Any) -> Any:
        check_keywords(cls, "takewhile", named)
        return rt.wrap(cls, _takewhile(predicate, resumable(iterable)))


@rt.makes(takewhile)
@rt.restarts
def _takewhile(predicate: Any, source: Any) -> Any:
    for item in source:
        if not predicate(item):
            return
        yield item


class filterfalse(_Iterator):
    def __new__(cls, predicate: Any, iterable: Any, /, **named: Any) -> Any:
        check_keywords(cls, "filterfalse", named)
        return rt.wrap(cls, _rejected(predicate, resumable(iterable)))


@rt.makes(filterfalse)
@rt.restarts
def _rejected(predicate: Any, source: Any) -> Any:
    for item in source:
        if not (item if predicate is None else predicate(item)):
            yield item


class starmap(_Iterator):
    def __new__(cls, function: Any, iterable: Any, /, **named: Any) -> Any:
        check_keywords(cls, "starmap", named)
        return rt.wrap(cls, _starmap(function, resumable(iterable)))


@rt.makes(starmap)
@rt.restarts
def _starmap(function: Any, source: Any) -> Any:
    for arguments in source:
        yield function(*arguments)


class pairwise(_Iterator):
    def __new__(cls, iterable: Any, /, **named: Any) -> Any:
        check_keywords(cls, "pairwise", named)
        return rt.wrap(cls, _pairwise(opened(iterable)))


@rt.makes(pairwise)
def _pairwise(source: Any) -> Any:
    previous = rt.OMITTED
    for item in source:
        if previous is not rt.OMITTED:
            yield previous, item
        previous = item


class islice(_Iterator):
    def __new__(
        cls, iterable: Any, first: Any, second: Any = rt.OMITTED, step: Any = None, /, **named: Any
    ) -> Any:
        check_keywords(cls, "islice", named)
        stop = _bound(first if second is rt.OMITTED else second, None)
        if stop is not None and stop == -1:
            raise _bad_bound("Stop argument")
        start = 0 if second is rt.OMITTED else _bound(first, 0)
        if start < 0 or stop is not None and stop < 0:
            raise _bad_bound("Indices")
        stride = _bound(step, 1)
        if stride < 1:
            raise ValueError("Step for islice() must be a positive integer or None.")
        return rt.wrap(cls, _islice(rt.iterate(iterable), start, stop, stride))


def _bound(bound: Any, default: Any) -> Any:
    """-1 stands for anything that is not an index of a machine's size."""
    if bound is None:
        return default
    number = rt.index(bound) if is_index(bound) else -1
    return number if number <= 0x7FFFFFFFFFFFFFFF else -1


def _bad_bound(subject: str) -> ValueError:
    return ValueError(f"{subject} for islice() must be None or an integer: 0 <= x <= sys.maxsize.")


@rt.makes(islice)
def _islice(iterator: Any, start: int, stop: Any, step: int) -> Any:
    place = 0
    wanted = start
    while stop is None or place < stop or place < start:
        item = rt.next_or(iterator, rt.OMITTED)
        if item is rt.OMITTED:
            return
        if place == wanted:
            wanted += step
            yield item
        place += 1


class zip_longest(_Iterator):
    def __new__(
        cls,
        first: Any = rt.OMITTED,
        second: Any = rt.OMITTED,
        third: Any = rt.OMITTED,
        /,
        *rest: Any,
        fillvalue: Any = None,
    ) -> Any:
        if second is not rt.OMITTED and third is rt.OMITTED:
            return rt.wrap(cls, _longest_of_two(opened(first), rt.iterate(second), fillvalue))
        iterators = [rt.iterate(each) for each in given(first, second, third, rest)]
        return rt.wrap(cls, _longest(iterators, fillvalue))


@rt.makes(zip_longest)
def _longest_of_two(first: Any, second: Any, filler: Any) -> Any:
    has_ended = False
    for a in first:
        b = rt.OMITTED if has_ended else rt.next_or(second, rt.OMITTED)
        has_ended = b is rt.OMITTED
        yield a, filler if b is rt.OMITTED else b
    while not has_ended:
        b = rt.next_or(second, rt.OMITTED)
        if b is rt.OMITTED:
            return
        yield filler, b


@rt.makes(zip_longest)
def _longest(iterators: Any, filler: Any) -> Any:
    has_ended = [False] * len(iterators)
    while True:
        row = []
        for place, iterator in enumerate(iterators):
            item = rt.OMITTED if has_ended[place] else rt.next_or(iterator, rt.OMITTED)
            has_ended[place] = item is rt.OMITTED
            row.append(filler if item is rt.OMITTED else item)
        if all(has_ended):
            return
        yield rt.tuple_of(row)
