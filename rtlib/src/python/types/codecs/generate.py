"""Writes tables.rs. Run it with CPython 3.11, whose answers the tables record."""

import codecs
import encodings
import pathlib
import pkgutil
import textwrap
from encodings.aliases import aliases

# Those that the runtime converts without a table.
COMPUTED = ("ascii", "latin_1", "utf_8", "utf_16", "utf_32", "unicode_escape", "raw_unicode_escape")


def is_for_text(name: str) -> bool:
    try:
        return codecs.lookup(name)._is_text_encoding
    except LookupError:
        return False


def names_of(name: str) -> str:
    return " ".join([name, *(alias for alias in aliases if aliases[alias] == name)]).lower()


def page_of(name: str) -> str | None:
    """The character of each byte, unless encoding is more than the inverse of that."""
    module = __import__(f"encodings.{name}", fromlist=["Codec"])
    if not hasattr(module, "decoding_table"):
        return None
    page: str = module.decoding_table
    defined = page.replace("\ufffe", "")
    inverse = [ord(c) if page[ord(c) % 256] == c < "Ā" else page.rindex(c) for c in defined]
    return page if defined.encode(name) == bytes(inverse) else None


def escaped(c: str) -> str:
    return c if c.isalnum() and ord(c) < 0x590 else f"\\u{{{ord(c):x}}}"


def literal(pieces: list[str]) -> str:
    lines = [""]
    for piece in pieces:
        if len(lines[-1] + piece) > 92:
            lines.append("")
        lines[-1] += piece
    return '"' + "\\\n     ".join(lines) + '"'


def words(text: str) -> str:
    return '"' + " \\\n     ".join(textwrap.wrap(text, 92)) + '"'


def main() -> None:
    text = "//! The codecs of CPython 3.11, written by generate.py.\n\n"
    text += "/// Its names, and the characters of its last bytes. The others are as in Latin-1.\n"
    text += "#[rustfmt::skip]\npub static PAGES: &[(&str, &str)] = &[\n"
    missing = []
    for module in pkgutil.iter_modules(encodings.__path__):
        if module.name.startswith(COMPUTED) or not is_for_text(module.name):
            continue
        page = page_of(module.name)
        if page is None:
            missing.append(names_of(module.name))
            continue
        start = next((byte for byte in range(256) if page[byte] != chr(byte)), 256)
        characters = literal([escaped(c) for c in page[start:]])
        text += f"    ({words(names_of(module.name))},\n     {characters}),\n"
    text += "];\n\n/// The names of those that are not here.\n#[rustfmt::skip]\n"
    text += f"pub static MISSING: &str =\n    {words(' '.join(missing))};\n"
    pathlib.Path(__file__).with_name("tables.rs").write_text(text)


main()
