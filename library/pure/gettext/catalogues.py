"""Catalogues of translated messages, and the reading of `.mo` files."""

from __future__ import annotations

from .plurals import c2py

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

__name__ = "gettext"

_MAGIC = 0x950412DE


class NullTranslations:
    def __init__(self, fp: Any = None) -> None:
        self._info: dict[str, str] = {}
        self._charset: Any = None
        self._fallback: Any = None
        if fp is not None:
            self._parse(fp)

    def _parse(self, fp: Any) -> None:
        """A subclass reads its own format."""

    def add_fallback(self, fallback: Any) -> None:
        if self._fallback:
            self._fallback.add_fallback(fallback)
        else:
            self._fallback = fallback

    def gettext(self, message: str) -> Any:
        return self._fallback.gettext(message) if self._fallback else message

    def ngettext(self, msgid1: str, msgid2: str, n: int) -> Any:
        if self._fallback:
            return self._fallback.ngettext(msgid1, msgid2, n)
        return msgid1 if n == 1 else msgid2

    def pgettext(self, context: str, message: str) -> Any:
        return self._fallback.pgettext(context, message) if self._fallback else message

    def npgettext(self, context: str, msgid1: str, msgid2: str, n: int) -> Any:
        if self._fallback:
            return self._fallback.npgettext(context, msgid1, msgid2, n)
        return msgid1 if n == 1 else msgid2

    def info(self) -> dict[str, str]:
        return self._info

    def charset(self) -> Any:
        return self._charset

    def install(self, names: Any = None) -> None:
        import builtins

        namespace: Any = builtins
        namespace._ = self.gettext
        for name in {"gettext", "ngettext", "pgettext", "npgettext"}.intersection(names or ()):
            setattr(namespace, name, getattr(self, name))


def _entries(data: bytes, name: str) -> list[list[bytes]]:
    """Each message with its translation."""
    order: Any = "little" if data[:4] == _MAGIC.to_bytes(4, "little") else "big"

    def number(offset: int) -> int:
        return int.from_bytes(data[offset : offset + 4], order)

    def text(offset: int) -> bytes:
        start, end = number(offset + 4), number(offset + 4) + number(offset)
        if end >= len(data) or offset >= len(data):
            raise OSError(0, "File is corrupt", name)
        return data[start:end]

    if number(0) != _MAGIC:
        raise OSError(0, "Bad magic number", name)
    if number(4) >> 16 > 1:
        raise OSError(0, f"Bad version number {number(4) >> 16}", name)
    return [[text(number(table) + 8 * row) for table in (12, 16)] for row in range(number(8))]


class GNUTranslations(NullTranslations):
    def _parse(self, fp: Any) -> None:
        self._catalog: dict[Any, str] = {}
        self.plural = c2py("n != 1")
        for message, translated in _entries(fp.read(), getattr(fp, "name", "")):
            if not message:
                self._read_headers(translated.decode())
            key, is_plural, _ = message.decode(self._charset or "ascii").partition("\0")
            for form, text in enumerate(translated.decode(self._charset or "ascii").split("\0")):
                self._catalog[(key, form) if is_plural else key] = text

    def _read_headers(self, text: str) -> None:
        for name, colon, value in [line.partition(":") for line in text.split("\n")]:
            if colon:
                self._info[name.strip().lower()] = value.strip()
        self._charset = self._info.get("content-type", "").partition("charset=")[2] or None
        rule = self._info.get("plural-forms", "").partition("plural=")[2].partition(";")[0]
        self.plural = c2py(rule or "n != 1")

    def _singular(self, key: str) -> Any:
        return self._catalog.get(key, self._catalog.get((key, self.plural(1))))

    def gettext(self, message: str) -> Any:
        return self._singular(message) or super().gettext(message)

    def ngettext(self, msgid1: str, msgid2: str, n: int) -> Any:
        return self._catalog.get((msgid1, self.plural(n))) or super().ngettext(msgid1, msgid2, n)

    def pgettext(self, context: str, message: str) -> Any:
        return self._singular(f"{context}\x04{message}") or super().pgettext(context, message)

    def npgettext(self, context: str, msgid1: str, msgid2: str, n: int) -> Any:
        found = self._catalog.get((f"{context}\x04{msgid1}", self.plural(n)))
        return found or super().npgettext(context, msgid1, msgid2, n)
