"""Parses string literals: their escapes, and the replacement fields of f-strings."""

from __future__ import annotations

from typing import Any, NoReturn

from . import expressions
from . import nodes as ast
from .cursor import Cursor, spanning
from .source import Source
from .tokens import Token
from .trees import walk

_ESCAPES = dict(zip("\\'\"abfnrtv", "\\'\"\a\b\f\n\r\t\v")) | {"\n": ""}
_HEX_ESCAPES = {"x": "XX", "u": "XXXX", "U": "XXXXXXXX"}
_SPACE = " \t\n\r\f\v"


def strings(p: Cursor) -> Any:
    """STRING+"""
    literals = []
    while p.at("STRING"):
        literals.append(_Literal(p, p.advance()))
    first, last = literals[0].token, literals[-1].token
    pieces: list[Any] = []
    for literal in literals:
        pieces += literal.pieces() if "f" in literal.prefix else [literal.unescape(literal.body)]
        if literal.is_bytes != literals[0].is_bytes:
            p.fail("cannot mix bytes and nonbytes literals")
    kind = "u" if first.text[0] == "u" else None
    if any("f" in literal.prefix for literal in literals):
        return _joined(pieces, kind, first, last)
    text = "".join(pieces)
    return p.node(
        ast.Constant, first, text.encode("latin-1") if literals[0].is_bytes else text, kind
    )


def _joined(pieces: list[Any], kind: str | None, first: Token, last: Token) -> Any:
    values: list[Any] = []
    for piece in pieces:
        if not isinstance(piece, str):
            values.append(spanning(piece, first, last))
        elif values and type(values[-1]) is ast.Constant:
            values[-1].value += piece
        elif piece:
            values.append(spanning(ast.Constant(piece, kind), first, last))
    return spanning(ast.JoinedStr(values), first, last)


class _Literal:
    def __init__(self, p: Cursor, token: Token) -> None:
        self.p = p
        self.token = token
        quoted = token.text.lstrip("bBfFrRuU")
        self.prefix = token.text[: -len(quoted)].lower()
        self.is_bytes = "b" in self.prefix
        quotes = 3 if quoted.startswith(quoted[0] * 3) else 1
        self.body = quoted[quotes:-quotes]
        self.body_start = len(self.prefix) + quotes
        self.at = 0
        if self.is_bytes and not self.body.isascii():
            p.fail("bytes can only contain ASCII literal characters", token)

    def unescape(self, text: str) -> str:
        if "r" in self.prefix:
            return text
        parts = []
        at = 0
        while 0 <= (backslash := text.find("\\", at)) < len(text) - 1:
            parts.append(text[at:backslash])
            meaning, at = self.escape(text, backslash)
            parts.append(meaning)
        return "".join(parts) + text[at:]

    def escape(self, text: str, start: int) -> tuple[str, int]:
        """What the escape at `start` stands for, and where it ends."""
        letter, end = text[start + 1], start + 2
        if letter in _ESCAPES:
            return _ESCAPES[letter], end
        if letter in "01234567":
            end = _skip(text, end, 2, "01234567")
            code = int(text[start + 1 : end], 8)
            return chr(code & 0xFF if self.is_bytes else code), end
        if letter not in ("x" if self.is_bytes else "xuUN"):
            return text[start:end], end
        if letter == "N":
            return self.named_escape(text, start)
        digits = _HEX_ESCAPES[letter]
        end = _skip(text, end, len(digits), "0123456789abcdefABCDEF")
        if end < start + 2 + len(digits):
            self.invalid_escape(f"truncated \\{letter}{digits} escape", start, end)
        code = int(text[start + 2 : end], 16)
        if code > 0x10FFFF:
            self.invalid_escape("illegal Unicode character", start, end)
        return chr(code), end

    def named_escape(self, text: str, start: int) -> tuple[str, int]:
        end = text.find("}", start) + 1
        is_open = text.startswith("{", start + 2)
        if not is_open or end <= start + 4:
            end = start + 2 if not is_open else end - 1 if end else len(text)
            self.invalid_escape("malformed \\N character escape", start, end)
        try:
            return text[start:end].encode().decode("unicode_escape"), end
        except (LookupError, UnicodeError):
            self.invalid_escape("unknown Unicode character name", start, end)

    def invalid_escape(self, reason: str, start: int, end: int) -> NoReturn:
        if self.is_bytes:
            self.p.fail(f"(value error) invalid \\x escape at position {start}")
        where = f"can't decode bytes in position {start}-{end - 1}"
        self.p.fail(f"(unicode error) 'unicodeescape' codec {where}: {reason}")

    def accept(self, text: str) -> bool:
        if not self.body.startswith(text, self.at):
            return False
        self.at += len(text)
        return True

    def pieces(self, depth: int = 0) -> list[Any]:
        """The texts and fields of an f-string or, at a greater depth, of a format specification."""
        body = self.body
        pieces: list[Any] = []
        while True:
            start = self.at
            while self.at < len(body) and body[self.at] not in "{}":
                if "r" not in self.prefix and self.accept("\\N{"):
                    self.at = body.find("}", self.at) + 1 or len(body)
                elif not self.accept("\\\\"):
                    self.at += 1
            pieces.append(self.unescape(body[start : self.at]))
            if depth == 0 and (self.accept("{{") or self.accept("}}")):
                pieces.append(body[self.at - 1])
            elif self.accept("{"):
                pieces += self.field(depth)
            elif depth == 0 and self.at < len(body):
                self.p.fail("f-string: single '}' is not allowed")
            else:
                return pieces

    def field(self, depth: int) -> list[Any]:
        """expression '='? ['!' conversion] [':' pieces] '}'"""
        if depth == 2:
            self.p.fail("f-string: expressions nested too deeply")
        body, start = self.body, self.at
        self.skip_expression()
        value = self.expression(start)
        label, conversion, specification = "", -1, None
        if self.accept("="):
            self.at = _skip(body, self.at, len(body), _SPACE)
            label = body[start : self.at]
        if self.accept("!") and self.at < len(body):
            if body[self.at] not in "sra":
                self.p.fail("f-string: invalid conversion character: expected 's', 'r', or 'a'")
            conversion = ord(body[self.at])
            self.at += 1
        if self.accept(":"):
            specification = _joined(self.pieces(depth + 1), None, self.token, self.token)
        elif label and conversion == -1:
            conversion = ord("r")
        if not self.accept("}"):
            self.p.fail("f-string: expecting '}'")
        return [label, ast.FormattedValue(value, conversion, specification)]

    def skip_expression(self) -> None:
        body, fail = self.body, self.p.fail
        quote = ""
        brackets: list[str] = []
        while self.at < len(body):
            character = body[self.at]
            if character == "\\":
                fail("f-string expression part cannot include a backslash")
            if quote:
                if self.accept(quote):
                    quote = ""
                    continue
            elif character in "'\"":
                quote = character * 3 if body.startswith(character * 3, self.at) else character
                self.at += len(quote) - 1
            elif character == "#":
                fail("f-string expression part cannot include '#'")
            elif character in "([{":
                brackets.append(character)
            elif character in ")]}" and brackets:
                opener = brackets.pop()
                if opener + character not in ("()", "[]", "{}"):
                    mismatch = f"does not match opening parenthesis '{opener}'"
                    fail(f"f-string: closing parenthesis '{character}' {mismatch}")
            elif character in ")]":
                fail(f"f-string: unmatched '{character}'")
            elif body.startswith(("!=", "==", "<=", ">="), self.at):
                self.at += 1
            elif character in "!:=}" and not brackets:
                return
            self.at += 1
        if quote:
            fail("f-string: unterminated string")
        fail(f"f-string: unmatched '{brackets[-1]}'" if brackets else "f-string: expecting '}'")

    def expression(self, start: int) -> Any:
        """Parses it apart, in parentheses, and then moves it to its place in the file."""
        text, following = self.body[start : self.at], self.body[self.at]
        if not text.strip(" \t\n\f"):
            if following == "}":
                self.p.fail("f-string: empty expression not allowed")
            self.p.fail(f"f-string: expression required before '{following}'")
        before = self.token.text[: self.body_start + start - 1].split("\n")
        lines = self.token.lineno + len(before) - 2
        columns = len(before[-1].encode()) + (self.token.col_offset if len(before) == 1 else 0)
        inner = Cursor(Source(f"({text})", self.p.source.filename, "exec"))
        try:
            value = expressions.star_expressions(inner)
        except SyntaxError as error:
            if error is not inner.tokenizer.error:
                error.msg = f"f-string: {error.msg}"
            error.lineno = (error.lineno or 1) + lines
            error.end_lineno = (error.end_lineno or 1) + lines
            raise
        for node in walk(value):
            if node._attributes:
                node.col_offset += columns if node.lineno == 1 else 0
                node.end_col_offset += columns if node.end_lineno == 1 else 0
                node.lineno += lines
                node.end_lineno += lines
        return value


def _skip(text: str, at: int, most: int, characters: str) -> int:
    run = text[at : at + most]
    return at + len(run) - len(run.lstrip(characters))
