"""Buffers: the bytes that `bytes`, `bytearray`, `memoryview` and `array` stand for.

A buffer, called `data` here, looks like an int and is an address. So it never goes to a program,
nor into a list, which the collector may skip if it holds only ints.
"""

from typing import Any

from .. import _runtime as rt
from .byte_string import _ByteString
from .bytes_ import new_bytes
from .codecs import LATIN_1
from .exporter import _Exporter
from .memoryview_ import memoryview_

NO_DATA = rt.buffer_of_zeros(0)
_LONGEST = 0xFFFFFFFF


def data_of(value: Any) -> Any:
    """The buffer of a bytes-like object, which is only to be read, or else `None`."""
    if isinstance(value, (_ByteString, _Exporter)):
        string: Any = value
        return string._data
    if isinstance(value, memoryview_):
        return value._gathered("C")
    return None


def needed_data(value: Any) -> Any:
    data = data_of(value)
    if data is None:
        raise TypeError(f"a bytes-like object is required, not '{rt.type_name(value)}'")
    return data


def copy_of(data: int) -> Any:
    return rt.buffer_part(data, None, None)


def reverse_of(data: int) -> Any:
    size = rt.buffer_size(data)
    return rt.buffer_gather(data, size - 1, -1, size)


def text_of_data(data: int) -> Any:
    """One character for each byte."""
    return rt.decode(data, 0, _LONGEST, LATIN_1)


def data_of_text(text: str) -> Any:
    return rt.encode(text, LATIN_1)


def text_of_buffer(value: Any) -> Any:
    data = data_of(value)
    return None if data is None else text_of_data(data)


def is_index(value: Any) -> bool:
    return isinstance(value, int) or rt.special(value, "__index__") is not rt.OMITTED


def is_iterable(value: Any) -> bool:
    return (
        rt.special(value, "__iter__") is not rt.OMITTED
        or rt.special(value, "__getitem__") is not rt.OMITTED
    )


def fitting_index(value: Any, error: Any) -> Any:
    number = rt.index(value)
    if not -0x8000000000000000 <= number <= 0x7FFFFFFFFFFFFFFF:
        raise error(f"cannot fit '{rt.type_name(value)}' into an index-sized integer")
    return number


def slice_places(key: Any, length: int) -> Any:
    """The first place that a slice selects, its step and the number of places."""
    start, stop, step = key.indices(length)
    return start, step, max(-((start - stop) // step), 0)


def byte_of(value: Any, subject: str = "byte") -> Any:
    byte = rt.index(value)
    if not 0 <= byte < 256:
        raise ValueError(f"{subject} must be in range(0, 256)")
    return byte


def append_each(data: int, items: Any, subject: str) -> Any:
    for item in items:
        rt.buffer_append(data, byte_of(item, subject))
    return data


def new_data(source: Any, target: str) -> Any:
    """A new buffer with the bytes of a bytes-like object, or with the ints of an iterable."""
    data = data_of(source)
    if data is not None:
        return copy_of(data)
    check_convertible(source, target)
    return append_each(rt.buffer_growable(None), source, "bytes" if target == "bytes" else "byte")


def check_convertible(source: Any, target: str) -> None:
    if isinstance(source, str) or not is_iterable(source):
        raise TypeError(f"cannot convert '{rt.type_name(source)}' object to {target}")


def _is_big_endian(function: str, byteorder: Any) -> Any:
    if not isinstance(byteorder, str):
        found = "None" if byteorder is None else rt.type_name(byteorder)
        raise TypeError(f"{function}() argument 'byteorder' must be str, not {found}")
    order = rt.plain(byteorder)
    if order != "big" and order != "little":
        raise ValueError("byteorder must be either 'little' or 'big'")
    return order == "big"


def fits_in_bytes(n: int, size: int, is_signed: Any) -> bool:
    if is_signed:
        return (~n if n < 0 else n).bit_length() < max(8 * size, 1)
    return n >= 0 and n.bit_length() <= 8 * size


def int_to_bytes(n: Any, length: Any, byteorder: Any, signed: Any) -> Any:
    number, size = rt.index(n), rt.index(length)
    is_big_endian = _is_big_endian("to_bytes", byteorder)
    if size < 0:
        raise ValueError("length argument must be non-negative")
    if number < 0 and not signed:
        raise OverflowError("can't convert negative int to unsigned")
    if not fits_in_bytes(number, size, signed):
        raise OverflowError("int too big to convert")
    data = rt.buffer_of_int(number, size)
    return new_bytes(reverse_of(data) if is_big_endian else data)


def int_from_bytes(source: Any, byteorder: Any, signed: Any) -> Any:
    is_big_endian = _is_big_endian("from_bytes", byteorder)
    if type(source) is bytes or rt.special(source, "__bytes__") is not rt.OMITTED:
        data = needed_data(bytes(source))
    else:
        data = new_data(source, "bytes")
    return rt.buffer_to_int(reverse_of(data) if is_big_endian else data, 0, _LONGEST, bool(signed))
