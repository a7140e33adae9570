"""Shallow and deep copies."""

from typing import Any

from .. import _runtime as rt
from ..builtins.objects import (
    NotImplementedType_,
    ellipsis_,
    function_,
    generator_,
    iterator_,
    method_,
)
from ._deque import deque


class Error(Exception):
    pass


error = Error


def copy(x: Any) -> Any:
    if type(x) is list or type(x) is dict or type(x) is set:
        return x.copy()
    if _is_atomic(x) or isinstance(x, (tuple, frozenset, slice, method_)):
        return x
    if hasattr(x, "__copy__"):
        return x.__copy__()
    made = _clone(x)
    _fill(made, x, lambda item: item)
    return made


def deepcopy(x: Any, memo: Any = None) -> Any:
    if memo is None:
        # Types decide these tests, so the copy of a table keeps its exact type.
        if type(x) is list and _is_flat(x):
            return x.copy()
        if type(x) is list and _is_table(x):
            rows: Any = {}
            return [rows.setdefault(id(row), row.copy()) for row in x]
        return _deep(x, {})
    # The memo is keyed by address, so an original must live as long as it does.
    memo.setdefault(id(memo), []).append(x)
    return _deep(x, memo)


def _is_atomic(x: Any) -> bool:
    return x is None or isinstance(
        x, (int, float, str, range, type, function_, ellipsis_, NotImplementedType_)
    )


def _is_flat(items: Any) -> bool:
    for item in items:
        if not _is_atomic(item):
            return False
    return True


def _is_table(rows: Any) -> bool:
    for row in rows:
        if type(row) is not list or not _is_flat(row):
            return False
    return True


def _clone(x: Any) -> Any:
    if isinstance(x, generator_):
        raise TypeError("cannot pickle 'generator' object")
    if isinstance(x, (iterator_, method_)):
        rt.give_up("copying an iterator or a bound method")
    return rt.clone(x)


def _fill(made: Any, original: Any, convert: Any) -> None:
    if isinstance(original, list):
        for item in original:
            made.append(convert(item))
    elif isinstance(original, dict):
        for key, value in original.items():
            made[convert(key)] = convert(value)
    elif isinstance(original, set):
        for item in original:
            made.add(convert(item))


def _deep(x: Any, memo: Any) -> Any:
    if _is_atomic(x):
        return x
    known = memo.get(id(x), rt.OMITTED)
    if known is not rt.OMITTED:
        return known
    if isinstance(x, tuple):
        return _deep_tuple(x, memo)
    if isinstance(x, frozenset):
        return memo.setdefault(id(x), frozenset([_deep(item, memo) for item in x]))
    if hasattr(x, "__deepcopy__"):
        made = memo[id(x)] = x.__deepcopy__(memo)
        return made

    def convert(item: Any) -> Any:
        return _deep(item, memo)

    if type(x) is list:
        made = memo[id(x)] = []
    elif type(x) is dict:
        made = memo[id(x)] = {}
    elif type(x) is set:
        made = memo[id(x)] = set()
    elif type(x) is deque:
        made = memo[id(x)] = deque(maxlen=x.maxlen)
        for item in x:
            made.append(convert(item))
    else:
        made = memo[id(x)] = _clone(x)
        rt.map_attributes(made, convert)
    _fill(made, x, convert)
    return made


def _deep_tuple(x: Any, memo: Any) -> Any:
    items = [_deep(item, memo) for item in x]
    if all(new is old for new, old in zip(items, x)):
        return x
    # If the tuple is part of a cycle, copying its items has already made its copy.
    return memo.setdefault(id(x), tuple(items))
