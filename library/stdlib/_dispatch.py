"""`functools.singledispatch` and `functools.singledispatchmethod`."""

from typing import Any

from .. import _runtime as rt
from ..builtins.type_ import _mappingproxy_
from ._wrapping import update_wrapper

_UNIONS = ("UnionType", "_UnionGenericAlias")


def singledispatch(func: Any) -> Any:
    registry = {object: func}
    chosen: Any = {}
    token = None

    def dispatch(cls: Any) -> Any:
        nonlocal token
        if token != _registrations():
            token = _registrations()
            chosen.clear()
        if cls not in chosen:
            chosen[cls] = registry[_closest(cls, registry)]
        return chosen[cls]

    def register(cls: Any, func: Any = None) -> Any:
        classes = _classes_in(cls)
        if classes is None:
            if func is not None:
                raise TypeError(
                    f"Invalid first argument to `register()`. {cls!r} is not a class or union type."
                )
            func, classes = cls, _annotated_classes(cls)
        elif func is None:
            return lambda function: register(cls, function)
        for each in classes:
            registry[each] = func
        chosen.clear()
        return func

    def wrapper(*arguments: Any, **named: Any) -> Any:
        if not arguments:
            name = getattr(func, "__name__", "singledispatch function")
            raise TypeError(f"{name} requires at least 1 positional argument")
        return dispatch(arguments[0].__class__)(*arguments, **named)

    made = update_wrapper(wrapper, func)
    made.register = register
    made.dispatch = dispatch
    made.registry = _mappingproxy_(registry)
    return made


def _registrations() -> Any:
    """Changes whenever an abstract class gains a virtual subclass."""
    import abc

    return abc.get_cache_token()


def _classes_in(hint: Any) -> Any:
    """The classes that a class or a union stands for, or None."""
    if isinstance(hint, type):
        return [hint]
    if rt.type_name(hint) in _UNIONS and all(isinstance(each, type) for each in hint.__args__):
        return list(hint.__args__)
    return None


def _annotated_classes(function: Any) -> Any:
    for name, hint in getattr(function, "__annotations__", {}).items():
        hints = hint.split("|") if isinstance(hint, str) else [hint]
        found = [_classes_in(_resolve(each, function)) for each in hints]
        if None in found:
            is_union = rt.type_name(hint) in _UNIONS
            fault = "not all arguments are classes" if is_union else "is not a class"
            raise TypeError(f"Invalid annotation for {name!r}. {hint!r} {fault}.")
        return [cls for classes in found for cls in classes]
    raise TypeError(
        f"Invalid first argument to `register()`: {function!r}. Use either "
        "`@register(some_class)` or plain `@register` on an annotated function."
    )


def _resolve(hint: Any, function: Any) -> Any:
    """Of annotations that are strings, it follows the dotted names."""
    if isinstance(hint, str):
        import builtins
        import sys

        first, *rest = hint.strip().split(".")
        module = sys.modules[function.__module__]
        hint = getattr(module, first, getattr(builtins, first, hint))
        for name in rest:
            hint = getattr(hint, name)
    return type(None) if hint is None else hint


def _closest(cls: Any, registry: Any) -> Any:
    lineage = cls.__mro__
    real = next(base for base in lineage if base in registry)
    virtual = [each for each in registry if each not in lineage and issubclass(cls, each)]
    ranked = [
        (_virtual_rank(lineage, each), each)
        for each in virtual
        if not any(other is not each and each in other.__mro__ for other in virtual)
    ]
    if not ranked:
        return real
    best = min(rank for rank, _ in ranked)
    first, *rivals = [each for rank, each in ranked if rank == best]
    if lineage.index(real) <= best and real not in first.__mro__:
        return real
    if rivals:
        raise RuntimeError(f"Ambiguous dispatch: {first} or {rivals[0]}")
    return first


def _virtual_rank(lineage: Any, abstract: Any) -> Any:
    """A virtual base follows the class that brings it in, and that one's own abstract bases."""
    bringer = [base for base in lineage if issubclass(base, abstract)][-1]
    before = [base for base in bringer.__bases__ if hasattr(base, "__abstractmethods__")]
    return max(lineage.index(base) for base in (bringer, *before))


class singledispatchmethod:
    __module__ = "functools"
    __slots__ = ("func", "dispatcher", "__dict__")

    def __init__(self, func: Any) -> None:
        if not callable(func) and not hasattr(func, "__get__"):
            raise TypeError(f"{func!r} is not callable or a descriptor")
        self.func = func
        self.dispatcher = singledispatch(func)

    def register(self, cls: Any, method: Any = None) -> Any:
        return self.dispatcher.register(cls, method)

    def __get__(self, obj: Any, cls: Any = None) -> Any:
        def method(*arguments: Any, **named: Any) -> Any:
            chosen = self.dispatcher.dispatch(arguments[0].__class__)
            return chosen.__get__(obj, cls)(*arguments, **named)

        made = update_wrapper(method, self.func)
        made.__isabstractmethod__ = self.__isabstractmethod__
        made.register = self.register
        return made

    @property
    def __isabstractmethod__(self) -> Any:
        return getattr(self.func, "__isabstractmethod__", False)
