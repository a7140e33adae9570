"""`unicodedata`."""

from typing import Any

from .. import _runtime as rt
from ..builtins.replacements import CHARACTER_NAMES

unidata_version = "14.0.0"


def _code(character: Any, function: str, argument: str = "argument") -> int:
    if not isinstance(character, str) or len(rt.plain(character)) != 1:
        found = "None" if character is None else rt.type_name(character)
        raise TypeError(f"{function}() {argument} must be a unicode character, not {found}")
    return ord(character)


def _otherwise(default: Any, complaint: str) -> Any:
    if default is rt.OMITTED:
        raise ValueError(complaint)
    return default


def category(character: Any, /) -> Any:
    return rt.character_category(_code(character, "category"))


def bidirectional(character: Any, /) -> Any:
    return rt.character_direction(_code(character, "bidirectional"))


def combining(character: Any, /) -> Any:
    return rt.character_combining(_code(character, "combining"))


def mirrored(character: Any, /) -> int:
    return int(rt.character_is_mirrored(_code(character, "mirrored")))


def east_asian_width(character: Any, /) -> Any:
    return rt.character_width(_code(character, "east_asian_width"))


def decomposition(character: Any, /) -> Any:
    return rt.character_decomposition(_code(character, "decomposition"))


def decimal(character: Any, default: Any = rt.OMITTED, /) -> Any:
    code = _code(character, "decimal", "argument 1")
    if chr(code).isdecimal():
        return int(rt.character_number(code))
    return _otherwise(default, "not a decimal")


def digit(character: Any, default: Any = rt.OMITTED, /) -> Any:
    code = _code(character, "digit", "argument 1")
    if chr(code).isdigit():
        return int(rt.character_number(code))
    return _otherwise(default, "not a digit")


def numeric(character: Any, default: Any = rt.OMITTED, /) -> Any:
    code = _code(character, "numeric", "argument 1")
    if chr(code).isnumeric():
        return rt.character_number(code)
    return _otherwise(default, "not a numeric character")


def name(character: Any, default: Any = rt.OMITTED, /) -> Any:
    found = rt.character_name(CHARACTER_NAMES, _code(character, "name", "argument 1"))
    return found or _otherwise(default, "no such name")


def lookup(name: Any, /) -> Any:
    text = rt.plain(name) if isinstance(name, str) else str(memoryview(name), "utf-8", "replace")
    found = rt.characters_named(CHARACTER_NAMES, text)
    if not found:
        raise KeyError("name too long" if len(text) > 256 else f"undefined character name '{text}'")
    return found


def _normalized(form: Any, text: Any, function: str) -> Any:
    if not isinstance(form, str):
        raise TypeError(f"{function}() argument 1 must be str, not {rt.type_name(form)}")
    if not isinstance(text, str):
        found = "None" if text is None else rt.type_name(text)
        raise TypeError(f"{function}() argument 2 must be str, not {found}")
    if text and form not in ("NFC", "NFD", "NFKC", "NFKD"):
        raise ValueError("invalid normalization form")
    plain = rt.plain(text)
    return plain if plain.isascii() else rt.normal_form(plain, "C" in form, "K" in form)


def normalize(form: Any, unistr: Any, /) -> Any:
    return _normalized(form, unistr, "normalize")


def is_normalized(form: Any, unistr: Any, /) -> Any:
    return _normalized(form, unistr, "is_normalized") == rt.plain(unistr)
