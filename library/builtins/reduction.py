"""How an object is taken apart for copying, unless its class says otherwise."""

from typing import Any

from .. import _runtime as rt
from .class_facts import is_builtin
from .descriptors import _member_descriptor_


def __newobj__(cls: Any, *args: Any) -> Any:
    return cls.__new__(cls, *args)


def __newobj_ex__(cls: Any, args: Any, kwargs: Any) -> Any:
    return cls.__new__(cls, *args, **kwargs)


def state_of(value: Any) -> Any:
    rt.reflect(value)
    namespace = rt.instance_dict(value)
    slots = {}
    for cls in rt.class_order(type(value)):
        for name, member in rt.class_members(cls).items():
            if type(member) is _member_descriptor_ and hasattr(value, name):
                slots[name] = getattr(value, name)
    state = dict(namespace) if namespace else None
    return (state, slots) if slots else state


def reduce_object(value: Any) -> Any:
    cls = type(value)
    with_keywords = rt.special(value, "__getnewargs_ex__")
    plain = rt.special(value, "__getnewargs__")
    maker: Any = __newobj__
    arguments: Any = (cls,)
    if with_keywords is not rt.OMITTED:
        args, kwargs = with_keywords()
        maker, arguments = (__newobj_ex__, (cls, args, kwargs)) if kwargs else (maker, (cls, *args))
    elif plain is not rt.OMITTED:
        arguments = (cls, *plain())
    elif is_builtin(cls) and not (cls is object or isinstance(value, (list, dict))):
        if rt.instance_dict(value) is None or callable(value):
            raise TypeError(f"cannot pickle '{rt.type_name(value)}' object")
    items = iter(value) if isinstance(value, list) else None
    pairs = iter(value.items()) if isinstance(value, dict) else None
    return maker, arguments, value.__getstate__(), items, pairs
