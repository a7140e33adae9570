"""What a decimal is made of, and how a result is fitted to a context.

The operations follow the General Decimal Arithmetic Specification.
"""

from typing import Any

from .. import _runtime as rt
from ._decimal_digits import (
    ROUND_05UP,
    ROUND_CEILING,
    ROUND_DOWN,
    ROUND_FLOOR,
    count_digits,
    shortened,
    ten_to,
)
from ._decimal_number import Decimal
from ._decimal_settings import Settings
from ._decimal_signals import (
    CLAMPED,
    INEXACT,
    INVALID,
    OVERFLOW,
    ROUNDED,
    SUBNORMAL,
    UNDERFLOW,
)

FINITE = 0
INFINITE = 1
QUIET = 2
SIGNALING = 3


class Parts:
    """`(-1) ** _sign * _coefficient * 10 ** _exponent`. The coefficient of a NaN is its payload."""

    __slots__ = ("_sign", "_coefficient", "_exponent", "_kind")

    def _fill(self, sign: int, coefficient: int, exponent: int, kind: int) -> Any:
        """The conversions keep the fields typed, even if some operand is not."""
        self._sign: int = rt.int_of(sign)
        self._coefficient: int = rt.int_of(coefficient)
        self._exponent: int = rt.int_of(exponent)
        self._kind: int = rt.int_of(kind)
        return self

    def adjusted(self) -> int:
        return 0 if self._kind else self._exponent + count_digits(self._coefficient) - 1

    def is_finite(self) -> bool:
        return self._kind == FINITE

    def is_infinite(self) -> bool:
        return self._kind == INFINITE

    def is_nan(self) -> bool:
        return self._kind >= QUIET

    def is_qnan(self) -> bool:
        return self._kind == QUIET

    def is_snan(self) -> bool:
        return self._kind == SIGNALING

    def is_zero(self) -> bool:
        return self._kind == FINITE and self._coefficient == 0

    def is_signed(self) -> bool:
        return self._sign == 1

    def is_canonical(self) -> bool:
        return True


@rt.shared
def new(sign: int, coefficient: int, exponent: int, kind: int = 0) -> Any:
    """It is `FINITE` by default."""
    return rt.new_instance(Decimal)._fill(sign, coefficient, exponent, kind)


def of_int(n: int) -> Any:
    return new(1 if n < 0 else 0, abs(n), 0)


def with_sign(x: Parts, sign: int) -> Any:
    return new(sign, x._coefficient, x._exponent, x._kind)


def infinity(sign: int) -> Any:
    return new(sign, 0, 0, INFINITE)


@rt.shared
def invalid(context: Settings, condition: Any = None) -> Any:
    context._signal(INVALID, condition)
    return new(0, 0, 0, QUIET)


@rt.shared
def nan_from(a: Parts, b: Parts, context: Settings) -> Any:
    """The result of an operation on these, of which one is a NaN."""
    source = a if a._kind >= b._kind else b
    if source._kind == SIGNALING:
        context._signal(INVALID)
    return new(source._sign, _payload(source, context), 0, QUIET)


def _payload(nan: Parts, context: Settings) -> int:
    room = context._prec - context._clamp
    return nan._coefficient % ten_to(min(room, count_digits(nan._coefficient)))


@rt.shared
def fitted_copy(x: Parts, context: Settings) -> Any:
    if x._kind == FINITE:
        return fitted(x._sign, x._coefficient, x._exponent, context)
    return new(x._sign, _payload(x, context), 0, x._kind)


def fitted(sign: int, coefficient: int, exponent: int, context: Settings) -> Any:
    prec = context._prec
    if coefficient.bit_length() <= 3 * prec and context._emin <= exponent <= context._emax - prec:
        return new(sign, coefficient, exponent)
    return rounded(sign, coefficient, exponent, context, context._rounding, 0)


@rt.shared
def rounded(
    sign: int, coefficient: int, exponent: int, context: Settings, rounding: str, signals: int
) -> Any:
    """`fitted`, by any way of rounding, and with the signals that earlier steps gave."""
    least, greatest = context.Etiny(), context.Etop() if context._clamp else context._emax
    if coefficient == 0:
        context._signal(signals if least <= exponent <= greatest else signals | CLAMPED)
        return new(sign, 0, max(least, min(exponent, greatest)))
    adjusted = exponent + count_digits(coefficient) - 1
    excess = max(adjusted - context._prec + 1, least) - exponent
    if excess > 0:
        coefficient, is_inexact = shortened(sign, coefficient, excess, rounding)
        exponent += excess
        signals |= ROUNDED | INEXACT if is_inexact else ROUNDED
        if is_inexact and count_digits(coefficient) > context._prec:
            coefficient, exponent = coefficient // 10, exponent + 1
    if adjusted > context._emax or excess > 0 and exponent > context.Etop():
        return _overflowed(sign, context, rounding)
    if adjusted < context._emin:
        signals |= SUBNORMAL | UNDERFLOW if signals & INEXACT else SUBNORMAL
        signals |= 0 if coefficient else CLAMPED
    if exponent > greatest:
        coefficient, exponent = coefficient * ten_to(exponent - greatest), greatest
        signals |= CLAMPED
    context._signal(signals)
    return new(sign, coefficient, exponent)


def _overflowed(sign: int, context: Settings, rounding: str) -> Any:
    context._signal(OVERFLOW | INEXACT | ROUNDED)
    if rounding in (ROUND_DOWN, ROUND_05UP, ROUND_CEILING if sign else ROUND_FLOOR):
        return largest(sign, context)
    return infinity(sign)


def largest(sign: int, context: Settings) -> Any:
    return new(sign, ten_to(context._prec) - 1, context.Etop())


@rt.shared
def rescaled(x: Parts, exponent: int, rounding: str) -> tuple[int, bool]:
    """The coefficient that it has at another exponent, and whether that lost anything."""
    if x._coefficient == 0:
        return 0, False
    if exponent <= x._exponent:
        return x._coefficient * ten_to(x._exponent - exponent), False
    return shortened(x._sign, x._coefficient, exponent - x._exponent, rounding)


def is_whole(x: Parts) -> bool:
    return x._kind == FINITE and (x._exponent >= 0 or not rescaled(x, 0, ROUND_DOWN)[1])


def to_int(x: Parts, rounding: str) -> int:
    if x._kind == INFINITE:
        raise OverflowError("cannot convert Infinity to integer")
    if x._kind:
        raise ValueError("cannot convert NaN to integer")
    magnitude = rescaled(x, 0, rounding)[0]
    return -magnitude if x._sign else magnitude
