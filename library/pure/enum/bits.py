"""The bits of a flag's value."""

from __future__ import annotations

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

__name__ = "enum"


def is_single_bit(number: Any) -> Any:
    return number != 0 and number & (number - 1) == 0


def show_flag_values(value: Any) -> list[int]:
    """The powers of two that add up to a value, from the lowest."""
    rest = getattr(value, "_value_", value)
    if rest < 0:
        raise ValueError(f"{value!r} is not a positive integer")
    powers = []
    while rest:
        powers.append(rest & -rest)
        rest &= rest - 1
    return powers


def bin(num: Any, max_bits: Any = None) -> str:
    """Two's complement, with the sign bit set apart."""
    width = num.bit_length()
    sign = "1" if num < 0 else "0"
    digits = f"{num % (1 << width):0{width}b}" if width else ""
    return f"0b{sign} {digits.rjust(max_bits or 0, sign)}"
