"""The builtins that look into any object. With a literal name, the compiler does the first four."""

from typing import Any

from .. import _runtime as rt
from .class_facts import is_builtin


def attribute_name(owner: Any, name: Any) -> Any:
    """A computed name, as the runtime wants it."""
    if not isinstance(name, str):
        raise TypeError(f"attribute name must be string, not '{rt.type_name(name)}'")
    rt.reflect(owner)
    return rt.intern(name)


def getattr_(value: Any, name: Any, /, *default: Any) -> Any:
    if len(default) == 0:
        return rt.attribute_named(value, attribute_name(value, name))
    if len(default) > 1:
        raise TypeError(f"getattr expected at most 3 arguments, got {2 + len(default)}")
    return rt.attribute_or(value, attribute_name(value, name), default[0])


def hasattr_(value: Any, name: Any, /) -> Any:
    return rt.attribute_or(value, attribute_name(value, name), rt.OMITTED) is not rt.OMITTED


def setattr_(owner: Any, name: Any, value: Any, /) -> None:
    rt.set_attribute(owner, attribute_name(owner, name), value)


def delattr_(owner: Any, name: Any, /) -> None:
    rt.delete_attribute(owner, attribute_name(owner, name))


def id_(value: Any, /) -> Any:
    return rt.identity(value)


def isinstance_(value: Any, classes: Any, /) -> Any:
    return rt.is_instance(value, classes)


def issubclass_(candidate: Any, classes: Any, /) -> Any:
    return rt.is_subclass(candidate, classes)


def callable_(value: Any, /) -> Any:
    return rt.is_callable(value)


def globals_() -> Any:
    """Called by its own name, it is the compiler's. By another, it knows only the script's."""
    return rt.main_globals()


def locals_() -> Any:
    rt.give_up("`locals` under another name")


def vars_(value: Any, /) -> Any:
    namespace = getattr(value, "__dict__", rt.OMITTED)
    if namespace is rt.OMITTED:
        raise TypeError("vars() argument must have __dict__ attribute")
    return namespace


def dir_(value: Any, /) -> Any:
    return sorted(rt.special(value, "__dir__")())


def _names_in_(namespace: Any) -> Any:
    return sorted(namespace.keys())


def names_of_class(cls: Any) -> Any:
    names: Any = {}
    for owner in cls.__mro__:
        names.update(owner.__dict__)
        if is_builtin(owner):
            # Its slots have no descriptors.
            names.update({name: None for name in rt.class_fields(owner) if name.isidentifier()})
    return names


def names_of(value: Any) -> Any:
    cls = getattr(value, "__class__", None)
    names = names_of_class(cls) if isinstance(cls, type) else {}
    namespace = getattr(value, "__dict__", None)
    if isinstance(namespace, dict):
        names.update(namespace)
    return list(names)
