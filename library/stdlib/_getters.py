"""The callable classes of `operator`."""

from typing import Any, final

from .. import _runtime as rt
from ..builtins.arguments import given
from ..builtins.reprs import show_call, unless_nested
from ._partial import partial


@final
class itemgetter:
    __module__ = "operator"
    __slots__ = ("_first", "_second", "_rest")

    def __init__(self, first: Any, second: Any = rt.OMITTED, /, *rest: Any) -> None:
        self._first = first
        self._second = second
        self._rest = rest

    def __call__(self, container: Any, /) -> Any:
        second = self._second
        if second is rt.OMITTED:
            return container[self._first]
        pair = container[self._first], container[second]
        return pair + tuple([container[key] for key in self._rest]) if self._rest else pair

    def _keys(self) -> Any:
        return given(self._first, self._second, rt.OMITTED, ()) + self._rest

    def __repr__(self) -> Any:
        return _show(self, self._keys(), {})

    def __reduce__(self) -> Any:
        return itemgetter, self._keys()


@final
class attrgetter:
    __module__ = "operator"
    __slots__ = ("_names", "_paths")

    def __init__(self, first: Any, /, *rest: Any) -> None:
        self._names = (first, *rest)
        if not all(isinstance(name, str) for name in self._names):
            raise TypeError("attribute name must be a string")
        self._paths = [name.split(".") for name in self._names]

    def __call__(self, owner: Any, /) -> Any:
        if len(self._paths) == 1:
            return _follow(owner, self._paths[0])
        return tuple([_follow(owner, path) for path in self._paths])

    def __repr__(self) -> Any:
        return _show(self, self._names, {})

    def __reduce__(self) -> Any:
        return attrgetter, self._names


def _follow(owner: Any, path: Any) -> Any:
    for name in path:
        owner = getattr(owner, name)
    return owner


@final
class methodcaller:
    __module__ = "operator"
    __slots__ = ("_name", "_arguments", "_named")

    def __init__(self, name: Any = rt.OMITTED, /, *arguments: Any, **named: Any) -> None:
        if name is rt.OMITTED:
            raise TypeError("methodcaller needs at least one argument, the method name")
        if not isinstance(name, str):
            raise TypeError("method name must be a string")
        self._name = name
        self._arguments = arguments
        self._named = named

    def __call__(self, owner: Any, /) -> Any:
        return getattr(owner, self._name)(*self._arguments, **self._named)

    def __repr__(self) -> Any:
        return _show(self, (self._name, *self._arguments), self._named)

    def __reduce__(self) -> Any:
        if self._named:
            return partial(methodcaller, self._name, **self._named), self._arguments
        return methodcaller, (self._name, *self._arguments)


def _show(getter: Any, arguments: Any, named: Any) -> Any:
    name = f"operator.{rt.type_name(getter)}"
    return unless_nested(getter, f"{name}(...)", lambda: show_call(name, arguments, named))
