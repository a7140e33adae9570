"""Combining a set or a frozenset with any iterable. Every result is a plain `set`.

The order of a result depends on the steps that build it, so these are CPython's.
"""

from typing import Any

from .. import _runtime as rt


def add_all(target: Any, source: Any) -> None:
    if isinstance(source, (set, frozenset)):
        rt.set_merge(target, source)
    elif source is not rt.OMITTED:
        if type(source) is dict:
            rt.set_reserve(target, len(source))
        for item in source:
            rt.set_add(target, item)


def set_from(source: Any) -> Any:
    made: Any = set()
    add_all(made, source)
    return made


def as_set(source: Any) -> Any:
    return source if isinstance(source, (set, frozenset)) else set_from(source)


def members_of(members: Any) -> Any:
    """An iterator that ignores a subclass's `__iter__`."""
    plain = rt.plain(members)
    return rt.iterate(plain if type(plain) is set or type(plain) is frozenset else set_from(plain))


def _hashable(item: Any) -> Any:
    """Only `in`, `remove` and `discard` take a set for the frozenset that it equals."""
    if isinstance(item, set):
        rt.hash(item)
    return item


def union(first: Any, second: Any, rest: Any) -> Any:
    made = set_from(first)
    if second is not first:
        add_all(made, second)
    for each in rest:
        if each is not first:
            add_all(made, each)
    return made


def intersection(first: Any, second: Any, rest: Any) -> Any:
    made = set_from(first) if second is rt.OMITTED else _common(first, second)
    for each in rest:
        made = _common(made, each)
    return made


def _common(members: Any, other: Any) -> Any:
    made: Any = set()
    if isinstance(other, (set, frozenset)):
        rt.set_add_common(made, members, other)
        return made
    for item in other:
        if rt.set_has(members, _hashable(item)):
            rt.set_add(made, item)
            if len(made) >= rt.stored_length(rt.plain(members)):
                break
    return made


def difference(first: Any, second: Any, rest: Any) -> Any:
    made = set_from(first) if second is rt.OMITTED else _missing(first, second)
    for each in rest:
        subtract(made, each)
    return made


def _missing(members: Any, other: Any) -> Any:
    made: Any = set()
    if isinstance(other, (set, frozenset)):
        rt.set_add_missing(made, members, other)
    elif type(other) is dict and rt.stored_length(rt.plain(members)) // 4 <= len(other):
        for item in members_of(members):
            if item not in other:
                rt.set_add(made, item)
    else:
        rt.set_merge(made, members)
        subtract(made, other)
    return made


def subtract(target: Any, other: Any) -> None:
    if isinstance(other, (set, frozenset)):
        rt.set_subtract(target, other)
    else:
        for item in other:
            rt.set_discard(target, _hashable(item))
        rt.set_tidy(target)


def symmetric_difference(members: Any, other: Any) -> Any:
    made = set_from(other)
    rt.set_toggle(made, members)
    return made


def is_superset(members: Any, other: Any) -> Any:
    if isinstance(other, (set, frozenset)):
        return rt.set_is_subset(other, members)
    for item in other:
        if not rt.set_has(members, _hashable(item)):
            return False
    return True


def is_disjoint(members: Any, other: Any) -> Any:
    if isinstance(other, (set, frozenset)):
        return rt.set_is_disjoint(members, other)
    for item in other:
        if rt.set_has(members, _hashable(item)):
            return False
    return True
