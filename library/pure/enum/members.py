"""Making the members of an enumeration."""

from __future__ import annotations

from types import DynamicClassAttribute

from .ancestry import is_flag
from .bits import is_single_bit
from .markers import property

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

__name__ = "enum"


class PendingMember:
    """Holds a member's place until the class exists, so that `__init_subclass__` finds it made."""

    def __init__(self, value: Any) -> None:
        self.value = value

    def __set_name__(self, cls: Any, name: str) -> None:
        delattr(cls, name)
        made = _new_member(cls, name, self.value)
        if is_flag(cls):
            _note_bits(cls, made._value_)
        member = _member_with_value(cls, made._value_, made)
        # A flag of no bits or of several counts as an alias.
        if member is made and (not is_flag(cls) or is_single_bit(made._value_)):
            cls._member_names_.append(name)
        _publish(cls, name, member)
        try:
            cls._value2member_map_.setdefault(made._value_, member)
        except TypeError:
            cls._unhashable_values_.append(made._value_)


def _new_member(cls: Any, name: str, value: Any) -> Any:
    arguments = value if isinstance(value, tuple) else (value,)
    if cls._member_type_ is tuple:
        arguments = (arguments,)
    member = cls._new_member_(cls, *arguments) if cls._use_args_ else cls._new_member_(cls)
    if not hasattr(member, "_value_"):
        member._value_ = value if cls._member_type_ is object else _converted(cls, arguments)
    member._name_ = name
    member.__objclass__ = cls
    member.__init__(*arguments)
    member._sort_order_ = len(cls._member_names_)
    return member


def _converted(cls: Any, arguments: Any) -> Any:
    try:
        return cls._member_type_(*arguments)
    except Exception as error:
        raise TypeError("_value_ not set in __new__, unable to create it") from error


def _member_with_value(cls: Any, value: Any, default: Any) -> Any:
    try:
        return cls._value2member_map_.get(value, default)
    except TypeError:
        for member in cls._member_map_.values():
            if member._value_ == value:
                return member
        return default


def _publish(cls: Any, name: str, member: Any) -> None:
    """A member with the name of a property, such as `value`, shares that name with it."""
    attribute = member
    for base in cls.__mro__[1:]:
        hidden = base.__dict__.get(name)
        if isinstance(hidden, DynamicClassAttribute):
            attribute = property(hidden.fget, hidden.fset, hidden.fdel)
            attribute.__set_name__(cls, name)
            break
    setattr(cls, name, attribute)
    cls._member_map_[name] = member


def _note_bits(cls: Any, value: int) -> None:
    cls._flag_mask_ |= value
    cls._all_bits_ = (1 << cls._flag_mask_.bit_length()) - 1
    if is_single_bit(value):
        cls._singles_mask_ |= value
