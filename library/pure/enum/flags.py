"""Enumerations whose members are bits, and combine as bits do."""

from __future__ import annotations

from .bits import bin, show_flag_values
from .enums import Enum, ReprEnum, StrEnum

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

__name__ = "enum"


class FlagBoundary(StrEnum):
    """What becomes of bits that no member has: an error, dropped, a plain int, or kept."""

    STRICT = "strict"
    CONFORM = "conform"
    EJECT = "eject"
    KEEP = "keep"


STRICT = FlagBoundary.STRICT
CONFORM = FlagBoundary.CONFORM
EJECT = FlagBoundary.EJECT
KEEP = FlagBoundary.KEEP


class Flag(Enum, boundary=STRICT):
    """Its members combine by `|`, `&`, `^` and `~`."""

    _numeric_repr_ = repr

    @staticmethod
    def _generate_next_value_(name: str, start: Any, count: int, last_values: Any) -> Any:
        if count == 0:
            return 1 if start is None else start
        highest = max(last_values)
        if not isinstance(highest, int):
            raise TypeError(f"invalid flag value {highest!r}")
        return 1 << highest.bit_length()

    @classmethod
    def _iter_member_by_value_(cls: Any, value: int) -> Any:
        for bit in show_flag_values(value & cls._flag_mask_):
            yield cls._value2member_map_.get(bit)

    _iter_member_ = _iter_member_by_value_

    @classmethod
    def _iter_member_by_def_(cls: Any, value: int) -> Any:
        yield from sorted(cls._iter_member_by_value_(value), key=lambda it: it._sort_order_)

    @classmethod
    def _missing_(cls: Any, value: Any) -> Any:
        if not isinstance(value, int):
            raise ValueError(f"{value!r} is not a valid {cls.__qualname__}")
        if not _is_within_bounds(cls, value):
            if cls._boundary_ is EJECT:
                return value
            value = _brought_within_bounds(cls, value)
        bits = value + cls._all_bits_ + 1 if value < 0 else value
        member = cls._value2member_map_.setdefault(bits, _combination(cls, bits))
        cls._value2member_map_[value] = member
        return member

    def __contains__(self: Any, other: Any) -> Any:
        if not isinstance(other, self.__class__):
            operands = f"{type(other).__qualname__!r} and {self.__class__.__qualname__!r}"
            raise TypeError(f"unsupported operand type(s) for 'in': {operands}")
        return other._value_ & ~self._value_ == 0

    def __iter__(self: Any) -> Any:
        yield from self._iter_member_(self._value_)

    def __len__(self: Any) -> Any:
        return self._value_.bit_count()

    def __bool__(self: Any) -> bool:
        return bool(self._value_)

    def __repr__(self: Any) -> str:
        cls = self.__class__
        name = cls.__name__ if self._name_ is None else f"{cls.__name__}.{self._name_}"
        return f"<{name}: {(cls._value_repr_ or repr)(self._value_)}>"

    def __str__(self: Any) -> str:
        ending = f"({self._value_!r})" if self._name_ is None else f".{self._name_}"
        return f"{self.__class__.__name__}{ending}"

    def __or__(self: Any, other: Any) -> Any:
        bits = _operand(self, other)
        return bits if bits is NotImplemented else self.__class__(self._value_ | bits)

    def __and__(self: Any, other: Any) -> Any:
        bits = _operand(self, other)
        return bits if bits is NotImplemented else self.__class__(self._value_ & bits)

    def __xor__(self: Any, other: Any) -> Any:
        bits = _operand(self, other)
        return bits if bits is NotImplemented else self.__class__(self._value_ ^ bits)

    __ror__ = __or__
    __rand__ = __and__
    __rxor__ = __xor__

    def __invert__(self: Any) -> Any:
        if self._inverted_ is None:
            is_unbounded = self._boundary_ is KEEP or self._boundary_ is EJECT
            bits = ~self._value_ if is_unbounded else ~self._value_ & self._singles_mask_
            self._inverted_ = self.__class__(bits)
        return self._inverted_


class IntFlag(int, ReprEnum, Flag, boundary=KEEP):
    """Its members are ints, and combine with any int."""


def _operand(flag: Any, other: Any) -> Any:
    if isinstance(other, flag.__class__):
        return other._value_
    data_type = flag._member_type_
    return other if data_type is not object and isinstance(other, data_type) else NotImplemented


def _is_within_bounds(cls: Any, value: int) -> Any:
    gaps = cls._all_bits_ ^ cls._flag_mask_
    return ~cls._all_bits_ <= value <= cls._all_bits_ and not value & gaps


def _brought_within_bounds(cls: Any, value: int) -> Any:
    if cls._boundary_ is CONFORM:
        return value & cls._flag_mask_
    width = max(value.bit_length(), cls._flag_mask_.bit_length())
    if cls._boundary_ is KEEP:
        return value + (1 << width) if value < 0 else value
    if cls._boundary_ is not STRICT:
        raise ValueError(f"{cls!r} unknown flag boundary {cls._boundary_!r}")
    raise ValueError(
        f"{cls!r} invalid value {value!r}\n"
        f"    given {bin(value, width)}\n"
        f"  allowed {bin(cls._flag_mask_, width)}"
    )


def _combination(cls: Any, bits: int) -> Any:
    """An instance for a value that has no name of its own."""
    data_type = cls._member_type_
    made = object.__new__(cls) if data_type is object else data_type.__new__(cls, bits)
    if not hasattr(made, "_value_"):
        made._value_ = bits
    made._name_ = _combined_name(cls, bits)
    return made


def _combined_name(cls: Any, bits: int) -> Any:
    parts = list(cls._iter_member_(bits & cls._singles_mask_))
    if bits & ~cls._singles_mask_:
        for member in cls._member_map_.values():
            if member._value_ and member._value_ & ~bits == 0 and member not in parts:
                parts.append(member)
    if not parts:
        return None
    unnamed = bits
    for part in parts:
        unnamed &= ~part._value_
    if unnamed and cls._boundary_ is STRICT:
        raise ValueError(f"{cls!r}: no members with value {unnamed!r}")
    names = "|".join([part._name_ for part in parts])
    return f"{names}|{cls._numeric_repr_(unnamed)}" if unnamed else names
