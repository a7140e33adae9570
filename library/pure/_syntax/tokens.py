"""The tokenizer."""

from __future__ import annotations

from typing import NoReturn

from .source import Source

KEYWORDS = frozenset(
    "False None True and as assert async await break class continue def del elif else except "
    "finally for from global if import in is lambda nonlocal not or pass raise return try while "
    "with yield".split()
)
_LONG_OPERATORS = frozenset(
    "**= //= >>= <<= ... != %= &= ** *= += -= -> // /= := << <= <> == >= >> @= ^= |=".split()
)
_STRING_PREFIXES = ("r", "u", "b", "f", "br", "rb", "fr", "rf")
_WORDS_AFTER_NUMBER = ("and", "else", "for", "if", "in", "is", "not", "or")
_DIGITS = "0123456789"
_RADIXES = {
    "0x": ("hexadecimal", _DIGITS + "abcdefABCDEF"),
    "0o": ("octal", "01234567"),
    "0b": ("binary", "01"),
}
_OPENERS = {")": "(", "]": "[", "}": "{"}


class Token:
    """Its kind is the text of a keyword or an operator, or else a word in capitals."""

    def __init__(self, kind: str, text: str, start: tuple[int, int], end: tuple[int, int]) -> None:
        self.kind = kind
        self.text = text
        self.lineno, self.col_offset = start
        self.end_lineno, self.end_col_offset = end
        self.in_brackets = False


def _in_word(character: str) -> bool:
    return character.isalnum() or character == "_" or character > "\x7f"


class Tokenizer:
    """Reads all the tokens. The last is END, or ERROR with the reason in `error`."""

    def __init__(self, source: Source) -> None:
        self.source = source
        self.text = source.text
        self.is_ascii = source.text.isascii()
        self.at = self.line_start = 0
        self.lineno = 1
        self.tokens: list[Token] = []
        self.brackets: list[Token] = []
        # Each is measured with tabs of 8 and of 1, which must agree on the nesting.
        self.indents = [(0, 0)]
        self.error: SyntaxError | None = None
        # An error of layout yields to an earlier error of the parser. Any other replaces it.
        self.error_is_layout = False
        try:
            while self.at < len(self.text):
                self.logical_line()
            self.lineno -= 1
            for _ in self.indents[1:]:
                self.mark("DEDENT")
            self.mark("END")
        except SyntaxError as error:
            self.error = error
            self.mark("ERROR")

    def place(self) -> tuple[int, int]:
        if self.is_ascii:
            return self.lineno, self.at - self.line_start
        return self.lineno, len(self.text[self.line_start : self.at].encode())

    def mark(self, kind: str) -> None:
        place = self.place()
        self.tokens.append(Token(kind, "", place, place))

    def next_line(self) -> None:
        self.at = self.line_start = self.at + 1
        self.lineno += 1

    def fail(self, message: str, at: int, kind: type[SyntaxError] = SyntaxError) -> NoReturn:
        lineno = self.text.count("\n", 0, at) + 1
        offset = at - self.text.rfind("\n", 0, at)
        line = self.source.line(lineno)
        if not self.error_is_layout:
            line = line.rstrip("\n")
        raise kind(message, (self.source.filename, lineno, offset, line, lineno, offset))

    def fail_layout(self, message: str, at: int, kind: type[SyntaxError] = SyntaxError) -> NoReturn:
        self.error_is_layout = True
        self.fail(message, at, kind)

    def logical_line(self) -> None:
        text = self.text
        width, narrow_width = self.indentation()
        is_blank = text[self.at] in "#\n"
        if not is_blank:
            self.indent_to(width, narrow_width)
        while True:
            character = text[self.at]
            if character in " \t\f":
                self.at += 1
            elif character == "\\":
                self.continuation()
            elif character not in "#\n":
                self.token(character)
            else:
                if not is_blank and not self.brackets:
                    self.mark("NEWLINE")
                self.at = text.index("\n", self.at)
                self.next_line()
                if not self.brackets:
                    return
                if self.at == len(text):
                    self.fail_at_end()

    def indentation(self) -> tuple[int, int]:
        width = narrow_width = before_backslash = 0
        while (character := self.text[self.at]) in " \t\f\\":
            if character == "\\":
                before_backslash = before_backslash or width
                self.continuation()
                continue
            self.at += 1
            if character == "\f":
                width = narrow_width = 0
            else:
                width += 1 if character == " " else 8 - width % 8
                narrow_width += 1
        return before_backslash or width, before_backslash or narrow_width

    def indent_to(self, width: int, narrow_width: int) -> None:
        indents = self.indents
        if width > indents[-1][0]:
            if len(indents) == 100:
                self.fail_layout(
                    "too many levels of indentation", self.line_start, IndentationError
                )
            is_consistent = narrow_width > indents[-1][1]
            indents.append((width, narrow_width))
            kinds = ["INDENT"]
        else:
            kinds = []
            while width < indents[-1][0]:
                indents.pop()
                kinds.append("DEDENT")
            if width != indents[-1][0]:
                message = "unindent does not match any outer indentation level"
                self.fail_layout(message, self.text.index("\n", self.at), IndentationError)
            is_consistent = narrow_width == indents[-1][1]
        if not is_consistent:
            message = "inconsistent use of tabs and spaces in indentation"
            self.fail_layout(message, self.line_start, TabError)
        for kind in kinds:
            self.mark(kind)

    def continuation(self) -> None:
        self.at += 1
        if self.text[self.at] != "\n" or self.at == len(self.source.quoted):
            self.fail_layout("unexpected character after line continuation character", self.at)
        self.next_line()
        if self.at == len(self.text):
            self.fail_at_end()

    def fail_at_end(self) -> NoReturn:
        if not self.brackets:
            self.fail_layout("unexpected EOF while parsing", self.at - 1)
        self.error_is_layout = True
        opener = self.brackets[-1]
        message = f"'{opener.text}' was never closed"
        error = self.source.error(message, opener, opener, SyntaxError, self.lineno - 1)
        error.end_offset = 0
        raise error

    def token(self, character: str) -> None:
        start, place = self.at, self.place()
        if character in _DIGITS or (character == "." and self.text[start + 1] in _DIGITS):
            kind = self.number()
        elif character in "'\"":
            kind = self.string(start)
        elif _in_word(character):
            kind = self.word()
        else:
            kind = self.operator(character)
        token = Token(kind, self.text[start : self.at], place, self.place())
        if kind in ("(", "[", "{"):
            if len(self.brackets) == 200:
                self.fail("too many nested parentheses", start)
            self.brackets.append(token)
        elif kind in _OPENERS:
            self.close_bracket(kind, start)
        token.in_brackets = bool(self.brackets)
        self.tokens.append(token)

    def close_bracket(self, closer: str, at: int) -> None:
        if not self.brackets:
            self.fail(f"unmatched '{closer}'", at)
        opener = self.brackets.pop()
        if opener.kind != _OPENERS[closer]:
            where = "" if opener.lineno == self.lineno else f" on line {opener.lineno}"
            mismatch = f"does not match opening parenthesis '{opener.kind}'{where}"
            self.fail(f"closing parenthesis '{closer}' {mismatch}", at)

    def operator(self, character: str) -> str:
        for length in (3, 2):
            symbol = self.text[self.at : self.at + length]
            if symbol in _LONG_OPERATORS:
                self.at += length
                return symbol
        if not character.isprintable():
            self.invalid_character(self.at)
        self.at += 1
        return character

    def invalid_character(self, at: int) -> NoReturn:
        character = self.text[at]
        if character.isprintable():
            self.fail(f"invalid character '{character}' (U+{ord(character):04X})", at)
        self.fail(f"invalid non-printable character U+{ord(character):04X}", at)

    def word(self) -> str:
        text, start = self.text, self.at
        while _in_word(text[self.at]):
            self.at += 1
        word = text[start : self.at]
        if text[self.at] in "'\"" and word.lower() in _STRING_PREFIXES:
            return self.string(start)
        if not self.is_ascii and not word.isidentifier():
            for at in range(start, self.at):
                if not text[start : at + 1].isidentifier():
                    self.invalid_character(at)
        return word if word in KEYWORDS else "NAME"

    def string(self, start: int) -> str:
        text = self.text
        quote = text[self.at]
        if text.startswith(quote * 3, self.at):
            quote *= 3
        self.at += len(quote)
        while not text.startswith(quote, self.at):
            is_escaped = text[self.at] == "\\"
            if is_escaped:
                self.at += 1
            if text[self.at] != "\n":
                self.at += 1
            elif self.at + 1 < len(text) and (is_escaped or len(quote) == 3):
                self.next_line()
            else:
                what = "triple-quoted string" if len(quote) == 3 else "string"
                self.fail(f"unterminated {what} literal (detected at line {self.lineno})", start)
        self.at += len(quote)
        return "STRING"

    def number(self) -> str:
        text, start = self.text, self.at
        radix = _RADIXES.get(text[start : start + 2].lower())
        if radix is None:
            name = self.decimal_number()
        else:
            name, digits = radix
            self.at += 2
            self.digits(name, digits)
        following = text[self.at]
        if _in_word(following) and following.isascii():
            if not text.startswith(_WORDS_AFTER_NUMBER, self.at):
                self.invalid_number(name)
        return "NUMBER"

    def decimal_number(self) -> str:
        text, start = self.text, self.at
        if text[start] != ".":
            self.digits("decimal", _DIGITS)
        whole = text[start : self.at]
        if text[self.at] == ".":
            self.at += 1
            if text[self.at] in _DIGITS:
                self.digits("decimal", _DIGITS)
        if text[self.at] in "eE" and text[self.at + 1] in _DIGITS + "+-":
            self.at += 2 if text[self.at + 1] in "+-" else 1
            if text[self.at] == "_":
                self.invalid_number("decimal")
            self.digits("decimal", _DIGITS)
        if text[self.at] in "jJ":
            self.at += 1
            return "imaginary"
        if self.at == start + len(whole) and text[start] == "0" and whole.strip("0_"):
            message = "leading zeros in decimal integer literals are not permitted"
            self.fail(f"{message}; use an 0o prefix for octal integers", start)
        return "decimal"

    def digits(self, name: str, digits: str) -> None:
        """('_'? digit)+"""
        while True:
            if self.text[self.at] == "_":
                self.at += 1
            if self.text[self.at] not in digits:
                self.invalid_number(name)
            self.at += 1
            if self.text[self.at] not in digits and self.text[self.at] != "_":
                return

    def invalid_number(self, name: str) -> NoReturn:
        if self.text[self.at] in _DIGITS:
            self.fail(f"invalid digit '{self.text[self.at]}' in {name} literal", self.at)
        self.fail(f"invalid {name} literal", self.at - 1)
