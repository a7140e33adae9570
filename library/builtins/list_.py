"""`list`.

The runtime does its operators. The special methods here serve calls by name, such as
`super().__getitem__(index)`, so they must not lead back to a subclass's own.
"""

from typing import Any

from .. import _runtime as rt
from .aliases import generic_alias
from .generator_ import _Replayable
from .sequences import fail_concatenation, fail_keywords, is_index


class list_:
    __match_kind__ = "sequence"
    __hash__: Any = None

    def __new__(cls, iterable: Any = rt.OMITTED, /, *rest: Any, **named: Any) -> Any:
        return rt.new_instance(cls)

    def __init__(self, iterable: Any = rt.OMITTED, /, **named: Any) -> None:
        if named and type(self).__new__ is list_.__new__:
            fail_keywords("list")
        rt.list_clear(self)
        if iterable is not rt.OMITTED:
            list_.extend(self, iterable)

    @classmethod
    def __class_getitem__(cls, arguments: Any, /) -> Any:
        return generic_alias(cls, arguments)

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
            if list_length(self):
                raise ValueError("list modified during sort")
        finally:
            _write_back(self, items)

    def __len__(self) -> Any:
        return list_length(self)

    def __getitem__(self: Any, index: Any, /) -> Any:
        if type(self) is list:
            return self[index]
        if isinstance(index, slice):
            return [rt.list_item(self, at) for at in range(*index.indices(list_length(self)))]
        return rt.list_item(self, _as_index(index))

    def __setitem__(self: Any, index: Any, value: Any, /) -> None:
        if type(self) is list:
            self[index] = value
        elif isinstance(index, slice):
            items = rt.list_of(self)
            items[index] = items if value is self else value
            _write_back(self, items)
        else:
            rt.list_store(self, _as_index(index), value)

    def __delitem__(self, index: Any, /) -> None:
        length = list_length(self)
        if type(index) is int and -length <= index < length:
            rt.list_pop(self, index)
        else:
            items = _plain(self)
            del items[index]
            _write_back(self, items)

    def __contains__(self, item: Any, /) -> Any:
        return rt.sequence_find(self, item, 0, 0xFFFFFFFF) >= 0

    def __iter__(self: Any) -> Any:
        return rt.iterate(self) if type(self) is list else _forwards(self)

    def __reversed__(self) -> Any:
        return _backwards(self, list_length(self) - 1)

    def __add__(self, other: Any, /) -> Any:
        if not isinstance(other, list):
            fail_concatenation("list", other)
        return _plain(self) + _plain(other)

    def __iadd__(self, iterable: Any, /) -> Any:
        list_.extend(self, iterable)
        return self

    def __mul__(self, count: Any, /) -> Any:
        return _plain(self) * rt.index(count)

    __rmul__ = __mul__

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
        return rt.native_repr(self)


def sort_items(items: Any, key: Any, reverse: Any) -> None:
    descending = rt.index(reverse) != 0
    if key is None:
        rt.list_sort(items, descending)
    else:
        rt.list_sort_by(items, [key(item) for item in items], descending)


def list_length(items: Any) -> Any:
    """This and the next two ignore a subclass's special methods."""
    return len(items) if type(items) is list else rt.stored_length(items)


def list_item(items: Any, place: int) -> Any:
    return items[place] if type(items) is list else rt.list_item(items, place)


def list_store(items: Any, place: int, item: Any) -> None:
    if type(items) is list:
        items[place] = item
    else:
        rt.list_store(items, place, item)


def _as_index(index: Any) -> Any:
    if not is_index(index):
        raise TypeError(f"list indices must be integers or slices, not {rt.type_name(index)}")
    return rt.index(index)


def _plain(items: Any) -> Any:
    """A list as it is, and a copy of the items of a subclass's instance."""
    return items if type(items) is list else rt.list_of(items)


def _write_back(target: Any, items: Any) -> None:
    if items is not target:
        rt.list_clear(target)
        rt.list_extend(target, items)


class _list_subclass_iterator_(_Replayable):
    __name__ = "list_iterator"


class _list_reverseiterator_(_Replayable):
    pass


@rt.makes(_list_subclass_iterator_)
def _forwards(items: Any) -> Any:
    place = 0
    while place < list_length(items):
        yield list_item(items, place)
        place += 1


@rt.makes(_list_reverseiterator_)
def _backwards(items: Any, place: int) -> Any:
    while 0 <= place < list_length(items):
        yield list_item(items, place)
        place -= 1
