"""What the body of an enumeration uses to say how a name is to be treated."""

from __future__ import annotations

from types import DynamicClassAttribute

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

__name__ = "enum"


class _Unchosen:
    def __repr__(self) -> str:
        return "_auto_null"


UNCHOSEN = _Unchosen()


class auto:
    """Stands for the value that `_generate_next_value_` will choose."""

    def __init__(self, value: Any = UNCHOSEN) -> None:
        self.value = value

    def __repr__(self) -> str:
        return f"auto({self.value!r})"


class member:
    """Makes a member of what would not be one, such as a function."""

    def __init__(self, value: Any) -> None:
        self.value = value


class nonmember:
    """Keeps a value as a plain attribute of the class."""

    def __init__(self, value: Any) -> None:
        self.value = value


class property(DynamicClassAttribute):
    """A property of members, which leaves its name on the class free for a member."""

    def __set_name__(self, ownerclass: Any, name: str) -> None:
        self.name = name
        self.clsname = ownerclass.__name__

    def __get__(self, instance: Any, ownerclass: Any = None) -> Any:
        if instance is not None and self.fget is not None:
            return self.fget(instance)
        if self.name not in ownerclass._member_map_:
            raise AttributeError(f"{ownerclass!r} has no attribute {self.name!r}")
        return ownerclass._member_map_[self.name]

    def __set__(self, instance: Any, value: Any) -> None:
        if self.fset is None:
            raise AttributeError(f"<enum {self.clsname!r}> cannot set attribute {self.name!r}")
        self.fset(instance, value)

    def __delete__(self, instance: Any) -> None:
        if self.fdel is None:
            raise AttributeError(f"<enum {self.clsname!r}> cannot delete attribute {self.name!r}")
        self.fdel(instance)
