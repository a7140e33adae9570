"""Iterator building blocks. Each checks its arguments at once and returns a generator."""

from typing import Any

from .. import _runtime as rt
from ..builtins.arguments import given, integer
from ..builtins.iterators import opened
from ._combinatorics import combinations as combinations
from ._combinatorics import combinations_with_replacement as combinations_with_replacement
from ._combinatorics import permutations as permutations
from ._combinatorics import product as product
from ._deque import deque


def count(start: Any = 0, step: Any = 1) -> Any:
    if not isinstance(start, (int, float)) or not isinstance(step, (int, float)):
        raise TypeError("a number is required")
    return _count(+start, step)


def _count(number: Any, step: Any) -> Any:
    while True:
        yield number
        number += step


def cycle(iterable: Any, /) -> Any:
    return _cycle(opened(iterable))


def _cycle(source: Any) -> Any:
    seen = []
    for item in source:
        seen.append(item)
        yield item
    while seen:
        for item in seen:
            yield item


def repeat(object: Any, times: Any = rt.OMITTED) -> Any:
    if times is rt.OMITTED:
        return _for_ever(object)
    return (object for _ in range(times))


def _for_ever(item: Any) -> Any:
    while True:
        yield item


def accumulate(iterable: Any, func: Any = None, *, initial: Any = None) -> Any:
    return _accumulate(opened(iterable), func, rt.OMITTED if initial is None else initial)


def _accumulate(source: Any, function: Any, total: Any) -> Any:
    if total is not rt.OMITTED:
        yield total
    for item in source:
        if total is rt.OMITTED:
            total = item
        else:
            total = total + item if function is None else function(total, item)
        yield total


class chain:
    def __new__(cls, *iterables: Any) -> Any:
        return _flatten(iterables)

    @staticmethod
    def from_iterable(iterables: Any, /) -> Any:
        return _flatten(opened(iterables))


def _flatten(iterables: Any) -> Any:
    for iterable in iterables:
        for item in iterable:
            yield item


def compress(data: Any, selectors: Any) -> Any:
    return (item for item, selector in zip(data, selectors) if selector)


def dropwhile(predicate: Any, iterable: Any, /) -> Any:
    return _dropwhile(predicate, opened(iterable))


def _dropwhile(predicate: Any, source: Any) -> Any:
    is_dropping = True
    for item in source:
        if not (is_dropping and predicate(item)):
            is_dropping = False
            yield item


def takewhile(predicate: Any, iterable: Any, /) -> Any:
    return _takewhile(predicate, opened(iterable))


def _takewhile(predicate: Any, source: Any) -> Any:
    for item in source:
        if not predicate(item):
            return
        yield item


def filterfalse(predicate: Any, iterable: Any, /) -> Any:
    return (item for item in iterable if not (item if predicate is None else predicate(item)))


def starmap(function: Any, iterable: Any, /) -> Any:
    return (function(*arguments) for arguments in iterable)


def pairwise(iterable: Any, /) -> Any:
    return _pairwise(opened(iterable))


def _pairwise(source: Any) -> Any:
    previous = rt.OMITTED
    for item in source:
        if previous is not rt.OMITTED:
            yield previous, item
        previous = item


def islice(iterable: Any, first: Any, second: Any = rt.OMITTED, step: Any = None, /) -> Any:
    start = None if second is rt.OMITTED else first
    stop = first if second is rt.OMITTED else second
    if stop is not None and not isinstance(stop, int) or stop == -1:
        raise _bad_bound("Stop argument")
    if not _is_bound(start) or not _is_bound(stop):
        raise _bad_bound("Indices")
    if not _is_bound(step) or step == 0:
        raise ValueError("Step for islice() must be a positive integer or None.")
    return _islice(
        rt.iterate(iterable), 0 if start is None else start, stop, 1 if step is None else step
    )


def _is_bound(bound: Any) -> bool:
    return bound is None or isinstance(bound, int) and bound >= 0


def _bad_bound(subject: str) -> ValueError:
    return ValueError(f"{subject} for islice() must be None or an integer: 0 <= x <= sys.maxsize.")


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


class _Grouping:
    """What `groupby` shares with its groups: `item` and its `key`, if `is_waiting`."""

    __slots__ = ("iterator", "function", "item", "key", "is_waiting", "group")

    def __init__(self, iterator: Any, function: Any) -> None:
        self.iterator = iterator
        self.function = function
        self.is_waiting = False
        self.group = 0

    def fetch(self) -> bool:
        """Makes an item wait, unless there are no more."""
        if not self.is_waiting:
            item = rt.next_or(self.iterator, rt.OMITTED)
            if item is rt.OMITTED:
                return False
            self.key = item if self.function is None else self.function(item)
            self.item = item
            self.is_waiting = True
        return True

    def has_key(self, key: Any) -> Any:
        return key is self.key or key == self.key

    def groups(self) -> Any:
        while self.fetch():
            key = self.key
            yield key, self.members(key, self.group)
            self.group += 1
            while self.fetch() and self.has_key(key):
                self.is_waiting = False

    def members(self, key: Any, group: int) -> Any:
        while self.group == group and self.fetch() and self.has_key(key):
            self.is_waiting = False
            yield self.item


def groupby(iterable: Any, key: Any = None) -> Any:
    return _Grouping(rt.iterate(iterable), key).groups()


def tee(iterable: Any, n: Any = 2, /) -> Any:
    if integer(n) < 0:
        raise ValueError("n must be >= 0")
    iterator = rt.iterate(iterable)
    queues = [deque() for _ in range(n)]
    return tuple([_branch(iterator, queue, queues) for queue in queues])


def _branch(iterator: Any, own: Any, queues: Any) -> Any:
    while True:
        if not own:
            item = rt.next_or(iterator, rt.OMITTED)
            if item is rt.OMITTED:
                return
            for queue in queues:
                queue.append(item)
        yield own.popleft()


def zip_longest(
    first: Any = rt.OMITTED,
    second: Any = rt.OMITTED,
    third: Any = rt.OMITTED,
    /,
    *rest: Any,
    fillvalue: Any = None,
) -> Any:
    if second is not rt.OMITTED and third is rt.OMITTED:
        return _longest_of_two(opened(first), rt.iterate(second), fillvalue)
    return _longest([rt.iterate(each) for each in given(first, second, third, rest)], fillvalue)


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
