"""Encoding and decoding. The runtime converts what is valid, and the error handlers are here."""

from typing import Any

from .. import _runtime as rt
from .buffers import copy_of
from .bytes_ import new_bytes

# The runtime's numbers for the codecs. Each big-endian one follows its little-endian one.
ASCII = 0
LATIN_1 = 1
UTF_8 = 2
_UTF_16 = 3
_UTF_32 = 5
_ESCAPES = 7
_MARKED_UTF_8 = 9
_MARKED_UTF_16 = 10
_FIRST_CODE_PAGE = 12

_BYTE_ORDER_MARK = "\ufeff"
# `surrogateescape` adds this to a byte.
_ESCAPED_BYTES = 0xDC00


def check_names(encoding: Any, errors: Any, function: str) -> None:
    _check_name(encoding, "encoding", function)
    _check_name(errors, "errors", function)


def _check_name(name: Any, parameter: str, function: str) -> None:
    if name is not rt.OMITTED:
        if not isinstance(name, str):
            found = "None" if name is None else rt.type_name(name)
            raise TypeError(f"{function}() argument '{parameter}' must be str, not {found}")
        if "\0" in rt.plain(name):
            raise ValueError("embedded null character")


def codec_named(encoding: Any) -> Any:
    codec = rt.codec_named(encoding)
    if codec < 0:
        raise LookupError(f"unknown encoding: {encoding}")
    return codec


def is_wide(codec: int) -> bool:
    return _UTF_16 <= codec < _ESCAPES or _MARKED_UTF_16 <= codec < _FIRST_CODE_PAGE


def _is_marked(codec: int) -> bool:
    return _MARKED_UTF_8 <= codec < _FIRST_CODE_PAGE


def unmarked(codec: int) -> int:
    """The codec for what follows the byte order mark, if this one writes a mark."""
    if not _is_marked(codec):
        return codec
    return UTF_8 if codec == _MARKED_UTF_8 else _UTF_16 if codec == _MARKED_UTF_16 else _UTF_32


def mark_of(codec: int) -> Any:
    return rt.encode(_BYTE_ORDER_MARK if _is_marked(codec) else "", unmarked(codec))


def read_mark(data: int, codec: int) -> Any:
    """The codec that the byte order mark chooses, and the size of the mark."""
    little = unmarked(codec)
    if little != codec:
        for chosen in range(little, little + (2 if is_wide(codec) else 1)):
            mark = rt.encode(_BYTE_ORDER_MARK, chosen)
            if rt.buffer_starts_with(data, mark, None, None):
                return chosen, rt.buffer_size(mark)
    return little, 0


def encode(text: str, encoding: Any, errors: Any, function: str) -> Any:
    """A new buffer. The encoding and the handler may be omitted."""
    check_names(encoding, errors, function)
    if encoding is rt.OMITTED:
        return encode_unmarked(text, UTF_8, errors)
    codec = codec_named(encoding)
    data = encode_unmarked(text, codec, errors)
    return rt.buffer_concatenate(mark_of(codec), data) if _is_marked(codec) else data


def encode_unmarked(text: str, codec: int, errors: Any) -> Any:
    plain = unmarked(codec)
    start = rt.encoding_seek(text, 0, plain, False)
    if start == len(text):
        return rt.encode(text, plain)
    if errors is rt.OMITTED:
        raise _cannot_encode(text, start, codec)
    data, done = rt.buffer_growable(None), 0
    while start < len(text):
        rt.buffer_extend(data, rt.encode(text[done:start], plain))
        replacement = _encoded_in_place_of(text[start], plain, rt.plain(errors))
        if replacement is None:
            raise _cannot_encode(text, start, codec)
        rt.buffer_extend(data, replacement)
        done = start + 1
        start = rt.encoding_seek(text, done, plain, False)
    rt.buffer_extend(data, rt.encode(text[done:], plain))
    return data


def _cannot_encode(text: str, start: int, codec: int) -> UnicodeEncodeError:
    end = start + 1 if is_wide(codec) else rt.encoding_seek(text, start, unmarked(codec), True)
    reason = "surrogates not allowed"
    if codec < UTF_8:
        reason = f"ordinal not in range({128 if codec == ASCII else 256})"
    elif codec >= _FIRST_CODE_PAGE:
        reason = "character maps to <undefined>"
    return UnicodeEncodeError(rt.codec_name(codec), text, start, end, reason)


def _encoded_in_place_of(character: str, codec: int, errors: str) -> Any:
    """`None` if the handler has no replacement."""
    code = ord(character)
    if errors == "ignore":
        return rt.encode("", codec)
    if errors == "replace":
        return rt.encode("?", codec)
    if errors == "backslashreplace":
        return rt.encode(ascii(character)[1:-1], codec)
    if errors == "xmlcharrefreplace":
        return rt.encode(f"&#{code};", codec)
    if errors == "surrogatepass":
        return rt.encode(character, codec) if UTF_8 <= codec < _ESCAPES else None
    if errors == "surrogateescape":
        is_byte = 0x80 <= code - _ESCAPED_BYTES < 0x100 and not is_wide(codec)
        return rt.buffer_of_int(code, 1) if is_byte else None
    _check_strict(errors)
    return None


def _check_strict(errors: str) -> None:
    if errors == "namereplace":
        rt.give_up("the error handler 'namereplace'")
    if errors != "strict":
        raise LookupError(f"unknown error handler name '{errors}'")


def decode(data: int, encoding: Any, errors: Any, function: str) -> Any:
    """The encoding and the handler may be omitted."""
    check_names(encoding, errors, function)
    if encoding is rt.OMITTED or rt.buffer_size(data) == 0:
        return decode_from(data, 0, UTF_8, errors)
    codec, start = read_mark(data, codec_named(encoding))
    if start and codec == UTF_8:
        # Unlike the wide codecs, this one leaves the mark out of what its errors show.
        data, start = rt.buffer_part(data, start, None), 0
    return decode_from(data, start, codec, errors)


def decode_from(data: int, done: int, codec: int, errors: Any) -> Any:
    size, start = rt.buffer_size(data), rt.decoding_end(data, done, codec)
    if start == size:
        return rt.decode(data, done, size, codec)
    if errors is rt.OMITTED:
        raise cannot_decode(data, start, codec)
    pieces = []
    while start < size:
        pieces.append(rt.decode(data, done, start, codec))
        replacement, done = _decoded_in_place_of(data, start, codec, rt.plain(errors))
        pieces.append(replacement)
        start = rt.decoding_end(data, done, codec)
    return "".join(pieces) + rt.decode(data, done, size, codec)


def cannot_decode(data: int, start: int, codec: int) -> UnicodeDecodeError:
    end = start + rt.decoding_fault_size(data, start, codec)
    reason = rt.decoding_fault_reason(data, start, codec)
    return UnicodeDecodeError(rt.codec_name(codec), new_bytes(copy_of(data)), start, end, reason)


def _decoded_in_place_of(data: int, start: int, codec: int, errors: str) -> Any:
    """The text that stands for the bytes at fault, and where to go on."""
    end = start + rt.decoding_fault_size(data, start, codec)
    if errors == "ignore":
        return "", end
    if errors == "replace":
        return "\ufffd", end
    if errors == "backslashreplace":
        return "".join([f"\\x{rt.buffer_item(data, at):02x}" for at in range(start, end)]), end
    if errors == "surrogateescape":
        text = ""
        while start + len(text) < end and (byte := rt.buffer_item(data, start + len(text))) >= 0x80:
            text += chr(_ESCAPED_BYTES + byte)
        if text:
            return text, start + len(text)
    elif errors == "surrogatepass":
        text = chr(0xD800 + _surrogate_bits(data, start, codec))
        encoded = rt.encode(text, codec)
        if UTF_8 <= codec < _ESCAPES and rt.buffer_starts_with(data, encoded, start, None):
            return text, start + rt.buffer_size(encoded)
    elif errors == "xmlcharrefreplace" or errors == "namereplace":
        raise TypeError("don't know how to handle UnicodeDecodeError in error callback")
    else:
        _check_strict(errors)
    raise cannot_decode(data, start, codec)


def _surrogate_bits(data: int, start: int, codec: int) -> Any:
    """The low eleven bits of the surrogate at this place, if there is one."""
    if codec == UTF_8:
        return (rt.buffer_item(data, start + 1) & 0x1F) << 6 | rt.buffer_item(
            data, start + 2
        ) & 0x3F
    if codec == _UTF_16 or codec == _UTF_32:
        low, high = start, start + 1
    else:
        high = start + (0 if codec == _UTF_16 + 1 else 2)
        low = high + 1
    return (rt.buffer_item(data, high) & 0x7) << 8 | rt.buffer_item(data, low) & 0xFF
