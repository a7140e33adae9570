"""Checks that the containers and iterators share, with CPython's messages."""

from typing import Any, NoReturn

from .. import _runtime as rt


def is_index(value: Any) -> bool:
    return isinstance(value, int) or rt.special(value, "__index__") is not rt.OMITTED


def as_size(value: Any) -> Any:
    """An index that fits in a machine word."""
    size = rt.index(value)
    if not -0x8000000000000000 <= size <= 0x7FFFFFFFFFFFFFFF:
        raise OverflowError("Python int too large to convert to C ssize_t")
    return size


def as_slice_bound(value: Any) -> Any:
    if not is_index(value):
        raise TypeError("slice indices must be integers or None or have an __index__ method")
    return rt.index(value)


def fail_concatenation(name: str, other: Any) -> NoReturn:
    raise TypeError(f'can only concatenate {name} (not "{rt.type_name(other)}") to {name}')


def fail_bounds(name: str, rest: Any) -> NoReturn:
    """For `range` and `slice`, with no argument or with these after the third."""
    if rest:
        raise TypeError(f"{name} expected at most 3 arguments, got {3 + len(rest)}")
    raise TypeError(f"{name} expected at least 1 argument, got 0")


def fail_keywords(name: str) -> NoReturn:
    raise TypeError(f"{name}() takes no keyword arguments")


def check_keywords(cls: Any, name: str, named: Any) -> None:
    """`__new__` lets keywords pass if a subclass has an `__init__` to take them."""
    if named and not rt.overrides(cls, "__init__"):
        fail_keywords(name)
