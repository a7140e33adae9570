"""The C expression in a catalogue that chooses a plural form.

CPython's module runs it with `exec`, which would give every user of `argparse` the evaluator.
"""

from __future__ import annotations

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

# From the loosest to the tightest.
_LEVELS = (("||",), ("&&",), ("==", "!="), ("<", ">", "<=", ">="), ("+", "-"), ("*", "/", "%"))
_PAIRS = ("||", "&&", "==", "!=", "<=", ">=")


def _tokens(text: str) -> list[str]:
    tokens = []
    while text := text.lstrip():
        size = 2 if text[:2] in _PAIRS else len(text) - len(text.lstrip("0123456789")) or 1
        tokens.append(text[:size])
        text = text[size:]
    return ["", *reversed(tokens)]


def _apply(operator: str, a: int, b: int) -> int:
    if operator in ("/", "%"):
        return a // b if operator == "/" else a % b
    results = {"||": a or b, "&&": a and b, "+": a + b, "-": a - b, "*": a * b}
    tests = {"==": a == b, "!=": a != b, "<": a < b, ">": a > b, "<=": a <= b, ">=": a >= b}
    return results[operator] if operator in results else int(tests[operator])


def _expect(tokens: list[str], wanted: str) -> None:
    found = tokens.pop()
    if found != wanted:
        raise _unexpected(found)


def _unexpected(token: str) -> ValueError:
    if token:
        return ValueError(f"unexpected token in plural form: {token}")
    return ValueError("unexpected end of plural form")


def _choice(tokens: list[str]) -> Any:
    test = _operation(tokens, 0)
    if tokens[-1] != "?":
        return test
    tokens.pop()
    then = _choice(tokens)
    _expect(tokens, ":")
    otherwise = _choice(tokens)
    return lambda n: then(n) if test(n) else otherwise(n)


def _joined(operator: str, left: Any, right: Any) -> Any:
    return lambda n: _apply(operator, left(n), right(n))


def _operation(tokens: list[str], level: int) -> Any:
    if level == len(_LEVELS):
        return _operand(tokens)
    left = _operation(tokens, level + 1)
    while tokens[-1] in _LEVELS[level]:
        left = _joined(tokens.pop(), left, _operation(tokens, level + 1))
    return left


def _operand(tokens: list[str]) -> Any:
    token = tokens.pop()
    if token == "!":
        inner = _operand(tokens)
        return lambda n: int(not inner(n))
    if token == "(":
        inner = _choice(tokens)
        _expect(tokens, ")")
        return inner
    if token != "n" and not token.isdigit():
        raise _unexpected(token)
    return lambda n: n if token == "n" else int(token)


def c2py(plural: str) -> Any:
    tokens = _tokens(plural)
    choose = _choice(tokens)
    _expect(tokens, "")
    return choose
