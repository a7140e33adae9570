"""Translates messages by the catalogues of GNU gettext."""

from __future__ import annotations

import os

from .catalogues import GNUTranslations as GNUTranslations
from .catalogues import NullTranslations as NullTranslations
from .plurals import c2py as c2py

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

_SYSTEM_FOLDER = "/usr/share/locale"
_domain = ["messages"]
_folders: dict[str, Any] = {}
_opened: dict[str, Any] = {}


def _variants(language: str) -> list[str]:
    """`language_TERRITORY.codeset@modifier` and its shorter forms."""
    rest, at, modifier = language.partition("@")
    rest, dot, codeset = rest.partition(".")
    return [
        stem + encoding + ending
        for ending in (at + modifier, "")
        for stem in (rest, rest.partition("_")[0])
        for encoding in (dot + codeset, "")
    ]


def find(domain: str, localedir: Any = None, languages: Any = None, all: bool = False) -> Any:
    if languages is None:
        settings = [os.getenv(name) for name in ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG")]
        languages = ([setting for setting in settings if setting] or ["C"])[0].split(":")
    folder, found = _SYSTEM_FOLDER if localedir is None else localedir, []
    for name in [name for language in languages for name in _variants(language)]:
        if name == "C":
            break
        path = os.path.join(folder, name, "LC_MESSAGES", f"{domain}.mo")
        if path not in found and os.path.exists(path):
            found.append(path)
    return found if all else found[0] if found else None


def translation(
    domain: str,
    localedir: Any = None,
    languages: Any = None,
    class_: Any = None,
    fallback: bool = False,
) -> Any:
    catalogues = []
    for path in find(domain, localedir, languages, all=True):
        with open(path, "rb") as file:
            catalogues.append(GNUTranslations(file) if class_ is None else class_(file))
    if not catalogues and not fallback:
        raise FileNotFoundError(2, "No translation file found for domain", domain)
    for later in catalogues[1:]:
        catalogues[0].add_fallback(later)
    return catalogues[0] if catalogues else NullTranslations()


Catalog = translation


def install(domain: str, localedir: Any = None, *, names: Any = None) -> None:
    translation(domain, localedir, fallback=True).install(names)


def textdomain(domain: str | None = None) -> str:
    if domain is not None:
        _domain[0] = domain
    return _domain[0]


def bindtextdomain(domain: str, localedir: Any = None) -> Any:
    if localedir is not None:
        _folders[domain] = localedir
    return _folders.get(domain, _SYSTEM_FOLDER)


def _current(domain: str) -> Any:
    key = "\0".join(find(domain, _folders.get(domain), all=True))
    if key not in _opened:
        _opened[key] = translation(domain, _folders.get(domain), fallback=True)
    return _opened[key]


def dgettext(domain: str, message: str) -> Any:
    return _current(domain).gettext(message)


def dngettext(domain: str, msgid1: str, msgid2: str, n: int) -> Any:
    return _current(domain).ngettext(msgid1, msgid2, n)


def dpgettext(domain: str, context: str, message: str) -> Any:
    return _current(domain).pgettext(context, message)


def dnpgettext(domain: str, context: str, msgid1: str, msgid2: str, n: int) -> Any:
    return _current(domain).npgettext(context, msgid1, msgid2, n)


def gettext(message: str) -> Any:
    return dgettext(textdomain(), message)


def ngettext(msgid1: str, msgid2: str, n: int) -> Any:
    return dngettext(textdomain(), msgid1, msgid2, n)


def pgettext(context: str, message: str) -> Any:
    return dpgettext(textdomain(), context, message)


def npgettext(context: str, msgid1: str, msgid2: str, n: int) -> Any:
    return dnpgettext(textdomain(), context, msgid1, msgid2, n)
