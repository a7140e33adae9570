"""`collections.deque`, as a ring buffer."""

from typing import Any

from .. import _runtime as rt
from ..builtins.arguments import integer, slice_bound
from ..builtins.reprs import unless_nested


class deque:
    """The length of `_ring` is zero or a power of two, and `_mask` is one less.

    Free places hold old items rather than `None`, so that the ring's element type is that of the
    items. `_limit` is the size at which adding needs more room or drops an item. `_changes` lets
    an iterator notice a change.
    """

    __module__ = "collections"
    __slots__ = ("_ring", "_mask", "_head", "_size", "_limit", "_maxlen", "_changes")

    def __init__(self, iterable: Any = rt.OMITTED, maxlen: Any = None) -> None:
        if maxlen is not None:
            if not isinstance(maxlen, int):
                raise TypeError("an integer is required")
            if maxlen < 0:
                raise ValueError("maxlen must be non-negative")
        self._maxlen = None if maxlen is None else integer(maxlen)
        self._ring: Any = []
        self._mask = self._head = self._size = self._limit = self._changes = 0
        if iterable is not rt.OMITTED:
            deque.extend(self, iterable)

    @property
    def maxlen(self) -> Any:
        return self._maxlen

    def _is_full(self) -> bool:
        return self._maxlen is not None and self._size == self._maxlen

    def _grow(self, filler: Any) -> None:
        old = self._ring
        ring = [filler] * max(2 * len(old), 8)
        for place in range(self._size):
            ring[place] = old[(self._head + place) & self._mask]
        self._ring = ring
        self._mask = len(ring) - 1
        self._head = 0
        self._limit = len(ring) if self._maxlen is None else min(len(ring), self._maxlen)

    def append(self, item: Any, /) -> None:
        self._changes += 1
        if self._size == self._limit:
            if not self._is_full():
                self._grow(item)
            elif self._size == 0:
                return
            else:
                self._head = (self._head + 1) & self._mask
                self._size -= 1
        self._ring[(self._head + self._size) & self._mask] = item
        self._size += 1

    def appendleft(self, item: Any, /) -> None:
        self._changes += 1
        if self._size == self._limit:
            if not self._is_full():
                self._grow(item)
            elif self._size == 0:
                return
            else:
                self._size -= 1
        head = (self._head - 1) & self._mask
        self._ring[head] = item
        self._head = head
        self._size += 1

    def pop(self) -> Any:
        size = self._size - 1
        if size < 0:
            raise IndexError("pop from an empty deque")
        self._changes += 1
        self._size = size
        return self._ring[(self._head + size) & self._mask]

    def popleft(self) -> Any:
        if self._size == 0:
            raise IndexError("pop from an empty deque")
        head = self._head
        self._changes += 1
        self._size -= 1
        self._head = (head + 1) & self._mask
        return self._ring[head]

    def extend(self, iterable: Any, /) -> None:
        for item in self._detached(iterable):
            deque.append(self, item)

    def extendleft(self, iterable: Any, /) -> None:
        for item in self._detached(iterable):
            deque.appendleft(self, item)

    def _detached(self, iterable: Any) -> Any:
        return list(iterable) if isinstance(iterable, deque) else iterable

    def clear(self) -> None:
        self._changes += 1
        self._ring.clear()
        self._mask = self._head = self._size = self._limit = 0

    def copy(self: Any) -> Any:
        if type(self) is deque:
            return deque(self, self._maxlen)
        return type(self)(self) if self._maxlen is None else type(self)(self, self._maxlen)

    def __copy__(self) -> Any:
        return deque.copy(self)

    def rotate(self, count: Any = 1, /) -> None:
        count = integer(count)
        if not -(2**63) <= count < 2**63:
            raise OverflowError("Python int too large to convert to C ssize_t")
        size = self._size
        if size <= 1:
            return
        self._changes += 1
        count %= size
        ring, mask, head = self._ring, self._mask, self._head
        if count == 1:
            head = (head - 1) & mask
            ring[head] = ring[(head + size) & mask]
        elif count == size - 1:
            ring[(head + size) & mask] = ring[head]
            head = (head + 1) & mask
        elif count <= size >> 1:
            while count:
                front, back = (head - 1) & mask, (head + size - 1) & mask
                run = min(count, front + 1, back + 1)
                rt.list_move(ring, front + 1 - run, back + 1 - run, run)
                head, count = (head - run) & mask, count - run
        else:
            while count < size:
                back = (head + size) & mask
                run = min(size - count, len(ring) - head, len(ring) - back)
                rt.list_move(ring, back, head, run)
                head, count = (head + run) & mask, count + run
        self._head = head

    def reverse(self) -> None:
        self._changes += 1
        ring = self._ring
        for place in range(self._size >> 1):
            front = (self._head + place) & self._mask
            back = (self._head + self._size - 1 - place) & self._mask
            ring[front], ring[back] = ring[back], ring[front]

    def insert(self, index: Any, item: Any, /) -> None:
        place = self._clamp(integer(index))
        if self._is_full():
            raise IndexError("deque already at its maximum size")
        if place == self._size:
            deque.append(self, item)
        else:
            deque.rotate(self, -place)
            deque.appendleft(self, item)
            deque.rotate(self, place)

    def remove(self, item: Any, /) -> None:
        self._delete(deque.index(self, item))

    def _delete(self, place: int) -> None:
        deque.rotate(self, -place)
        deque.popleft(self)
        deque.rotate(self, place)

    def count(self, item: Any, /) -> int:
        return sum(1 for each in self._walk(0, 1, self._changes) if each is item or each == item)

    def index(self, item: Any, start: Any = 0, stop: Any = 0xFFFFFFFF, /) -> int:
        place = self._find(item, self._clamp(slice_bound(start)), self._clamp(slice_bound(stop)))
        if place < 0:
            raise ValueError(f"{item!r} is not in deque")
        return place

    def _clamp(self, bound: int) -> int:
        return max(bound + self._size, 0) if bound < 0 else min(bound, self._size)

    def _find(self, item: Any, start: int, stop: int) -> int:
        for place in range(start, stop):
            each = self._ring[(self._head + place) & self._mask]
            if each is item or each == item:
                return place
        return -1

    def __contains__(self, item: Any) -> bool:
        return self._find(item, 0, self._size) >= 0

    def __len__(self) -> int:
        return self._size

    def _place(self, index: Any) -> int:
        if not isinstance(index, int):
            raise TypeError(f"sequence index must be integer, not '{rt.type_name(index)}'")
        place = index + self._size if index < 0 else index + 0
        if not 0 <= place < self._size:
            raise IndexError("deque index out of range")
        return place

    def __getitem__(self, index: Any) -> Any:
        return self._ring[(self._head + self._place(index)) & self._mask]

    def __setitem__(self, index: Any, item: Any) -> None:
        self._ring[(self._head + self._place(index)) & self._mask] = item

    def __delitem__(self, index: Any) -> None:
        self._delete(self._place(index))

    def __iter__(self) -> Any:
        return self._walk(0, 1, self._changes)

    def __reversed__(self) -> Any:
        return self._walk(self._size - 1, -1, self._changes)

    def _walk(self, place: int, step: int, changes: int) -> Any:
        while self._changes == changes:
            if not 0 <= place < self._size:
                return
            yield self._ring[(self._head + place) & self._mask]
            place += step
        raise RuntimeError("deque mutated during iteration")

    def __add__(self, other: Any) -> Any:
        if not isinstance(other, deque):
            raise TypeError(f'can only concatenate deque (not "{rt.type_name(other)}") to deque')
        made = deque.copy(self)
        deque.extend(made, other)
        return made

    def __iadd__(self, iterable: Any) -> Any:
        deque.extend(self, iterable)
        return self

    def __mul__(self, count: Any) -> Any:
        return deque.__imul__(deque.copy(self), count)

    def __rmul__(self, count: Any) -> Any:
        return deque.__mul__(self, count)

    def __imul__(self, count: Any) -> Any:
        items = list(self) * count
        deque.clear(self)
        deque.extend(self, items)
        return self

    def __eq__(self, other: Any) -> Any:
        return list(self) == list(other) if isinstance(other, deque) else NotImplemented

    def __lt__(self, other: Any) -> Any:
        return list(self) < list(other) if isinstance(other, deque) else NotImplemented

    def __le__(self, other: Any) -> Any:
        return list(self) <= list(other) if isinstance(other, deque) else NotImplemented

    def __gt__(self, other: Any) -> Any:
        return list(self) > list(other) if isinstance(other, deque) else NotImplemented

    def __ge__(self, other: Any) -> Any:
        return list(self) >= list(other) if isinstance(other, deque) else NotImplemented

    def __repr__(self) -> Any:
        bound = "" if self._maxlen is None else f", maxlen={self._maxlen}"
        return unless_nested(self, "[...]", lambda: f"{rt.type_name(self)}({list(self)!r}{bound})")
