"""The `CodecInfo` of each codec that comes with the library."""

import codecs
from typing import Any

from . import marked, transforms
from .bases import BufferedIncrementalDecoder, CodecInfo, IncrementalEncoder
from .streams import StreamReader, StreamWriter

# The decoders that can stop before an unfinished character.
_DECODERS: dict[str, Any] = {
    "utf-7": codecs.utf_7_decode,
    "utf-8": codecs.utf_8_decode,
    "utf-16-le": codecs.utf_16_le_decode,
    "utf-16-be": codecs.utf_16_be_decode,
    "utf-32-le": codecs.utf_32_le_decode,
    "utf-32-be": codecs.utf_32_be_decode,
    "unicode-escape": codecs.unicode_escape_decode,
    "raw-unicode-escape": codecs.raw_unicode_escape_decode,
}

_made: dict[str, Any] = {}


def info_of(name: str) -> Any:
    if name not in _made:
        _made[name] = _transform(name) if name in transforms.PAIRS else _text_codec(name)
    return _made[name]


def _plain_name(name: str) -> str:
    if name == "undefined":
        raise UnicodeError("undefined encoding")
    return "latin-1" if name == "charmap" else name


def _text_codec(name: str) -> Any:
    def encode(input: Any, errors: Any = None) -> Any:
        if not isinstance(input, str):
            raise TypeError(f"argument 1 must be str, not {type(input).__name__}")
        if name == "utf-7":
            return codecs.utf_7_encode(input)
        return str.encode(input, _plain_name(name), errors or "strict"), len(input)

    def decode_part(input: Any, errors: Any, final: Any) -> Any:
        if name in _DECODERS:
            return _DECODERS[name](input, errors, final)
        if isinstance(input, str):
            raise TypeError("a bytes-like object is required, not 'str'")
        return str(input, _plain_name(name), errors or "strict"), len(input)

    def decode(input: Any, errors: Any = None) -> Any:
        return decode_part(input, errors, True)

    is_marked = name in marked.NAMES
    classes = marked.classes_of(name) if is_marked else _classes_of(encode, decode_part, str)
    return CodecInfo(*[encode, decode, *classes, name])


def _transform(name: str) -> Any:
    forwards, backwards = transforms.PAIRS[name]

    def encode(input: Any, errors: Any = "strict") -> Any:
        return forwards(input), len(input)

    def decode(input: Any, errors: Any = "strict", final: Any = True) -> Any:
        return backwards(input), len(input)

    classes = _classes_of(encode, decode, str if name == "rot-13" else bytes)
    if name == "zlib":
        classes[2:] = transforms.Compressor, transforms.Decompressor
    elif name == "rot-13":
        classes[3] = transforms.Rotator
    return CodecInfo(*[encode, decode, *classes, name], _is_text_encoding=False)


def _classes_of(encode: Any, decode_part: Any, decoded: type) -> list[Any]:
    """In the order of `CodecInfo`'s parameters."""

    class Reader(StreamReader):
        charbuffertype = decoded

        def decode(self, input: Any, errors: Any = "strict") -> Any:
            return decode_part(input, errors, False)

    class Writer(StreamWriter):
        def encode(self, input: Any, errors: Any = "strict") -> Any:
            return encode(input, errors)

    class Encoder(IncrementalEncoder):
        def encode(self, input: Any, final: Any = False) -> Any:
            return encode(input, self.errors)[0]

    class Decoder(BufferedIncrementalDecoder):
        def _buffer_decode(self, input: Any, errors: Any, final: Any) -> Any:
            return decode_part(input, errors, final)

    return [Reader, Writer, Encoder, Decoder]
