"""The iterators of `itertools` whose state shows, or is shared with other iterators."""

from typing import Any

from .. import _runtime as rt
from ..builtins.generator_ import _Iterator
from ..builtins.iterators import _Stepper
from ..builtins.reprs import show_call
from ..builtins.sequences import as_size, is_index


class _Described(_Stepper):
    """An iterator whose state is that of a new one made with `_arguments()`."""

    __slots__ = ()

    def __repr__(self: Any) -> str:
        return show_call(rt.type_name(self), self._arguments(), {})

    def __reduce__(self: Any) -> Any:
        return type(self), self._arguments()


class count(_Described):
    __module__ = "itertools"
    __slots__ = ("_number", "_step")

    def __new__(cls, start: Any = 0, step: Any = 1) -> Any:
        if not _is_number(start) or not _is_number(step):
            raise TypeError("a number is required")
        made = rt.new_instance(cls)
        made._number = rt.index(start) if isinstance(start, int) else start
        made._step = step
        return made

    def __next__(self: Any) -> Any:
        number = self._number
        self._number = number + self._step
        return number

    def _arguments(self: Any) -> Any:
        is_usual = isinstance(self._step, int) and self._step == 1
        return (self._number,) if is_usual else (self._number, self._step)


def _is_number(value: Any) -> bool:
    return (
        isinstance(value, (int, float, complex))
        or is_index(value)
        or rt.special(value, "__int__") is not rt.OMITTED
        or rt.special(value, "__float__") is not rt.OMITTED
    )


class repeat(_Described):
    """`_left` is negative if there is no end."""

    __module__ = "itertools"
    __slots__ = ("_item", "_left")

    def __new__(cls, object: Any, times: Any = rt.OMITTED) -> Any:
        left = -1 if times is rt.OMITTED else max(as_size(times), 0)
        made = rt.new_instance(cls)
        made._item = object
        made._left = left
        return made

    def __next__(self: Any) -> Any:
        if self._left == 0:
            raise StopIteration
        if self._left > 0:
            self._left -= 1
        return self._item

    def __length_hint__(self: Any) -> Any:
        if self._left < 0:
            raise TypeError("len() of unsized object")
        return self._left

    def _arguments(self: Any) -> Any:
        return (self._item,) if self._left < 0 else (self._item, self._left)


class groupby(_Iterator):
    __module__ = "itertools"

    def __new__(cls, iterable: Any, key: Any = None) -> Any:
        return rt.wrap(cls, _Grouping(rt.iterate(iterable), key).groups())


class _Group(_Iterator):
    __module__ = "itertools"
    __name__ = "_grouper"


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

    @rt.makes(groupby)
    def groups(self) -> Any:
        while self.fetch():
            key = self.key
            yield key, self.members(key, self.group)
            self.group += 1
            while self.fetch() and self.has_key(key):
                self.is_waiting = False

    @rt.makes(_Group)
    def members(self, key: Any, group: int) -> Any:
        while self.group == group and self.fetch() and self.has_key(key):
            self.is_waiting = False
            yield self.item


def tee(iterable: Any, n: Any = 2, /) -> Any:
    branches = as_size(n)
    if branches < 0:
        raise ValueError("n must be >= 0")
    if branches == 0:
        return ()
    iterator = rt.iterate(iterable)
    first = iterator if hasattr(iterator, "__copy__") else _Branch(iterator)
    return tuple([first] + [first.__copy__() for _ in range(branches - 1)])


class _Link:
    """One item of an iterator that branches share. `following` is None until it is fetched."""

    __slots__ = ("iterator", "item", "following", "is_fetching")

    def __init__(self, iterator: Any) -> None:
        self.iterator = iterator
        self.following: Any = None
        self.is_fetching = False

    def fetch(self) -> None:
        if self.is_fetching:
            raise RuntimeError("cannot re-enter the tee iterator")
        self.is_fetching = True
        try:
            self.item = next(self.iterator)
        finally:
            self.is_fetching = False
        self.following = _Link(self.iterator)


class _Branch(_Stepper):
    __module__ = "itertools"
    __name__ = "_tee"
    __slots__ = ("_link",)

    def __init__(self, iterable: Any, /) -> None:
        iterator = rt.iterate(iterable)
        self._link: Any = iterator._link if type(iterator) is _Branch else _Link(iterator)

    def __next__(self) -> Any:
        link = self._link
        if link.following is None:
            link.fetch()
        self._link = link.following
        return link.item

    def __copy__(self) -> Any:
        return _Branch(self)
