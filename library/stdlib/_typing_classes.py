"""The bases of `typing` that change how a class is made: `NamedTuple`, `TypedDict`, `Protocol`."""

from typing import Any

from .. import _runtime as rt
from ._typing_aliases import Alias, Generic, as_type
from ._typing_forms import AnnotatedAlias
from .collections import namedtuple

# What a class body holds whatever its author wrote.
BOOKKEEPING = (
    "__abstractmethods__",
    "__annotations__",
    "__class_getitem__",
    "__dict__",
    "__doc__",
    "__init__",
    "__module__",
    "__new__",
    "__orig_bases__",
    "__parameters__",
    "__qualname__",
    "__slots__",
    "__subclasshook__",
    "__weakref__",
    "_is_protocol",
    "_is_runtime_protocol",
)
RESERVED_BY_NAMED_TUPLES = (
    "__new__", "__init__", "__slots__", "__getnewargs__",
    "_fields", "_field_defaults", "_make", "_replace", "_asdict",
)  # fmt: skip


def _typed_fields(maker: str, fields: Any, keywords: Any) -> Any:
    if fields is not None and keywords:
        raise TypeError(f"Either list of fields or keywords can be provided to {maker}, not both")
    return keywords if fields is None else dict(fields)


def _converted(annotations: Any) -> Any:
    return {name: as_type(annotation) for name, annotation in annotations.items()}


class _NamedTupleMaker:
    """`NamedTuple` is called, or named as a base that the class does not keep."""

    __slots__ = ()

    def __call__(self, typename: Any, fields: Any = None, /, **keywords: Any) -> Any:
        annotations = _typed_fields("NamedTuple", fields, keywords)
        cls = namedtuple(typename, list(annotations))
        cls.__annotations__ = _converted(annotations)
        return cls

    def __mro_entries__(self, bases: Any, /) -> Any:
        return (_NamedTupleBase,)


def _define_named_tuple_base() -> Any:
    class NamedTupleMeta(type):
        def __new__(cls, name: Any, bases: Any, body: Any) -> Any:
            return _named_tuple_class(name, bases, body)

    return type.__new__(NamedTupleMeta, "NamedTuple", (), {})


def _named_tuple_class(name: Any, bases: Any, body: Any) -> Any:
    if any([base is not _NamedTupleBase and base is not Generic for base in bases]):
        raise TypeError("can only inherit from a NamedTuple type and Generic")
    for reserved in RESERVED_BY_NAMED_TUPLES:
        if reserved in body:
            raise AttributeError(f"Cannot overwrite NamedTuple attribute {reserved}")
    annotations = body.get("__annotations__", {})
    defaults = {field: body[field] for field in annotations if field in body}
    preceding: list[str] = []
    for field in annotations:
        if field in defaults:
            preceding.append(field)
        elif preceding:
            raise TypeError(
                f"Non-default namedtuple field {field} cannot follow default "
                f"field{'s' if len(preceding) > 1 else ''} {', '.join(preceding)}"
            )
    fields = namedtuple(
        name, list(annotations), defaults=list(defaults.values()), module=body["__module__"]
    )
    # A subclass takes the methods, as setting them by computed names would slow the program.
    members = {key: value for key, value in body.items() if key not in annotations}
    members["__slots__"] = ()
    members["__annotations__"] = _converted(annotations)
    members.setdefault("__doc__", fields.__doc__)
    return type(name, (fields, Generic) if Generic in bases else (fields,), members)


class _TypedDictMaker:
    __slots__ = ()

    def __call__(
        self, typename: Any, fields: Any = None, /, *, total: Any = True, **keywords: Any
    ) -> Any:
        annotations = _typed_fields("TypedDict", fields, keywords)
        body = {"__annotations__": annotations, "__module__": rt.calling_module()}
        return TypedDictMeta(typename, (), body, total=total)

    def __mro_entries__(self, bases: Any, /) -> Any:
        return (_TypedDictBase,)


def _define_typed_dict_base() -> Any:
    class _TypedDictMeta(type):
        __module__ = "typing"

        def __new__(cls, name: Any, bases: Any, body: Any, total: Any = True) -> Any:
            if any([type(base) is not cls and base is not Generic for base in bases]):
                raise TypeError(
                    "cannot inherit from both a TypedDict type and a non-TypedDict base class"
                )
            is_generic = any([Generic in base.__mro__ for base in bases])
            members = body | _keys_of_typed_dict(bases, body.get("__annotations__", {}), total)
            return type.__new__(cls, name, (Generic, dict) if is_generic else (dict,), members)

        def __call__(cls, /, *arguments: Any, **keywords: Any) -> Any:
            return dict(*arguments, **keywords)

        def __subclasscheck__(cls, candidate: Any) -> bool:
            raise TypeError("TypedDict does not support instance and class checks")

        __instancecheck__ = __subclasscheck__

    return type.__new__(_TypedDictMeta, "TypedDict", (), {})


def _keys_of_typed_dict(bases: Any, own: Any, total: Any) -> Any:
    annotations = {}
    required = set()
    for base in bases:
        if hasattr(base, "__required_keys__"):
            annotations.update(base.__annotations__)
            required.update(base.__required_keys__)
    for key, annotation in own.items():
        annotations[key] = as_type(annotation)
        if _is_required(annotation, total):
            required.add(key)
        else:
            required.discard(key)
    return {
        "__annotations__": annotations,
        "__required_keys__": frozenset(required),
        "__optional_keys__": frozenset(annotations.keys() - required),
        "__total__": total,
    }


def _is_required(annotation: Any, total: Any) -> Any:
    if isinstance(annotation, AnnotatedAlias):
        return _is_required(annotation.__origin__, total)
    head = repr(annotation._head) if isinstance(annotation, Alias) else ""
    return head == "typing.Required" or total and head != "typing.NotRequired"


def is_typeddict(tp: Any) -> bool:
    return isinstance(tp, TypedDictMeta)


def _names_protocol(bases: Any) -> bool:
    return any([base.__module__ == "typing" and base.__name__ == "Protocol" for base in bases])


def _define_protocol() -> Any:
    from abc import ABCMeta

    class _ProtocolMeta(ABCMeta):
        __module__ = "typing"

        def __new__(cls: Any, name: Any, bases: Any, body: Any, /, **keywords: Any) -> Any:
            # Programs read it too, and as an attribute here it is private.
            members = body | {"_is_protocol": _names_protocol(bases)}
            return ABCMeta.__new__(cls, name, bases, members, **keywords)

        def __init__(cls: Any, name: Any, bases: Any, body: Any, /, **keywords: Any) -> None:
            cls._is_protocol = _names_protocol(bases)
            if cls._is_protocol and "__init__" not in body:
                cls.__init__ = _initializer_of_protocol(cls)

        def __instancecheck__(cls: Any, instance: Any) -> Any:
            if not cls._is_protocol:
                return ABCMeta.__instancecheck__(cls, instance)
            return _conforms(cls, instance, type(instance))

        def __subclasscheck__(cls: Any, candidate: Any) -> Any:
            if not cls._is_protocol:
                return ABCMeta.__subclasscheck__(cls, candidate)
            if not isinstance(candidate, type):
                raise TypeError("issubclass() arg 1 must be a class")
            return _conforms(cls, candidate, candidate)

    return _ProtocolMeta("Protocol", (Generic,), {"__module__": "typing", "__slots__": ()})


def _initializer_of_protocol(protocol: Any) -> Any:
    def __init__(self: Any, /, *arguments: Any, **keywords: Any) -> None:
        if type(self)._is_protocol:
            raise TypeError("Protocols cannot be instantiated")
        super(protocol, self).__init__(*arguments, **keywords)

    return __init__


def _conforms(protocol: Any, value: Any, cls: Any) -> bool:
    if not hasattr(protocol, "_has_members"):
        raise TypeError(
            "Instance and class checks can only be used with @runtime_checkable protocols"
        )
    return protocol in cls.__mro__ or bool(protocol._has_members(value))


def runtime_checkable(cls: Any) -> Any:
    if not getattr(cls, "__dict__", {}).get("_is_protocol"):
        raise TypeError(f"@runtime_checkable can be only applied to protocol classes, got {cls!r}")

    # Only here are attributes read by computed names, so other protocols do not slow a program.
    def has_members(value: Any) -> bool:
        return all([_provides(value, cls, name) for name in _members_of(cls)])

    cls._has_members = staticmethod(has_members)
    type.__setattr__(cls, "_is_runtime_protocol", True)
    return cls


def _members_of(protocol: Any) -> Any:
    return [
        name
        for base in protocol.__mro__
        if base is not object and base is not Generic and base is not Protocol
        for name in (*base.__dict__, *base.__dict__.get("__annotations__", ()))
        if name not in BOOKKEEPING and not name.startswith("_abc_")
    ]


def _provides(value: Any, protocol: Any, name: str) -> bool:
    """A class gives up a method by setting it to `None`."""
    found = getattr(value, name, rt.OMITTED)
    if found is None:
        return not callable(getattr(protocol, name, None))
    return found is not rt.OMITTED


def method_protocol(name: str, has_method: Any) -> Any:
    cls = type(Protocol)(name, (Protocol,), {"__module__": "typing", "__slots__": ()})
    cls._has_members = staticmethod(has_method)
    return cls


_NamedTupleBase = _define_named_tuple_base()
_TypedDictBase = _define_typed_dict_base()

TypedDictMeta = type(_TypedDictBase)
NamedTuple = _NamedTupleMaker()
TypedDict = _TypedDictMaker()
Protocol = _define_protocol()
