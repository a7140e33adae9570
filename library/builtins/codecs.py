"""Encoding and decoding. The runtime converts what is valid, and stops at each fault."""

from typing import Any, NoReturn

from .. import _runtime as rt
from . import other_codecs
from .buffers import copy_of, needed_data
from .bytes_ import new_bytes
from .error_handlers import recover, registered
from .replacements import CHARACTER_NAMES, decoded_for, encoded_for

# The runtime's numbers for the codecs. Each big-endian one follows its little-endian one.
ASCII = 0
LATIN_1 = 1
UTF_8 = 2
UTF_16 = 3
UTF_32 = 5
ESCAPES = 7
RAW_ESCAPES = 8
_MARKED_UTF_8 = 9
MARKED_UTF_16 = 10
MARKED_UTF_32 = 11
_FIRST_CODE_PAGE = 12
# CPython has it, and the runtime does not.
_MISSING = -2

_BYTE_ORDER_MARK = "\ufeff"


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
        fail_lookup(encoding)
    return codec


def fail_lookup(encoding: Any) -> NoReturn:
    if rt.codec_named(encoding) == _MISSING:
        rt.give_up(f"the encoding '{encoding}'")
    raise LookupError(f"unknown encoding: {encoding}")


def is_wide(codec: int) -> bool:
    return UTF_16 <= codec < ESCAPES or MARKED_UTF_16 <= codec < _FIRST_CODE_PAGE


def unit_size(codec: int) -> int:
    """Of a codec that writes no mark."""
    return 1 if not is_wide(codec) else 2 if codec < UTF_32 else 4


def _is_marked(codec: int) -> bool:
    return _MARKED_UTF_8 <= codec < _FIRST_CODE_PAGE


def unmarked(codec: int) -> int:
    """The codec for what follows the byte order mark, if this one writes a mark."""
    if not _is_marked(codec):
        return codec
    return UTF_8 if codec == _MARKED_UTF_8 else UTF_16 if codec == MARKED_UTF_16 else UTF_32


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
    codec = rt.codec_named(encoding)
    if codec < 0:
        return other_codecs.encode(text, rt.plain(encoding), _name_of(errors))
    return encode_marked(text, codec, errors)


def _name_of(errors: Any) -> Any:
    return "strict" if errors is rt.OMITTED else rt.plain(errors)


def encode_marked(text: str, codec: int, errors: Any) -> Any:
    data = encode_unmarked(text, codec, errors)
    return rt.buffer_concatenate(mark_of(codec), data) if _is_marked(codec) else data


def encode_unmarked(text: str, codec: int, errors: Any) -> Any:
    plain = unmarked(codec)
    start = rt.encoding_seek(text, 0, plain, False)
    if start == len(text):
        return rt.encode(text, plain)
    if errors is rt.OMITTED:
        raise _cannot_encode(text, start, codec)
    return _encode_around_faults(text, codec, rt.plain(errors))


@rt.shared
def _encode_around_faults(text: str, codec: int, errors: str) -> Any:
    data, done, plain = rt.buffer_growable(None), 0, unmarked(codec)
    handler = rt.dict_get(registered, errors, None)
    while (start := rt.encoding_seek(text, done, plain, False)) < len(text):
        rt.buffer_extend(data, rt.encode(text[done:start], plain))
        if handler is not None:
            done = _encode_by_handler(_cannot_encode(text, start, codec), data, plain, handler)
            continue
        replacement = encoded_for(ord(text[start]), plain, errors)
        if replacement is None:
            raise _cannot_encode(text, start, codec)
        rt.buffer_extend(data, replacement)
        done = start + 1
    rt.buffer_extend(data, rt.encode(text[done:], plain))
    return data


@rt.shared
def _cannot_encode(text: str, start: int, codec: int) -> UnicodeEncodeError:
    end = start + 1 if is_wide(codec) else rt.encoding_seek(text, start, unmarked(codec), True)
    reason = "surrogates not allowed"
    if codec < UTF_8:
        reason = f"ordinal not in range({128 if codec == ASCII else 256})"
    elif codec >= _FIRST_CODE_PAGE:
        reason = "character maps to <undefined>"
    return UnicodeEncodeError(rt.codec_name(codec), text, start, end, reason)


def _encode_by_handler(fault: Any, data: int, codec: int, handler: Any) -> Any:
    """Adds what the handler gives, and says where to go on."""
    replacement, place = recover(fault, handler)
    if isinstance(replacement, str):
        text, allowed = rt.plain(replacement), ASCII if UTF_8 <= codec < ESCAPES else codec
        if rt.encoding_seek(text, 0, allowed, False) < len(text):
            raise fault
        rt.buffer_extend(data, rt.encode(text, codec))
    elif len(replacement) % unit_size(codec):
        raise fault
    else:
        rt.buffer_extend(data, needed_data(replacement))
    return rt.index(place)


def decode(data: int, encoding: Any, errors: Any, function: str) -> Any:
    """The encoding and the handler may be omitted."""
    check_names(encoding, errors, function)
    if encoding is rt.OMITTED or rt.buffer_size(data) == 0:
        return decode_from(data, 0, UTF_8, errors)
    codec = rt.codec_named(encoding)
    if codec < 0:
        return other_codecs.decode(data, rt.plain(encoding), _name_of(errors))
    codec, start = read_mark(data, codec)
    if start and codec == UTF_8:
        # Unlike the wide codecs, this one leaves the mark out of what its errors show.
        data, start = rt.buffer_part(data, start, None), 0
    return decode_from(data, start, codec, errors)


def decode_from(data: int, done: int, codec: int, errors: Any) -> Any:
    size, start = rt.buffer_size(data), rt.decoding_end(data, done, codec)
    if start == size:
        return rt.decode(data, done, size, codec)
    return Decoding(data, done, codec)._run(_name_of(errors), True)


@rt.shared
def cannot_decode(data: int, start: int, codec: int) -> UnicodeDecodeError:
    end = start + rt.decoding_fault_size(data, start, codec)
    reason = rt.decoding_fault_reason(data, start, codec)
    return UnicodeDecodeError(rt.codec_name(codec), new_bytes(copy_of(data)), start, end, reason)


class Decoding:
    """Bytes that are decoded from fault to fault. A handler may replace them on the way."""

    __slots__ = ("_data", "_done", "_codec", "_source")

    def __init__(self, data: int, done: int, codec: int) -> None:
        self._data, self._done, self._codec = data, done, codec
        self._source: Any = None

    @rt.shared
    def _run(self, errors: str, is_final: bool) -> Any:
        """An unfinished character at the end is a fault only if nothing will follow."""
        text = ""
        while True:
            data, start = self._data, rt.decoding_end(self._data, self._done, self._codec)
            text += rt.decode(data, self._done, start, self._codec)
            self._done, size = start, rt.buffer_size(data)
            if start == size:
                return text
            end = start + rt.decoding_fault_size(data, start, self._codec)
            reason = rt.decoding_fault_reason(data, start, self._codec)
            if self._codec == ESCAPES and _text_between(data, start, start + 3) == "\\N{":
                end = rt.buffer_find(data, rt.encode("}", ASCII), start, None)
                if end < 0:
                    end = size
                elif name := _text_between(data, start + 3, end):
                    found, end = rt.characters_named(CHARACTER_NAMES, name), end + 1
                    if len(found) == 1:
                        text, self._done = text + found, end
                        continue
                    reason = "unknown Unicode character name"
            if not is_final and self._is_unfinished(end, reason):
                return text
            text += self._replacement(end, reason, errors)

    def _is_unfinished(self, end: int, reason: str) -> Any:
        data, start, size = self._data, self._done, rt.buffer_size(self._data)
        if self._codec == UTF_8 and start + 2 == size and rt.buffer_item(data, start) == 0xED:
            # The handler may want the whole surrogate.
            return 0x80 <= rt.buffer_item(data, start + 1) < 0xC0
        return end == size and reason.startswith(("truncated", "unexpected", "\\ at", "malformed"))

    def _replacement(self, end: int, reason: str, errors: str) -> Any:
        handler = rt.dict_get(registered, errors, None)
        if handler is None:
            text, place = decoded_for(self._data, self._done, end, self._codec, errors)
            if place < 0:
                raise self._fault(end, reason)
        else:
            fault = self._fault(end, reason)
            text, place = recover(fault, handler)
            self._source, self._data = fault.object, needed_data(fault.object)
        self._done = rt.index(place)
        return str(text)

    def _fault(self, end: int, reason: str) -> Any:
        if self._source is None:
            self._source = new_bytes(copy_of(self._data))
        return UnicodeDecodeError(rt.codec_name(self._codec), self._source, self._done, end, reason)


def _text_between(data: int, start: int, end: int) -> Any:
    return rt.decode(data, start, end, LATIN_1)
