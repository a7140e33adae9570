"""What a dict's `keys`, `values` and `items` give."""

from typing import Any

from .. import _runtime as rt
from .generator_ import _Replayable
from .reprs import unless_nested
from .type_ import _mappingproxy_


def view_of(mapping: Any, cls: Any) -> Any:
    view = rt.new_instance(cls)
    view._dict = mapping
    return view


class _View:
    __slots__ = ("_dict",)
    _dict: Any

    def __new__(cls, /, *arguments: Any, **named: Any) -> Any:
        raise TypeError(f"cannot create '{cls.__name__}' instances")

    @property
    def mapping(self: Any) -> Any:
        return _mappingproxy_(self._dict)

    def __len__(self: Any) -> Any:
        return dict_size(self._dict)

    def __repr__(self: Any) -> Any:
        return unless_nested(self, "...", lambda: f"{rt.type_name(self)}({list(self)!r})")

    def __reduce__(self) -> Any:
        raise TypeError(f"cannot pickle '{rt.type_name(self)}' object")


class _SetView(_View):
    __slots__ = ()

    def isdisjoint(self: Any, other: Any, /) -> bool:
        if _is_set(other) and len(other) > len(self):
            return not any(item in other for item in self)
        return not any(item in self for item in other)

    def __and__(self: Any, other: Any, /) -> Any:
        if _is_set(other) and len(other) > len(self):
            return {item for item in self if item in other}
        return {item for item in other if item in self}

    __rand__ = __and__

    def __or__(self, other: Any, /) -> Any:
        return _union(self, other)

    def __ror__(self, other: Any, /) -> Any:
        return _union(other, self)

    def __sub__(self, other: Any, /) -> Any:
        return _difference(self, other)

    def __rsub__(self, other: Any, /) -> Any:
        return _difference(other, self)

    def __xor__(self, other: Any, /) -> Any:
        return _symmetric_difference(self, other)

    def __rxor__(self, other: Any, /) -> Any:
        return _symmetric_difference(other, self)

    def __eq__(self, other: Any, /) -> Any:
        return len(self) == len(other) and self <= other if _is_set(other) else NotImplemented

    def __lt__(self, other: Any, /) -> Any:
        return len(self) < len(other) and self <= other if _is_set(other) else NotImplemented

    def __le__(self, other: Any, /) -> Any:
        return _is_within(self, other) if _is_set(other) else NotImplemented

    def __gt__(self, other: Any, /) -> Any:
        return len(self) > len(other) and self >= other if _is_set(other) else NotImplemented

    def __ge__(self, other: Any, /) -> Any:
        return _is_within(other, self) if _is_set(other) else NotImplemented


def _is_set(value: Any) -> bool:
    return isinstance(value, (set, frozenset, _SetView))


def _is_within(part: Any, whole: Any) -> bool:
    return len(part) <= len(whole) and all(item in whole for item in part)


def _set_from(source: Any) -> Any:
    """A set of a dict's keys is sized in advance, which shows in its order."""
    if type(source) is _dict_keys_ and type(source._dict) is dict:
        return set(source._dict)
    return set(source)


def _union(left: Any, right: Any) -> Any:
    made = _set_from(left)
    made.update(right)
    return made


def _difference(left: Any, right: Any) -> Any:
    made = _set_from(left)
    made.difference_update(right)
    return made


def _symmetric_difference(left: Any, right: Any) -> Any:
    if isinstance(left, _dict_items_) and isinstance(right, _dict_items_):
        # The values that both have need not be hashable.
        made = {item for item in right if item not in left}
        made.update(item for item in left if item not in right)
    else:
        made = _set_from(left)
        made.symmetric_difference_update(right)
    return made


def dict_size(mapping: Any) -> Any:
    return len(mapping) if type(mapping) is dict else rt.stored_length(mapping)


def _next_place(mapping: Any, size: int, place: int, count: int) -> Any:
    """The place after `place`, or -1, in a dict that had `size` entries and has given `count`."""
    _check_size(mapping, size)
    place = rt.dict_seek(mapping, place + 1)
    if place >= 0 and count == size:
        raise RuntimeError("dictionary keys changed during iteration")
    return place


def _previous_place(mapping: Any, size: int, place: int) -> Any:
    _check_size(mapping, size)
    return rt.dict_seek_back(mapping, place)


def _check_size(mapping: Any, size: int) -> None:
    if dict_size(mapping) != size:
        raise RuntimeError("dictionary changed size during iteration")


class _dict_subclass_keyiterator_(_Replayable):
    __name__ = "dict_keyiterator"


class _dict_valueiterator_(_Replayable):
    pass


class _dict_itemiterator_(_Replayable):
    pass


class _dict_reversekeyiterator_(_Replayable):
    pass


class _dict_reversevalueiterator_(_Replayable):
    pass


class _dict_reverseitemiterator_(_Replayable):
    pass


class _dict_keys_(_SetView):
    __slots__ = ()

    def _at(self, mapping: Any, place: int) -> Any:
        return rt.dict_key_at(mapping, place)

    def __contains__(self: Any, key: Any, /) -> Any:
        return rt.dict_has(self._dict, key)

    def __iter__(self: Any) -> Any:
        mapping = self._dict
        if type(mapping) is dict:
            return rt.iterate(mapping)
        return self._forwards(mapping, dict_size(mapping))

    def __reversed__(self: Any) -> Any:
        return self._backwards(self._dict, dict_size(self._dict))

    @rt.makes(_dict_subclass_keyiterator_)
    def _forwards(self, mapping: Any, size: int) -> Any:
        place, count = -1, 0
        while (place := _next_place(mapping, size, place, count)) >= 0:
            count += 1
            yield self._at(mapping, place)

    @rt.makes(_dict_reversekeyiterator_)
    def _backwards(self, mapping: Any, size: int) -> Any:
        place = 0xFFFFFFFF
        while (place := _previous_place(mapping, size, place)) >= 0:
            yield self._at(mapping, place)


class _dict_values_(_View):
    __slots__ = ()

    def _at(self, mapping: Any, place: int) -> Any:
        return rt.dict_value_at(mapping, place)

    def __iter__(self: Any) -> Any:
        return self._forwards(self._dict, dict_size(self._dict))

    def __reversed__(self: Any) -> Any:
        return self._backwards(self._dict, dict_size(self._dict))

    @rt.makes(_dict_valueiterator_)
    def _forwards(self, mapping: Any, size: int) -> Any:
        place, count = -1, 0
        while (place := _next_place(mapping, size, place, count)) >= 0:
            count += 1
            yield self._at(mapping, place)

    @rt.makes(_dict_reversevalueiterator_)
    def _backwards(self, mapping: Any, size: int) -> Any:
        place = 0xFFFFFFFF
        while (place := _previous_place(mapping, size, place)) >= 0:
            yield self._at(mapping, place)


class _dict_items_(_SetView):
    __slots__ = ()

    def _at(self, mapping: Any, place: int) -> Any:
        return rt.dict_key_at(mapping, place), rt.dict_value_at(mapping, place)

    def __contains__(self: Any, item: Any, /) -> Any:
        pair = rt.plain(item)
        if not isinstance(pair, tuple) or len(pair) != 2:
            return False
        value = rt.dict_get(self._dict, pair[0], rt.OMITTED)
        return value is not rt.OMITTED and (value is pair[1] or bool(value == pair[1]))

    def __iter__(self: Any) -> Any:
        return self._forwards(self._dict, dict_size(self._dict))

    def __reversed__(self: Any) -> Any:
        return self._backwards(self._dict, dict_size(self._dict))

    @rt.makes(_dict_itemiterator_)
    def _forwards(self, mapping: Any, size: int) -> Any:
        place, count = -1, 0
        while (place := _next_place(mapping, size, place, count)) >= 0:
            count += 1
            yield self._at(mapping, place)

    @rt.makes(_dict_reverseitemiterator_)
    def _backwards(self, mapping: Any, size: int) -> Any:
        place = 0xFFFFFFFF
        while (place := _previous_place(mapping, size, place)) >= 0:
            yield self._at(mapping, place)
