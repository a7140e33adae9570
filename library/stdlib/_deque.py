"""`collections.deque`, as a ring buffer."""

from typing import Any

from .. import _runtime as rt
from ..builtins.aliases import generic_alias
from ..builtins.generator_ import _Replayable
from ..builtins.reprs import unless_nested
from ..builtins.sequences import as_size, as_slice_bound, fail_concatenation, is_index


class _Forwards(_Replayable):
    __module__ = "_collections"
    __name__ = "_deque_iterator"


class _Backwards(_Replayable):
    __module__ = "_collections"
    __name__ = "_deque_reverse_iterator"


class deque:
    """The length of `_ring` is zero or a power of two, and `_mask` is one less.

    Free places hold old items rather than `None`, so that the ring's element type is that of the
    items. `_limit` is the size at which adding needs more room or drops an item. `_changes` lets
    an iterator notice a change.
    """

    __module__ = "collections"
    __slots__ = ("_ring", "_mask", "_head", "_size", "_limit", "_maxlen", "_changes")
    __match_kind__ = "sequence"
    _ring: Any
    _mask: int
    _head: int
    _size: int
    _limit: int
    _changes: int

    def __new__(cls, iterable: Any = rt.OMITTED, /, *rest: Any, **named: Any) -> Any:
        made = rt.new_instance(cls)
        made._maxlen = None
        made._ring = []
        made._mask = made._head = made._size = made._limit = made._changes = 0
        return made

    def __init__(self, iterable: Any = rt.OMITTED, maxlen: Any = None) -> None:
        if maxlen is not None:
            if not isinstance(maxlen, int):
                raise TypeError("an integer is required")
            if maxlen < 0:
                raise ValueError("maxlen must be non-negative")
        self._maxlen = None if maxlen is None else as_size(maxlen)
        if self._ring:
            deque.clear(self)
        if iterable is not rt.OMITTED:
            deque.extend(self, iterable)

    @classmethod
    def __class_getitem__(cls, arguments: Any, /) -> Any:
        return generic_alias(cls, arguments)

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
        return list(iterable) if isinstance(iterable, deque) and iterable is self else iterable

    def clear(self) -> None:
        self._changes += 1
        self._ring.clear()
        self._mask = self._head = self._size = self._limit = 0

    def copy(self: Any) -> Any:
        if type(self) is deque:
            return deque(self, self._maxlen)
        made = type(self)(self) if self._maxlen is None else type(self)(self, self._maxlen)
        if not isinstance(made, deque):
            raise TypeError(f"{rt.type_name(self)}() must return a deque, not {rt.type_name(made)}")
        return made

    __copy__ = copy

    def __reduce__(self) -> Any:
        arguments = () if self._maxlen is None else ((), self._maxlen)
        return type(self), arguments, self.__getstate__(), rt.iterate(self)

    def rotate(self, count: Any = 1, /) -> None:
        count = as_size(count)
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
        place = self._clamp(as_size(index))
        if self._is_full():
            raise IndexError("deque already at its maximum size")
        if place == self._size:
            deque.append(self, item)
        else:
            deque.rotate(self, -place)
            deque.appendleft(self, item)
            deque.rotate(self, place)

    def remove(self, item: Any, /) -> None:
        place = self._find(item, 0, self._size, IndexError)
        if place < 0:
            raise ValueError(f"{item!r} is not in deque")
        self._delete(place)

    def _delete(self, place: int) -> None:
        deque.rotate(self, -place)
        deque.popleft(self)
        deque.rotate(self, place)

    def count(self, item: Any, /) -> int:
        return sum(1 for each in deque.__iter__(self) if each is item or each == item)

    def index(self, item: Any, start: Any = 0, stop: Any = 0xFFFFFFFF, /) -> int:
        first, end = self._clamp(as_slice_bound(start)), self._clamp(as_slice_bound(stop))
        place = self._find(item, first, end, RuntimeError)
        if place < 0:
            raise ValueError(f"{item!r} is not in deque")
        return place

    def _clamp(self, bound: int) -> int:
        return max(bound + self._size, 0) if bound < 0 else min(bound, self._size)

    def _find(self, item: Any, start: int, stop: int, complaint: Any) -> int:
        changes = self._changes
        for place in range(start, stop):
            each = self._ring[(self._head + place) & self._mask]
            is_equal = each is item or bool(each == item)
            if self._changes != changes:
                raise complaint("deque mutated during iteration")
            if is_equal:
                return place
        return -1

    def __contains__(self, item: Any, /) -> bool:
        return self._find(item, 0, self._size, RuntimeError) >= 0

    def __len__(self) -> int:
        return self._size

    def _place(self, index: Any) -> int:
        if not is_index(index):
            raise TypeError(f"sequence index must be integer, not '{rt.type_name(index)}'")
        place: int = rt.index(index)
        if place < 0:
            place += self._size
        if not 0 <= place < self._size:
            raise IndexError("deque index out of range")
        return place

    def __getitem__(self, index: Any, /) -> Any:
        return self._ring[(self._head + self._place(index)) & self._mask]

    def __setitem__(self, index: Any, item: Any, /) -> None:
        self._ring[(self._head + self._place(index)) & self._mask] = item

    def __delitem__(self, index: Any, /) -> None:
        self._delete(self._place(index))

    def __iter__(self) -> Any:
        return self._forwards(self._changes)

    def __reversed__(self) -> Any:
        return self._backwards(self._size, self._changes)

    @rt.makes(_Forwards)
    def _forwards(self, changes: int) -> Any:
        place = 0
        while self._changes == changes:
            if place >= self._size:
                return
            yield self._ring[(self._head + place) & self._mask]
            place += 1
        raise RuntimeError("deque mutated during iteration")

    @rt.makes(_Backwards)
    def _backwards(self, size: int, changes: int) -> Any:
        for place in range(size - 1, -1, -1):
            if self._changes != changes:
                raise RuntimeError("deque mutated during iteration")
            yield self._ring[(self._head + place) & self._mask]

    def __add__(self, other: Any, /) -> Any:
        if not isinstance(other, deque):
            answer = _ask(rt.special(other, "__radd__"), self)
            return fail_concatenation("deque", other) if answer is NotImplemented else answer
        made = deque.copy(self)
        deque.extend(made, other)
        return made

    def __iadd__(self, iterable: Any, /) -> Any:
        answer = _ask(rt.special(iterable, "__radd__"), self)
        if answer is NotImplemented:
            deque.extend(self, iterable)
            return self
        return answer

    def __mul__(self, count: Any, /) -> Any:
        answer = _ask_factor(count, self)
        return deque.__rmul__(self, count) if answer is NotImplemented else answer

    def __rmul__(self, count: Any, /) -> Any:
        return deque.copy(self)._repeat(count)

    def __imul__(self, count: Any, /) -> Any:
        answer = _ask_factor(count, self)
        return self._repeat(count) if answer is NotImplemented else answer

    def _repeat(self, count: Any) -> Any:
        if not is_index(count):
            raise TypeError(f"can't multiply sequence by non-int of type '{rt.type_name(count)}'")
        times = rt.index(count)
        if self._maxlen is not None:
            times = min(times, self._maxlen)
        items = list(deque.__iter__(self)) * times
        deque.clear(self)
        deque.extend(self, items)
        return self

    def __eq__(self, other: Any, /) -> Any:
        return list(self) == list(other) if isinstance(other, deque) else NotImplemented

    def __lt__(self, other: Any, /) -> Any:
        return list(self) < list(other) if isinstance(other, deque) else NotImplemented

    def __le__(self, other: Any, /) -> Any:
        return list(self) <= list(other) if isinstance(other, deque) else NotImplemented

    def __gt__(self, other: Any, /) -> Any:
        return list(self) > list(other) if isinstance(other, deque) else NotImplemented

    def __ge__(self, other: Any, /) -> Any:
        return list(self) >= list(other) if isinstance(other, deque) else NotImplemented

    def __repr__(self) -> Any:
        bound = "" if self._maxlen is None else f", maxlen={self._maxlen}"
        return unless_nested(self, "[...]", lambda: f"{rt.type_name(self)}({list(self)!r}{bound})")


def _ask(reflected: Any, left: Any) -> Any:
    """A sequence's `+` and `*` come after the other operand's reflected method."""
    return NotImplemented if reflected is rt.OMITTED else reflected(left)


def _ask_factor(factor: Any, left: Any) -> Any:
    return NotImplemented if type(factor) is int else _ask(rt.special(factor, "__rmul__"), left)
