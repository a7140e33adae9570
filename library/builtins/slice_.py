"""`slice`."""

from typing import Any

from .. import _runtime as rt
from .arguments import integer, slice_bound


class slice_:
    __slots__ = ("start", "stop", "step")

    def __init__(self, first: Any, second: Any = rt.OMITTED, step: Any = None, /) -> None:
        if second is rt.OMITTED:
            self.start = None
            self.stop = first
        else:
            self.start = first
            self.stop = second
        self.step = step

    def indices(self, length: Any, /) -> Any:
        length = integer(length)
        if length < 0:
            raise ValueError("length should not be negative")
        step = 1 if self.step is None else slice_bound(self.step)
        if step == 0:
            raise ValueError("slice step cannot be zero")
        least = 0 if step > 0 else -1
        most = length + least
        start = _place(self.start, least if step > 0 else most, least, length)
        stop = _place(self.stop, most if step > 0 else least, least, length)
        return start, stop, step

    def __repr__(self) -> str:
        return f"slice({self.start!r}, {self.stop!r}, {self.step!r})"

    def __eq__(self, other: Any) -> Any:
        if not isinstance(other, slice_):
            return NotImplemented
        return (self.start, self.stop, self.step) == (other.start, other.stop, other.step)


def _place(bound: Any, default: int, least: int, length: int) -> Any:
    if bound is None:
        return default
    place = slice_bound(bound)
    return max(place + length, least) if place < 0 else min(place, length + least)
