"""`collections.UserDict` and `collections.ChainMap`."""

from __future__ import annotations

from collections.abc import Mapping, MutableMapping

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


def shallow_copy(wrapper: Any) -> Any:
    """An instance with the same attributes, and its own `data`."""
    cls: Any = type(wrapper)
    made = cls.__new__(cls)
    made.__dict__.update(wrapper.__dict__, data=wrapper.__dict__["data"].copy())
    return made


def _unwrapped(other: Any) -> Any:
    return other.data if isinstance(other, UserDict) else other


class UserDict(MutableMapping):  # type: ignore[type-arg]
    __module__ = "collections"

    def __init__(self, source: Any = None, /, **named: Any) -> None:
        self.data: Any = {}
        if source is not None:
            self.update(source)
        if named:
            self.update(named)

    @classmethod
    def fromkeys(cls, iterable: Any, value: Any = None) -> Any:
        made = cls()
        for key in iterable:
            made[key] = value
        return made

    def __len__(self) -> int:
        return len(self.data)

    def __iter__(self) -> Any:
        return iter(self.data)

    def __contains__(self, key: Any) -> bool:
        return key in self.data

    def __getitem__(self, key: Any) -> Any:
        if key in self.data:
            return self.data[key]
        missing = getattr(type(self), "__missing__", None)
        if missing is None:
            raise KeyError(key)
        return missing(self, key)

    def __setitem__(self, key: Any, item: Any) -> None:
        self.data[key] = item

    def __delitem__(self, key: Any) -> None:
        del self.data[key]

    def __or__(self, other: Any) -> Any:
        entries = _unwrapped(other)
        return type(self)(self.data | entries) if isinstance(entries, dict) else NotImplemented

    def __ror__(self, other: Any) -> Any:
        entries = _unwrapped(other)
        return type(self)(entries | self.data) if isinstance(entries, dict) else NotImplemented

    def __ior__(self, other: Any) -> Any:
        self.data |= _unwrapped(other)
        return self

    def __repr__(self) -> str:
        return repr(self.data)

    def __copy__(self) -> Any:
        return shallow_copy(self)

    def copy(self) -> Any:
        """The entries go through a subclass's `__setitem__`."""
        if type(self) is UserDict:
            return UserDict(self.data)
        made = self.__copy__()
        made.data = {}
        made.update(self)
        return made


_being_shown: set[int] = set()


class ChainMap(MutableMapping):  # type: ignore[type-arg]
    """Several mappings seen as one. The first that has a key wins, and only the first changes."""

    __module__ = "collections"

    def __init__(self, *maps: Any) -> None:
        self.maps = list(maps or ({},))

    @classmethod
    def fromkeys(cls, iterable: Any, value: Any = None, /) -> Any:
        return cls({key: value for key in iterable})

    def new_child(self, m: Any = None, **named: Any) -> Any:
        front = {} if m is None else m
        if named:
            front.update(named)
        return type(self)(front, *self.maps)

    @property
    def parents(self) -> Any:
        return type(self)(*self.maps[1:])

    def copy(self) -> Any:
        front, *others = self.maps
        return type(self)(front.copy(), *others)

    __copy__ = copy

    def __getitem__(self, key: Any) -> Any:
        for each in self.maps:
            # Asking `in` first would miss what a `defaultdict` makes up.
            try:
                return each[key]
            except KeyError:
                continue
        return self.__missing__(key)

    def __missing__(self, key: Any) -> Any:
        raise KeyError(key)

    def get(self, key: Any, default: Any = None) -> Any:
        return self[key] if key in self else default

    def __contains__(self, key: Any) -> bool:
        return any(key in each for each in self.maps)

    def __iter__(self) -> Any:
        return iter({key: None for each in self.maps[::-1] for key in each})

    def __len__(self) -> int:
        return len({key for each in self.maps for key in each})

    def __bool__(self) -> bool:
        return any(self.maps)

    def __setitem__(self, key: Any, value: Any) -> None:
        self.maps[0][key] = value

    def __delitem__(self, key: Any) -> None:
        try:
            del self.maps[0][key]
        except KeyError:
            raise _not_in_front(key)

    def pop(self, key: Any, *default: Any) -> Any:
        try:
            return self.maps[0].pop(key, *default)
        except KeyError:
            raise _not_in_front(key)

    def popitem(self) -> Any:
        if not self.maps[0]:
            raise KeyError("No keys found in the first mapping.")
        return self.maps[0].popitem()

    def clear(self) -> None:
        self.maps[0].clear()

    def __or__(self, other: Any) -> Any:
        return self.copy().__ior__(other) if isinstance(other, Mapping) else NotImplemented

    def __ror__(self, other: Any) -> Any:
        if not isinstance(other, Mapping):
            return NotImplemented
        return type(self)({key: each[key] for each in (other, *self.maps[::-1]) for key in each})

    def __ior__(self, other: Any) -> Any:
        self.maps[0].update(other)
        return self

    def __repr__(self) -> str:
        if id(self) in _being_shown:
            return "..."
        _being_shown.add(id(self))
        try:
            return f"{type(self).__name__}({repr(self.maps)[1:-1]})"
        finally:
            _being_shown.remove(id(self))


def _not_in_front(key: Any) -> KeyError:
    return KeyError(f"Key not found in the first mapping: {key!r}")
