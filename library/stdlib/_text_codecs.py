"""The functions of `codecs` for one encoding each. They give a result and the length they used."""

from typing import Any

from .. import _runtime as rt
from ..builtins import codecs
from ..builtins.buffers import copy_of, needed_data
from ..builtins.bytes_ import new_bytes
from ..builtins.codecs import ASCII, ESCAPES, LATIN_1, RAW_ESCAPES, UTF_8, UTF_16, UTF_32
from ._utf_7 import from_utf_7, to_utf_7


def handler_name(errors: Any) -> Any:
    if errors is not None and not isinstance(errors, str):
        raise TypeError(f"argument 2 must be str or None, not {rt.type_name(errors)}")
    return "strict" if errors is None else rt.plain(errors)


def needed_text(text: Any) -> Any:
    if not isinstance(text, str):
        raise TypeError(f"argument 1 must be str, not {rt.type_name(text)}")
    return rt.plain(text)


def data_or_utf_8(source: Any) -> Any:
    return needed_data(source.encode() if isinstance(source, str) else source)


def _encode(text: Any, codec: int, errors: Any) -> Any:
    plain = needed_text(text)
    return new_bytes(codecs.encode_marked(plain, codec, handler_name(errors))), len(plain)


def _decode(data: int, start: int, codec: int, errors: Any, is_final: Any) -> Any:
    decoding = codecs.Decoding(data, start, codec)
    return decoding._run(handler_name(errors), bool(is_final)), decoding._done


def _ordered(marked: int, order: Any) -> int:
    """The order is -1 for little-endian, 1 for big-endian, and 0 if a mark is to say."""
    return marked if rt.index(order) == 0 else codecs.unmarked(marked) + (rt.index(order) > 0)


def _decode_wide(data: Any, marked: int, errors: Any, order: Any, is_final: Any) -> Any:
    """It also gives the order that is known afterwards."""
    codec, start = codecs.read_mark(needed_data(data), _ordered(marked, order))
    text, end = _decode(needed_data(data), start, codec, errors, is_final)
    return text, end, order if start == 0 else -1 if codec == codecs.unmarked(marked) else 1


def readbuffer_encode(data: Any, errors: Any = None, /) -> Any:
    result = new_bytes(copy_of(data_or_utf_8(data)))
    return result, len(result)


def utf_7_encode(text: Any, errors: Any = None, /) -> Any:
    return to_utf_7(needed_text(text)), len(text)


def utf_7_decode(data: Any, errors: Any = None, final: Any = False, /) -> Any:
    return from_utf_7(new_bytes(copy_of(needed_data(data))), handler_name(errors), final)


def ascii_encode(text: Any, errors: Any = None, /) -> Any:
    return _encode(text, ASCII, errors)


def ascii_decode(data: Any, errors: Any = None, /) -> Any:
    return _decode(needed_data(data), 0, ASCII, errors, True)


def latin_1_encode(text: Any, errors: Any = None, /) -> Any:
    return _encode(text, LATIN_1, errors)


def latin_1_decode(data: Any, errors: Any = None, /) -> Any:
    return _decode(needed_data(data), 0, LATIN_1, errors, True)


def utf_8_encode(text: Any, errors: Any = None, /) -> Any:
    return _encode(text, UTF_8, errors)


def utf_8_decode(data: Any, errors: Any = None, final: Any = False, /) -> Any:
    return _decode(needed_data(data), 0, UTF_8, errors, final)


def utf_16_encode(text: Any, errors: Any = None, byteorder: Any = 0, /) -> Any:
    return _encode(text, _ordered(codecs.MARKED_UTF_16, byteorder), errors)


def utf_16_decode(data: Any, errors: Any = None, final: Any = False, /) -> Any:
    return utf_16_ex_decode(data, errors, 0, final)[:2]


def utf_16_ex_decode(
    data: Any, errors: Any = None, byteorder: Any = 0, final: Any = False, /
) -> Any:
    return _decode_wide(data, codecs.MARKED_UTF_16, errors, byteorder, final)


def utf_16_le_encode(text: Any, errors: Any = None, /) -> Any:
    return _encode(text, UTF_16, errors)


def utf_16_le_decode(data: Any, errors: Any = None, final: Any = False, /) -> Any:
    return _decode(needed_data(data), 0, UTF_16, errors, final)


def utf_16_be_encode(text: Any, errors: Any = None, /) -> Any:
    return _encode(text, UTF_16 + 1, errors)


def utf_16_be_decode(data: Any, errors: Any = None, final: Any = False, /) -> Any:
    return _decode(needed_data(data), 0, UTF_16 + 1, errors, final)


def utf_32_encode(text: Any, errors: Any = None, byteorder: Any = 0, /) -> Any:
    return _encode(text, _ordered(codecs.MARKED_UTF_32, byteorder), errors)


def utf_32_decode(data: Any, errors: Any = None, final: Any = False, /) -> Any:
    return utf_32_ex_decode(data, errors, 0, final)[:2]


def utf_32_ex_decode(
    data: Any, errors: Any = None, byteorder: Any = 0, final: Any = False, /
) -> Any:
    return _decode_wide(data, codecs.MARKED_UTF_32, errors, byteorder, final)


def utf_32_le_encode(text: Any, errors: Any = None, /) -> Any:
    return _encode(text, UTF_32, errors)


def utf_32_le_decode(data: Any, errors: Any = None, final: Any = False, /) -> Any:
    return _decode(needed_data(data), 0, UTF_32, errors, final)


def utf_32_be_encode(text: Any, errors: Any = None, /) -> Any:
    return _encode(text, UTF_32 + 1, errors)


def utf_32_be_decode(data: Any, errors: Any = None, final: Any = False, /) -> Any:
    return _decode(needed_data(data), 0, UTF_32 + 1, errors, final)


def unicode_escape_encode(text: Any, errors: Any = None, /) -> Any:
    return _encode(text, ESCAPES, errors)


def unicode_escape_decode(data: Any, errors: Any = None, final: Any = True, /) -> Any:
    return _decode(data_or_utf_8(data), 0, ESCAPES, errors, final)


def raw_unicode_escape_encode(text: Any, errors: Any = None, /) -> Any:
    return _encode(text, RAW_ESCAPES, errors)


def raw_unicode_escape_decode(data: Any, errors: Any = None, final: Any = True, /) -> Any:
    source = new_bytes(data_or_utf_8(data))
    if not final and (len(source) - len(source.rstrip(b"\\"))) % 2:
        # The last backslash may start an escape.
        source = source[:-1]
    return _decode(needed_data(source), 0, RAW_ESCAPES, errors, final)
