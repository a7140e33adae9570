"""Weak references that stand in for their targets."""

from __future__ import annotations

import operator
from typing import Any
from weakref import ref

_BINARY = "add sub mul truediv floordiv mod pow lshift rshift and or xor matmul"
_OTHERS = "eq ne lt le gt ge neg pos abs invert index getitem setitem delitem contains"


def _target(value: Any) -> Any:
    if type(value) not in (ProxyType, CallableProxyType):
        return value
    target = object.__getattribute__(value, "_reference")()
    if target is None:
        raise ReferenceError("weakly-referenced object no longer exists")
    return target


def _forwarded(function: Any) -> Any:
    return lambda self, *args: function(_target(self), *args)


def _reflected(function: Any) -> Any:
    return lambda self, other: function(other, _target(self))


def _show(self: Any) -> str:
    target = object.__getattribute__(self, "_reference")()
    return f"<weakproxy at {id(self):#x} to {type(target).__name__} at {id(target):#x}>"


def _members() -> dict[str, Any]:
    functions: dict[str, Any] = {"getattribute": getattr, "setattr": setattr, "delattr": delattr}
    for builtin in (bool, bytes, float, int, iter, len, next, reversed, str):
        functions[builtin.__name__] = builtin
    for name in (*_BINARY.split(), *_OTHERS.split(), *["i" + it for it in _BINARY.split()]):
        functions[name] = getattr(operator, f"__{name}__")
    members = {f"__{name}__": _forwarded(function) for name, function in functions.items()}
    members.update({f"__r{name}__": _reflected(functions[name]) for name in _BINARY.split()})
    return {**members, "__repr__": _show, "__slots__": ("_reference",), "__module__": "weakref"}


def _call(self: Any, /, *args: Any, **kwargs: Any) -> Any:
    return _target(self)(*args, **kwargs)


ProxyType: Any = type("ProxyType", (), _members())
CallableProxyType: Any = type("CallableProxyType", (), {**_members(), "__call__": _call})


def proxy(target: Any, callback: Any = None, /) -> Any:
    made: Any = object.__new__(CallableProxyType if callable(target) else ProxyType)
    object.__setattr__(made, "_reference", ref(target, callback and (lambda _: callback(made))))
    return made
