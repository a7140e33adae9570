"""The parser's place among the tokens."""

from __future__ import annotations

from typing import Any, NoReturn

from .source import Source
from .tokens import Token, Tokenizer


class Cursor:
    def __init__(self, source: Source) -> None:
        self.source = source
        self.tokenizer = Tokenizer(source)
        self.tokens = self.tokenizer.tokens
        self.move_to(0)

    def move_to(self, index: int) -> None:
        self.index = index
        self.token = self.tokens[index]
        self.kind = self.token.kind

    def peek(self) -> str:
        """The kind of the token after the current one."""
        return self.tokens[min(self.index + 1, len(self.tokens) - 1)].kind

    def at(self, *kinds: str) -> bool:
        return self.kind in kinds

    def advance(self) -> Token:
        token = self.token
        self.move_to(self.index + 1)
        return token

    def accept(self, kind: str) -> bool:
        if self.kind != kind:
            return False
        self.advance()
        return True

    def expect(self, kind: str, message: str = "") -> Token:
        if self.kind != kind:
            self.fail(message)
        return self.advance()

    def name(self) -> str:
        return self.expect("NAME").text

    def previous(self) -> Token:
        """The last token taken that has any text."""
        index = self.index - 1
        while not self.tokens[index].text:
            index -= 1
        return self.tokens[index]

    def node(self, node_class: Any, first: Any, *fields: Any) -> Any:
        """A node that spans from `first` to the last token taken."""
        return spanning(node_class(*fields), first, self.previous())

    def separated(self, rule: Any, separator: str = ",") -> list[Any]:
        """rule (separator rule)*"""
        items = [rule(self)]
        while self.accept(separator):
            items.append(rule(self))
        return items

    def until(self, closer: str, rule: Any) -> list[Any]:
        """[rule (',' rule)* ','?] closer"""
        items = []
        while self.kind != closer:
            items.append(rule(self))
            if not self.accept(","):
                break
        self.expect(closer)
        return items

    def attempt(self, rule: Any) -> Any:
        """What the rule parses. If it fails, None, and no token is taken."""
        index = self.index
        try:
            return rule(self)
        except SyntaxError:
            self.move_to(index)
            return None

    def fail(
        self,
        message: str = "",
        first: Any = None,
        last: Any = None,
        kind: type[SyntaxError] = SyntaxError,
    ) -> NoReturn:
        """Raises the error, by default at the current token, unless the tokenizer has a better."""
        if not message and self.at("INDENT", "DEDENT"):
            message = "unexpected indent" if self.at("INDENT") else "unexpected unindent"
            kind = IndentationError
        elif self.tokenizer.error is not None:
            brackets = self.tokenizer.brackets
            is_after_unclosed = brackets and self.token.lineno > brackets[-1].lineno
            if self.at("ERROR") or is_after_unclosed or not self.tokenizer.error_is_layout:
                raise self.tokenizer.error
        first = first or self.token
        message = message or "invalid syntax"
        error = self.source.error(message, first, last or first, kind, self.token.lineno)
        if first is self.token and self.at("INDENT", "DEDENT", "END"):
            error.offset = len(error.text or "") if self.at("END") else first.col_offset
            error.end_offset = -1
        raise error


def spanning(node: Any, first: Any, last: Any) -> Any:
    node.lineno = first.lineno
    node.col_offset = first.col_offset
    node.end_lineno = last.end_lineno
    node.end_col_offset = last.end_col_offset
    return node
