"""The functions of `codecs` for a program's own code pages, and for the escapes of `bytes`."""

from typing import Any

from .. import _runtime as rt
from ..builtins.buffers import copy_of, needed_data, text_of_data
from ..builtins.bytes_ import new_bytes
from ..builtins.error_handlers import recover
from ._codec_errors import handler_named
from ._text_codecs import data_or_utf_8, handler_name, latin_1_decode, latin_1_encode, needed_text

_UNDEFINED = "character maps to <undefined>"
_HEXADECIMAL = "0123456789abcdefABCDEF"


def charmap_build(characters: Any, /) -> Any:
    return {ord(it): byte for byte, it in enumerate(needed_text(characters)) if it != "\ufffe"}


def _entry(mapping: Any, code: int) -> Any:
    try:
        return mapping[code]
    except LookupError:
        return None


def _character_of(mapping: Any, byte: int) -> Any:
    entry = _entry(mapping, byte)
    if isinstance(entry, int):
        if not 0 <= entry < 0x110000:
            raise TypeError("character mapping must be in range(0x110000)")
        entry = chr(entry)
    elif entry is not None and not isinstance(entry, str):
        raise TypeError("character mapping must return integer, None or str")
    return None if entry == "\ufffe" else entry


def charmap_decode(data: Any, errors: Any = None, mapping: Any = None, /) -> Any:
    if mapping is None:
        return latin_1_decode(data, errors)
    source, pieces, place = new_bytes(copy_of(needed_data(data))), [], 0
    while place < len(source):
        piece = _character_of(mapping, source[place])
        place += 1
        if piece is None:
            fault = UnicodeDecodeError("charmap", source, place - 1, place, _UNDEFINED)
            piece, place = recover(fault, handler_named(handler_name(errors)))
            source = fault.object
        pieces.append(piece)
    return "".join(pieces), len(source)


def _bytes_of(mapping: Any, character: str) -> Any:
    entry = _entry(mapping, ord(character))
    if isinstance(entry, int):
        if not 0 <= entry < 256:
            raise TypeError("character mapping must be in range(256)")
        return bytes([entry])
    if entry is not None and not isinstance(entry, bytes):
        found = rt.type_name(entry)
        raise TypeError(f"character mapping must return integer, bytes or None, not {found}")
    return entry


def charmap_encode(string: Any, errors: Any = None, mapping: Any = None, /) -> Any:
    if mapping is None:
        return latin_1_encode(string, errors)
    text, pieces, place = needed_text(string), [], 0
    while place < len(text):
        start, piece = place, _bytes_of(mapping, text[place])
        place += 1
        if piece is None:
            while place < len(text) and _bytes_of(mapping, text[place]) is None:
                place += 1
            fault = UnicodeEncodeError("charmap", text, start, place, _UNDEFINED)
            piece, place = recover(fault, handler_named(handler_name(errors)))
            if isinstance(piece, str):
                parts = [_bytes_of(mapping, each) for each in piece]
                if None in parts:
                    raise fault
                piece = b"".join(parts)
        pieces.append(piece)
    return b"".join(pieces), len(text)


def escape_encode(data: Any, errors: Any = None, /) -> Any:
    if not isinstance(data, bytes):
        raise TypeError(f"escape_encode() argument 1 must be bytes, not {rt.type_name(data)}")
    # With both quotes in it, `repr` escapes the single one.
    return repr(b"\"'" + data)[5:-1].encode(), len(data)


def escape_decode(data: Any, errors: Any = None, /) -> Any:
    text, result, done = text_of_data(data_or_utf_8(data)), "", 0
    while (start := text.find("\\", done)) >= 0:
        meaning, size = _escape(text[start + 1 : start + 4], start, handler_name(errors))
        result += text[done:start] + meaning
        done = start + 1 + size
    return (result + text[done:]).encode("latin-1"), len(text)


def _escape(ahead: str, place: int, errors: str) -> Any:
    """What follows a backslash means, and how long that is."""
    if not ahead:
        raise ValueError("Trailing \\ in string")
    letter = "\n\\'\"abfnrtv".find(ahead[0])
    if letter >= 0:
        return "\n\\'\"\a\b\f\n\r\t\v"[letter] if letter else "", 1
    if ahead[0] != "x":
        count = len(ahead) - len(ahead.lstrip("01234567"))
        return chr(int(ahead[:count], 8) & 0xFF) if count else "\\", count
    size = len(ahead) - len(ahead[1:].lstrip(_HEXADECIMAL))
    if size == 3:
        return chr(int(ahead[1:], 16)), size
    if errors == "strict":
        raise ValueError(f"invalid \\x escape at position {place}")
    if errors != "replace" and errors != "ignore":
        raise ValueError(f"decoding error; unknown error handling code: {errors}")
    return "?" if errors == "replace" else "", size
