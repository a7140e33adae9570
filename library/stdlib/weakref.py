"""References that do not keep their targets alive."""

from typing import Any

from .. import _runtime as rt
from ..builtins.aliases import generic_alias
from ..builtins.class_facts import allows_weak_references

# The one reference without a callback to each target, by the target's `id`.
_plain: Any = {}


def _forget(reference: Any) -> None:
    if rt.dict_get(_plain, reference._key, None) is reference:
        del _plain[reference._key]


class ReferenceType:
    __slots__ = ("_link", "_callback", "_hash", "_key")

    def __new__(cls, target: Any, callback: Any = None, /, **named: Any) -> Any:
        if not allows_weak_references(type(target)):
            raise TypeError(f"cannot create weak reference to '{rt.type_name(target)}' object")
        is_plain = cls is ReferenceType and callback is None
        known = rt.dict_get(_plain, id(target), None) if is_plain else None
        if known is not None and known() is target:
            return known
        made = rt.new_instance(cls)
        made._callback, made._hash, made._key = callback, None, id(target)
        made._link = rt.weak_link(made, target, _forget if is_plain else callback)
        if is_plain:
            _plain[id(target)] = made
        return made

    def __init__(self, target: Any, callback: Any = None, /) -> None:
        pass

    @classmethod
    def __class_getitem__(cls, arguments: Any, /) -> Any:
        return generic_alias(cls, arguments)

    def __call__(self: Any) -> Any:
        return rt.weak_target(self._link)

    @property
    def __callback__(self: Any) -> Any:
        return None if rt.weak_target(self._link) is None else self._callback

    def __hash__(self: Any) -> Any:
        if self._hash is None:
            target = rt.weak_target(self._link)
            if target is None:
                raise TypeError("weak object has gone away")
            self._hash = hash(target)
        return self._hash

    def __eq__(self: Any, other: Any, /) -> Any:
        if not isinstance(other, ReferenceType):
            return NotImplemented
        left, right = rt.weak_target(self._link), ReferenceType.__call__(other)
        return self is other if left is None or right is None else left == right

    def __repr__(self: Any) -> str:
        target = rt.weak_target(self._link)
        state = "dead" if target is None else f"to '{rt.type_name(target)}' at {id(target):#x}"
        return f"<weakref at {id(self):#x}; {state}>"


ref = ReferenceType


def getweakrefs(target: Any, /) -> Any:
    return rt.weak_references(target)


def getweakrefcount(target: Any, /) -> Any:
    return len(rt.weak_references(target))


def _more() -> Any:
    """What derives from abstract classes, or is made by a loop, lives in an ordinary module."""
    import _weak  # type: ignore[import-not-found]

    return _weak


WeakKeyDictionary = _more().WeakKeyDictionary
WeakValueDictionary = _more().WeakValueDictionary
WeakSet = _more().WeakSet
WeakMethod = _more().WeakMethod
finalize = _more().finalize
proxy = _more().proxy
ProxyType = _more().ProxyType
CallableProxyType = _more().CallableProxyType
ProxyTypes = (ProxyType, CallableProxyType)
