"""`range` as a value. The compiler itself handles a loop over a call of it."""

from typing import Any, final

from .. import _runtime as rt
from .generator_ import _Iterator
from .sequences import fail_bounds, is_index


@final
class range_:
    __slots__ = ("_start", "_stop", "_step")
    __match_kind__ = "sequence"

    def __new__(
        cls, first: Any = rt.OMITTED, second: Any = rt.OMITTED, step: Any = 1, /, *rest: Any
    ) -> Any:
        if first is rt.OMITTED or rest:
            fail_bounds("range", rest)
        start = 0 if second is rt.OMITTED else rt.index(first)
        stop = rt.index(first if second is rt.OMITTED else second)
        stride = rt.index(step)
        if stride == 0:
            raise ValueError("range() arg 3 must not be zero")
        made = rt.new_instance(cls)
        made._start = start
        made._stop = stop
        made._step = stride
        return made

    @property
    def start(self: Any) -> Any:
        return self._start

    @property
    def stop(self: Any) -> Any:
        return self._stop

    @property
    def step(self: Any) -> Any:
        return self._step

    def _length(self: Any) -> Any:
        if self._step == 1:
            return max(self._stop - self._start, 0)
        return max(-((self._start - self._stop) // self._step), 0)

    def __len__(self) -> Any:
        length = self._length()
        if length > 0x7FFFFFFFFFFFFFFF:
            raise OverflowError("Python int too large to convert to C ssize_t")
        return length

    def __bool__(self: Any) -> Any:
        return self._start < self._stop if self._step > 0 else self._start > self._stop

    def __iter__(self: Any) -> Any:
        return _steps(self._start, self._stop, self._step)

    def __reversed__(self: Any) -> Any:
        before = self._start - self._step
        return _steps(before + self._length() * self._step, before, -self._step)

    def __getitem__(self: Any, index: Any, /) -> Any:
        length = self._length()
        if isinstance(index, slice):
            start, stop, step = index.indices(length)
            return range_(self._at(start), self._at(stop), step * self._step)
        if not is_index(index):
            raise TypeError(f"range indices must be integers or slices, not {rt.type_name(index)}")
        place = rt.index(index)
        if not -length <= place < length:
            raise IndexError("range object index out of range")
        return self._at(place + length if place < 0 else place)

    def _at(self: Any, place: int) -> Any:
        return self._start + place * self._step

    def __contains__(self: Any, item: Any, /) -> Any:
        if not _is_plain_int(item):
            return self._search(item) >= 0
        if self._step == 1:
            return self._start <= item < self._stop
        inside = (
            self._start <= item < self._stop if self._step > 0 else self._stop < item <= self._start
        )
        return inside and (item - self._start) % self._step == 0

    def _search(self, item: Any) -> int:
        for place, number in enumerate(self):
            if number == item:
                return place
        return -1

    def count(self, item: Any, /) -> int:
        if _is_plain_int(item):
            return 1 if item in self else 0
        return sum(1 for number in self if number == item)

    def index(self: Any, item: Any, /) -> Any:
        if _is_plain_int(item):
            if item not in self:
                raise ValueError(f"{item} is not in range")
            return (item - self._start) // self._step
        place = self._search(item)
        if place < 0:
            raise ValueError("sequence.index(x): x not in sequence")
        return place

    def _essence(self: Any) -> Any:
        """What two ranges of the same numbers have in common."""
        length = self._length()
        return length, self._start if length > 0 else None, self._step if length > 1 else None

    def __eq__(self, other: Any, /) -> Any:
        if not isinstance(other, range_):
            return NotImplemented
        return self._essence() == other._essence()

    def __hash__(self) -> int:
        return hash(self._essence())

    def __repr__(self: Any) -> str:
        if self._step == 1:
            return f"range({self._start}, {self._stop})"
        return f"range({self._start}, {self._stop}, {self._step})"

    def __reduce__(self: Any) -> Any:
        return range, (self._start, self._stop, self._step)


def _is_plain_int(item: Any) -> bool:
    """A subclass may have its own idea of equality."""
    return type(item) is int or type(item) is bool


class _range_iterator_(_Iterator):
    def __reduce__(self) -> Any:
        stop, step = rt.iterator_argument(self, 1), rt.iterator_argument(self, 2)
        return iter, (range(rt.next_or(rt.iterator_copy(self), stop), stop, step),)


@rt.makes(_range_iterator_)
def _steps(number: int, stop: int, step: int) -> Any:
    while number < stop if step > 0 else number > stop:
        yield number
        number += step
