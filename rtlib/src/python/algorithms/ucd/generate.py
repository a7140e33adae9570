"""Writes tables.rs and names.bin. Run it with CPython 3.11, whose answers they record."""

import ctypes
import os
import pathlib
import sys
import textwrap
import unicodedata
import zlib
from collections.abc import Callable
from itertools import groupby

CHARACTERS = [chr(code) for code in range(sys.maxunicode + 1)]


def tag(c: str) -> str:
    first = (unicodedata.decomposition(c) or "none").split()[0]
    return first if first == "none" or first.startswith("<") else ""


def is_ideograph(c: str) -> bool:
    return unicodedata.name(c, "").startswith("CJK UNIFIED IDEOGRAPH-")


PROPERTIES: dict[str, Callable[[str], object]] = {
    "CATEGORY": unicodedata.category,
    "BIDIRECTIONAL": unicodedata.bidirectional,
    "EAST_ASIAN_WIDTH": unicodedata.east_asian_width,
    "MIRRORED": unicodedata.mirrored,
    "DECOMPOSITION_TAG": tag,
    "UNIFIED_IDEOGRAPH": is_ideograph,
}


def listed(items: list[str]) -> str:
    return "".join(f"\n    {line}" for line in textwrap.wrap(", ".join(items), 95)) + ",\n"


def literal(pieces: list[str]) -> str:
    lines = [""]
    for piece in pieces:
        if len(lines[-1] + piece) > 92:
            lines.append("")
        lines[-1] += piece
    return '"\\\n    ' + "\\\n    ".join(lines) + '"'


def static(name: str, kind: str, value: str) -> str:
    return f"#[rustfmt::skip]\npub static {name}: {kind} = {value};\n"


def runs(name: str, value_of: Callable[[str], object]) -> str:
    """The first name is the value of the last code point, which is not a character."""
    found = [(str(value), len(list(run))) for value, run in groupby(CHARACTERS, value_of)]
    names = list(dict.fromkeys([found[-1][0], *(value for value, _ in found)]))
    starts = f"&run_starts([{listed([str(length) for _, length in found])}])"
    values = literal([chr(ord("0") + names.index(value)) for value, _ in found])
    joined = literal([f"{each}," for each in names])
    return static(name, "Runs", f"Runs {{ starts: {starts}, values: b{values}, names: {joined} }}")


def numbers() -> str:
    starts, expected = [], None
    for c in filter(str.isnumeric, CHARACTERS):
        number = unicodedata.numeric(c)
        if (ord(c), number) != expected:
            starts.append(f"({ord(c):#x},{number})")
        expected = (ord(c) + 1, number + 1) if number.is_integer() else None
    return static("NUMBERS", "&[(u32, f64)]", f"&[{listed(starts)}]")


def unfinished_decompositions() -> str:
    entries = []
    for c in CHARACTERS:
        fields = unicodedata.decomposition(c).removeprefix(tag(c)).split()
        parts = "".join(chr(int(field, 16)) for field in fields)
        if parts and parts != unicodedata.normalize("NFKD", c):
            entries.append("".join(f"\\u{{{ord(each):x}}}" for each in c + parts) + ",")
    return static("UNFINISHED_DECOMPOSITIONS", "&str", literal(entries))


def other_names() -> list[str]:
    """The aliases and the named sequences, which CPython shows only to C, in a private plane."""
    pointer_of = ctypes.pythonapi.PyCapsule_GetPointer
    pointer_of.restype, pointer_of.argtypes = ctypes.c_void_p, [ctypes.py_object, ctypes.c_char_p]
    table = pointer_of(vars(unicodedata)["_ucnhash_CAPI"], b"unicodedata._ucnhash_CAPI")
    number, room = ctypes.c_int, ctypes.create_string_buffer(256)
    name_of = ctypes.PYFUNCTYPE(number, number, ctypes.c_char_p, number, number).from_address(table)
    return [room.value.decode() for code in range(0xF0000, 0xF1000) if name_of(code, room, 256, 1)]


def packed_names() -> bytes:
    """As names.rs describes."""
    lines, before, expected = [], "", 0
    for c in CHARACTERS:
        if (name := unicodedata.name(c, "")) and not is_ideograph(c):
            shared = len(os.path.commonprefix([before, name]))
            lines += [f"\1{ord(c)}"] if ord(c) != expected else []
            lines.append(chr(ord(" ") + shared) + name[shared:])
            before, expected = name, ord(c) + 1
    for name in other_names():
        lines.append(f"\2{' '.join(f'{ord(c):05X}' for c in unicodedata.lookup(name))}={name}")
    return zlib.compress("\n".join(lines).encode(), 9)


def main() -> None:
    pathlib.Path(__file__).with_name("names.bin").write_bytes(packed_names())
    parts = [
        f"//! Unicode {unicodedata.unidata_version}, written by generate.py.\n",
        "use super::{Runs, run_starts};\n",
        *(runs(name, value_of) for name, value_of in PROPERTIES.items()),
        "/// Where each run of numeric characters starts, and the number that it counts up from.\n"
        + numbers(),
        "/// Each character whose parts have parts of their own, followed by its parts.\n"
        + unfinished_decompositions(),
    ]
    pathlib.Path(__file__).with_name("tables.rs").write_text("\n".join(parts))


main()
