"""Functions that take or make other functions."""

from typing import Any

from .. import _runtime as rt
from ._caching import cache as cache
from ._caching import lru_cache as lru_cache
from ._wrapping import update_wrapper as update_wrapper
from ._wrapping import wraps as wraps

_lacks = """WRAPPER_ASSIGNMENTS WRAPPER_UPDATES cached_property partialmethod singledispatch
    singledispatchmethod"""


def reduce(function: Any, iterable: Any, initial: Any = rt.OMITTED, /) -> Any:
    total = initial
    for item in iterable:
        total = item if total is rt.OMITTED else function(total, item)
    if total is rt.OMITTED:
        raise TypeError("reduce() of empty iterable with no initial value")
    return total


class partial:
    __slots__ = ("func", "args", "keywords")

    def __init__(self, function: Any, /, *args: Any, **keywords: Any) -> None:
        if not callable(function):
            raise TypeError("the first argument must be callable")
        if type(function) is partial:
            self.func: Any = function.func
            self.args: Any = function.args + args
            self.keywords: Any = function.keywords | keywords
        else:
            self.func = function
            self.args = args
            self.keywords = keywords

    def __call__(self, /, *args: Any, **keywords: Any) -> Any:
        if keywords:
            return self.func(*(self.args + args), **(self.keywords | keywords))
        if self.keywords:
            return self.func(*(self.args + args), **self.keywords)
        return self.func(*(self.args + args))

    def __repr__(self) -> str:
        parts = [repr(each) for each in (self.func, *self.args)]
        parts += [f"{name}={value!r}" for name, value in self.keywords.items()]
        return f"functools.partial({', '.join(parts)})"


def cmp_to_key(mycmp: Any) -> Any:
    return lambda obj: _KeyWrapper(mycmp, obj)


class _KeyWrapper:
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


def total_ordering(cls: Any) -> Any:
    has_lt, has_le = hasattr(cls, "__lt__"), hasattr(cls, "__le__")
    has_gt, has_ge = hasattr(cls, "__gt__"), hasattr(cls, "__ge__")
    if not (has_lt or has_le or has_gt or has_ge):
        raise ValueError("must define at least one ordering operation: < > <= >=")

    def derived(wants_less: bool, wants_strict: bool) -> Any:
        is_less, is_strict = has_lt or has_le, has_lt or has_gt and not has_le

        def compare(self: Any, other: Any) -> Any:
            if is_less:
                answer = self.__lt__(other) if is_strict else self.__le__(other)
            else:
                answer = self.__gt__(other) if is_strict else self.__ge__(other)
            if answer is NotImplemented:
                return answer
            if wants_less != is_less:
                answer = not answer
                if wants_strict != is_strict:
                    return answer
            return answer and self != other if wants_strict else answer or self == other

        return compare

    if not has_lt:
        cls.__lt__ = derived(True, True)
    if not has_le:
        cls.__le__ = derived(True, False)
    if not has_gt:
        cls.__gt__ = derived(False, True)
    if not has_ge:
        cls.__ge__ = derived(False, False)
    return cls
