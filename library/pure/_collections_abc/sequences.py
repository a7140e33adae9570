"""The abstract sequences."""

from __future__ import annotations

from abc import abstractmethod

from .protocols import Collection, Reversible

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

__name__ = "collections.abc"


def _items_from(sequence: Any, place: int, stop: Any) -> Any:
    while stop is None or place < stop:
        try:
            item = sequence[place]
        except IndexError:
            return
        yield item
        place += 1


class Sequence(Reversible, Collection):
    __slots__ = ()
    __match_kind__ = "sequence"

    @abstractmethod
    def __getitem__(self, index: Any) -> Any:
        raise IndexError

    def __iter__(self) -> Any:
        return _items_from(self, 0, None)

    def __reversed__(self) -> Any:
        return (self[place] for place in range(len(self) - 1, -1, -1))

    def __contains__(self, value: Any) -> bool:
        return any(item is value or item == value for item in self)

    def index(self, value: Any, start: Any = 0, stop: Any = None) -> int:
        first = max(start + len(self), 0) if start < 0 else start
        end = stop + len(self) if stop is not None and stop < 0 else stop
        for place, item in enumerate(_items_from(self, first, end), first):
            if item is value or item == value:
                return place
        raise ValueError

    def count(self, value: Any) -> int:
        return len([item for item in self if item is value or item == value])


class ByteString(Sequence):
    __slots__ = ()


class MutableSequence(Sequence):
    __slots__ = ()

    @classmethod
    def __subclasshook__(cls, other: Any) -> Any:
        # `collections` imports this module, and registering would put these in every program.
        names = [(base.__module__, base.__name__) for base in other.__mro__]
        is_known = ("collections", "deque") in names or ("array", "array") in names
        return True if is_known and cls is MutableSequence else NotImplemented

    @abstractmethod
    def __setitem__(self, index: Any, value: Any) -> None:
        raise IndexError

    @abstractmethod
    def __delitem__(self, index: Any) -> None:
        raise IndexError

    @abstractmethod
    def insert(self, index: Any, value: Any) -> None:
        raise IndexError

    def append(self, value: Any) -> None:
        self.insert(len(self), value)

    def extend(self, values: Any) -> None:
        for value in list(self) if values is self else values:
            self.append(value)

    def __iadd__(self, values: Any) -> Any:
        self.extend(values)
        return self

    def pop(self, index: Any = -1) -> Any:
        item = self[index]
        del self[index]
        return item

    def remove(self, value: Any) -> None:
        del self[self.index(value)]

    def clear(self) -> None:
        while len(self):
            self.pop()

    def reverse(self) -> None:
        front, back = 0, len(self) - 1
        while front < back:
            self[front], self[back] = self[back], self[front]
            front, back = front + 1, back - 1


Sequence.register(tuple)
Sequence.register(str)
Sequence.register(range)
Sequence.register(memoryview)
ByteString.register(bytes)
ByteString.register(bytearray)
MutableSequence.register(list)
MutableSequence.register(bytearray)
