"""What a dict's `keys`, `values` and `items` give."""

from typing import Any

from .. import _runtime as rt
from .reprs import unless_nested


class _View:
    __slots__ = ("_dict",)
    _lacks = "mapping"

    def __init__(self, mapping: Any) -> None:
        self._dict = mapping

    def __len__(self) -> Any:
        return _size(self._dict)

    def __iter__(self) -> Any:
        return self._forwards(self._dict, _size(self._dict))

    def __reversed__(self) -> Any:
        return self._backwards(self._dict, _size(self._dict))

    def _forwards(self: Any, mapping: Any, size: int) -> Any:
        left = size
        place = -1
        while _size(mapping) == size:
            place = rt.dict_seek(mapping, place + 1)
            if place < 0:
                return
            if left == 0:
                raise RuntimeError("dictionary keys changed during iteration")
            left -= 1
            yield self._at(mapping, place)
        raise RuntimeError("dictionary changed size during iteration")

    def _backwards(self: Any, mapping: Any, size: int) -> Any:
        place = 0xFFFFFFFF
        while _size(mapping) == size:
            place = rt.dict_seek_back(mapping, place)
            if place < 0:
                return
            yield self._at(mapping, place)
        raise RuntimeError("dictionary changed size during iteration")

    def __repr__(self) -> Any:
        return unless_nested(self, "...", lambda: f"{rt.type_name(self)}({list(self)!r})")


def _size(mapping: Any) -> Any:
    return len(mapping) if type(mapping) is dict else rt.stored_length(mapping)


class _SetView(_View):
    def isdisjoint(self, other: Any, /) -> bool:
        return not any(item in self for item in other)

    def __and__(self, other: Any) -> Any:
        if _is_set(other) and len(other) > len(self):
            return {item for item in self if item in other}
        return {item for item in other if item in self}

    def __rand__(self, other: Any) -> Any:
        return self & other

    def __or__(self, other: Any) -> Any:
        return _union(self, other)

    def __ror__(self, other: Any) -> Any:
        return _union(other, self)

    def __sub__(self, other: Any) -> Any:
        return _difference(self, other)

    def __rsub__(self, other: Any) -> Any:
        return _difference(other, self)

    def __xor__(self, other: Any) -> Any:
        return _symmetric_difference(self, other)

    def __rxor__(self, other: Any) -> Any:
        return _symmetric_difference(other, self)

    def __eq__(self, other: Any) -> Any:
        return len(self) == len(other) and self <= other if _is_set(other) else NotImplemented

    def __lt__(self, other: Any) -> Any:
        return len(self) < len(other) and self <= other if _is_set(other) else NotImplemented

    def __le__(self, other: Any) -> Any:
        return _is_within(self, other) if _is_set(other) else NotImplemented

    def __gt__(self, other: Any) -> Any:
        return len(self) > len(other) and self >= other if _is_set(other) else NotImplemented

    def __ge__(self, other: Any) -> Any:
        return _is_within(other, self) if _is_set(other) else NotImplemented


def _is_set(value: Any) -> bool:
    return isinstance(value, (set, frozenset, _SetView))


def _is_within(part: Any, whole: Any) -> bool:
    return len(part) <= len(whole) and all(item in whole for item in part)


def _union(left: Any, right: Any) -> Any:
    made = set(left)
    made.update(right)
    return made


def _difference(left: Any, right: Any) -> Any:
    made = set(left)
    made.difference_update(right)
    return made


def _symmetric_difference(left: Any, right: Any) -> Any:
    made = set(left)
    made.symmetric_difference_update(right)
    return made


class dict_keys(_SetView):
    def _at(self, mapping: Any, place: int) -> Any:
        return rt.dict_key_at(mapping, place)

    def __contains__(self, key: Any) -> Any:
        return rt.dict_has(self._dict, key)


class dict_values(_View):
    def _at(self, mapping: Any, place: int) -> Any:
        return rt.dict_value_at(mapping, place)


class dict_items(_SetView):
    def _at(self, mapping: Any, place: int) -> Any:
        return rt.dict_key_at(mapping, place), rt.dict_value_at(mapping, place)

    def __contains__(self, item: Any) -> Any:
        if not isinstance(item, tuple) or len(item) != 2:
            return False
        value = rt.dict_get(self._dict, item[0], rt.OMITTED)
        return value is not rt.OMITTED and (value is item[1] or value == item[1])


class odict_keys(dict_keys):
    pass


class odict_values(dict_values):
    pass


class odict_items(dict_items):
    pass
