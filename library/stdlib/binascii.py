"""`binascii`: bytes as lines of ASCII, and checksums."""

from typing import Any, NoReturn

from .. import _runtime as rt
from ..builtins.buffers import NO_DATA, data_of, needed_data, text_of_data
from ..builtins.byte_formats import from_hexadecimal, to_hexadecimal
from ..builtins.bytes_ import new_bytes
from ._quoted_printable import quoted, unquoted
from ._utf_7 import BASE64_DIGITS
from .zlib import crc32 as crc32

_UU_DIGITS = bytes(range(32, 96))
_LONGEST_UU_LINE = 45


class Error(ValueError):
    __module__ = "binascii"


class Incomplete(Exception):
    __module__ = "binascii"


def _ascii_data(source: Any) -> Any:
    if isinstance(source, str):
        if not source.isascii():
            raise ValueError("string argument should contain only ASCII characters")
        return needed_data(rt.plain(source).encode())
    if isinstance(source, memoryview) and not source.c_contiguous:
        raise TypeError("argument should be a contiguous buffer, not 'memoryview'")
    data = data_of(source)
    if data is None:
        found = rt.type_name(source)
        raise TypeError(f"argument should be bytes, buffer or ASCII string, not '{found}'")
    return data


def _binary_data(source: Any) -> Any:
    if isinstance(source, memoryview) and not source.c_contiguous:
        raise BufferError("memoryview: underlying buffer is not C-contiguous")
    return needed_data(source)


def _seek(data: int, start: int, members: bytes, is_member: bool) -> Any:
    return rt.buffer_seek(data, start, needed_data(members), is_member)


def hexlify(data: Any, sep: Any = rt.OMITTED, bytes_per_sep: Any = 1) -> Any:
    if sep is rt.OMITTED:
        return new_bytes(rt.buffer_to_hexadecimal(_binary_data(data)))
    return to_hexadecimal(_binary_data(data), sep, bytes_per_sep).encode("latin-1")


def unhexlify(hexstr: Any, /) -> Any:
    data = _ascii_data(hexstr)
    if rt.buffer_size(data) % 2:
        raise Error("Odd-length string")
    if _seek(data, 0, b"0123456789abcdefABCDEF", False) < rt.buffer_size(data):
        raise Error("Non-hexadecimal digit found")
    return new_bytes(from_hexadecimal(text_of_data(data)))


b2a_hex = hexlify
a2b_hex = unhexlify


def b2a_base64(data: Any, /, *, newline: Any = True) -> Any:
    digits = new_bytes(rt.to_base64(_binary_data(data)))
    ending = b"==\n"[2 - -len(digits) % 4 : 3 if newline else 2]
    return digits + ending if ending else digits


def a2b_base64(data: Any, /, *, strict_mode: Any = False) -> Any:
    source, digits = _ascii_data(data), rt.buffer_growable(None)
    size, place, pads = rt.buffer_size(source), 0, 0
    if strict_mode and rt.buffer_item(source, 0) == ord("="):
        raise Error("Leading padding not allowed")
    while place < size:
        end = _seek(source, place, BASE64_DIGITS, False)
        if end > place:
            if strict_mode and pads:
                raise Error("Discontinuous padding not allowed")
            rt.buffer_extend(digits, rt.buffer_part(source, place, end))
            place, pads = end, 0
            continue
        if rt.buffer_item(source, place) == ord("="):
            pads += 1
            spare = rt.buffer_size(digits) % 4
            if spare >= 2 and spare + pads >= 4:
                if strict_mode and place + 1 < size:
                    raise Error("Excess data after padding")
                return new_bytes(rt.from_base64(digits))
        elif strict_mode:
            raise Error("Only base64 data is allowed")
        place += 1
    if rt.buffer_size(digits) % 4:
        _fail_length(rt.buffer_size(digits))
    return new_bytes(rt.from_base64(digits))


def _fail_length(count: int) -> NoReturn:
    if count % 4 > 1:
        raise Error("Incorrect padding")
    raise Error(
        f"Invalid base64-encoded string: number of data characters ({count}) "
        "cannot be 1 more than a multiple of 4"
    )


def _translated(data: int, old: bytes, new: bytes) -> Any:
    return rt.buffer_translate(data, needed_data(bytes.maketrans(old, new)), NO_DATA)


def b2a_uu(data: Any, /, *, backtick: Any = False) -> Any:
    source = _binary_data(data)
    size = rt.buffer_size(source)
    if size > _LONGEST_UU_LINE:
        raise Error("At most 45 bytes at once")
    digits = rt.to_base64(rt.buffer_concatenate(source, rt.buffer_of_zeros(-size % 3)))
    line = bytes([32 + size]) + new_bytes(_translated(digits, BASE64_DIGITS, _UU_DIGITS)) + b"\n"
    return line.replace(b" ", b"`") if backtick else line


def a2b_uu(string: Any, /) -> Any:
    line = new_bytes(_ascii_data(string))
    size = ((line[0] if line else 0) - 32) % 64
    count = (4 * size + 2) // 3
    # Blanks at the end of a line may have been lost on the way.
    digits = _translated(needed_data(line[1:].ljust(count)), b"`\n\r", b"   ")
    if _seek(digits, 0, _UU_DIGITS, False) < count:
        raise Error("Illegal char")
    if _seek(digits, count, b" ", False) < rt.buffer_size(digits):
        raise Error("Trailing garbage")
    return new_bytes(rt.from_base64(_translated(digits, _UU_DIGITS, BASE64_DIGITS)))[:size]


def b2a_qp(data: Any, quotetabs: Any = False, istext: Any = True, header: Any = False) -> Any:
    return quoted(text_of_data(_binary_data(data)), quotetabs, istext, header).encode("latin-1")


def a2b_qp(data: Any, header: Any = False) -> Any:
    return unquoted(text_of_data(_ascii_data(data)), header).encode("latin-1")


def crc_hqx(data: Any, crc: Any, /) -> Any:
    """CRC-CCITT, whose polynomial is x^16 + x^12 + x^5 + 1."""
    source, value = _binary_data(data), rt.index(crc) & 0xFFFF
    for place in range(rt.buffer_size(source)):
        top = value >> 8 ^ rt.buffer_item(source, place)
        top ^= top >> 4
        value = (value << 8 ^ top << 12 ^ top << 5 ^ top) & 0xFFFF
    return value
