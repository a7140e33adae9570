"""The class of enumerations."""

from __future__ import annotations

import _imp
from types import MappingProxyType

from . import ancestry, building
from .namespace import _EnumDict, is_framed

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

__name__ = "enum"

_ALWAYS_LISTED = (
    "__class__",
    "__contains__",
    "__doc__",
    "__getitem__",
    "__init_subclass__",
    "__iter__",
    "__len__",
    "__members__",
    "__module__",
    "__name__",
    "__qualname__",
)


class EnumType(type):
    @classmethod
    def __prepare__(metacls, cls: str, bases: Any, **kwds: Any) -> Any:  # type: ignore[override]
        ancestry.check_extensible(cls, bases)
        namespace = _EnumDict()
        namespace._cls_name = cls
        if bases:
            namespace["_generate_next_value_"] = ancestry.parent_among(bases)._generate_next_value_
        return namespace

    def __new__(
        metacls, cls: str, bases: Any, classdict: Any, *, boundary: Any = None, **kwds: Any
    ) -> Any:
        body = building.class_body(cls, bases, classdict, boundary)
        try:
            made = super().__new__(metacls, cls, bases, body, **kwds)
        except RuntimeError as error:
            # `type` wraps whatever the making of a member raises.
            failure = error.__cause__ or error
        else:
            building.complete(made, bases, classdict)
            return made
        raise failure

    def __call__(
        cls: Any,
        value: Any,
        names: Any = None,
        *,
        module: Any = None,
        qualname: Any = None,
        type: Any = None,
        start: Any = 1,
        boundary: Any = None,
    ) -> Any:
        """Finds the member with a value or, given names, makes an enumeration of them."""
        if names is None:
            return cls.__new__(cls, value)
        metaclass, bases = cls.__class__, (cls,) if type is None else (type, cls)
        namespace = metaclass.__prepare__(value, bases)
        namespace["__module__"] = _imp.calling_module() if module is None else module
        if qualname is not None:
            namespace["__qualname__"] = qualname
        for name, member_value in building.named_values(names, cls, start):
            namespace[name] = member_value
        return metaclass.__new__(metaclass, value, bases, namespace, boundary=boundary)

    @property
    def __members__(cls: Any) -> Any:
        return MappingProxyType(cls._member_map_)

    def __getattr__(cls: Any, name: str) -> Any:
        if name == "_member_map_" or is_framed(name, 2):
            raise AttributeError(name)
        try:
            return cls._member_map_[name]
        except KeyError:
            raise AttributeError(name) from None

    def __setattr__(cls: Any, name: str, value: Any) -> None:
        if name in cls._member_map_:
            raise AttributeError(f"cannot reassign member {name!r}")
        super().__setattr__(name, value)

    def __delattr__(cls: Any, attr: str) -> None:
        if attr in cls._member_map_:
            raise AttributeError(f"{cls.__name__!r} cannot delete member {attr!r}.")
        super().__delattr__(attr)

    def __getitem__(cls: Any, name: str) -> Any:
        return cls._member_map_[name]

    def __contains__(cls: Any, member: Any) -> bool:
        if not isinstance(type(member), EnumType):
            operands = f"'{type(member).__qualname__}' and '{type(cls).__qualname__}'"
            raise TypeError(f"unsupported operand type(s) for 'in': {operands}")
        return isinstance(member, cls) and member._name_ in cls._member_map_

    def __iter__(cls: Any) -> Any:
        return (cls._member_map_[name] for name in cls._member_names_)

    def __reversed__(cls: Any) -> Any:
        return (cls._member_map_[name] for name in reversed(cls._member_names_))

    def __len__(cls: Any) -> int:
        return len(cls._member_names_)

    def __bool__(cls) -> bool:
        return True

    def __repr__(cls) -> str:
        return f"<{'flag' if ancestry.is_flag(cls) else 'enum'} {cls.__name__!r}>"

    def __dir__(cls: Any) -> Any:
        names = {*_ALWAYS_LISTED, *cls._member_names_}
        if cls._use_args_:
            names.add("__new__")
        if cls._member_type_ is not object:
            names.update(dir(cls._member_type_))
        return sorted(names)
