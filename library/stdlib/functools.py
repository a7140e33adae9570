"""Functions that take or make other functions."""

from typing import Any

from .. import _runtime as rt
from ..builtins.aliases import generic_alias
from ._caching import CacheInfo
from ._caching import cache as cache
from ._caching import lru_cache as lru_cache
from ._dispatch import singledispatch as singledispatch
from ._dispatch import singledispatchmethod as singledispatchmethod
from ._partial import partial as partial
from ._partial import partialmethod as partialmethod
from ._wrapping import WRAPPER_ASSIGNMENTS as WRAPPER_ASSIGNMENTS
from ._wrapping import WRAPPER_UPDATES as WRAPPER_UPDATES
from ._wrapping import update_wrapper as update_wrapper
from ._wrapping import wraps as wraps

_CacheInfo_ = CacheInfo


def reduce(function: Any, iterable: Any, initial: Any = rt.OMITTED, /) -> Any:
    total = initial
    for item in iterable:
        total = item if total is rt.OMITTED else function(total, item)
    if total is rt.OMITTED:
        raise TypeError("reduce() of empty iterable with no initial value")
    return total


def cmp_to_key(mycmp: Any) -> Any:
    return _KeyMaker(mycmp)


class _KeyMaker:
    """Not a function, which would bind as a method when kept in a class."""

    __name__ = "KeyWrapper"
    __slots__ = ("_compare",)

    def __init__(self, compare: Any) -> None:
        self._compare = compare

    def __call__(self, obj: Any) -> Any:
        return _KeyWrapper(self._compare, obj)


class _KeyWrapper:
    __name__ = "KeyWrapper"
    __slots__ = ("_compare", "obj")

    def __init__(self, compare: Any, obj: Any) -> None:
        self._compare = compare
        self.obj = obj

    def _order(self, other: Any) -> Any:
        if not isinstance(other, _KeyWrapper):
            raise TypeError("other argument must be K instance")
        return self._compare(self.obj, other.obj)

    def __lt__(self, other: Any) -> Any:
        return self._order(other) < 0

    def __le__(self, other: Any) -> Any:
        return self._order(other) <= 0

    def __gt__(self, other: Any) -> Any:
        return self._order(other) > 0

    def __ge__(self, other: Any) -> Any:
        return self._order(other) >= 0

    def __eq__(self, other: Any) -> Any:
        return self._order(other) == 0

    def __ne__(self, other: Any) -> Any:
        return self._order(other) != 0


def total_ordering(cls: Any) -> Any:
    has_lt, has_le = rt.overrides(cls, "__lt__"), rt.overrides(cls, "__le__")
    has_gt, has_ge = rt.overrides(cls, "__gt__"), rt.overrides(cls, "__ge__")
    if not (has_lt or has_le or has_gt or has_ge):
        raise ValueError("must define at least one ordering operation: < > <= >=")

    def derived(name: str, wants_less: bool, wants_strict: bool) -> Any:
        is_less, is_strict = has_lt or has_le, has_lt or has_gt and not has_le

        def compare(self: Any, other: Any) -> Any:
            own = type(self)
            if is_less:
                answer = own.__lt__(self, other) if is_strict else own.__le__(self, other)
            else:
                answer = own.__gt__(self, other) if is_strict else own.__ge__(self, other)
            if answer is NotImplemented:
                return answer
            if wants_less != is_less:
                answer = not answer
                if wants_strict != is_strict:
                    return answer
            return answer and self != other if wants_strict else answer or self == other

        compare.__name__ = name
        return compare

    if not has_lt:
        cls.__lt__ = derived("__lt__", True, True)
    if not has_le:
        cls.__le__ = derived("__le__", True, False)
    if not has_gt:
        cls.__gt__ = derived("__gt__", False, True)
    if not has_ge:
        cls.__ge__ = derived("__ge__", False, False)
    return cls


class cached_property:
    __slots__ = ("func", "attrname", "__dict__")

    def __init__(self, func: Any) -> None:
        self.func = func
        self.attrname: Any = None
        self.__doc__ = func.__doc__

    @classmethod
    def __class_getitem__(cls, arguments: Any, /) -> Any:
        return generic_alias(cls, arguments)

    def __set_name__(self, owner: Any, name: Any) -> None:
        if self.attrname is not None and self.attrname != name:
            raise TypeError(
                "Cannot assign the same cached_property to two different names "
                f"({self.attrname!r} and {name!r})."
            )
        self.attrname = name

    def __get__(self, instance: Any, owner: Any = None) -> Any:
        if instance is None:
            return self
        name = self.attrname
        if name is None:
            raise TypeError(
                "Cannot use cached_property instance without calling __set_name__ on it."
            )
        attributes = getattr(instance, "__dict__", None)
        if attributes is None:
            raise TypeError(
                f"No '__dict__' attribute on {rt.type_name(instance)!r} instance "
                f"to cache {name!r} property."
            )
        if name in attributes:
            return attributes[name]
        value = self.func(instance)
        if not hasattr(attributes, "__setitem__"):
            raise TypeError(
                f"The '__dict__' attribute on {rt.type_name(instance)!r} instance "
                f"does not support item assignment for caching {name!r} property."
            )
        attributes[name] = value
        return value
