"""Source text: its encoding, its lines, and errors that point into it."""

from __future__ import annotations

from typing import Any


class Source:
    def __init__(self, text: str, filename: str, mode: str) -> None:
        text = text.replace("\r\n", "\n").replace("\r", "\n")
        self.filename = filename
        self.text = text if text.endswith("\n") else text + "\n"
        # Errors quote the added newline only in `exec` mode.
        self.quoted = self.text if mode == "exec" else text

    def line(self, lineno: int) -> str:
        lines = self.quoted.split("\n")
        return lines[lineno - 1] + "\n" if lineno < len(lines) else lines[-1]

    def error(
        self, message: str, first: Any, last: Any, kind: type[SyntaxError], reached: int
    ) -> SyntaxError:
        """An error that spans two tokens or nodes. Their columns count bytes; its, characters."""
        start = self._offset(first.lineno, first.col_offset)
        end = self._offset(last.end_lineno, last.end_col_offset)
        line = self.line(first.lineno)
        if first.lineno < reached:
            # Only the line that reading has reached is quoted with its newline.
            line = line.rstrip("\n")
        return kind(message, (self.filename, first.lineno, start, line, last.end_lineno, end))

    def _offset(self, lineno: int, column: int) -> int:
        return len(self.line(lineno).encode()[:column].decode("utf-8", "replace")) + 1


def decode(source: str | bytes, filename: str) -> str:
    if ("\0" in source) if isinstance(source, str) else (0 in source):
        raise SyntaxError("source code string cannot contain null bytes")
    if isinstance(source, str):
        source.encode()  # Refuses lone surrogates.
        return source.removeprefix("\ufeff")
    unmarked = source.removeprefix(b"\xef\xbb\xbf")
    encoding = _declared_encoding(unmarked)
    if unmarked != source and encoding.lower().replace("_", "-") != "utf-8":
        raise SyntaxError(f"encoding problem: {encoding} with BOM", (filename, 0, -1, None))
    try:
        return unmarked.decode(encoding)
    except (LookupError, UnicodeError) as error:
        message = f"(unicode error) {error}" if encoding == "utf-8" else str(error)
    raise SyntaxError(message, (filename, 0, -1, None))


def _declared_encoding(source: bytes) -> str:
    for raw in source.split(b"\n", 2)[:2]:
        line = raw.decode("latin-1").strip()
        if line and line[0] != "#":
            break
        declared = line.replace("coding=", "coding:").partition("coding:")[2].lstrip()
        name = ""
        for character in declared:
            if not (character.isalnum() or character in "-_."):
                break
            name += character
        if name:
            return name
    return "utf-8"
