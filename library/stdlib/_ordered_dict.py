"""`collections.OrderedDict`, whose order is that of the dict underneath."""

from typing import Any

from .. import _runtime as rt
from ..builtins.dict_ import dict_, pop_entry
from ..builtins.dict_views import _dict_items_, _dict_keys_, _dict_values_, dict_size, view_of
from ..builtins.generator_ import _Replayable
from ..builtins.reprs import unless_nested


class OrderedDict(dict_):
    """`_changes` lets an iterator notice a change that leaves the size as it was."""

    __module__ = "collections"
    __slots__ = ("_changes", "__dict__")

    def __new__(cls, source: Any = rt.OMITTED, /, *rest: Any, **named: Any) -> Any:
        made = rt.new_instance(cls)
        made._changes = 0
        return made

    def update(self, source: Any = rt.OMITTED, /, **named: Any) -> None:
        if source is not rt.OMITTED:
            _assign(self, source)
        if named:
            _assign(self, named)

    __init__ = update

    @classmethod
    def fromkeys(cls: Any, iterable: Any, value: Any = None) -> Any:
        made = cls()
        _assign(made, ((key, value) for key in iterable))
        return made

    def setdefault(self, key: Any, default: Any = None) -> Any:
        if key in self:
            return self[key]
        self[key] = default
        return default

    def pop(self: Any, key: Any, default: Any = rt.OMITTED) -> Any:
        if rt.dict_has(self, key):
            self._changes += 1
        return dict_.pop(self, key, default)

    def __delitem__(self: Any, key: Any, /) -> None:
        dict_.pop(self, key)
        self._changes += 1

    def popitem(self: Any, last: Any = True) -> Any:
        place = rt.dict_seek_back(self, 0xFFFFFFFF) if last else rt.dict_seek(self, 0)
        if place < 0:
            raise KeyError("dictionary is empty")
        self._changes += 1
        return pop_entry(self, place)

    def move_to_end(self: Any, key: Any, last: Any = True) -> None:
        end = rt.dict_seek_back(self, 0xFFFFFFFF) if last else rt.dict_seek(self, 0)
        if end >= 0 and rt.dict_key_at(self, end) is key:
            return
        value = dict_.pop(self, key)
        self._changes += 1
        if last:
            rt.dict_set(self, key, value)
        else:
            others: Any = {}
            rt.dict_merge(others, self)
            rt.dict_clear(self)
            rt.dict_set(self, key, value)
            rt.dict_merge(self, others)

    def keys(self) -> Any:
        return view_of(self, _Keys)

    def values(self) -> Any:
        return view_of(self, _Values)

    def items(self) -> Any:
        return view_of(self, _Items)

    def __iter__(self) -> Any:
        return _walk(OrderedDict.keys(self), True)

    def __reversed__(self) -> Any:
        return _walk(OrderedDict.keys(self), False)

    def copy(self) -> Any:
        made = type(self)()
        _assign(made, self)
        return made

    def __eq__(self, other: Any, /) -> Any:
        if isinstance(other, OrderedDict):
            return rt.dict_equal(self, other) and list(dict_.keys(self)) == list(dict_.keys(other))
        return dict_.__eq__(self, other)

    def __ne__(self, other: Any, /) -> Any:
        return not OrderedDict.__eq__(self, other) if isinstance(other, dict) else NotImplemented

    def __or__(self, other: Any, /) -> Any:
        return _merged(type(self), self, other) if isinstance(other, dict) else NotImplemented

    def __ror__(self, other: Any, /) -> Any:
        return _merged(type(self), other, self) if isinstance(other, dict) else NotImplemented

    def __ior__(self, source: Any, /) -> Any:
        _assign(self, source)
        return self

    def __repr__(self) -> Any:
        if not self:
            return f"{rt.type_name(self)}()"
        return unless_nested(self, "...", lambda: f"{rt.type_name(self)}({list(self.items())!r})")

    def __reduce__(self) -> Any:
        return type(self), (), self.__getstate__(), None, rt.iterate(self.items())


def _assign(target: Any, source: Any) -> None:
    """Unlike a dict's, these additions go through a subclass's `__setitem__`."""
    if hasattr(source, "keys"):
        for key in source.keys():
            target[key] = source[key]
    else:
        for key, value in source.items() if hasattr(source, "items") else source:
            target[key] = value


def _merged(cls: Any, left: Any, right: Any) -> Any:
    made = cls(left)
    _assign(made, right)
    return made


class _Entries(_Replayable):
    __module__ = "builtins"
    __name__ = "odict_iterator"


def _walk(view: Any, is_forwards: bool) -> Any:
    mapping = view._dict
    return _entries(view, is_forwards, dict_size(mapping), mapping._changes)


@rt.makes(_Entries)
def _entries(view: Any, is_forwards: bool, size: int, changes: int) -> Any:
    mapping = view._dict
    place = -1 if is_forwards else 0xFFFFFFFF
    for _ in range(size):
        if mapping._changes != changes or dict_size(mapping) != size:
            raise RuntimeError("OrderedDict mutated during iteration")
        place = (
            rt.dict_seek(mapping, place + 1) if is_forwards else rt.dict_seek_back(mapping, place)
        )
        yield view._at(mapping, place)


class _Keys(_dict_keys_):
    __module__ = "builtins"
    __name__ = "odict_keys"
    __slots__ = ()

    def __iter__(self) -> Any:
        return _walk(self, True)

    def __reversed__(self) -> Any:
        return _walk(self, False)


class _Values(_dict_values_):
    __module__ = "builtins"
    __name__ = "odict_values"
    __slots__ = ()

    def __iter__(self) -> Any:
        return _walk(self, True)

    def __reversed__(self) -> Any:
        return _walk(self, False)


class _Items(_dict_items_):
    __module__ = "builtins"
    __name__ = "odict_items"
    __slots__ = ()

    def __iter__(self) -> Any:
        return _walk(self, True)

    def __reversed__(self) -> Any:
        return _walk(self, False)
