"""Container classes. Those based on `dict` inherit its operators, which the runtime does itself."""

from typing import Any

from .. import _runtime as rt
from ..builtins.dict_ import dict_, pop_entry
from ..builtins.dict_views import odict_items, odict_keys, odict_values
from ..builtins.reprs import unless_nested
from ._counter import Counter as Counter
from ._deque import deque as deque

_lacks = "ChainMap UserDict UserList UserString abc namedtuple"


class defaultdict(dict_):
    __slots__ = ("default_factory",)

    def __init__(self, factory: Any = None, source: Any = rt.OMITTED, /, **named: Any) -> None:
        if factory is not None and not callable(factory):
            raise TypeError("first argument must be callable or None")
        self.default_factory = factory
        dict_.update(self, source)
        if named:
            dict_.update(self, named)

    def __missing__(self: Any, key: Any) -> Any:
        factory = self.default_factory
        if factory is None:
            raise KeyError(key)
        value = factory()
        self[key] = value
        return value

    def copy(self) -> Any:
        return type(self)(self.default_factory, self)

    def __copy__(self) -> Any:
        return defaultdict.copy(self)

    def __or__(self, other: Any) -> Any:
        if not isinstance(other, dict):
            return NotImplemented
        return type(self)(self.default_factory, dict_.__or__(self, other))

    def __ror__(self, other: Any) -> Any:
        if not isinstance(other, dict):
            return NotImplemented
        return type(self)(self.default_factory, dict_.__ror__(self, other))

    def __repr__(self) -> str:
        return f"{rt.type_name(self)}({self.default_factory!r}, {dict_.__repr__(self)})"


class OrderedDict(dict_):
    def __init__(self, source: Any = rt.OMITTED, /, **named: Any) -> None:
        self._assign(source)
        if named:
            self._assign(named)

    def update(self, source: Any = rt.OMITTED, /, **named: Any) -> None:
        self._assign(source)
        if named:
            self._assign(named)

    def _assign(self, source: Any) -> None:
        """Unlike a dict's, these additions go through a subclass's `__setitem__`."""
        if source is rt.OMITTED:
            return
        if hasattr(source, "keys"):
            for key in source.keys():
                self[key] = source[key]
        else:
            for key, value in source:
                self[key] = value

    def setdefault(self, key: Any, default: Any = None) -> Any:
        if key in self:
            return self[key]
        self[key] = default
        return default

    def pop(self, key: Any, default: Any = rt.OMITTED) -> Any:
        return dict_.pop(self, key, default)

    def popitem(self, last: Any = True) -> Any:
        place = rt.dict_seek_back(self, 0xFFFFFFFF) if last else rt.dict_seek(self, 0)
        if place < 0:
            raise KeyError("dictionary is empty")
        return pop_entry(self, place)

    def move_to_end(self, key: Any, last: Any = True) -> None:
        value = dict_.pop(self, key)
        if last:
            rt.dict_set(self, key, value)
        else:
            others = dict_.copy(self)
            rt.dict_clear(self)
            rt.dict_set(self, key, value)
            rt.dict_merge(self, others)

    def keys(self) -> Any:
        return odict_keys(self)

    def values(self) -> Any:
        return odict_values(self)

    def items(self) -> Any:
        return odict_items(self)

    def copy(self) -> Any:
        made = type(self)()
        made._assign(self)
        return made

    def __eq__(self, other: Any) -> Any:
        if isinstance(other, OrderedDict):
            return rt.dict_equal(self, other) and list(self) == list(other)
        return dict_.__eq__(self, other)

    def __or__(self, other: Any) -> Any:
        return type(self)(dict_.__or__(self, other)) if isinstance(other, dict) else NotImplemented

    def __ror__(self, other: Any) -> Any:
        return type(self)(dict_.__ror__(self, other)) if isinstance(other, dict) else NotImplemented

    def __repr__(self) -> Any:
        if not self:
            return f"{rt.type_name(self)}()"
        return unless_nested(self, "...", lambda: f"{rt.type_name(self)}({list(self.items())!r})")
