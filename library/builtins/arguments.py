"""Checks and conversions of arguments, with CPython's messages."""

from typing import Any

from .. import _runtime as rt


def integer(value: Any) -> int:
    """An int as it is, and a bool as an int."""
    if isinstance(value, bool):
        return 1 if value else 0
    if isinstance(value, int):
        return value
    raise TypeError(f"'{rt.type_name(value)}' object cannot be interpreted as an integer")


def slice_bound(value: Any) -> int:
    if isinstance(value, int):
        return integer(value)
    raise TypeError("slice indices must be integers or None or have an __index__ method")


def given(first: Any, second: Any, third: Any, rest: Any) -> Any:
    """The tuple that `*args` would be, for a function that names its first three arguments."""
    if first is rt.OMITTED:
        return ()
    if second is rt.OMITTED:
        return (first,)
    if third is rt.OMITTED:
        return (first, second)
    if not rest:
        return (first, second, third)
    return (first, second, third) + rest
