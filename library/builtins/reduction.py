"""How an object is taken apart for copying and pickling, unless its class says otherwise."""

from typing import Any, NoReturn

from .. import _runtime as rt
from .class_facts import is_builtin, shown_order
from .descriptors import _member_descriptor_
from .importing import _module_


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


def _refuse(value: Any) -> NoReturn:
    cls = type(value)
    prefix = f"{cls.__module__}." if is_builtin(cls) and cls.__module__ != "builtins" else ""
    raise TypeError(f"cannot pickle '{prefix}{rt.type_name(value)}' object")


def reduce_object(value: Any, protocol: int) -> Any:
    return _by_base(value) if protocol < 2 else _by_new(value)


@rt.shared
def _by_base(value: Any) -> Any:
    """From the value that it has as an instance of its builtin base."""
    from copyreg import _reconstructor  # type: ignore[attr-defined]

    cls = type(value)
    base = [each for each in shown_order(rt.class_order(cls)) if is_builtin(each)][0]
    if base is cls and cls is not object:
        _refuse(value)
    if not rt.overrides(cls, "__getstate__") and getattr(value, "__slots__", None):
        raise TypeError(
            "a class that defines __slots__ without defining __getstate__ cannot be pickled"
        )
    arguments, state = (cls, base, None if base is object else base(value)), value.__getstate__()
    return (_reconstructor, arguments, state) if state else (_reconstructor, arguments)


def _checked(result: Any, kind: type, subject: str) -> Any:
    if not isinstance(result, kind):
        raise TypeError(f"{subject} a {rt.class_name(kind)}, not '{rt.type_name(result)}'")
    return result


@rt.shared
def _by_new(value: Any) -> Any:
    from copyreg import __newobj__, __newobj_ex__  # type: ignore[attr-defined]

    cls = type(value)
    with_keywords = rt.special(value, "__getnewargs_ex__")
    plain = rt.special(value, "__getnewargs__")
    maker: Any = __newobj__
    arguments: Any = (cls,)
    if with_keywords is not rt.OMITTED:
        args, kwargs = _checked(with_keywords(), tuple, "__getnewargs_ex__ should return")
        _checked(args, tuple, "first item of the tuple returned by __getnewargs_ex__ must be")
        _checked(kwargs, dict, "second item of the tuple returned by __getnewargs_ex__ must be")
        maker, arguments = (__newobj_ex__, (cls, args, kwargs)) if kwargs else (maker, (cls, *args))
    elif plain is not rt.OMITTED:
        arguments = (cls, *_checked(plain(), tuple, "__getnewargs__ should return"))
    elif is_builtin(cls) and not (cls is object or isinstance(value, (list, dict))):
        has_state = rt.instance_dict(value) is not None and not isinstance(value, _module_)
        if not (has_state or rt.overrides(cls, "__getstate__")) or callable(value):
            _refuse(value)
    items = iter(value) if isinstance(value, list) else None
    pairs = iter(value.items()) if isinstance(value, dict) else None
    return maker, arguments, value.__getstate__(), items, pairs
