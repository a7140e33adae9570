"""`list`.

The runtime does its operators. The special methods here serve calls by name, such as
`super().__getitem__(index)`, so they must not lead back to a subclass's own.
"""

from typing import Any

from .. import _runtime as rt
from .arguments import integer
from .reprs import unless_nested


class list_:
    def __init__(self, iterable: Any = rt.OMITTED, /) -> None:
        rt.list_clear(self)
        if iterable is not rt.OMITTED:
            list_.extend(self, iterable)

    def append(self, item: Any, /) -> None:
        rt.list_append(self, item)

    def extend(self, iterable: Any, /) -> None:
        if type(iterable) is list or type(iterable) is tuple:
            rt.list_extend(self, iterable)
        elif isinstance(iterable, list_) and iterable is self:
            rt.list_extend(self, iterable)
        else:
            for item in iterable:
                rt.list_append(self, item)

    def insert(self, index: Any, item: Any, /) -> None:
        rt.list_insert(self, index, item)

    def pop(self, index: Any = -1, /) -> Any:
        return rt.list_pop(self, index)

    def remove(self, item: Any, /) -> None:
        place = rt.sequence_find(self, item, 0, 0xFFFFFFFF)
        if place < 0:
            raise ValueError("list.remove(x): x not in list")
        if place < rt.stored_length(self):
            rt.list_pop(self, place)

    def clear(self) -> None:
        rt.list_clear(self)

    def index(self, item: Any, start: Any = 0, stop: Any = 0xFFFFFFFF, /) -> Any:
        place = rt.sequence_find(self, item, start, stop)
        if place < 0:
            raise ValueError(f"{item!r} is not in list")
        return place

    def count(self, item: Any, /) -> Any:
        return rt.sequence_count(self, item)

    def reverse(self) -> None:
        rt.list_reverse(self)

    def copy(self) -> Any:
        return rt.list_of(self)

    def sort(self, *, key: Any = None, reverse: Any = False) -> None:
        if key is None:
            sort_items(self, None, reverse)
            return
        # As in CPython, the key function sees an empty list.
        items = rt.list_of(self)
        rt.list_clear(self)
        try:
            sort_items(items, key, reverse)
            if _length(self):
                raise ValueError("list modified during sort")
        finally:
            rt.list_clear(self)
            rt.list_extend(self, items)

    def __len__(self) -> Any:
        return _length(self)

    def __getitem__(self: Any, index: Any, /) -> Any:
        if type(self) is not list and isinstance(index, int):
            return rt.list_item(self, index)
        return _plain(self)[index]

    def __setitem__(self: Any, index: Any, value: Any, /) -> None:
        if type(self) is not list and isinstance(index, int):
            rt.list_store(self, index, value)
        else:
            items = _plain(self)
            items[index] = value
            _write_back(self, items)

    def __delitem__(self, index: Any, /) -> None:
        items = _plain(self)
        del items[index]
        _write_back(self, items)

    def __contains__(self, item: Any, /) -> Any:
        return rt.sequence_find(self, item, 0, 0xFFFFFFFF) >= 0

    def __iter__(self) -> Any:
        place = 0
        while place < _length(self):
            yield list_.__getitem__(self, place)
            place += 1

    def __reversed__(self) -> Any:
        return _backwards(self, _length(self) - 1)

    def __add__(self, other: Any, /) -> Any:
        return _plain(self) + other

    def __iadd__(self, iterable: Any, /) -> Any:
        list_.extend(self, iterable)
        return self

    def __mul__(self, count: Any, /) -> Any:
        return _plain(self) * integer(count)

    def __rmul__(self, count: Any, /) -> Any:
        return list_.__mul__(self, count)

    def __imul__(self, count: Any, /) -> Any:
        _write_back(self, list_.__mul__(self, count))
        return self

    def __eq__(self, other: Any, /) -> Any:
        return _plain(self) == _plain(other) if isinstance(other, list) else NotImplemented

    def __ne__(self, other: Any, /) -> Any:
        return _plain(self) != _plain(other) if isinstance(other, list) else NotImplemented

    def __lt__(self, other: Any, /) -> Any:
        return _plain(self) < _plain(other) if isinstance(other, list) else NotImplemented

    def __le__(self, other: Any, /) -> Any:
        return _plain(self) <= _plain(other) if isinstance(other, list) else NotImplemented

    def __gt__(self, other: Any, /) -> Any:
        return _plain(self) > _plain(other) if isinstance(other, list) else NotImplemented

    def __ge__(self, other: Any, /) -> Any:
        return _plain(self) >= _plain(other) if isinstance(other, list) else NotImplemented

    def __repr__(self) -> Any:
        return unless_nested(self, "[...]", lambda: rt.repr(_plain(self)))


def sort_items(items: Any, key: Any, reverse: Any) -> None:
    descending = integer(reverse) != 0
    if key is None:
        rt.list_sort(items, descending)
    else:
        rt.list_sort_by(items, [key(item) for item in items], descending)


def _length(items: Any) -> Any:
    return len(items) if type(items) is list else rt.stored_length(items)


def _plain(items: Any) -> Any:
    """A list as it is, and a copy of the items of a subclass's instance."""
    return items if type(items) is list else rt.list_of(items)


def _write_back(target: Any, items: Any) -> None:
    if items is not target:
        rt.list_clear(target)
        rt.list_extend(target, items)


def _backwards(items: Any, place: int) -> Any:
    while 0 <= place < _length(items):
        yield list_.__getitem__(items, place)
        place -= 1
