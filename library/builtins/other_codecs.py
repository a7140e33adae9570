"""The text encodings that the runtime lacks. Every program that names an encoding reaches this."""

from typing import Any, NoReturn

from .. import _runtime as rt
from . import codecs, domain_names
from .buffers import copy_of, needed_data
from .bytes_ import new_bytes

# `codecs` leaves its converter here once its registry is in use.
converters: list[Any] = []

_TRANSFORMS = (
    " base64 base64_codec hex hex_codec quopri_codec rot13 rot_13 uu_codec zlib zlib_codec "
)


def fail_transform(action: str, encoding: str) -> NoReturn:
    advice = f"use codecs.{action}() to handle arbitrary codecs"
    raise LookupError(f"'{encoding}' is not a text encoding; {advice}")


@rt.shared
def _fail(action: str, encoding: str) -> NoReturn:
    if f" {encoding} " in _TRANSFORMS:
        fail_transform(action, encoding)
    codecs.fail_lookup(encoding)


@rt.shared
def encode(text: str, encoding: str, errors: str) -> Any:
    if encoding == "charmap":
        return codecs.encode_unmarked(text, codecs.LATIN_1, errors)
    if encoding == "punycode":
        return rt.encode(domain_names.to_punycode(text), codecs.ASCII)
    if encoding == "idna":
        return rt.encode(domain_names.plain_name(text, errors, True), codecs.ASCII)
    for convert in converters:
        return copy_of(needed_data(convert("encode", text, encoding, errors)))
    _fail("encode", encoding)


@rt.shared
def decode(data: int, encoding: str, errors: str) -> Any:
    if encoding == "charmap":
        return codecs.decode_from(data, 0, codecs.LATIN_1, errors)
    if encoding == "punycode" or encoding == "idna":
        text = codecs.decode_from(data, 0, codecs.ASCII, errors)
        if encoding == "idna":
            return domain_names.plain_name(text, errors, False)
        return domain_names.from_punycode(text)
    for convert in converters:
        return str(convert("decode", new_bytes(copy_of(data)), encoding, errors))
    _fail("decode", encoding)
