"""Writes tables.rs. Run it with CPython 3.11, whose answers the tables record."""

import pathlib
import sys
import textwrap
import unicodedata
from collections.abc import Callable
from itertools import groupby

CHARACTERS = [chr(code) for code in range(sys.maxunicode + 1)]


def is_case_ignorable(c: str) -> bool:
    """Whether `lower` looks past it to decide if a sigma ends a word."""
    return f"A{c}Σ".lower()[-1] == "ς" and f"AΣ{c}".lower()[1] == "ς"


PROPERTIES: dict[str, Callable[[str], bool]] = {
    "PRINTABLE": str.isprintable,
    "ALPHABETIC": str.isalpha,
    "DECIMAL": str.isdecimal,
    "DIGIT": str.isdigit,
    "NUMERIC": str.isnumeric,
    "LOWERCASE": str.islower,
    "UPPERCASE": str.isupper,
    "TITLECASE": lambda c: c.istitle() and not c.isupper(),
    "CASE_IGNORABLE": is_case_ignorable,
    "IDENTIFIER_START": str.isidentifier,
    "IDENTIFIER_PART": lambda c: f"a{c}".isidentifier(),
}


def table(name: str, kind: str, opening: str, items: list[str], closing: str) -> str:
    lines = textwrap.wrap(" ".join(items), 96, break_long_words=False)
    body = "".join(f"    {line}\n" for line in lines)
    return f"\n#[rustfmt::skip]\npub static {name}: {kind} = {opening}\n{body}{closing};\n"


def escaped(text: str) -> str:
    return "".join(c if c.isascii() else f"\\u{{{ord(c):x}}}" for c in text)


def main() -> None:
    version = unicodedata.unidata_version
    text = f"//! Unicode {version}, written by generate.py.\n\nuse super::Property;\n"
    for name, holds in PROPERTIES.items():
        runs = [f"{len(list(run))}," for _, run in groupby(CHARACTERS, holds)]
        text += table(name, "Property", "Property(&super::run_ends([", runs, "]))")
    unusual = [c for c in CHARACTERS if c.title() != c.upper()]
    titles = [f"('{escaped(c)}',\"{escaped(c.title())}\")," for c in unusual]
    text += table("TITLES_UNLIKE_CAPITALS", "&[(char, &str)]", "&[", titles, "]")
    pathlib.Path(__file__).with_name("tables.rs").write_text(text)


main()
