"""The items of a `memoryview`, by the codes of the native formats of `struct`."""

from typing import Any

from .. import _runtime as rt
from .buffers import fits_in_bytes, is_index, needed_data
from .bytes_ import new_bytes

_SIGNED = "bhilqn"


def size_of(format: str) -> int:
    code = format.removeprefix("@")
    for codes, size in (("cbB?", 1), ("hH", 2), ("iIf", 4), ("lLqQnNdP", 8)):
        if len(code) == 1 and code in codes:
            return size
    raise ValueError(
        "memoryview: destination format must be a native single character format "
        "prefixed with an optional '@'"
    )


def unpack(data: int, offset: int, size: int, code: str) -> Any:
    if code == "B":
        return rt.buffer_item(data, offset)
    if code == "c":
        return new_bytes(rt.buffer_part(data, offset, offset + size))
    if code == "?":
        return rt.buffer_item(data, offset) != 0
    if code in "fd":
        return rt.buffer_to_float(data, offset, offset + size)
    return rt.buffer_to_int(data, offset, offset + size, code in _SIGNED)


def pack(value: Any, size: int, code: str) -> Any:
    if code == "?":
        return rt.buffer_of_int(bool(value), size)
    if code == "c":
        _check(isinstance(value, bytes), TypeError, "type", code)
        _check(len(value) == 1, ValueError, "value", code)
        return needed_data(value)
    if code in "fd":
        is_real = is_index(value) or rt.special(value, "__float__") is not rt.OMITTED
        _check(is_real, TypeError, "type", code)
        return rt.buffer_of_float(value, size)
    _check(is_index(value), TypeError, "type", code)
    number = rt.index(value)
    _check(fits_in_bytes(number, size, code in _SIGNED), ValueError, "value", code)
    return rt.buffer_of_int(number, size)


def _check(holds: bool, error: Any, aspect: str, code: str) -> None:
    if not holds:
        raise error(f"memoryview: invalid {aspect} for format '{code}'")
