"""Extracts, formats and prints tracebacks and stacks. They have no marks under their lines."""

from __future__ import annotations

import sys

from .exceptions import TracebackException
from .stacks import FrameSummary, StackSummary, walk_stack, walk_tb

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

__all__ = [
    "FrameSummary",
    "StackSummary",
    "TracebackException",
    "clear_frames",
    "extract_stack",
    "extract_tb",
    "format_exc",
    "format_exception",
    "format_exception_only",
    "format_list",
    "format_stack",
    "format_tb",
    "print_exc",
    "print_exception",
    "print_stack",
    "print_tb",
    "walk_stack",
    "walk_tb",
]

_OMITTED: Any = object()


def _write(texts: Any, file: Any) -> None:
    print(*texts, sep="", end="", file=sys.stderr if file is None else file)


def format_list(extracted_list: Any) -> Any:
    return StackSummary.from_list(extracted_list).format()


def print_list(extracted_list: Any, file: Any = None) -> None:
    _write(format_list(extracted_list), file)


def extract_tb(tb: Any, limit: Any = None) -> Any:
    return StackSummary.extract(walk_tb(tb), limit=limit)


def format_tb(tb: Any, limit: Any = None) -> Any:
    return extract_tb(tb, limit).format()


def print_tb(tb: Any, limit: Any = None, file: Any = None) -> None:
    _write(format_tb(tb, limit), file)


def extract_stack(f: Any = None, limit: Any = None) -> Any:
    # The frames of this module are not seen, so the innermost is the caller's.
    stack = StackSummary.extract(walk_stack(f or sys._getframe()), limit=limit)
    stack.reverse()
    return stack


def format_stack(f: Any = None, limit: Any = None) -> Any:
    return extract_stack(f, limit).format()


def print_stack(f: Any = None, limit: Any = None, file: Any = None) -> None:
    _write(format_stack(f, limit), file)


def _summary(exc: Any, value: Any, tb: Any, limit: Any) -> TracebackException:
    if (value is _OMITTED) != (tb is _OMITTED):
        raise ValueError("Both or neither of value and tb must be given")
    if value is _OMITTED:
        if exc is not None and not isinstance(exc, BaseException):
            raise TypeError(f"Exception expected for value, {type(exc).__name__} found")
        value, tb = exc, None if exc is None else exc.__traceback__
    return TracebackException(type(value), value, tb, limit=limit, compact=True)


def format_exception(
    exc: Any, /, value: Any = _OMITTED, tb: Any = _OMITTED, limit: Any = None, chain: bool = True
) -> list[str]:
    return list(_summary(exc, value, tb, limit).format(chain=chain))


def print_exception(
    exc: Any,
    /,
    value: Any = _OMITTED,
    tb: Any = _OMITTED,
    limit: Any = None,
    file: Any = None,
    chain: bool = True,
) -> None:
    _write(format_exception(exc, value, tb, limit, chain), file)


def format_exception_only(exc: Any, /, value: Any = _OMITTED) -> list[str]:
    summary = _summary(None, exc if value is _OMITTED else value, None, None)
    return list(summary.format_exception_only())


def format_exc(limit: Any = None, chain: bool = True) -> str:
    return "".join(format_exception(sys.exception(), limit=limit, chain=chain))


def print_exc(limit: Any = None, file: Any = None, chain: bool = True) -> None:
    print_exception(sys.exception(), limit=limit, file=file, chain=chain)


def clear_frames(tb: Any) -> None:
    """Frames hold no variables."""
