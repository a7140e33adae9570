"""`dict`.

The runtime does its operators. The special methods here serve calls by name, such as
`super().__setitem__(key, value)`, so they must not lead back to a subclass's own.
"""

from typing import Any

from .. import _runtime as rt
from .dict_views import dict_items, dict_keys, dict_values
from .reprs import unless_nested


class dict_:
    def __init__(self, source: Any = rt.OMITTED, /, **named: Any) -> None:
        _update(self, source, named)

    @classmethod
    def fromkeys(cls: Any, iterable: Any, value: Any = None, /) -> Any:
        made = cls()
        for key in iterable:
            made[key] = value
        return made

    def get(self, key: Any, default: Any = None, /) -> Any:
        return rt.dict_get(self, key, default)

    def setdefault(self, key: Any, default: Any = None, /) -> Any:
        value = rt.dict_get(self, key, rt.OMITTED)
        if value is not rt.OMITTED:
            return value
        rt.dict_set(self, key, default)
        return default

    def pop(self, key: Any, default: Any = rt.OMITTED, /) -> Any:
        value = rt.dict_pop(self, key, default)
        if value is rt.OMITTED:
            raise KeyError(key)
        return value

    def popitem(self) -> Any:
        place = rt.dict_seek_back(self, 0xFFFFFFFF)
        if place < 0:
            raise KeyError("popitem(): dictionary is empty")
        return pop_entry(self, place)

    def update(self, source: Any = rt.OMITTED, /, **named: Any) -> None:
        _update(self, source, named)

    def clear(self) -> None:
        rt.dict_clear(self)

    def copy(self) -> Any:
        made: Any = {}
        rt.dict_merge(made, self)
        return made

    def keys(self) -> Any:
        return dict_keys(self)

    def values(self) -> Any:
        return dict_values(self)

    def items(self) -> Any:
        return dict_items(self)

    def __len__(self) -> Any:
        return rt.stored_length(self)

    def __getitem__(self: Any, key: Any, /) -> Any:
        if hasattr(self, "__missing__") and not rt.dict_has(self, key):
            return self.__missing__(key)
        return rt.dict_item(self, key)

    def __setitem__(self, key: Any, value: Any, /) -> None:
        rt.dict_set(self, key, value)

    def __delitem__(self, key: Any, /) -> None:
        dict_.pop(self, key)

    def __contains__(self, key: Any, /) -> Any:
        return rt.dict_has(self, key)

    def __iter__(self) -> Any:
        return dict_keys(self).__iter__()

    def __reversed__(self) -> Any:
        return dict_keys(self).__reversed__()

    def __or__(self, other: Any, /) -> Any:
        return dict_.copy(self) | dict_.copy(other) if isinstance(other, dict_) else NotImplemented

    def __ror__(self, other: Any, /) -> Any:
        return dict_.__or__(other, self) if isinstance(other, dict_) else NotImplemented

    def __ior__(self, source: Any, /) -> Any:
        dict_.update(self, source)
        return self

    def __eq__(self, other: Any, /) -> Any:
        return rt.dict_equal(self, other) if isinstance(other, dict) else NotImplemented

    def __ne__(self, other: Any, /) -> Any:
        return not rt.dict_equal(self, other) if isinstance(other, dict) else NotImplemented

    def __repr__(self) -> Any:
        return unless_nested(self, "{...}", lambda: rt.repr(dict_.copy(self)))


def pop_entry(mapping: Any, place: int) -> Any:
    key = rt.dict_key_at(mapping, place)
    value = rt.dict_value_at(mapping, place)
    rt.dict_pop(mapping, key, value)
    return key, value


def _update(target: Any, source: Any, named: Any) -> None:
    if isinstance(source, dict):
        rt.dict_merge(target, source)
    elif source is not rt.OMITTED:
        if hasattr(source, "keys"):
            for key in list(source.keys()):
                rt.dict_set(target, key, source[key])
        else:
            _add_pairs(target, source)
    if named:
        rt.dict_merge(target, named)


def _add_pairs(target: Any, pairs: Any) -> None:
    for number, element in enumerate(pairs):
        pair = element if type(element) is tuple else _as_sequence(element, number)
        if len(pair) != 2:
            raise ValueError(
                f"dictionary update sequence element #{number} has length {len(pair)}; "
                "2 is required"
            )
        key, value = pair
        rt.dict_set(target, key, value)


def _as_sequence(element: Any, number: int) -> Any:
    if type(element) is list:
        return element
    try:
        return list(element)
    except TypeError:
        raise TypeError(
            f"cannot convert dictionary update sequence element #{number} to a sequence"
        )
