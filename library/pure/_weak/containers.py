"""Containers that lose an entry when its object dies, and so iterate over a copy."""

from __future__ import annotations

from collections.abc import MutableMapping, MutableSet
from typing import Any
from weakref import ref


def _living(references: Any) -> Any:
    for reference in list(references):
        target = reference()
        if target is not None:
            yield target


class _WeakMapping(MutableMapping):  # type: ignore[type-arg]
    def __init__(self, other: Any = (), /, **named: Any) -> None:
        self.data: dict[Any, Any] = {}
        self.update(other or (), **named)

    def __len__(self) -> int:
        return len(self.data)

    def __repr__(self) -> str:
        return f"<{type(self).__name__} at {id(self):#x}>"

    def copy(self) -> Any:
        return type(self)(self.items())

    __copy__ = copy

    def __or__(self, other: Any) -> Any:
        merged = self.copy()
        merged.update(other)
        return merged

    def __ior__(self, other: Any) -> Any:
        self.update(other)
        return self


class WeakValueDictionary(_WeakMapping):
    __module__ = "weakref"

    def __getitem__(self, key: Any) -> Any:
        value = self.data[key]()
        if value is None:
            raise KeyError(key)
        return value

    def __setitem__(self, key: Any, value: Any) -> None:
        data = self.data
        data[key] = ref(value, lambda dead: data.get(key) is dead and data.pop(key))

    def __delitem__(self, key: Any) -> None:
        del self.data[key]

    def __iter__(self) -> Any:
        for key, _ in self.items():
            yield key

    def items(self) -> Any:
        for key, reference in list(self.data.items()):
            for value in _living([reference]):
                yield key, value

    def values(self) -> Any:
        return _living(self.data.values())

    def valuerefs(self) -> Any:
        return list(self.data.values())


class WeakKeyDictionary(_WeakMapping):
    __module__ = "weakref"

    def __getitem__(self, key: Any) -> Any:
        return self.data[ref(key)]

    def __setitem__(self, key: Any, value: Any) -> None:
        data = self.data
        data[ref(key, lambda dead: data.pop(dead, None))] = value

    def __delitem__(self, key: Any) -> None:
        del self.data[ref(key)]

    def __contains__(self, key: Any) -> bool:
        try:
            return ref(key) in self.data
        except TypeError:
            return False

    def __iter__(self) -> Any:
        return _living(self.data)

    def keyrefs(self) -> Any:
        return list(self.data)


class WeakSet(MutableSet):  # type: ignore[type-arg]
    __module__ = "_weakrefset"

    def __init__(self, items: Any = None) -> None:
        self._members = WeakKeyDictionary()
        self.update(items or ())

    def __contains__(self, item: Any) -> bool:
        return item in self._members

    def __iter__(self) -> Any:
        return iter(self._members)

    def __len__(self) -> int:
        return len(self._members)

    def __repr__(self) -> str:
        return repr(set(self._members.data))

    def add(self, item: Any) -> None:
        self._members[item] = None

    def discard(self, item: Any) -> None:
        self._members.pop(item, None)

    def update(self, items: Any) -> None:
        for item in items:
            self.add(item)

    def copy(self) -> Any:
        return type(self)(self)

    def union(self, other: Any) -> Any:
        return self | type(self)(other)

    def intersection(self, other: Any) -> Any:
        return self & type(self)(other)

    def difference(self, other: Any) -> Any:
        return self - type(self)(other)

    def issubset(self, other: Any) -> Any:
        return self <= type(self)(other)

    def issuperset(self, other: Any) -> Any:
        return self >= type(self)(other)
