"""The builtin functions that measure a value or consume an iterable."""

from typing import Any

from .. import _runtime as rt
from .arguments import given
from .list_ import sort_items


def len_(value: Any, /) -> Any:
    return rt.length(value)


def hash_(value: Any, /) -> Any:
    return rt.hash(value)


def all_(iterable: Any, /) -> bool:
    for item in iterable:
        if not item:
            return False
    return True


def any_(iterable: Any, /) -> bool:
    for item in iterable:
        if item:
            return True
    return False


def sum_(iterable: Any, /, start: Any = 0) -> Any:
    if isinstance(start, str):
        raise TypeError("sum() can't sum strings [use ''.join(seq) instead]")
    if isinstance(start, bytes):
        raise TypeError("sum() can't sum bytes [use b''.join(seq) instead]")
    if isinstance(start, bytearray):
        raise TypeError("sum() can't sum bytearray [use b''.join(seq) instead]")
    total = start
    for item in iterable:
        total = total + item
    return total


def sorted_(iterable: Any, /, *, key: Any = None, reverse: Any = False) -> Any:
    items = list(iterable)
    sort_items(items, key, reverse)
    return items


def min_(
    first: Any = rt.OMITTED,
    second: Any = rt.OMITTED,
    third: Any = rt.OMITTED,
    /,
    *rest: Any,
    key: Any = None,
    default: Any = rt.OMITTED,
) -> Any:
    return _extreme(False, first, second, third, rest, key, default)


def max_(
    first: Any = rt.OMITTED,
    second: Any = rt.OMITTED,
    third: Any = rt.OMITTED,
    /,
    *rest: Any,
    key: Any = None,
    default: Any = rt.OMITTED,
) -> Any:
    return _extreme(True, first, second, third, rest, key, default)


def _beats(greatest: bool, item: Any, best: Any) -> Any:
    return item > best if greatest else item < best


def _name(greatest: bool) -> str:
    return "max" if greatest else "min"


def _extreme(
    greatest: bool, first: Any, second: Any, third: Any, rest: Any, key: Any, default: Any
) -> Any:
    if first is rt.OMITTED:
        raise TypeError(f"{_name(greatest)} expected at least 1 argument, got 0")
    if second is rt.OMITTED:
        best = _best(greatest, first) if key is None else _best_by(greatest, first, key)
        if best is not rt.OMITTED:
            return best
        if default is rt.OMITTED:
            raise ValueError(f"{_name(greatest)}() arg is an empty sequence")
        return default
    if default is not rt.OMITTED:
        raise TypeError(
            f"Cannot specify a default for {_name(greatest)}() with multiple positional arguments"
        )
    if key is not None:
        best = _best_by(greatest, given(first, second, third, rest), key)
        return first if best is rt.OMITTED else best
    best = second if _beats(greatest, second, first) else first
    if third is rt.OMITTED:
        return best
    if _beats(greatest, third, best):
        best = third
    for item in rest:
        if _beats(greatest, item, best):
            best = item
    return best


def _best(greatest: bool, iterable: Any) -> Any:
    best = rt.OMITTED
    for item in iterable:
        if best is rt.OMITTED or _beats(greatest, item, best):
            best = item
    return best


def _best_by(greatest: bool, iterable: Any, key: Any) -> Any:
    best = best_rank = rt.OMITTED
    for item in iterable:
        rank = key(item)
        if best_rank is rt.OMITTED or _beats(greatest, rank, best_rank):
            best = item
            best_rank = rank
    return best
