"""The C expression in `n` by which a catalogue of `gettext` chooses a plural form."""

from __future__ import annotations

import re

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

# From the loosest to the tightest.
_LEVELS: list[dict[str, Any]] = [
    {"||": lambda a, b: a or b},
    {"&&": lambda a, b: a and b},
    {"==": lambda a, b: a == b, "!=": lambda a, b: a != b},
    {
        "<": lambda a, b: a < b,
        ">": lambda a, b: a > b,
        "<=": lambda a, b: a <= b,
        ">=": lambda a, b: a >= b,
    },
    {"+": lambda a, b: a + b, "-": lambda a, b: a - b},
    {"*": lambda a, b: a * b, "/": lambda a, b: a // b, "%": lambda a, b: a % b},
]


def parse(text: str) -> Any:
    """Gives a function of `n`, as each part of the parser does."""
    tokens = ["", *reversed(re.findall(r"[0-9]+|[<>=!]=|&&|\|\||\S", text))]
    formula = _conditional(tokens)
    _expect(tokens, "")
    return lambda n: int(formula(n))


def _expect(tokens: list[str], wanted: str) -> None:
    token = tokens.pop()
    if token != wanted:
        raise _unexpected(token)


def _unexpected(token: str) -> ValueError:
    if token:
        return ValueError(f"unexpected token in plural form: {token}")
    return ValueError("unexpected end of plural form")


def _conditional(tokens: list[str]) -> Any:
    test = _binary(tokens, 0)
    if tokens[-1] != "?":
        return test
    tokens.pop()
    chosen = _conditional(tokens)
    _expect(tokens, ":")
    other = _conditional(tokens)
    return lambda n: chosen(n) if test(n) else other(n)


def _binary(tokens: list[str], level: int) -> Any:
    if level == len(_LEVELS):
        return _operand(tokens)
    formula = _binary(tokens, level + 1)
    while tokens[-1] in _LEVELS[level]:
        formula = _applied(_LEVELS[level][tokens.pop()], formula, _binary(tokens, level + 1))
    return formula


def _applied(operator: Any, left: Any, right: Any) -> Any:
    return lambda n: operator(left(n), right(n))


def _operand(tokens: list[str]) -> Any:
    token = tokens.pop()
    if token == "n":
        return lambda n: n
    if token == "!":
        negated = _operand(tokens)
        return lambda n: not negated(n)
    if token == "(":
        inner = _conditional(tokens)
        _expect(tokens, ")")
        return inner
    if not token.isdecimal():
        raise _unexpected(token)
    return lambda n: int(token)
