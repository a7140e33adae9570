"""Enumerations: classes whose instances are a fixed set of named constants."""

from .bits import bin as bin
from .bits import show_flag_values as show_flag_values
from .checks import CONTINUOUS, NAMED_FLAGS, UNIQUE, EnumCheck, unique, verify
from .enums import Enum, IntEnum, ReprEnum, StrEnum
from .exporting import (
    global_enum,
    global_enum_repr,
    global_flag_repr,
    global_str,
    pickle_by_enum_name,
    pickle_by_global_name,
)
from .flags import CONFORM, EJECT, KEEP, STRICT, Flag, FlagBoundary, IntFlag
from .markers import auto, member, nonmember, property
from .metaclass import EnumType
from .namespace import _EnumDict as _EnumDict

EnumMeta = EnumType

__all__ = [
    "CONFORM",
    "CONTINUOUS",
    "EJECT",
    "KEEP",
    "NAMED_FLAGS",
    "STRICT",
    "UNIQUE",
    "Enum",
    "EnumCheck",
    "EnumMeta",
    "EnumType",
    "Flag",
    "FlagBoundary",
    "IntEnum",
    "IntFlag",
    "ReprEnum",
    "StrEnum",
    "auto",
    "global_enum",
    "global_enum_repr",
    "global_flag_repr",
    "global_str",
    "member",
    "nonmember",
    "pickle_by_enum_name",
    "pickle_by_global_name",
    "property",
    "unique",
    "verify",
]
