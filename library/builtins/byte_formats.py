"""Bytes in hexadecimal, and their `%` operator. Text here has one character for each byte."""

from typing import Any

from .. import _runtime as rt
from .buffers import data_of_text, is_index, text_of_buffer, text_of_data
from .byte_string import _ByteString
from .bytes_ import converted, new_bytes


def to_hexadecimal(data: int, sep: Any, bytes_per_sep: Any) -> Any:
    digits = text_of_data(rt.buffer_to_hexadecimal(data))
    group = 2 * rt.index(bytes_per_sep)
    if sep is rt.OMITTED:
        return digits
    separator = _separator(sep)
    if not -(2**32) <= group < 2**32:
        raise OverflowError("Python int too large to convert to C int")
    if group == 0:
        return digits
    # A positive size counts the groups from the end.
    size = abs(group)
    starts = range(-(-len(digits) % size) if group > 0 else 0, len(digits), size)
    return separator.join([digits[max(start, 0) : start + size] for start in starts])


def _separator(sep: Any) -> Any:
    if len(sep) != 1:
        raise ValueError("sep must be length 1.")
    if not isinstance(sep, (str, bytes)):
        raise TypeError("sep must be str or bytes.")
    text = rt.plain(sep) if isinstance(sep, str) else text_of_buffer(sep)
    if not text.isascii():
        raise ValueError("sep must be ASCII.")
    return text


def from_hexadecimal(string: Any) -> Any:
    if not isinstance(string, str):
        found = "None" if string is None else rt.type_name(string)
        raise TypeError(f"fromhex() argument must be str, not {found}")
    text, data, place = rt.plain(string), rt.buffer_growable(None), 0
    while place < len(text):
        if text[place] in " \t\n\r\x0b\x0c":
            place += 1
        else:
            rt.buffer_append(data, 16 * _digit(text, place) + _digit(text, place + 1))
            place += 2
    return data


def _digit(text: str, place: int) -> int:
    value = "0123456789abcdefABCDEF".find(text[place]) if place < len(text) else -1
    if value < 0:
        raise ValueError(f"non-hexadecimal number found in fromhex() arg at position {place}")
    return value if value < 16 else value - 6


def percent(template: str, operand: Any) -> Any:
    """Each field goes to the operator of strings, once its value is one that means the same."""
    waiting = list(rt.plain(operand)[::-1]) if isinstance(operand, tuple) else [operand]
    is_mapping = not isinstance(operand, (tuple, str, _ByteString)) and (
        rt.special(operand, "__getitem__") is not rt.OMITTED
    )
    pieces, done = [], 0
    while (start := template.find("%", done) + 1) > 0:
        pieces.append(template[done : start - 1])
        if template.startswith("%", start):
            pieces.append("%")
            done = start + 1
            continue
        if template.startswith("(", start):
            if not is_mapping:
                raise TypeError("format requires a mapping")
            end = _end_of_key(template, start)
            waiting = [operand[new_bytes(data_of_text(template[start + 1 : end]))]]
            start = end + 1
        options, end = _options(template, start, waiting)
        pieces.append(_field(options, template[end], _take(waiting), end))
        done = end + 1
    if waiting and not is_mapping:
        raise TypeError("not all arguments converted during bytes formatting")
    return "".join(pieces) + template[done:]


def _take(waiting: Any) -> Any:
    if not waiting:
        raise TypeError("not enough arguments for format string")
    return waiting.pop()


def _end_of_key(template: str, start: int) -> int:
    depth = 0
    for place in range(start, len(template)):
        depth += (template[place] == "(") - (template[place] == ")")
        if depth == 0:
            return place
    raise ValueError("incomplete format key")


def _skip(template: str, place: int, skipped: str) -> int:
    while place < len(template) and template[place] in skipped:
        place += 1
    return place


def _size(template: str, start: int, waiting: Any) -> Any:
    if not template.startswith("*", start):
        end = _skip(template, start, "0123456789")
        return template[start:end], end
    size = _take(waiting)
    if not isinstance(size, int):
        raise TypeError("* wants int")
    return str(rt.index(size)), start + 1


def _options(template: str, start: int, waiting: Any) -> Any:
    """A field as far as its code, with numbers in place of stars, and the place of that code."""
    flags = template[start : _skip(template, start, "-+ #0")]
    width, end = _size(template, start + len(flags), waiting)
    options = "%" + flags + ("" if width == "0" else width)
    if template.startswith(".", end):
        precision, end = _size(template, end + 1, waiting)
        options += "." if precision.startswith("-") else "." + precision
    if template.startswith(("h", "l", "L"), end):
        end += 1
    if end == len(template):
        raise ValueError("incomplete format")
    return options, end


def _field(options: str, code: str, value: Any, place: int) -> Any:
    if code in "bs":
        return (options + "s") % _text(value)
    if code == "c":
        return (options + "c") % _character(value)
    if code in "eEfFgG":
        if not is_index(value) and rt.special(value, "__float__") is rt.OMITTED:
            raise TypeError(f"float argument required, not {rt.type_name(value)}")
    elif code not in "radiuoxX":
        raise ValueError(f"unsupported format character '{code}' ({ord(code):#x}) at index {place}")
    return (options + ("a" if code == "r" else "d" if code == "i" else code)) % (value,)


def _text(value: Any) -> Any:
    method = rt.OMITTED if isinstance(value, _ByteString) else rt.special(value, "__bytes__")
    text = text_of_buffer(value if method is rt.OMITTED else converted(method))
    if text is None:
        raise TypeError(
            "%b requires a bytes-like object, or an object that implements __bytes__, "
            f"not '{rt.type_name(value)}'"
        )
    return text


def _character(value: Any) -> Any:
    if isinstance(value, _ByteString) and len(text := text_of_buffer(value)) == 1:
        return text
    if not is_index(value):
        raise TypeError("%c requires an integer in range(256) or a single byte")
    byte = rt.index(value)
    if not 0 <= byte < 256:
        raise OverflowError("%c arg not in range(256)")
    return chr(byte)
