"""`set` and `frozenset`. A frozenset is built as a set, and then frozen.

The runtime does their operators. The special methods here serve calls by name, so they must not
lead back to a subclass's own.
"""

from typing import Any

from .. import _runtime as rt
from . import set_algebra as algebra
from .aliases import generic_alias
from .sequences import check_keywords, fail_keywords


class _AnySet:
    __slots__ = ()

    @classmethod
    def __class_getitem__(cls, arguments: Any, /) -> Any:
        return generic_alias(cls, arguments)

    def copy(self: Any) -> Any:
        return self if type(self) is frozenset else _like(self, algebra.set_from(self))

    def union(self, other: Any = rt.OMITTED, /, *rest: Any) -> Any:
        return _like(self, algebra.union(self, other, rest))

    def intersection(self, other: Any = rt.OMITTED, /, *rest: Any) -> Any:
        return _like(self, algebra.intersection(self, other, rest))

    def difference(self, other: Any = rt.OMITTED, /, *rest: Any) -> Any:
        return _like(self, algebra.difference(self, other, rest))

    def symmetric_difference(self, other: Any, /) -> Any:
        return _like(self, algebra.symmetric_difference(self, other))

    def issubset(self, other: Any, /) -> Any:
        return rt.set_is_subset(self, algebra.as_set(other))

    def issuperset(self, other: Any, /) -> Any:
        return algebra.is_superset(self, other)

    def isdisjoint(self, other: Any, /) -> Any:
        return algebra.is_disjoint(self, other)

    def __len__(self) -> Any:
        return _size(self)

    def __contains__(self, item: Any, /) -> Any:
        return rt.set_has(self, item)

    def __iter__(self) -> Any:
        return algebra.members_of(self)

    def __or__(self, other: Any, /) -> Any:
        return _like(self, algebra.union(self, other, ())) if _is_set(other) else NotImplemented

    def __ror__(self, other: Any, /) -> Any:
        return _like(other, algebra.union(other, self, ())) if _is_set(other) else NotImplemented

    def __and__(self, other: Any, /) -> Any:
        return (
            _like(self, algebra.intersection(self, other, ())) if _is_set(other) else NotImplemented
        )

    def __rand__(self, other: Any, /) -> Any:
        return (
            _like(other, algebra.intersection(other, self, ()))
            if _is_set(other)
            else NotImplemented
        )

    def __sub__(self, other: Any, /) -> Any:
        return (
            _like(self, algebra.difference(self, other, ())) if _is_set(other) else NotImplemented
        )

    def __rsub__(self, other: Any, /) -> Any:
        return (
            _like(other, algebra.difference(other, self, ())) if _is_set(other) else NotImplemented
        )

    def __xor__(self, other: Any, /) -> Any:
        return (
            _like(self, algebra.symmetric_difference(self, other))
            if _is_set(other)
            else NotImplemented
        )

    def __rxor__(self, other: Any, /) -> Any:
        return (
            _like(other, algebra.symmetric_difference(other, self))
            if _is_set(other)
            else NotImplemented
        )

    def __eq__(self, other: Any, /) -> Any:
        return _are_equal(self, other) if _is_set(other) else NotImplemented

    def __ne__(self, other: Any, /) -> Any:
        return not _are_equal(self, other) if _is_set(other) else NotImplemented

    def __lt__(self, other: Any, /) -> Any:
        return _is_proper_subset(self, other) if _is_set(other) else NotImplemented

    def __le__(self, other: Any, /) -> Any:
        return rt.set_is_subset(self, other) if _is_set(other) else NotImplemented

    def __gt__(self, other: Any, /) -> Any:
        return _is_proper_subset(other, self) if _is_set(other) else NotImplemented

    def __ge__(self, other: Any, /) -> Any:
        return rt.set_is_subset(other, self) if _is_set(other) else NotImplemented

    def __repr__(self) -> Any:
        return rt.native_repr(self)

    def __reduce__(self) -> Any:
        return type(self), (list(self),), self.__getstate__()


def _is_set(value: Any) -> bool:
    return isinstance(value, (set, frozenset))


def _size(members: Any) -> Any:
    return rt.stored_length(rt.plain(members))


def _like(model: Any, made: Any) -> Any:
    return rt.set_freeze(made) if isinstance(model, frozenset) else made


def _are_equal(left: Any, right: Any) -> Any:
    return _size(left) == _size(right) and rt.set_is_subset(left, right)


def _is_proper_subset(part: Any, whole: Any) -> Any:
    return _size(part) < _size(whole) and rt.set_is_subset(part, whole)


class frozenset_(_AnySet):
    def __new__(cls, iterable: Any = rt.OMITTED, /, **named: Any) -> Any:
        check_keywords(cls, "frozenset", named)
        if type(iterable) is frozenset:
            return rt.wrap(cls, iterable)
        return rt.wrap(cls, rt.set_freeze(algebra.set_from(iterable)))

    def __hash__(self) -> int:
        return hash(rt.plain(self))


class set_(_AnySet):
    def __new__(cls, iterable: Any = rt.OMITTED, /, *rest: Any, **named: Any) -> Any:
        return rt.new_instance(cls)

    def __init__(self, iterable: Any = rt.OMITTED, /, **named: Any) -> None:
        if named:
            fail_keywords("set")
        if rt.stored_length(self):
            rt.set_clear(self)
        algebra.add_all(self, iterable)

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

    def update(self, other: Any = rt.OMITTED, /, *rest: Any) -> None:
        algebra.add_all(self, other)
        for each in rest:
            algebra.add_all(self, each)

    def intersection_update(self, other: Any = rt.OMITTED, /, *rest: Any) -> None:
        rt.set_take(self, algebra.intersection(self, other, rest))

    def difference_update(self, other: Any = rt.OMITTED, /, *rest: Any) -> None:
        if other is not rt.OMITTED:
            algebra.subtract(self, other)
        for each in rest:
            algebra.subtract(self, each)

    def symmetric_difference_update(self, other: Any, /) -> None:
        if type(other) is dict:
            for key in other:
                if not rt.set_discard(self, key):
                    rt.set_add(self, key)
        else:
            rt.set_toggle(self, algebra.as_set(other))

    def __ior__(self, other: Any, /) -> Any:
        return _changed(self, set_.update, other)

    def __iand__(self, other: Any, /) -> Any:
        return _changed(self, set_.intersection_update, other)

    def __isub__(self, other: Any, /) -> Any:
        return _changed(self, set_.difference_update, other)

    def __ixor__(self, other: Any, /) -> Any:
        return _changed(self, set_.symmetric_difference_update, other)


def _changed(target: Any, change: Any, other: Any) -> Any:
    if not _is_set(other):
        return NotImplemented
    change(target, other)
    return target
