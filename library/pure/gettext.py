"""Translations of messages, from GNU's catalogues. The dependency's module lacks contexts."""

from __future__ import annotations

import errno
import os
import sys

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

_LOCALE_VARIABLES = ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG")
_BYTE_ORDERS: Any = {b"\xde\x12\x04\x95": "little", b"\x95\x04\x12\xde": "big"}
_CONTEXT_END = "\x04"

_default_folder = os.path.join(sys.base_prefix, "share", "locale")
_folders: dict[str, Any] = {}
_domain = "messages"
# What the module's own functions have read, by the paths of its files.
_loaded: dict[Any, Any] = {}


class NullTranslations:
    def __init__(self, fp: Any = None) -> None:
        self._info: dict[str, str] = {}
        self._charset: Any = None
        self._fallback: Any = None
        if fp is not None:
            self._parse(fp)

    def _parse(self, fp: Any) -> None:
        pass

    def add_fallback(self, fallback: Any) -> None:
        if self._fallback:
            self._fallback.add_fallback(fallback)
        else:
            self._fallback = fallback

    def gettext(self, message: Any) -> Any:
        return self._fallback.gettext(message) if self._fallback else message

    def pgettext(self, context: Any, message: Any) -> Any:
        return self._fallback.pgettext(context, message) if self._fallback else message

    def ngettext(self, msgid1: Any, msgid2: Any, n: Any) -> Any:
        if self._fallback:
            return self._fallback.ngettext(msgid1, msgid2, n)
        return msgid1 if n == 1 else msgid2

    def npgettext(self, context: Any, msgid1: Any, msgid2: Any, n: Any) -> Any:
        if self._fallback:
            return self._fallback.npgettext(context, msgid1, msgid2, n)
        return msgid1 if n == 1 else msgid2

    def info(self) -> Any:
        return self._info

    def charset(self) -> Any:
        return self._charset

    def install(self, names: Any = None) -> None:
        import builtins

        known = {
            "gettext": self.gettext,
            "ngettext": self.ngettext,
            "pgettext": self.pgettext,
            "npgettext": self.npgettext,
        }
        builtins.__dict__["_"] = self.gettext
        builtins.__dict__.update({name: known[name] for name in names or () if name in known})


def c2py(plural: str) -> Any:
    from _plural_forms import parse  # type: ignore[import-not-found]

    return parse(plural)


def _entries(data: bytes, filename: Any) -> list[tuple[bytes, bytes]]:
    """Each original of a `.mo` file, with its translation."""
    if data[:4] not in _BYTE_ORDERS:
        raise OSError(0, "Bad magic number", filename)

    def word(place: int) -> int:
        return int.from_bytes(data[place : place + 4], _BYTE_ORDERS[data[:4]])

    def text(table: int, index: int) -> bytes:
        length, start = word(table + 8 * index), word(table + 8 * index + 4)
        if start + length >= len(data) or table + 8 * index >= len(data):
            raise OSError(0, "File is corrupt", filename)
        return data[start : start + length]

    if word(4) >> 16 > 1:
        raise OSError(0, f"Bad version number {word(4) >> 16}", filename)
    return [(text(word(12), index), text(word(16), index)) for index in range(word(8))]


class GNUTranslations(NullTranslations):
    def _parse(self, fp: Any) -> None:
        self._catalog: dict[Any, str] = {}
        self.plural: Any = lambda n: int(n != 1)
        for original, translated in _entries(fp.read(), getattr(fp, "name", "")):
            if not original:
                self._read_header(translated)
            encoding = self._charset or "ascii"
            message, has_plural, _ = original.decode(encoding).partition("\0")
            for index, form in enumerate(translated.decode(encoding).split("\0")):
                self._catalog[(message, index) if has_plural else message] = form

    def _read_header(self, header: bytes) -> None:
        name = ""
        for line in [line.strip() for line in header.decode().split("\n")]:
            key, colon, value = line.partition(":")
            if colon:
                name = key.strip().lower()
                self._info[name] = value.strip()
            elif line and name and not line.startswith("#-#-#-#-#"):
                self._info[name] += f"\n{line}"
        self._charset = self._info.get("content-type", "").partition("charset=")[2] or None
        if formula := self._info.get("plural-forms", "").partition("plural=")[2]:
            self.plural = c2py(formula.partition(";")[0])

    def _singular(self, key: Any) -> Any:
        return self._catalog.get(key, self._catalog.get((key, self.plural(1))))

    def gettext(self, message: Any) -> Any:
        found = self._singular(message)
        return super().gettext(message) if found is None else found

    def pgettext(self, context: Any, message: Any) -> Any:
        found = self._singular(f"{context}{_CONTEXT_END}{message}")
        return super().pgettext(context, message) if found is None else found

    def ngettext(self, msgid1: Any, msgid2: Any, n: Any) -> Any:
        found = self._catalog.get((msgid1, self.plural(n)))
        return super().ngettext(msgid1, msgid2, n) if found is None else found

    def npgettext(self, context: Any, msgid1: Any, msgid2: Any, n: Any) -> Any:
        found = self._catalog.get((f"{context}{_CONTEXT_END}{msgid1}", self.plural(n)))
        return super().npgettext(context, msgid1, msgid2, n) if found is None else found


def _variants(locale: str) -> list[str]:
    """Of `language_territory.codeset@modifier`, from the fullest to the language alone."""
    rest, at, modifier = locale.partition("@")
    rest, dot, codeset = rest.partition(".")
    language, bar, territory = rest.partition("_")
    return [
        language + place + encoding + style
        for style in (at + modifier, "")
        for place in (bar + territory, "")
        for encoding in (dot + codeset, "")
    ]


def find(domain: str, localedir: Any = None, languages: Any = None, all: bool = False) -> Any:
    if languages is None:
        settings = [os.environ[name] for name in _LOCALE_VARIABLES if os.environ.get(name)]
        languages = settings[0].split(":") if settings else []
    folder = _default_folder if localedir is None else localedir
    names = list(dict.fromkeys([name for language in languages for name in _variants(language)]))
    names = names[: names.index("C")] if "C" in names else names
    paths = [os.path.join(folder, name, "LC_MESSAGES", f"{domain}.mo") for name in names]
    found = [path for path in paths if os.path.exists(path)]
    return found if all else found[0] if found else None


def translation(
    domain: str,
    localedir: Any = None,
    languages: Any = None,
    class_: Any = None,
    fallback: bool = False,
) -> Any:
    chain = [_catalogue(class_, path) for path in find(domain, localedir, languages, all=True)]
    if not chain and not fallback:
        raise FileNotFoundError(errno.ENOENT, "No translation file found for domain", domain)
    for later in chain[1:]:
        chain[0].add_fallback(later)
    return chain[0] if chain else NullTranslations()


def _catalogue(cls: Any, path: str) -> Any:
    with open(path, "rb") as file:
        return (cls or GNUTranslations)(file)


def install(domain: str, localedir: Any = None, *, names: Any = None) -> None:
    translation(domain, localedir, fallback=True).install(names)


def textdomain(domain: Any = None) -> str:
    global _domain
    if domain is not None:
        _domain = domain
    return _domain


def bindtextdomain(domain: str, localedir: Any = None) -> Any:
    if localedir is not None:
        _folders[domain] = localedir
    return _folders.get(domain, _default_folder)


def _bound(domain: str) -> Any:
    paths = tuple(find(domain, _folders.get(domain), all=True))
    if paths not in _loaded:
        try:
            _loaded[paths] = translation(domain, _folders.get(domain))
        except OSError:
            _loaded[paths] = NullTranslations()
    return _loaded[paths]


def dgettext(domain: str, message: Any) -> Any:
    return _bound(domain).gettext(message)


def dngettext(domain: str, msgid1: Any, msgid2: Any, n: Any) -> Any:
    return _bound(domain).ngettext(msgid1, msgid2, n)


def dpgettext(domain: str, context: Any, message: Any) -> Any:
    return _bound(domain).pgettext(context, message)


def dnpgettext(domain: str, context: Any, msgid1: Any, msgid2: Any, n: Any) -> Any:
    return _bound(domain).npgettext(context, msgid1, msgid2, n)


def gettext(message: Any) -> Any:
    return dgettext(_domain, message)


def ngettext(msgid1: Any, msgid2: Any, n: Any) -> Any:
    return dngettext(_domain, msgid1, msgid2, n)


def pgettext(context: Any, message: Any) -> Any:
    return dpgettext(_domain, context, message)


def npgettext(context: Any, msgid1: Any, msgid2: Any, n: Any) -> Any:
    return dnpgettext(_domain, context, msgid1, msgid2, n)


Catalog = translation
