"""The classes at the root of everything, and those whose instances only the runtime makes."""

from typing import Any

from . import _runtime as rt
from ._arguments import integer, slice_bound


class object_:
    _lacks = "__eq__ __format__ __ge__ __gt__ __hash__ __le__ __lt__ __ne__ __repr__"

    def __init__(self) -> None:
        pass

    def __str__(self: Any) -> Any:
        return self if isinstance(self, str) else rt.repr(self)


class type_:
    _lacks = "mro __call__"

    def __new__(cls, value: Any, /) -> Any:
        return rt.class_of(value)


class NoneType_:
    def __new__(cls) -> Any:
        return None

    def __bool__(self) -> bool:
        return False


class NotImplementedType_:
    def __new__(cls) -> Any:
        return NotImplemented


class ellipsis_:
    def __new__(cls) -> Any:
        return ...


class function_:
    pass


class method_:
    pass


class generator_:
    _lacks = "throw gi_code gi_frame gi_running gi_suspended gi_yieldfrom"

    def __iter__(self) -> Any:
        return self

    def __next__(self: Any) -> Any:
        return next(self)

    def send(self, value: Any, /) -> Any:
        return rt.generator_send(self, value)

    def close(self) -> None:
        rt.generator_close(self)


class iterator_:
    def __iter__(self) -> Any:
        return self

    def __next__(self: Any) -> Any:
        return next(self)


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
