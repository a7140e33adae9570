"""`slice`."""

from typing import Any, final

from .. import _runtime as rt
from .sequences import as_slice_bound, fail_bounds


@final
class slice_:
    # The runtime relies on this order.
    __slots__ = ("_start", "_stop", "_step")

    def __new__(
        cls, first: Any = rt.OMITTED, second: Any = rt.OMITTED, step: Any = None, /, *rest: Any
    ) -> Any:
        if first is rt.OMITTED or rest:
            fail_bounds("slice", rest)
        made = rt.new_instance(cls)
        if second is rt.OMITTED:
            made._start = None
            made._stop = first
        else:
            made._start = first
            made._stop = second
        made._step = step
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

    def indices(self: Any, length: Any, /) -> Any:
        length = rt.index(length)
        if length < 0:
            raise ValueError("length should not be negative")
        step = 1 if self._step is None else as_slice_bound(self._step)
        if step == 0:
            raise ValueError("slice step cannot be zero")
        least = 0 if step > 0 else -1
        most = length + least
        start = _place(self._start, least if step > 0 else most, least, length)
        stop = _place(self._stop, most if step > 0 else least, least, length)
        return start, stop, step

    def __eq__(self, other: Any, /) -> Any:
        return _parts(self) == _parts(other) if type(other) is slice else NotImplemented

    def __lt__(self, other: Any, /) -> Any:
        return _parts(self) < _parts(other) if type(other) is slice else NotImplemented

    def __le__(self, other: Any, /) -> Any:
        return _parts(self) <= _parts(other) if type(other) is slice else NotImplemented

    def __gt__(self, other: Any, /) -> Any:
        return _parts(self) > _parts(other) if type(other) is slice else NotImplemented

    def __ge__(self, other: Any, /) -> Any:
        return _parts(self) >= _parts(other) if type(other) is slice else NotImplemented

    def __repr__(self) -> str:
        return f"slice{_parts(self)!r}"

    def __reduce__(self) -> Any:
        return slice, _parts(self)


def _parts(bounds: Any) -> Any:
    return bounds._start, bounds._stop, bounds._step


def _place(bound: Any, default: int, least: int, length: int) -> Any:
    if bound is None:
        return default
    place = as_slice_bound(bound)
    return max(place + length, least) if place < 0 else min(place, length + least)
