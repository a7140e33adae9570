"""The abstract sets."""

from __future__ import annotations

from abc import abstractmethod

from .protocols import Collection, Iterable

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

__name__ = "collections.abc"


def _is_within(part: Any, whole: Any) -> bool:
    return len(part) <= len(whole) and all(item in whole for item in part)


class Set(Collection):
    """An operator makes its result with `_from_iterable`."""

    __slots__ = ()

    @classmethod
    def _from_iterable(cls: Any, iterable: Any) -> Any:
        return cls(iterable)

    def __le__(self, other: Any) -> Any:
        return _is_within(self, other) if isinstance(other, Set) else NotImplemented

    def __ge__(self, other: Any) -> Any:
        return _is_within(other, self) if isinstance(other, Set) else NotImplemented

    def __lt__(self, other: Any) -> Any:
        if not isinstance(other, Set):
            return NotImplemented
        return len(self) < len(other) and self.__le__(other)

    def __gt__(self, other: Any) -> Any:
        if not isinstance(other, Set):
            return NotImplemented
        return len(self) > len(other) and self.__ge__(other)

    def __eq__(self, other: Any) -> Any:
        if not isinstance(other, Set):
            return NotImplemented
        return len(self) == len(other) and self.__le__(other)

    def isdisjoint(self, other: Any) -> bool:
        return not any(item in self for item in other)

    def __and__(self, other: Any) -> Any:
        if not isinstance(other, Iterable):
            return NotImplemented
        return self._from_iterable(item for item in other if item in self)

    def __or__(self, other: Any) -> Any:
        if not isinstance(other, Iterable):
            return NotImplemented
        return self._from_iterable(item for side in (self, other) for item in side)

    def __sub__(self, other: Any) -> Any:
        if not isinstance(other, Iterable):
            return NotImplemented
        return _without(self, self, _as_set(self, other))

    def __rsub__(self, other: Any) -> Any:
        if not isinstance(other, Iterable):
            return NotImplemented
        return _without(self, _as_set(self, other), self)

    def __xor__(self, other: Any) -> Any:
        if not isinstance(other, Iterable):
            return NotImplemented
        members = _as_set(self, other)
        return (self - members) | (members - self)

    __rand__ = __and__
    __ror__ = __or__
    __rxor__ = __xor__

    def _hash(self) -> int:
        """The hash of the frozenset that it equals."""
        return hash(frozenset(self))


def _as_set(model: Any, iterable: Any) -> Any:
    return iterable if isinstance(iterable, Set) else model._from_iterable(iterable)


def _without(model: Any, kept: Any, dropped: Any) -> Any:
    return model._from_iterable(item for item in kept if item not in dropped)


class MutableSet(Set):
    __slots__ = ()

    @abstractmethod
    def add(self, value: Any) -> None:
        raise NotImplementedError

    @abstractmethod
    def discard(self, value: Any) -> None:
        raise NotImplementedError

    def remove(self, value: Any) -> None:
        if value not in self:
            raise KeyError(value)
        self.discard(value)

    def pop(self) -> Any:
        for item in self:
            self.discard(item)
            return item
        raise KeyError

    def clear(self) -> None:
        while len(self):
            self.pop()

    def __ior__(self, other: Any) -> Any:
        for item in other:
            self.add(item)
        return self

    def __iand__(self, other: Any) -> Any:
        for item in self - other:
            self.discard(item)
        return self

    def __isub__(self, other: Any) -> Any:
        for item in list(self) if other is self else other:
            self.discard(item)
        return self

    def __ixor__(self, other: Any) -> Any:
        for item in list(self) if other is self else _as_set(self, other):
            if item in self:
                self.discard(item)
            else:
                self.add(item)
        return self


Set.register(frozenset)
MutableSet.register(set)
