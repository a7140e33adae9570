"""`dict`.

The runtime does its operators. The special methods here serve calls by name, such as
`super().__setitem__(key, value)`, so they must not lead back to a subclass's own.
"""

from typing import Any

from .. import _runtime as rt
from .aliases import generic_alias
from .dict_views import _dict_items_, _dict_keys_, _dict_values_, view_of


class dict_:
    __match_kind__ = "mapping"

    def __new__(cls, source: Any = rt.OMITTED, /, *rest: Any, **named: Any) -> Any:
        return rt.new_instance(cls)

    def update(self, source: Any = rt.OMITTED, /, **named: Any) -> None:
        if source is not rt.OMITTED:
            _merge(self, source)
        if named:
            rt.dict_merge(self, named)

    __init__ = update

    @classmethod
    def __class_getitem__(cls, arguments: Any, /) -> Any:
        return generic_alias(cls, arguments)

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

    def clear(self) -> None:
        rt.dict_clear(self)

    def copy(self) -> Any:
        made: Any = {}
        _merge(made, self)
        return made

    def keys(self) -> Any:
        return view_of(self, _dict_keys_)

    def values(self) -> Any:
        return view_of(self, _dict_values_)

    def items(self) -> Any:
        return view_of(self, _dict_items_)

    def __len__(self) -> Any:
        return rt.stored_length(self)

    def __getitem__(self, key: Any, /) -> Any:
        missing = rt.special(self, "__missing__")
        if missing is rt.OMITTED:
            return rt.dict_item(self, key)
        value = rt.dict_get(self, key, rt.OMITTED)
        return missing(key) if value is rt.OMITTED else value

    def __setitem__(self, key: Any, value: Any, /) -> None:
        rt.dict_set(self, key, value)

    def __delitem__(self, key: Any, /) -> None:
        dict_.pop(self, key)

    def __contains__(self, key: Any, /) -> Any:
        return rt.dict_has(self, key)

    def __iter__(self) -> Any:
        return dict_.keys(self).__iter__()

    def __reversed__(self) -> Any:
        return dict_.keys(self).__reversed__()

    def __or__(self, other: Any, /) -> Any:
        if not isinstance(other, dict):
            return NotImplemented
        made = dict_.copy(self)
        _merge(made, other)
        return made

    def __ror__(self, other: Any, /) -> Any:
        return dict_.__or__(other, self) if isinstance(other, dict_) else NotImplemented

    def __ior__(self, source: Any, /) -> Any:
        _merge(self, source)
        return self

    def __eq__(self, other: Any, /) -> Any:
        return rt.dict_equal(self, other) if isinstance(other, dict) else NotImplemented

    def __ne__(self, other: Any, /) -> Any:
        return not rt.dict_equal(self, other) if isinstance(other, dict) else NotImplemented

    def __repr__(self) -> Any:
        return rt.native_repr(self)


def is_mapping(value: Any) -> Any:
    """`isinstance(value, Mapping)`, without the cost of importing the abstract classes."""
    if isinstance(value, dict):
        return True
    kind = rt.special(value, "__match_kind__")
    return kind is not rt.OMITTED and kind == "mapping"


def pop_entry(mapping: Any, place: int) -> Any:
    key = rt.dict_key_at(mapping, place)
    value = rt.dict_value_at(mapping, place)
    rt.dict_pop(mapping, key, value)
    return key, value


def _merge(target: Any, source: Any) -> None:
    if type(source) is dict or isinstance(source, dict) and _iterates_as_dict(source):
        rt.dict_merge(target, source)
    elif hasattr(source, "keys"):
        for key in list(source.keys()):
            rt.dict_set(target, key, source[key])
    else:
        _add_pairs(target, source)


def _iterates_as_dict(source: Any) -> bool:
    return type(source).__iter__ is dict_.__iter__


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
        pass
    raise TypeError(f"cannot convert dictionary update sequence element #{number} to a sequence")
