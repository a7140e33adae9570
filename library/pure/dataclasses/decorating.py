"""`dataclass`: which methods a class gets, and when one of its own stands in the way."""

from __future__ import annotations

from abc import update_abstractmethods
from keyword import iskeyword
from types import new_class

from . import methods
from .collecting import collect_fields
from .declarations import MISSING
from .documenting import default_doc
from .initializer import initializer, parameters_among
from .instances import fields
from .slots import with_slots

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

__name__ = "dataclasses"


class _DataclassParams:
    __slots__ = ("init", "repr", "eq", "order", "unsafe_hash", "frozen")

    def __init__(
        self, init: Any, repr: Any, eq: Any, order: Any, unsafe_hash: Any, frozen: Any
    ) -> None:
        self.init = init
        self.repr = repr
        self.eq = eq
        self.order = order
        self.unsafe_hash = unsafe_hash
        self.frozen = frozen

    def __repr__(self) -> str:
        parts = [f"{name}={getattr(self, name)!r}" for name in self.__slots__]
        return f"_DataclassParams({','.join(parts)})"


def dataclass(
    cls: Any = None,
    /,
    *,
    init: Any = True,
    repr: Any = True,
    eq: Any = True,
    order: Any = False,
    unsafe_hash: Any = False,
    frozen: Any = False,
    match_args: Any = True,
    kw_only: Any = False,
    slots: Any = False,
    weakref_slot: Any = False,
) -> Any:
    def decorate(cls: Any) -> Any:
        options = _DataclassParams(init, repr, eq, order, unsafe_hash, frozen)
        cls.__dataclass_params__ = options
        declared = collect_fields(cls, kw_only)
        _check_frozen_like_bases(cls, frozen)
        cls.__dataclass_fields__ = declared
        _add_methods(cls, options, slots)
        if not cls.__doc__:
            cls.__doc__ = default_doc(cls)
        if match_args and "__match_args__" not in cls.__dict__:
            positional = parameters_among(list(declared.values()), False)
            cls.__match_args__ = tuple([it.name for it in positional])  # type: ignore[misc]
        if weakref_slot and not slots:
            raise TypeError("weakref_slot is True but slots is False")
        return update_abstractmethods(with_slots(cls, frozen, weakref_slot) if slots else cls)

    return decorate if cls is None else decorate(cls)


def _check_frozen_like_bases(cls: Any, is_frozen: Any) -> None:
    bases = [base for base in cls.__mro__[1:] if hasattr(base, "__dataclass_fields__")]
    has_frozen_base = any([base.__dataclass_params__.frozen for base in bases])
    if has_frozen_base and not is_frozen:
        raise TypeError("cannot inherit non-frozen dataclass from a frozen one")
    if bases and is_frozen and not has_frozen_base:
        raise TypeError("cannot inherit frozen dataclass from a non-frozen one")


def _add_methods(cls: Any, options: _DataclassParams, has_slots: Any) -> None:
    if options.order and not options.eq:
        raise ValueError("eq must be true if order is true")
    has_own_hash = _has_own_hash(cls)
    stored = fields(cls)
    compared = [field.name for field in stored if field.compare]
    if options.init:
        declared = list(cls.__dataclass_fields__.values())
        _offer(cls, "__init__", initializer(cls, declared, options.frozen, has_slots))
    if options.repr:
        _offer(cls, "__repr__", methods.representation([it.name for it in stored if it.repr]))
    if options.eq:
        _offer(cls, "__eq__", methods.equality(compared))
    if options.order:
        _impose(cls, methods.orderings(compared), ". Consider using functools.total_ordering")
    if options.frozen:
        _impose(cls, methods.guards(cls, [field.name for field in stored]), "")
    if has_own_hash:
        if options.unsafe_hash:
            raise _cannot_overwrite(cls, "__hash__", "")
    elif options.unsafe_hash or options.eq and options.frozen:
        hashed = [it.name for it in stored if (it.compare if it.hash is None else it.hash)]
        _install(cls, "__hash__", methods.hashing(hashed))
    elif options.eq:
        cls.__hash__ = None


def _has_own_hash(cls: Any) -> bool:
    """A class that defines `__eq__` gets a `__hash__` of `None` without asking for it."""
    own = cls.__dict__.get("__hash__", MISSING)
    return own is not MISSING and (own is not None or "__eq__" not in cls.__dict__)


def _install(cls: Any, name: str, method: Any) -> None:
    method.__name__ = name
    method.__qualname__ = f"{cls.__qualname__}.{name}"
    method.__module__ = cls.__module__
    setattr(cls, name, method)


def _offer(cls: Any, name: str, method: Any) -> None:
    if name not in cls.__dict__:
        _install(cls, name, method)


def _impose(cls: Any, named_methods: dict[str, Any], advice: str) -> None:
    for name, method in named_methods.items():
        if name in cls.__dict__:
            raise _cannot_overwrite(cls, name, advice)
        _install(cls, name, method)


def _cannot_overwrite(cls: Any, name: str, advice: str) -> TypeError:
    return TypeError(f"Cannot overwrite attribute {name} in class {cls.__name__}{advice}")


def make_dataclass(
    cls_name: str,
    fields: Any,
    *,
    bases: Any = (),
    namespace: Any = None,
    init: Any = True,
    repr: Any = True,
    eq: Any = True,
    order: Any = False,
    unsafe_hash: Any = False,
    frozen: Any = False,
    match_args: Any = True,
    kw_only: Any = False,
    slots: Any = False,
    weakref_slot: Any = False,
) -> Any:
    body = {"__module__": "types", **(namespace or {}), **_body_declaring(fields)}
    return dataclass(
        new_class(cls_name, bases, {}, lambda prepared: prepared.update(body)),
        init=init,
        repr=repr,
        eq=eq,
        order=order,
        unsafe_hash=unsafe_hash,
        frozen=frozen,
        match_args=match_args,
        kw_only=kw_only,
        slots=slots,
        weakref_slot=weakref_slot,
    )


def _body_declaring(entries: Any) -> dict[str, Any]:
    """An entry is a name, or a name and a type, or those and a default."""
    body: dict[str, Any] = {}
    annotations = {}
    for entry in entries:
        if not isinstance(entry, str) and len(entry) not in (2, 3):
            raise TypeError(f"Invalid field: {entry!r}")
        name, annotation, *default = (entry, "typing.Any") if isinstance(entry, str) else entry
        if not isinstance(name, str) or not name.isidentifier():
            raise TypeError(f"Field names must be valid identifiers: {name!r}")
        if iskeyword(name):
            raise TypeError(f"Field names must not be keywords: {name!r}")
        if name in annotations:
            raise TypeError(f"Field name duplicated: {name!r}")
        annotations[name] = annotation
        if default:
            body[name] = default[0]
    body["__annotations__"] = annotations
    return body
