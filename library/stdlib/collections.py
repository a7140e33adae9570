"""Container classes. Those based on `dict` inherit its operators, which the runtime does itself."""

from typing import Any

from .. import _runtime as rt
from ..builtins.dict_ import dict_
from ..builtins.reprs import unless_nested
from ._counter import Counter as Counter
from ._deque import deque as deque
from ._namedtuple import namedtuple as namedtuple
from ._ordered_dict import OrderedDict as OrderedDict


class defaultdict(dict_):
    __slots__ = ("default_factory",)

    def __new__(cls, factory: Any = None, /, *rest: Any, **named: Any) -> Any:
        made = rt.new_instance(cls)
        made.default_factory = None
        return made

    def __init__(self, factory: Any = None, source: Any = rt.OMITTED, /, **named: Any) -> None:
        if factory is not None and not callable(factory):
            raise TypeError("first argument must be callable or None")
        self.default_factory = factory
        dict_.update(self, source)
        if named:
            dict_.update(self, named)

    def __missing__(self: Any, key: Any, /) -> Any:
        factory = self.default_factory
        if factory is None:
            raise KeyError(key)
        value = factory()
        self[key] = value
        return value

    def copy(self) -> Any:
        return type(self)(self.default_factory, self)

    __copy__ = copy

    def __or__(self, other: Any, /) -> Any:
        return self._merged(self, other) if isinstance(other, dict) else NotImplemented

    def __ror__(self, other: Any, /) -> Any:
        return self._merged(other, self) if isinstance(other, dict) else NotImplemented

    def _merged(self, left: Any, right: Any) -> Any:
        made = type(self)(self.default_factory, left)
        dict_.update(made, right)
        return made

    def __repr__(self) -> str:
        factory = self.default_factory
        shown = unless_nested(factory, "...", lambda: repr(factory))
        return f"{rt.type_name(self)}({shown}, {dict_.__repr__(self)})"

    def __reduce__(self) -> Any:
        arguments = () if self.default_factory is None else (self.default_factory,)
        return type(self), arguments, None, None, rt.iterate(self.items())


def _count_elements_(mapping: Any, iterable: Any, /) -> None:
    for item in iterable:
        mapping[item] = mapping.get(item, 0) + 1


def _wrappers() -> Any:
    """These classes derive from abstract ones, so they live in a module that is not lazy."""
    import _collection_wrappers  # type: ignore[import-not-found]

    return _collection_wrappers


def _abstract_classes() -> Any:
    import _collections_abc

    return _collections_abc


ChainMap = _wrappers().ChainMap
UserDict = _wrappers().UserDict
UserList = _wrappers().UserList
UserString = _wrappers().UserString
abc = _abstract_classes()
