"""The members, documentation and annotations of an object."""

from __future__ import annotations

import sys
import types
from collections import namedtuple

from .kinds import isclass, isfunction, ismethod, isroutine

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

__name__ = "inspect"

Attribute = namedtuple("Attribute", "name kind defining_class object")

_MISSING: Any = object()


def getmro(cls: Any) -> Any:
    return cls.__mro__


def _owner(cls: Any, name: str) -> Any:
    return next((base for base in cls.__mro__ if name in base.__dict__), None)


def _on_class(cls: Any, name: str) -> Any:
    owner = _owner(cls, name)
    return _MISSING if owner is None else owner.__dict__[name]


def getattr_static(obj: Any, attr: str, default: Any = _MISSING) -> Any:
    inherited = _on_class(type(obj), attr)
    if isclass(obj):
        own = _on_class(obj, attr)
    else:
        try:
            own = object.__getattribute__(obj, "__dict__").get(attr, _MISSING)
        except AttributeError:
            own = _MISSING
        if all(_owner(type(inherited), name) for name in ("__get__", "__set__")):
            return inherited
    for found in (own, inherited, default):
        if found is not _MISSING:
            return found
    raise AttributeError(attr)


def _members(holder: Any, predicate: Any, read: Any) -> list[Any]:
    names, members = set(dir(holder)), []
    for base in holder.__bases__ if isclass(holder) else ():
        dynamic = types.DynamicClassAttribute
        names.update(name for name, value in base.__dict__.items() if isinstance(value, dynamic))
    for name in sorted(names):
        value = read(holder, name, _MISSING)
        if value is _MISSING and isclass(holder):
            value = _on_class(holder, name)
        if value is not _MISSING and (not predicate or predicate(value)):
            members.append((name, value))
    return members


def getmembers(object: Any, predicate: Any = None) -> list[Any]:
    return _members(object, predicate, getattr)


def getmembers_static(object: Any, predicate: Any = None) -> list[Any]:
    return _members(object, predicate, getattr_static)


def classify_class_attrs(cls: Any) -> list[Any]:
    kinds = {staticmethod: "static method", classmethod: "class method", property: "property"}
    attributes = []
    for name in dir(cls):
        owner = _owner(cls, name) or _owner(type(cls), name)
        if owner is not None:
            value = owner.__dict__[name]
            plain = "method" if isroutine(value) else "data"
            kind = next((kinds[it] for it in kinds if isinstance(value, it)), plain)
            attributes.append(Attribute(name, kind, owner, value))
    return attributes


def unwrap(func: Any, *, stop: Any = None) -> Any:
    seen, inner = {id(func): func}, func
    while hasattr(inner, "__wrapped__") and not (stop and stop(inner)):
        inner = inner.__wrapped__
        if id(inner) in seen or len(seen) >= sys.getrecursionlimit():
            raise ValueError(f"wrapper loop when unwrapping {func!r}")
        seen[id(inner)] = inner
    return inner


def cleandoc(doc: str) -> str:
    first, *rest = doc.expandtabs().split("\n")
    margin = min([len(line) - len(line.lstrip()) for line in rest if line.strip()], default=0)
    return "\n".join([first.lstrip(), *[line[margin:] for line in rest]]).strip("\n")


def _defining_class(function: Any) -> Any:
    holder = sys.modules.get(function.__module__)
    for name in function.__qualname__.split(".")[:-1]:
        holder = getattr(holder, name, None)
    return holder if isclass(holder) else None


def _inherited_doc(member: Any) -> Any:
    if isclass(member):
        return next((it.__doc__ for it in member.__mro__[:-1] if it.__doc__ is not None), None)
    function: Any = member.fget if isinstance(member, property) else member
    if ismethod(member):
        cls = member.__self__ if isclass(member.__self__) else type(member.__self__)
    else:
        cls = _defining_class(function) if isfunction(function) else None
    for base in cls.__mro__ if cls else ():
        inherited = getattr(base, function.__name__, None)
        if inherited is not None and inherited.__doc__ is not None:
            return inherited.__doc__
    return None


def getdoc(object: Any) -> str | None:
    doc = getattr(object, "__doc__", None)
    if doc is None:
        doc = _inherited_doc(object)
    return cleandoc(doc) if isinstance(doc, str) else None


def get_annotations(
    obj: Any, *, globals: Any = None, locals: Any = None, eval_str: bool = False
) -> dict[str, Any]:
    if isclass(obj):
        annotations = obj.__dict__.get("__annotations__")
    elif isinstance(obj, types.ModuleType) or callable(obj):
        annotations = getattr(obj, "__annotations__", None)
    else:
        raise TypeError(f"{obj!r} is not a module, class, or callable.")
    if annotations is None or isinstance(annotations, types.GetSetDescriptorType):
        return {}
    if not isinstance(annotations, dict):
        raise ValueError(f"{obj!r}.__annotations__ is neither a dict nor None")
    if not eval_str:
        return dict(annotations)
    if globals is None and isclass(obj):
        globals = getattr(sys.modules.get(obj.__module__), "__dict__", {})
    elif globals is None:
        globals = getattr(unwrap(obj), "__globals__", None) or obj.__dict__
    if locals is None and isclass(obj):
        locals = dict(vars(obj))
    return {
        name: eval(value, globals, locals) if isinstance(value, str) else value
        for name, value in annotations.items()
    }
