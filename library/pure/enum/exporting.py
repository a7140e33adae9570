"""Members that are known as variables of their module."""

from __future__ import annotations

import sys

from .bits import is_single_bit
from .enums import ReprEnum
from .flags import Flag

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

__name__ = "enum"


def _module_of(member: Any) -> Any:
    return member.__class__.__module__.rpartition(".")[2]


def global_enum_repr(self: Any) -> str:
    return f"{_module_of(self)}.{self._name_}"


def global_flag_repr(self: Any) -> str:
    module = _module_of(self)
    if self._name_ is None:
        return f"{module}.{self.__class__.__name__}({self._value_!r})"
    if is_single_bit(self._value_):
        return f"{module}.{self._name_}"
    parts = self._name_.split("|")
    return "|".join([part if part[0].isdigit() else f"{module}.{part}" for part in parts])


def global_str(self: Any) -> Any:
    return f"{self.__class__.__name__}({self._value_!r})" if self._name_ is None else self._name_


def global_enum(cls: Any, update_str: Any = False) -> Any:
    """Copies the members to the module of the class, and shows them as belonging to it."""
    cls.__repr__ = global_flag_repr if issubclass(cls, Flag) else global_enum_repr
    if update_str or not issubclass(cls, ReprEnum):
        cls.__str__ = global_str
    sys.modules[cls.__module__].__dict__.update(cls.__members__)
    return cls


def pickle_by_global_name(self: Any, proto: Any) -> Any:
    return self.name


def pickle_by_enum_name(self: Any, proto: Any) -> Any:
    return getattr, (self.__class__, self._name_)
