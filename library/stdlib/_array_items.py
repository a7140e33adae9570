"""The items of an `array`, by their type codes."""

from typing import Any, NoReturn

from .. import _runtime as rt
from ..builtins.conversions import real
from .struct import unpack


def size_of(code: str) -> int:
    for codes, size in (("bB", 1), ("hH", 2), ("uiIf", 4), ("lLqQd", 8)):
        if code in codes:
            return size
    raise ValueError("bad typecode (must be b, B, u, h, H, i, I, l, L, q, Q, f or d)")


def load(array: Any, index: int) -> Any:
    data, size = array._data, array._itemsize
    start = index * size
    if array._is_real:
        return rt.buffer_to_float(data, start, start + size)
    if array._is_text:
        return _character(rt.buffer_to_int(data, start, start + size, False))
    if size < 8:
        return rt.buffer_to_int(data, start, start + size, array._is_signed)
    # Halves spare the runtime a big int.
    high = rt.buffer_to_int(data, start + 4, start + 8, array._is_signed)
    return high * 0x100000000 + rt.buffer_to_int(data, start, start + 4, False)


def read_foreign(machine_format: int, data: bytes) -> Any:
    """The type code that ints of this format need, and the items. Odd formats are big-endian."""
    if not 0 <= machine_format < 22:
        raise ValueError("third argument must be a valid machine format code.")
    order = "<>"[machine_format % 2]
    if machine_format >= 18:
        width = 16 if machine_format < 20 else 32
        return "", data.decode(f"utf-{width}-{'le' if order == '<' else 'be'}", "surrogatepass")
    code = "BbHHhhIIiiQQqqffdd"[machine_format]
    count, excess = divmod(len(data), size_of(code))
    if excess:
        raise ValueError("bytes length is not a multiple of itemsize")
    return "" if code in "fd" else code, unpack(f"{order}{count}{code}", data)


def _character(code: int) -> str:
    if code > 0x10FFFF:
        raise ValueError(f"character U+{code:x} is not in range [U+0000; U+10ffff]")
    return chr(code)


def packed(array: Any, value: Any) -> Any:
    """A new buffer with the bytes of one item."""
    size = array._itemsize
    if array._is_real:
        return rt.buffer_of_float(real(value), size)
    if array._is_text:
        if not isinstance(value, str) or len(value) != 1:
            raise TypeError("array item must be unicode character")
        return rt.buffer_of_int(ord(value), size)
    number = rt.index(value)
    is_signed = array._is_signed
    if (~number if is_signed and number < 0 else number) >> (8 * size - is_signed):
        _fail_range(number, array._format)
    return rt.buffer_of_int(number, size)


def _fail_range(number: int, code: str) -> NoReturn:
    """The words depend on which of C's types CPython passes the number through."""
    width = (~number if number < 0 else number).bit_length()
    if number < 0 and code in "ILQ":
        kinds = "int to unsigned" if code == "Q" else "value to unsigned int"
        raise OverflowError(f"can't convert negative {kinds}")
    if code in "qQ":
        raise OverflowError("int too big to convert")
    if width > (64 if code in "IL" else 63):
        name = "unsigned long" if code in "IL" else "long"
        raise OverflowError(f"Python int too large to convert to C {name}")
    if code in "bh":
        name = "signed short integer" if width > 15 else "signed char"
    elif code in "Hi":
        name = "signed integer" if width > 31 else "unsigned short"
    else:
        name = "unsigned byte integer" if code == "B" else "unsigned int"
    raise OverflowError(
        f"{name} is {'less than minimum' if number < 0 else 'greater than maximum'}"
    )
