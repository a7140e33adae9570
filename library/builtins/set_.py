"""`set` and `frozenset`.

The order of a result depends on the steps that build it, so these are CPython's. A frozenset is
built as a set, and then frozen.
"""

from typing import Any

from .. import _runtime as rt


class set_:
    _lacks = """__and__ __class_getitem__ __ge__ __gt__ __iand__ __ior__ __isub__ __ixor__
        __le__ __lt__ __or__ __rand__ __ror__ __rsub__ __rxor__ __sub__ __xor__"""

    def __init__(self, iterable: Any = rt.OMITTED, /) -> None:
        if rt.stored_length(self):
            rt.set_clear(self)
        _update(self, iterable)

    def add(self, item: Any, /) -> None:
        rt.set_add(self, item)

    def discard(self, item: Any, /) -> None:
        rt.set_discard(self, item)

    def remove(self, item: Any, /) -> None:
        if not rt.set_discard(self, item):
            raise KeyError(item)

    def pop(self) -> Any:
        return rt.set_pop(self)

    def clear(self) -> None:
        rt.set_clear(self)

    def __iter__(self) -> Any:
        return rt.iterate(self)

    def copy(self) -> Any:
        return _copy(self)

    def update(self, other: Any = rt.OMITTED, /, *rest: Any) -> None:
        _update(self, other)
        for each in rest:
            _update(self, each)

    def intersection_update(self, other: Any = rt.OMITTED, /, *rest: Any) -> None:
        rt.set_take(self, _intersection(self, other, rest))

    def difference_update(self, other: Any = rt.OMITTED, /, *rest: Any) -> None:
        if other is not rt.OMITTED:
            _subtract(self, other)
        for each in rest:
            _subtract(self, each)

    def symmetric_difference_update(self, other: Any, /) -> None:
        if type(other) is dict:
            for key in other:
                if not rt.set_discard(self, key):
                    rt.set_add(self, key)
        else:
            rt.set_toggle(self, _as_set(other))

    def union(self, other: Any = rt.OMITTED, /, *rest: Any) -> Any:
        return _union(self, other, rest)

    def intersection(self, other: Any = rt.OMITTED, /, *rest: Any) -> Any:
        return _intersection(self, other, rest)

    def difference(self, other: Any = rt.OMITTED, /, *rest: Any) -> Any:
        return _difference(self, other, rest)

    def symmetric_difference(self, other: Any, /) -> Any:
        return _symmetric_difference(self, other)

    def issubset(self, other: Any, /) -> Any:
        return rt.set_is_subset(self, _as_set(other))

    def issuperset(self, other: Any, /) -> Any:
        return _is_superset(self, other)

    def isdisjoint(self, other: Any, /) -> Any:
        return _is_disjoint(self, other)

    def __len__(self) -> Any:
        return rt.stored_length(self)

    def __contains__(self, item: Any, /) -> Any:
        return rt.set_has(self, item)


class frozenset_:
    _lacks = """__and__ __class_getitem__ __ge__ __gt__ __le__ __lt__ __or__ __rand__
        __ror__ __rsub__ __rxor__ __sub__ __xor__"""

    def __new__(cls, iterable: Any = rt.OMITTED, /) -> Any:
        return iterable if isinstance(iterable, frozenset) else rt.set_freeze(_copy(iterable))

    def __iter__(self) -> Any:
        return rt.iterate(self)

    def copy(self) -> Any:
        return self

    def union(self, other: Any = rt.OMITTED, /, *rest: Any) -> Any:
        return rt.set_freeze(_union(self, other, rest))

    def intersection(self, other: Any = rt.OMITTED, /, *rest: Any) -> Any:
        return rt.set_freeze(_intersection(self, other, rest))

    def difference(self, other: Any = rt.OMITTED, /, *rest: Any) -> Any:
        return rt.set_freeze(_difference(self, other, rest))

    def symmetric_difference(self, other: Any, /) -> Any:
        return rt.set_freeze(_symmetric_difference(self, other))

    def issubset(self, other: Any, /) -> Any:
        return rt.set_is_subset(self, _as_set(other))

    def issuperset(self, other: Any, /) -> Any:
        return _is_superset(self, other)

    def isdisjoint(self, other: Any, /) -> Any:
        return _is_disjoint(self, other)

    def __len__(self) -> Any:
        return rt.stored_length(self)

    def __contains__(self, item: Any, /) -> Any:
        return rt.set_has(self, item)


def _update(target: Any, source: Any) -> None:
    if isinstance(source, (set, frozenset)):
        rt.set_merge(target, source)
    elif source is not rt.OMITTED:
        if type(source) is dict:
            rt.set_reserve(target, len(source))
        for item in source:
            rt.set_add(target, item)


def _copy(source: Any) -> Any:
    made: Any = set()
    _update(made, source)
    return made


def _as_set(source: Any) -> Any:
    return source if isinstance(source, (set, frozenset)) else _copy(source)


def _hashable(item: Any) -> Any:
    """Only `in`, `remove` and `discard` take a set for the frozenset that it equals."""
    if isinstance(item, set):
        rt.hash(item)
    return item


def _union(first: Any, second: Any, rest: Any) -> Any:
    made = _copy(first)
    if second is not first:
        _update(made, second)
    for each in rest:
        if each is not first:
            _update(made, each)
    return made


def _intersection(first: Any, second: Any, rest: Any) -> Any:
    made = _copy(first) if second is rt.OMITTED else _common(first, second)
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
            if len(made) >= rt.stored_length(members):
                break
    return made


def _difference(first: Any, second: Any, rest: Any) -> Any:
    made = _copy(first) if second is rt.OMITTED else _missing(first, second)
    for each in rest:
        _subtract(made, each)
    return made


def _missing(members: Any, other: Any) -> Any:
    made: Any = set()
    if isinstance(other, (set, frozenset)):
        rt.set_add_missing(made, members, other)
    elif type(other) is dict and rt.stored_length(members) // 4 <= len(other):
        for item in members:
            if item not in other:
                rt.set_add(made, item)
    else:
        rt.set_merge(made, members)
        _subtract(made, other)
    return made


def _subtract(target: Any, other: Any) -> None:
    if isinstance(other, (set, frozenset)):
        rt.set_subtract(target, other)
    else:
        for item in other:
            rt.set_discard(target, _hashable(item))
        rt.set_tidy(target)


def _symmetric_difference(members: Any, other: Any) -> Any:
    made = _copy(other)
    rt.set_toggle(made, members)
    return made


def _is_superset(members: Any, other: Any) -> Any:
    if isinstance(other, (set, frozenset)):
        return rt.set_is_subset(other, members)
    for item in other:
        if not rt.set_has(members, _hashable(item)):
            return False
    return True


def _is_disjoint(members: Any, other: Any) -> Any:
    if isinstance(other, (set, frozenset)):
        return rt.set_is_disjoint(members, other)
    for item in other:
        if rt.set_has(members, _hashable(item)):
            return False
    return True
