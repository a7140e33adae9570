"""The abstract mappings and their views."""

from __future__ import annotations

from abc import abstractmethod

from .protocols import Collection, GenericAlias, Sized
from .sets import Set

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

__name__ = "collections.abc"

_ABSENT = object()


def _value_or(mapping: Any, key: Any, default: Any) -> Any:
    try:
        return mapping[key]
    except KeyError:
        return default


class Mapping(Collection):
    __slots__ = ()
    __match_kind__ = "mapping"
    __reversed__ = None

    @abstractmethod
    def __getitem__(self, key: Any) -> Any:
        raise KeyError

    def get(self, key: Any, default: Any = None) -> Any:
        return _value_or(self, key, default)

    def __contains__(self, key: Any) -> bool:
        return _value_or(self, key, _ABSENT) is not _ABSENT

    def keys(self) -> Any:
        return KeysView(self)

    def values(self) -> Any:
        return ValuesView(self)

    def items(self) -> Any:
        return ItemsView(self)

    def __eq__(self, other: Any) -> Any:
        if not isinstance(other, Mapping):
            return NotImplemented
        return dict(self.items()) == dict(other.items())


class MutableMapping(Mapping):
    __slots__ = ()

    @abstractmethod
    def __setitem__(self, key: Any, value: Any) -> None:
        raise KeyError

    @abstractmethod
    def __delitem__(self, key: Any) -> None:
        raise KeyError

    def pop(self, key: Any, default: Any = _ABSENT) -> Any:
        value = self[key] if default is _ABSENT else _value_or(self, key, _ABSENT)
        if value is _ABSENT:
            return default
        del self[key]
        return value

    def popitem(self) -> Any:
        for key in self:
            entry = key, self[key]
            del self[key]
            return entry
        raise KeyError

    def clear(self) -> None:
        while len(self):
            self.popitem()

    def setdefault(self, key: Any, default: Any = None) -> Any:
        value = _value_or(self, key, _ABSENT)
        if value is _ABSENT:
            self[key] = value = default
        return value

    def update(self, source: Any = (), /, **named: Any) -> None:
        if isinstance(source, Mapping) or hasattr(source, "keys"):
            for key in source if isinstance(source, Mapping) else source.keys():
                self[key] = source[key]
        else:
            for key, value in source:
                self[key] = value
        for key, value in named.items():
            self[key] = value


class MappingView(Sized):
    __slots__ = ("_mapping",)
    __class_getitem__: Any = classmethod(GenericAlias)

    def __init__(self, mapping: Any) -> None:
        self._mapping = mapping

    def __len__(self) -> int:
        return len(self._mapping)

    def __repr__(self) -> str:
        return f"{type(self).__name__}({self._mapping!r})"


class KeysView(MappingView, Set):
    __slots__ = ()

    @classmethod
    def _from_iterable(cls, iterable: Any) -> Any:
        return set(iterable)

    def __contains__(self, key: Any) -> bool:
        return key in self._mapping

    def __iter__(self) -> Any:
        yield from self._mapping


class ItemsView(MappingView, Set):
    __slots__ = ()

    @classmethod
    def _from_iterable(cls, iterable: Any) -> Any:
        return set(iterable)

    def __contains__(self, item: Any) -> Any:
        key, wanted = item
        value = _value_or(self._mapping, key, _ABSENT)
        return value is not _ABSENT and (value is wanted or value == wanted)

    def __iter__(self) -> Any:
        return ((key, self._mapping[key]) for key in self._mapping)


class ValuesView(MappingView, Collection):
    __slots__ = ()

    def __contains__(self, wanted: Any) -> bool:
        return any(value is wanted or value == wanted for value in self)

    def __iter__(self) -> Any:
        return (self._mapping[key] for key in self._mapping)


MutableMapping.register(dict)
Mapping.register(type({}.keys().mapping))
KeysView.register(type({}.keys()))
ValuesView.register(type({}.values()))
ItemsView.register(type({}.items()))
