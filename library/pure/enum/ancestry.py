"""What a new enumeration takes from its bases.

Its parent is its last base, an enumeration without members. Its data type is the class, such as
`int`, that its members are also instances of.
"""

from __future__ import annotations

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

__name__ = "enum"


def is_enumeration(cls: Any) -> bool:
    return hasattr(cls, "_member_map_")


def is_flag(cls: Any) -> bool:
    return hasattr(cls, "_iter_member_by_def_")


def standard_base(classes: Any, name: str) -> Any:
    """The one of this module's own enumerations with that name, or `None`.

    They are made by the code that asks, which therefore cannot import them.
    """
    for cls in classes:
        if cls.__name__ == name and cls.__module__ == "enum":
            return cls
    return None


def check_extensible(name: str, bases: Any) -> None:
    for base in bases:
        for ancestor in base.__mro__:
            if is_enumeration(ancestor) and ancestor._member_names_:
                raise TypeError(f"<enum {name!r}> cannot extend {ancestor!r}")


def parent_among(bases: Any) -> Any:
    if not is_enumeration(bases[-1]):
        raise TypeError(
            "new enumerations should be created as `EnumName([mixin_type, ...] [data_type,] "
            "enum_type)`"
        )
    return bases[-1]


def data_type_among(name: str, bases: Any) -> Any:
    found = {_data_type_from(base) for base in bases} - {object}
    if len(found) > 1:
        raise TypeError(f"too many data types for {name!r}: {found!r}")
    return found.pop() if found else object


def _data_type_from(base: Any) -> Any:
    """A mixin counts only if it, or a class that it derives from, holds data."""
    mixins = []
    for cls in base.__mro__[:-1]:
        if is_enumeration(cls):
            if cls._member_type_ is not object:
                return cls._member_type_
        else:
            mixins.append(cls)
            if "__new__" in cls.__dict__ or "__dataclass_fields__" in cls.__dict__:
                return mixins[0]
    return object


def value_repr_among(bases: Any) -> Any:
    """The function that shows a member's value, or `None` for the value's own."""
    for base in bases:
        for cls in base.__mro__[:-1]:
            if is_enumeration(cls):
                return cls._value_repr_
            if "__repr__" in cls.__dict__:
                return cls.__dict__["__repr__"]
    return None


def inherited_constructor(data_type: Any, parent: Any) -> Any:
    """What makes the members. An enumeration's `__new__` only looks them up."""
    for owner in (data_type, parent):
        if hasattr(owner, "__new_member__"):
            return owner.__new_member__
    return data_type.__new__
