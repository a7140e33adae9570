"""What the built-in error handlers of codecs put in place of a fault."""

from typing import Any

from .. import _runtime as rt
from . import codecs
from .unicode_errors import escape

CHARACTER_NAMES = rt.list_of_names()

# `surrogateescape` adds this to a byte.
_ESCAPED_BYTES = 0xDC00


def text_for(code: int, errors: str) -> Any:
    """`None` unless the handler replaces characters by ASCII."""
    if errors == "ignore":
        return ""
    if errors == "replace":
        return "?"
    if errors == "xmlcharrefreplace":
        return f"&#{code};"
    if errors == "namereplace" and (name := rt.character_name(CHARACTER_NAMES, code)):
        return f"\\N{{{name}}}"
    return escape(code) if errors == "backslashreplace" or errors == "namereplace" else None


@rt.shared
def encoded_for(code: int, codec: int, errors: str) -> Any:
    """A buffer, or `None` if the handler has no replacement."""
    text = text_for(code, errors)
    if text is not None:
        return rt.encode(text, codec)
    if errors == "surrogatepass":
        is_passed = 0xD800 <= code < 0xE000 and codecs.UTF_8 <= codec < codecs.ESCAPES
        return rt.encode(chr(code), codec) if is_passed else None
    if errors == "surrogateescape":
        is_byte = 0x80 <= code - _ESCAPED_BYTES < 0x100 and not codecs.is_wide(codec)
        return rt.buffer_of_int(code, 1) if is_byte else None
    check_strict(errors)
    return None


def check_strict(errors: str) -> None:
    if errors != "strict":
        raise LookupError(f"unknown error handler name '{errors}'")


@rt.shared
def decoded_for(data: int, start: int, end: int, codec: int, errors: str) -> Any:
    """The text that stands for the bytes at fault, and where to go on, or -1 if there is none."""
    text = ""
    if errors == "ignore":
        return text, end
    if errors == "replace":
        return "\ufffd", end
    if errors == "backslashreplace":
        for place in range(start, end):
            text += escape(rt.buffer_item(data, place))
        return text, end
    if errors == "surrogateescape":
        while start + len(text) < end and (byte := rt.buffer_item(data, start + len(text))) >= 0x80:
            text += chr(_ESCAPED_BYTES + byte)
        return text, start + len(text) if text else -1
    if errors == "surrogatepass":
        if codecs.UTF_8 <= codec < codecs.ESCAPES:
            text = chr(0xD800 + _surrogate_bits(data, start, codec))
            encoded = rt.encode(text, codec)
            if rt.buffer_starts_with(data, encoded, start, None):
                return text, start + rt.buffer_size(encoded)
    elif errors == "xmlcharrefreplace" or errors == "namereplace":
        raise TypeError("don't know how to handle UnicodeDecodeError in error callback")
    else:
        check_strict(errors)
    return text, -1


def _surrogate_bits(data: int, start: int, codec: int) -> Any:
    """The low eleven bits of the surrogate at this place, if there is one."""
    if codec == codecs.UTF_8:
        high, low = rt.buffer_item(data, start + 1), rt.buffer_item(data, start + 2)
        return (high & 0x1F) << 6 | low & 0x3F
    if codec == codecs.UTF_16 or codec == codecs.UTF_32:
        low, high = start, start + 1
    else:
        high = start + codecs.unit_size(codec) - 2
        low = high + 1
    return (rt.buffer_item(data, high) & 0x7) << 8 | rt.buffer_item(data, low) & 0xFF
