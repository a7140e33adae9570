"""Decorators that check the values of an enumeration."""

from __future__ import annotations

from .bits import show_flag_values
from .enums import Enum, StrEnum
from .flags import Flag

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

__name__ = "enum"

_LONGEST_MESSAGE = 256


class EnumCheck(StrEnum):
    """What `verify` can check."""

    CONTINUOUS = "no skipped integer values"
    NAMED_FLAGS = "multi-flag aliases may not contain unnamed flags"
    UNIQUE = "one name per value"


CONTINUOUS = EnumCheck.CONTINUOUS
NAMED_FLAGS = EnumCheck.NAMED_FLAGS
UNIQUE = EnumCheck.UNIQUE


def unique(enumeration: Any) -> Any:
    _refuse_aliases(enumeration, "duplicate values")
    return enumeration


class verify:
    def __init__(self, *checks: Any) -> None:
        self.checks = checks

    def __call__(self, enumeration: Any) -> Any:
        if not issubclass(enumeration, Enum):
            raise TypeError("the 'verify' decorator only works with Enum and Flag")
        for check in self.checks:
            if check is UNIQUE:
                _refuse_aliases(enumeration, "aliases")
            elif check is CONTINUOUS:
                _refuse_gaps(enumeration)
            elif check is NAMED_FLAGS:
                _refuse_unnamed_bits(enumeration)
        return enumeration


def _refuse_aliases(cls: Any, noun: str) -> None:
    aliases = [f"{name} -> {it.name}" for name, it in cls.__members__.items() if it.name != name]
    if aliases:
        raise ValueError(f"{noun} found in {cls!r}: {', '.join(aliases)}")


def _refuse_gaps(cls: Any) -> None:
    values = {member.value for member in cls}
    if len(values) < 2:
        return
    low, high = min(values), max(values)
    between: Any = range(low, high)
    kind = "enum"
    if issubclass(cls, Flag):
        kind = "flag"
        between = [1 << place for place in range(low.bit_length(), high.bit_length())]
    missing = ", ".join([str(value) for value in between if value not in values])
    if missing:
        message = f"invalid {kind} {cls.__name__!r}: missing values {missing}"
        raise ValueError(message[:_LONGEST_MESSAGE])


def _refuse_unnamed_bits(cls: Any) -> None:
    culprits, named, unnamed = [], 0, 0
    for member in cls:
        named |= member.value
    for name, member in cls.__members__.items():
        if member.value >= 0 and member.value & ~named:
            culprits.append(name)
            unnamed |= member.value & ~named
    if not culprits:
        return
    *others, last = culprits
    subject = f"aliases {', '.join(others)} and {last} are" if others else f"alias {last} is"
    noun = "combined values of" if len(show_flag_values(unnamed)) > 1 else "value"
    raise ValueError(
        f"invalid Flag {cls.__name__!r}: {subject} missing {noun} {unnamed:#x} "
        "[use enum.show_flag_values(value) for details]"
    )
