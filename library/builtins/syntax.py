"""What the compiler calls for the language's own syntax."""

from typing import Any


def _with_cause_(exception: Any, cause: Any) -> Any:
    """`raise exception from cause`"""
    if isinstance(exception, type):
        exception = exception()
    if isinstance(cause, type):
        cause = cause()
    if cause is not None and not isinstance(cause, BaseException):
        raise TypeError("exception causes must derive from BaseException")
    if isinstance(exception, BaseException):
        exception.__cause__ = cause
    return exception


def _constant_set_(items: Any) -> Any:
    """A set display of constants. CPython builds it twice, and that decides its order."""
    return frozenset(tuple(frozenset(items)))
