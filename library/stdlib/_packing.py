"""The formats of `struct`, and the bytes of one value."""

from typing import Any, NoReturn

from .. import _runtime as rt
from ..builtins.buffers import needed_data, reverse_of
from ..builtins.bytes_ import new_bytes
from ..builtins.conversions import converts_to_float, has_index, real
from .math import copysign, frexp, inf, ldexp, nan

_LARGEST_SIZE = 0x7FFFFFFFFFFFFFFF


class error(Exception):
    __module__ = "struct"


class Run:
    """Values of one code that follow each other. A string is one value of its whole size."""

    __slots__ = ("_code", "_offset", "_size", "_count", "_is_integer", "_is_signed")

    def __init__(self, code: str, offset: int, size: int, count: int) -> None:
        self._code = code
        self._offset = offset
        self._size = size
        self._count = count
        self._is_integer = code in "bBhHiIlLqQnNP"
        self._is_signed = code in "bhilqn"


class Layout:
    __slots__ = ("_text", "_runs", "_size", "_count", "_is_native", "_is_big_endian")

    def __init__(self, text: str) -> None:
        if "\0" in text:
            raise error("embedded null character")
        has_order = text != "" and text[0] in "@=<>!"
        self._text = text
        self._is_native = not has_order or text[0] == "@"
        self._is_big_endian = has_order and text[0] in ">!"
        self._runs: list[Run] = []
        self._size = self._count = 0
        count = -1
        for code in text[1:] if has_order else text:
            if "0" <= code <= "9":
                count = _within_reach(10 * max(count, 0) + ord(code) - 48)
            elif count >= 0 or code not in " \t\n\r\v\f":
                self._add(code, 1 if count < 0 else count)
                count = -1
        if count >= 0:
            raise error("repeat count given without format specifier")

    def _add(self, code: str, count: int) -> None:
        size = _size_of(code, self._is_native)
        offset = self._size + -self._size % size if self._is_native else self._size
        self._size = _within_reach(offset + count * size)
        if code in "sp":
            size, count = count, 1
        if code != "x":
            self._runs.append(Run(code, offset, size, count))
            self._count += count

    def _read(self, data: int, start: int) -> Any:
        values = []
        for run in self._runs:
            size = run._size
            place = start + run._offset
            for _ in range(run._count):
                if self._is_big_endian and size > 1 and run._code not in "sp":
                    swapped = rt.buffer_gather(data, place + size - 1, -1, size)
                    values.append(_value_at(swapped, 0, run))
                else:
                    values.append(_value_at(data, place, run))
                place += size
        return tuple(values)

    def _write(self, data: int, start: int, values: Any) -> None:
        """The bytes there must be zeros."""
        taken = 0
        for run in self._runs:
            place = start + run._offset
            for _ in range(run._count):
                rt.buffer_scatter(data, place, 1, self._packed(values[taken], run))
                place += run._size
                taken += 1

    def _packed(self, value: Any, run: Run) -> Any:
        if run._is_integer:
            packed = rt.buffer_of_int(self._integer(value, run), run._size)
        elif run._code in "efd":
            packed = _packed_float(value, run._size, self._is_native)
        elif run._code == "?":
            return rt.buffer_of_int(1 if value else 0, 1)
        else:
            return _packed_string(value, run._code, run._size)
        return reverse_of(packed) if self._is_big_endian else packed

    def _integer(self, value: Any, run: Run) -> Any:
        if not has_index(value):
            raise error("required argument is not an integer")
        number = rt.index(value)
        magnitude = ~number if number < 0 else number
        is_signed = run._is_signed or number < 0 and run._code == "P"
        if magnitude >> (8 * run._size - is_signed) or number < 0 and not is_signed:
            _fail_range(number, run, self._is_big_endian)
        return number


def _within_reach(size: int) -> int:
    if size > _LARGEST_SIZE:
        raise error("total struct size too long")
    return size


def _size_of(code: str, is_native: bool) -> int:
    if code in "xcbB?sp":
        return 1
    if code in "hHe":
        return 2
    if code in "iIf" or not is_native and code in "lL":
        return 4
    if code in "qQd" or is_native and code in "lLnNP":
        return 8
    raise error("bad char in struct format")


def _fail_range(number: int, run: Run, is_big_endian: bool) -> NoReturn:
    """The words depend on which of C's types CPython passes the number through."""
    code, size = run._code, run._size
    if code == "P" or size == 8 and is_big_endian:
        raise error("int too large to convert")
    has_c_name = size == 1 or size == 2 and not is_big_endian
    least = -(1 << 63) if run._is_signed or has_c_name else 0
    if not 0 <= number - least < 1 << 64:
        raise error("argument out of range")
    name = f"{'' if run._is_signed else 'u'}{'byte' if size == 1 else 'short'}"
    low = -(1 << 8 * size - 1) if run._is_signed else 0
    bounds = f"{low} <= number <= {low + (1 << 8 * size) - 1}"
    raise error(f"{name if has_c_name else repr(code)} format requires {bounds}")


def _value_at(data: int, place: int, run: Run) -> Any:
    code, end = run._code, place + run._size
    if run._is_integer:
        return rt.buffer_to_int(data, place, end, run._is_signed)
    if code == "d" or code == "f":
        return rt.buffer_to_float(data, place, end)
    if code == "e":
        return _float_of_half(rt.buffer_to_int(data, place, end, False))
    if code == "?":
        return rt.buffer_item(data, place) != 0
    if code == "p":
        place, end = place + 1, min(end, place + 1 + rt.buffer_item(data, place))
    return new_bytes(rt.buffer_part(data, place, end))


def _packed_string(value: Any, code: str, size: int) -> Any:
    if code == "c":
        if not isinstance(value, bytes) or rt.buffer_size(needed_data(value)) != 1:
            raise error("char format requires a bytes object of length 1")
    elif not isinstance(value, (bytes, bytearray)):
        raise error(f"argument for '{code}' must be a bytes object")
    if code != "p" or size == 0:
        return rt.buffer_part(needed_data(value), 0, size)
    kept = rt.buffer_part(needed_data(value), 0, size - 1)
    return rt.buffer_concatenate(rt.buffer_of_int(min(rt.buffer_size(kept), 255), 1), kept)


def _packed_float(value: Any, size: int, is_native: bool) -> Any:
    try:
        number = real(value) if converts_to_float(value) else None
    except Exception:
        number = None
    if number is None:
        raise error("required argument is not a float")
    if size == 2:
        bits = _half_of_float(number)
        packed, is_infinite = rt.buffer_of_int(bits, 2), bits & 0x7FFF == 0x7C00
    else:
        packed = rt.buffer_of_float(number, size)
        is_infinite = size == 4 and not is_native and abs(rt.buffer_to_float(packed, 0, 4)) == inf
    if is_infinite and abs(number) != inf:
        if isinstance(value, int):
            raise error("int too large to convert")
        raise OverflowError(f"float too large to pack with {'e' if size == 2 else 'f'} format")
    return packed


def _half_of_float(number: float) -> Any:
    sign = 0x8000 if copysign(1.0, number) < 0 else 0
    size = abs(number)
    if not size < 65520.0:
        return sign | (0x7C00 if size == size else 0x7E00)
    exponent = max(frexp(size)[1], -13) if size else -13
    # The leading bit of the significand, or a carry from rounding, adds one to the exponent.
    return sign | ((exponent + 13 << 10) + round(ldexp(size, 11 - exponent)))


def _float_of_half(bits: int) -> Any:
    exponent, fraction = bits >> 10 & 31, bits & 1023
    if exponent == 31:
        size = nan if fraction else inf
    else:
        size = ldexp(fraction + 1024, exponent - 25) if exponent else ldexp(fraction, -24)
    return copysign(size, -1.0 if bits >> 15 else 1.0)
