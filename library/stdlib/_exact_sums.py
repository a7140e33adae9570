"""Sums without rounding, for `statistics`. They work on ints, so `fractions` is not needed."""

from typing import Any

from .. import _runtime as rt
from .math import gcd, isqrt, lcm

# Enough that rounding a root first to odd, and then to a float, is rounding it once.
_ROOT_BITS = 2 * 53 + 3


class Sums:
    """Of some numbers, as `_total / _unit`, and of their squares, as `_squares / _unit ** 2`."""

    __slots__ = ("_count", "_class", "_total", "_squares", "_unit", "_unbounded")

    def __init__(self, numbers: Any, needs_squares: bool) -> None:
        count, total, squares, unit = 0, 0, 0, 1
        self._class: Any = int
        # The sum of the infinities and NaNs, which outweighs the rest.
        self._unbounded: Any = None
        for x in numbers:
            count += 1
            if type(x) is not self._class:
                self._class = _common_class(self._class, type(x))
            try:
                top, bottom = _ratio_of(x)
            except (OverflowError, ValueError):
                self._unbounded = x if self._unbounded is None else self._unbounded + x
                continue
            if unit % bottom:
                growth = lcm(unit, bottom) // unit
                total, squares, unit = total * growth, squares * growth * growth, unit * growth
            top *= unit // bottom
            total += top
            if needs_squares:
                squares += top * top
        self._count, self._total, self._squares, self._unit = count, total, squares, unit

    def _number(self, top: int, bottom: int) -> Any:
        """A ratio, in the class of the numbers."""
        cls, common = self._class, gcd(top, bottom)
        top, bottom = top // common, bottom // common
        if cls is float or cls is int:
            return top if cls is int and bottom == 1 else top / bottom
        if issubclass(cls, int):
            return cls(top) if bottom == 1 else top / bottom
        if issubclass(cls, float):
            return cls(top / bottom)
        return cls(top) / cls(bottom) if _is_decimal(cls) else cls(top, bottom)

    def _share(self, top: int, bottom: int, count: int) -> Any:
        if self._unbounded is not None:
            return self._class(self._unbounded / count)
        return self._number(top, bottom * count)

    def _root(self, top: int, bottom: int, count: int) -> Any:
        """That of a share, correctly rounded."""
        if self._unbounded is not None:
            found = rt.type_name(self._unbounded)
            raise AttributeError(f"'{found}' object has no attribute 'numerator'")
        if _is_decimal(self._class):
            return _decimal_root(self._number(top, bottom * count).sqrt(), top, bottom * count)
        return float_root(top, bottom * count)

    def _spread(self) -> Any:
        """The sum of the squares of the distances from the mean, as a ratio."""
        top = self._count * self._squares - self._total * self._total
        return top, self._count * self._unit * self._unit


def _is_decimal(cls: Any) -> bool:
    return cls is not int and cls is not float and hasattr(cls, "next_plus")


def _ratio_of(x: Any) -> Any:
    if type(x) is int:
        return x, 1
    if type(x) is float or hasattr(x, "as_integer_ratio"):
        return x.as_integer_ratio()
    if not hasattr(x, "denominator"):
        raise TypeError(f"can't convert type '{type(x).__name__}' to numerator/denominator")
    return x.numerator, x.denominator


def _common_class(old: Any, new: Any) -> Any:
    if new is int or new is bool:
        return old
    if old is int or issubclass(new, old):
        return new
    if issubclass(old, new):
        return old
    for narrow, wide in ((old, new), (new, old)):
        if issubclass(narrow, int) or issubclass(wide, float) and hasattr(narrow, "denominator"):
            return wide
    raise TypeError(f"don't know how to coerce {old.__name__} and {new.__name__}")


def float_root(top: int, bottom: int) -> Any:
    shift = (_ROOT_BITS + 1 - top.bit_length() + bottom.bit_length()) // 2
    up, down = max(shift, 0), max(-shift, 0)
    top, bottom = top << 2 * up, bottom << 2 * down
    root = isqrt(top // bottom)
    if root * root * bottom != top:
        root |= 1
    return (root << down) / (1 << up)


def _decimal_root(guess: Any, top: int, bottom: int) -> Any:
    """The guess was rounded twice, so the root may be past the halfway point to a neighbour."""
    if top == 0:
        return type(guess)("0.0")
    a, b = guess.as_integer_ratio()
    for neighbour, side in ((guess.next_plus(), 1), (guess.next_minus(), -1)):
        c, d = neighbour.as_integer_ratio()
        if side * (top * (2 * b * d) ** 2 - bottom * (a * d + c * b) ** 2) > 0:
            return neighbour
    return guess
