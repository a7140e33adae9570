"""`Enum`, and its kinds whose members are also ints or strings."""

from __future__ import annotations

from .markers import property
from .metaclass import EnumType

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

__name__ = "enum"


class Enum(metaclass=EnumType):
    """The base of enumerations. Each value that a subclass names becomes one of its instances."""

    def __new__(cls: Any, value: Any) -> Any:
        if type(value) is cls:
            return value
        try:
            member = cls._value2member_map_.get(value)
        except TypeError:
            member = next((it for it in cls._member_map_.values() if it._value_ == value), None)
        return _stand_in(cls, value) if member is None else member

    def __init__(self, *args: Any, **kwds: Any) -> None:
        pass

    @staticmethod
    def _generate_next_value_(name: str, start: Any, count: int, last_values: Any) -> Any:
        try:
            return max(last_values) + 1 if last_values else start
        except TypeError:
            pass
        for value in reversed(last_values):
            try:
                return value + 1
            except TypeError:
                pass
        return start

    @classmethod
    def _missing_(cls, value: Any) -> Any:
        return None

    @property
    def name(self: Any) -> Any:
        return self._name_

    @property
    def value(self: Any) -> Any:
        return self._value_

    def __repr__(self: Any) -> str:
        cls = self.__class__
        return f"<{cls.__name__}.{self._name_}: {(cls._value_repr_ or repr)(self._value_)}>"

    def __str__(self: Any) -> str:
        return f"{self.__class__.__name__}.{self._name_}"

    def __format__(self, format_spec: str) -> str:
        return format(str(self), format_spec)

    def __hash__(self: Any) -> int:
        return hash(self._name_)

    def __dir__(self: Any) -> Any:
        names = {"__class__", "__doc__", "__eq__", "__hash__", "__module__", "name", "value"}
        if self._member_type_ is not object:
            names.update(object.__dir__(self))
        names.update([name for name in self.__dict__ if name[0] != "_"])
        for cls in type(self).__mro__:
            names.update([name for name in cls.__dict__ if _is_member_attribute(self, cls, name)])
        return sorted(names)

    def __reduce_ex__(self: Any, proto: Any) -> Any:
        return self.__class__, (self._value_,)

    def __copy__(self) -> Any:
        return self

    def __deepcopy__(self, memo: Any) -> Any:
        return self


def _is_member_attribute(member: Any, owner: Any, name: str) -> bool:
    if name[0] == "_":
        return False
    return name not in member._member_map_ or isinstance(owner.__dict__[name], property)


def _stand_in(cls: Any, value: Any) -> Any:
    """What `_missing_` offers for a value that no member has."""
    if not cls._member_map_:
        raise TypeError(f"{cls!r} has no members defined")
    try:
        offered = cls._missing_(value)
        if offered is not None and not isinstance(offered, cls) and not _is_ejected(cls, offered):
            raise TypeError(
                f"error in {cls.__name__}._missing_: returned {offered!r} "
                "instead of None or a valid member"
            )
    except Exception as error:
        if not isinstance(error, ValueError):
            error.__context__ = _invalid(cls, value)
        raise
    if offered is None:
        raise _invalid(cls, value)
    return offered


def _is_ejected(cls: Any, offered: Any) -> bool:
    return isinstance(offered, int) and getattr(cls, "_boundary_", None) == "eject"


def _invalid(cls: Any, value: Any) -> ValueError:
    return ValueError(f"{value!r} is not a valid {cls.__qualname__}")


class ReprEnum(Enum):
    """Its members leave `str` and `format` to their data type."""


class IntEnum(int, ReprEnum):
    """Its members are ints."""


class StrEnum(str, ReprEnum):
    """Its members are strings."""

    def __new__(cls, *values: Any) -> Any:
        if len(values) > 3:
            raise TypeError(f"too many arguments for str(): {values!r}")
        if len(values) == 1 and not isinstance(values[0], str):
            raise TypeError(f"{values[0]!r} is not a string")
        for role, given in zip(("encoding", "errors"), values[1:]):
            if not isinstance(given, str):
                raise TypeError(f"{role} must be a string, not {given!r}")
        text = str(*values)
        member: Any = str.__new__(cls, text)
        member._value_ = text
        return member

    @staticmethod
    def _generate_next_value_(name: str, start: Any, count: int, last_values: Any) -> Any:
        return name.lower()
