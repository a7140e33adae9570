"""`range` as a value. The compiler itself handles a loop over a call of it."""

from typing import Any

from .. import _runtime as rt
from .arguments import integer


class range_:
    __slots__ = ("_start", "_stop", "_step")

    def __init__(self, first: Any, second: Any = rt.OMITTED, step: Any = 1, /) -> None:
        if second is rt.OMITTED:
            self._start = 0
            self._stop = integer(first)
        else:
            self._start = integer(first)
            self._stop = integer(second)
        self._step = integer(step)
        if self._step == 0:
            raise ValueError("range() arg 3 must not be zero")

    @property
    def start(self) -> int:
        return self._start

    @property
    def stop(self) -> int:
        return self._stop

    @property
    def step(self) -> int:
        return self._step

    def __len__(self) -> int:
        if self._step == 1:
            return max(self._stop - self._start, 0)
        return max(-((self._start - self._stop) // self._step), 0)

    def __bool__(self) -> bool:
        return self._start < self._stop if self._step > 0 else self._start > self._stop

    def __iter__(self) -> Any:
        return _steps(self._start, self._stop, self._step)

    def __reversed__(self) -> Any:
        before = self._start - self._step
        return _steps(before + self.__len__() * self._step, before, -self._step)

    def __getitem__(self, index: Any) -> Any:
        length = self.__len__()
        if isinstance(index, slice):
            start, stop, step = index.indices(length)
            return range_(self._at(start), self._at(stop), step * self._step)
        if not isinstance(index, int):
            raise TypeError(f"range indices must be integers or slices, not {rt.type_name(index)}")
        if not -length <= index < length:
            raise IndexError("range object index out of range")
        return self._at(index + length if index < 0 else index)

    def _at(self, place: int) -> int:
        return self._start + place * self._step

    def __contains__(self, item: Any) -> bool:
        if not isinstance(item, int):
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
        if isinstance(item, int):
            return 1 if item in self else 0
        return sum(1 for number in self if number == item)

    def index(self, item: Any, /) -> int:
        if isinstance(item, int):
            if item not in self:
                raise ValueError(f"{item} is not in range")
            return (item - self._start) // self._step
        place = self._search(item)
        if place < 0:
            raise ValueError("sequence.index(x): x not in sequence")
        return place

    def _essence(self) -> Any:
        """What two ranges of the same numbers have in common."""
        length = self.__len__()
        return length, self._start if length > 0 else None, self._step if length > 1 else None

    def __eq__(self, other: Any) -> Any:
        if not isinstance(other, range_):
            return NotImplemented
        return self._essence() == other._essence()

    def __hash__(self) -> int:
        return hash(self._essence())

    def __repr__(self) -> str:
        if self._step == 1:
            return f"range({self._start}, {self._stop})"
        return f"range({self._start}, {self._stop}, {self._step})"


def _steps(number: int, stop: int, step: int) -> Any:
    while number < stop if step > 0 else number > stop:
        yield number
        number += step
