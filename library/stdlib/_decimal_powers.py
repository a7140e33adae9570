"""Roots, logarithms and powers."""

from typing import Any

from .. import _runtime as rt
from . import _decimal_fixed_point as fixed_point
from ._decimal_arithmetic import divide, multiply
from ._decimal_digits import ROUND_DOWN, ROUND_HALF_EVEN, count_digits, shortened, ten_to
from ._decimal_ordering import order_of_sizes
from ._decimal_parts import (
    QUIET,
    Parts,
    fitted,
    infinity,
    invalid,
    is_whole,
    nan_from,
    new,
    of_int,
    rounded,
    to_int,
)
from ._decimal_settings import Settings
from ._decimal_signals import INEXACT, ROUNDED
from .math import isqrt

# No context has an exponent of this many digits.
_VAST_DIGITS = 21
_VAST = 10 ** (2 * _VAST_DIGITS)
_SPARE_DIGITS = 8


@rt.shared
def sqrt(x: Parts, context: Settings) -> Any:
    if x._kind >= QUIET:
        return nan_from(x, x, context)
    ideal = x._exponent // 2
    if x.is_zero():
        return fitted(x._sign, 0, ideal, context)
    if x._sign or x._kind:
        return invalid(context) if x._sign else infinity(0)
    square = x._coefficient * ten_to(x._exponent % 2)
    root, shift = isqrt(square), 0
    if root * root != square:
        shift = max(0, context._prec + 1 - count_digits(root))
        root = isqrt(square * ten_to(2 * shift))
        # So that it looks neither exact nor halfway.
        root += root % 5 == 0
    return rounded(0, root, ideal - shift, context, ROUND_HALF_EVEN, 0)


def _correctly_rounded(estimate: Any, context: Settings) -> Any:
    """An irrational number. `estimate(bits)` gives it in fixed point, and a power of ten."""
    places = context._prec + _SPARE_DIGITS
    while True:
        bits = fixed_point.bits_for(places)
        value, tens = estimate(bits)
        coefficient = abs(value) * ten_to(places) >> bits
        spare = count_digits(coefficient) - context._prec
        if spare > 2 and (coefficient + 2) % (ten_to(spare) // 2) > 4:
            sign = 1 if value < 0 else 0
            return rounded(sign, coefficient, tens - places, context, ROUND_HALF_EVEN, 0)
        places *= 2


def _beyond_range(sign: int, is_large: bool, rounding: str, context: Settings) -> Any:
    return rounded(sign, 1, _VAST if is_large else -_VAST, context, rounding, 0)


def _inexact_one(context: Settings) -> Any:
    places = context._prec - 1
    return rounded(0, ten_to(places), -places, context, ROUND_HALF_EVEN, INEXACT | ROUNDED)


@rt.shared
def exp(x: Parts, context: Settings) -> Any:
    if x._kind >= QUIET:
        return nan_from(x, x, context)
    if x._kind:
        return of_int(0) if x._sign else infinity(0)
    if x._coefficient == 0:
        return of_int(1)
    if x.adjusted() > _VAST_DIGITS:
        return _beyond_range(0, not x._sign, ROUND_HALF_EVEN, context)
    if x.adjusted() < -context._prec - 1:
        return _inexact_one(context)
    top = -x._coefficient if x._sign else x._coefficient
    return _correctly_rounded(
        lambda bits: fixed_point.exp(fixed_point.scaled(top, x._exponent, bits), bits), context
    )


@rt.shared
def log(x: Parts, is_decimal: bool, context: Settings) -> Any:
    if x._kind >= QUIET:
        return nan_from(x, x, context)
    if x.is_zero():
        return infinity(1)
    if x._sign or x._kind:
        return invalid(context) if x._sign else infinity(0)
    tens = x.adjusted()
    if x._coefficient == ten_to(tens - x._exponent) and (is_decimal or tens == 0):
        return rounded(1 if tens < 0 else 0, abs(tens), 0, context, ROUND_HALF_EVEN, 0)

    def estimate(bits: int) -> tuple[int, int]:
        if not is_decimal:
            return fixed_point.log(x._coefficient, x._exponent, bits), 0
        natural = fixed_point.log(x._coefficient, x._exponent - tens, bits)
        return (tens << bits) + (natural << bits) // fixed_point.log_of_ten(bits), 0

    return _correctly_rounded(estimate, context)


def _is_odd(x: Parts) -> bool:
    return is_whole(x) and x._exponent <= 0 and to_int(x, ROUND_DOWN) % 2 == 1


@rt.shared
def power(x: Parts, y: Parts, context: Settings) -> Any:
    if x._kind >= QUIET or y._kind >= QUIET:
        return nan_from(x, y, context)
    if y.is_zero():
        return invalid(context) if x.is_zero() else of_int(1)
    if x._sign and not x.is_zero() and not is_whole(y):
        return invalid(context)
    sign, size = 1 if x._sign and _is_odd(y) else 0, order_of_sizes(x, of_int(1))
    if size == 0:
        return _power_of_one(sign, -x._exponent, y, context)
    is_large = (size > 0) != y._sign
    if x._kind or y._kind or x.is_zero():
        return infinity(sign) if is_large else new(sign, 0, 0)
    # The logarithm of `x` is no smaller than its last digit.
    if y.adjusted() > _VAST_DIGITS + count_digits(x._coefficient):
        return _beyond_range(sign, is_large, context._rounding, context)
    if is_whole(y):
        return _whole_power(sign, x, to_int(y, ROUND_DOWN), is_large, context)
    return _real_power(x, y, context)


def _power_of_one(sign: int, zeros: int, y: Parts, context: Settings) -> Any:
    """The base has this many zeros after its point."""
    if not is_whole(y):
        return _inexact_one(context)
    count = context._prec if y.adjusted() > _VAST_DIGITS else to_int(y, ROUND_DOWN)
    places = 0 if y._sign else min(zeros * count, context._prec)
    return fitted(sign, ten_to(places), -places, context)


def _whole_power(sign: int, x: Parts, count: int, is_large: bool, context: Settings) -> Any:
    """By squaring, with enough digits that the errors of the steps stay below the last one."""
    prec = context._prec + count_digits(abs(count)) + (3 if count < 0 else 2)
    wide = Settings(prec, ROUND_HALF_EVEN, -_VAST, _VAST)
    result = base = divide(of_int(1), x, wide) if count < 0 else x
    for bit in f"{abs(count):b}"[1:]:
        result = multiply(result, result, wide)
        if bit == "1":
            result = multiply(result, base, wide)
    if result._kind or result._coefficient == 0:
        return _beyond_range(sign, is_large, context._rounding, context)
    signals = wide._flags._bits & (INEXACT | ROUNDED)
    return rounded(sign, result._coefficient, result._exponent, context, context._rounding, signals)


def _real_power(x: Parts, y: Parts, context: Settings) -> Any:
    """It counts as inexact even where it is not. Dropping the doubtful digits finds those cases."""
    places = context._prec + 3 * _SPARE_DIGITS
    bits = fixed_point.bits_for(places + max(y.adjusted(), 0))
    product = fixed_point.log(x._coefficient, x._exponent, bits) * y._coefficient
    value, tens = fixed_point.exp(
        fixed_point.scaled(-product if y._sign else product, y._exponent, 0), bits
    )
    coefficient = shortened(0, value * ten_to(places) >> bits, _SPARE_DIGITS, ROUND_HALF_EVEN)[0]
    exponent = tens - places + _SPARE_DIGITS
    return rounded(0, coefficient, exponent, context, context._rounding, INEXACT)


@rt.shared
def power_modulo(x: Parts, y: Parts, modulus: Parts, context: Settings) -> Any:
    if max(x._kind, y._kind, modulus._kind) >= QUIET:
        return nan_from(x if x._kind >= y._kind else y, modulus, context)
    if not (is_whole(x) and is_whole(y) and is_whole(modulus)) or modulus.is_zero():
        return invalid(context)
    is_undefined = x.is_zero() if y.is_zero() else y._sign == 1
    if is_undefined or modulus.adjusted() >= context._prec:
        return invalid(context)
    divisor, tens = abs(to_int(modulus, ROUND_DOWN)), max(x._exponent, 0)
    base = to_int(new(0, x._coefficient, x._exponent - tens), ROUND_DOWN) * pow(10, tens, divisor)
    return new(1 if x._sign and _is_odd(y) else 0, pow(base, to_int(y, ROUND_DOWN), divisor), 0)
