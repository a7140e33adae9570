"""`codecs`. Its classes live in an ordinary module, for programs to derive from."""

from typing import Any

from ._byte_codecs import charmap_build as charmap_build
from ._byte_codecs import charmap_decode as charmap_decode
from ._byte_codecs import charmap_encode as charmap_encode
from ._byte_codecs import escape_decode as escape_decode
from ._byte_codecs import escape_encode as escape_encode
from ._codec_errors import backslashreplace_errors as backslashreplace_errors
from ._codec_errors import ignore_errors as ignore_errors
from ._codec_errors import namereplace_errors as namereplace_errors
from ._codec_errors import replace_errors as replace_errors
from ._codec_errors import strict_errors as strict_errors
from ._codec_errors import xmlcharrefreplace_errors as xmlcharrefreplace_errors
from ._codecs_ import decode as decode
from ._codecs_ import encode as encode
from ._codecs_ import lookup as lookup
from ._codecs_ import lookup_error as lookup_error
from ._codecs_ import register as register
from ._codecs_ import register_error as register_error
from ._codecs_ import unregister as unregister
from ._text_codecs import ascii_decode as ascii_decode
from ._text_codecs import ascii_encode as ascii_encode
from ._text_codecs import latin_1_decode as latin_1_decode
from ._text_codecs import latin_1_encode as latin_1_encode
from ._text_codecs import raw_unicode_escape_decode as raw_unicode_escape_decode
from ._text_codecs import raw_unicode_escape_encode as raw_unicode_escape_encode
from ._text_codecs import readbuffer_encode as readbuffer_encode
from ._text_codecs import unicode_escape_decode as unicode_escape_decode
from ._text_codecs import unicode_escape_encode as unicode_escape_encode
from ._text_codecs import utf_7_decode as utf_7_decode
from ._text_codecs import utf_7_encode as utf_7_encode
from ._text_codecs import utf_8_decode as utf_8_decode
from ._text_codecs import utf_8_encode as utf_8_encode
from ._text_codecs import utf_16_be_decode as utf_16_be_decode
from ._text_codecs import utf_16_be_encode as utf_16_be_encode
from ._text_codecs import utf_16_decode as utf_16_decode
from ._text_codecs import utf_16_encode as utf_16_encode
from ._text_codecs import utf_16_ex_decode as utf_16_ex_decode
from ._text_codecs import utf_16_le_decode as utf_16_le_decode
from ._text_codecs import utf_16_le_encode as utf_16_le_encode
from ._text_codecs import utf_32_be_decode as utf_32_be_decode
from ._text_codecs import utf_32_be_encode as utf_32_be_encode
from ._text_codecs import utf_32_decode as utf_32_decode
from ._text_codecs import utf_32_encode as utf_32_encode
from ._text_codecs import utf_32_ex_decode as utf_32_ex_decode
from ._text_codecs import utf_32_le_decode as utf_32_le_decode
from ._text_codecs import utf_32_le_encode as utf_32_le_encode

BOM_UTF8 = b"\xef\xbb\xbf"
BOM = BOM_LE = BOM_UTF16 = BOM_UTF16_LE = BOM32_LE = b"\xff\xfe"
BOM_BE = BOM_UTF16_BE = BOM32_BE = b"\xfe\xff"
BOM_UTF32 = BOM_UTF32_LE = BOM64_LE = b"\xff\xfe\x00\x00"
BOM_UTF32_BE = BOM64_BE = b"\x00\x00\xfe\xff"


def getencoder(encoding: Any) -> Any:
    return lookup(encoding).encode


def getdecoder(encoding: Any) -> Any:
    return lookup(encoding).decode


def getreader(encoding: Any) -> Any:
    return lookup(encoding).streamreader


def getwriter(encoding: Any) -> Any:
    return lookup(encoding).streamwriter


def _needed(factory: Any, encoding: Any) -> Any:
    if factory is None:
        raise LookupError(encoding)
    return factory


def getincrementalencoder(encoding: Any) -> Any:
    return _needed(lookup(encoding).incrementalencoder, encoding)


def getincrementaldecoder(encoding: Any) -> Any:
    return _needed(lookup(encoding).incrementaldecoder, encoding)


def iterencode(iterator: Any, encoding: Any, errors: Any = "strict", **kwargs: Any) -> Any:
    yield from _converted(getincrementalencoder(encoding)(errors, **kwargs).encode, iterator, "")


def iterdecode(iterator: Any, encoding: Any, errors: Any = "strict", **kwargs: Any) -> Any:
    yield from _converted(getincrementaldecoder(encoding)(errors, **kwargs).decode, iterator, b"")


def _converted(convert: Any, pieces: Any, nothing: Any) -> Any:
    for piece in pieces:
        if result := convert(piece):
            yield result
    if result := convert(nothing, True):
        yield result


def open_(
    filename: Any,
    mode: Any = "r",
    encoding: Any = None,
    errors: Any = "strict",
    buffering: Any = -1,
) -> Any:
    if encoding is None:
        return open(filename, mode, buffering)
    file = open(filename, mode if "b" in mode else mode + "b", buffering)
    try:
        stream = StreamReaderWriter(file, getreader(encoding), getwriter(encoding), errors)
    except BaseException:
        file.close()
        raise
    stream.encoding = encoding
    return stream


def EncodedFile(
    file: Any, data_encoding: Any, file_encoding: Any = None, errors: Any = "strict"
) -> Any:
    if file_encoding is None:
        file_encoding = data_encoding
    front, back = lookup(data_encoding), lookup(file_encoding)
    stream = StreamRecoder(
        file, front.encode, front.decode, back.streamreader, back.streamwriter, errors
    )
    stream.data_encoding, stream.file_encoding = data_encoding, file_encoding
    return stream


def make_identity_dict(rng: Any) -> Any:
    return {each: each for each in rng}


def make_encoding_map(decoding_map: Any) -> Any:
    """A character that several bytes stand for cannot be encoded."""
    inverse: Any = {}
    for byte, character in decoding_map.items():
        inverse[character] = None if character in inverse else byte
    return inverse


def _classes() -> Any:
    import _codec_classes  # type: ignore[import-not-found]

    return _codec_classes


Codec = _classes().Codec
CodecInfo = _classes().CodecInfo
IncrementalEncoder = _classes().IncrementalEncoder
IncrementalDecoder = _classes().IncrementalDecoder
BufferedIncrementalEncoder = _classes().BufferedIncrementalEncoder
BufferedIncrementalDecoder = _classes().BufferedIncrementalDecoder
StreamReader = _classes().StreamReader
StreamWriter = _classes().StreamWriter
StreamReaderWriter = _classes().StreamReaderWriter
StreamRecoder = _classes().StreamRecoder
