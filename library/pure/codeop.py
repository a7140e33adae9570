"""Compiles what was typed at a prompt, or says by `None` that more lines must follow."""

from __future__ import annotations

import ast

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

__all__ = ["compile_command", "Compile", "CommandCompiler"]

PyCF_DONT_IMPLY_DEDENT = 0x200
PyCF_ALLOW_INCOMPLETE_INPUT = 0x4000

_FUTURE_ANNOTATIONS = 0x1000000
_LEFT_OPEN = ("was never closed", "unterminated triple-quoted", "unexpected EOF")


def _is_blank(source: str) -> bool:
    return all([line.strip()[:1] in ("", "#") for line in source.split("\n")])


def _error_in(source: str, symbol: str) -> Any:
    try:
        ast.parse(source, mode=symbol)
    except SyntaxError as error:
        return error
    return None


def _awaits_more(source: str, symbol: str) -> bool:
    error = _error_in(source, symbol)
    if error is None:
        # At a prompt, only an empty line ends a compound statement.
        first = ast.parse(source).body[0] if symbol == "single" else None
        return (hasattr(first, "body") or isinstance(first, ast.Match)) and source[-1] != "\n"
    if any([words in error.msg for words in _LEFT_OPEN]) or source.endswith("\\"):
        return True
    if symbol == "eval":
        return _is_blank(source)
    # The fault is the end of the text if it moves to a line that is added there.
    longer = source.rstrip("\n") + "\n0"
    later = _error_in(longer, "exec")
    return later is not None and later.lineno == longer.count("\n") + 1


def _command(compiler: Any, source: str, filename: str, symbol: str) -> Any:
    if _is_blank(source) and symbol != "eval":
        source = "pass"
    return None if _awaits_more(source, symbol) else compiler(source, filename, symbol)


def compile_command(source: str, filename: str = "<input>", symbol: str = "single") -> Any:
    return _command(Compile(), source, filename, symbol)


class Compile:
    """Remembers the `__future__` imports that it has met."""

    def __init__(self) -> None:
        self.flags = PyCF_DONT_IMPLY_DEDENT | PyCF_ALLOW_INCOMPLETE_INPUT

    def __call__(self, source: Any, filename: str, symbol: str) -> Any:
        code = compile(source, filename, symbol, self.flags, True)
        self.flags |= code.co_flags & _FUTURE_ANNOTATIONS
        return code


class CommandCompiler:
    def __init__(self) -> None:
        self.compiler = Compile()

    def __call__(self, source: str, filename: str = "<input>", symbol: str = "single") -> Any:
        return _command(self.compiler, source, filename, symbol)
