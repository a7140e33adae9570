"""From a document's bytes to its text, in the encoding that its start shows or declares."""

import codecs
from typing import Any

from . import errors
from .tokens import Fault

_WIDE = ("utf-16", "utf-16le", "utf-16be")


class Decoder:
    """Bytes that are invalid become something that is no character of XML."""

    def __init__(self, encoding: str | None) -> None:
        self._given = encoding
        self._encoding: str | None = None
        self.pending = b""

    def decode(self, data: Any, is_final: bool) -> str:
        if isinstance(data, str):
            self._given, data = "utf-8", data.encode()
        self.pending += memoryview(data).tobytes()
        if self._encoding is None:
            if not is_final and _is_undecided(self.pending):
                return ""
            self._encoding = _usable(_wide_encoding(self.pending) or self._narrow_encoding())
        if self._encoding == "utf-8":
            text, used = codecs.utf_8_decode(self.pending, "surrogateescape")
        elif self._encoding == "utf-16le":
            text, used = codecs.utf_16_le_decode(self.pending, "surrogatepass")
        elif self._encoding == "utf-16be":
            text, used = codecs.utf_16_be_decode(self.pending, "surrogatepass")
        else:
            text, used = self.pending.decode(self._encoding, "surrogateescape"), len(self.pending)
        self.pending = self.pending[used:]
        return text

    def _narrow_encoding(self) -> str:
        if self._given is not None:
            return self._given.lower()
        words = self.pending.partition(b"?>")[0].replace(b"'", b'"').decode("latin-1").split('"')
        if words[0].startswith("<?xml") and len(words) > 4 and "encoding" in words[2]:
            if words[3].isascii() and words[3][:1].isalpha() and words[3].lower() not in _WIDE:
                return words[3].lower()
        return "utf-8"

    def check(self, declared: str, place: int) -> None:
        if self._given is None and (declared.lower() in _WIDE) != (self._encoding in _WIDE):
            raise Fault(errors.XML_ERROR_INCORRECT_ENCODING, place)

    def encoded(self, text: str) -> bytes:
        encoding = self._encoding or "utf-8"
        return text.encode(encoding, "surrogatepass" if encoding in _WIDE else "surrogateescape")


def _is_undecided(start: bytes) -> bool:
    return len(start) < 2 or (b"<?xml".startswith(start[:5]) and b"?>" not in start)


def _wide_encoding(start: bytes) -> str | None:
    if start.startswith((codecs.BOM_UTF16_BE, b"\0")):
        return "utf-16be"
    return "utf-16le" if start.startswith(codecs.BOM_UTF16_LE) or start[1:2] == b"\0" else None


def _usable(encoding: str) -> str:
    if encoding in _WIDE:
        return "utf-16be" if encoding == "utf-16" else encoding
    if encoding != "utf-8" and len(bytes(range(256)).decode(encoding, "replace")) != 256:
        raise ValueError("multi-byte encodings are not supported")
    return encoding
