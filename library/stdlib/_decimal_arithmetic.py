"""Sums, products, quotients, and changes of exponent."""

from typing import Any

from .. import _runtime as rt
from ._decimal_digits import ROUND_DOWN, ROUND_FLOOR, count_digits, ten_to, without_zeros
from ._decimal_parts import (
    FINITE,
    INFINITE,
    QUIET,
    SIGNALING,
    Parts,
    fitted,
    fitted_copy,
    infinity,
    invalid,
    nan_from,
    new,
    rescaled,
    to_int,
    with_sign,
)
from ._decimal_settings import Settings
from ._decimal_signals import (
    BY_ZERO,
    CLAMPED,
    INEXACT,
    INVALID,
    ROUNDED,
    SUBNORMAL,
    DivisionImpossible,
    DivisionUndefined,
)

# Exponents that are further apart than this are not simply aligned.
_NEAR = 64
# Past this precision, a division first looks for a short exact quotient.
_VAST_PRECISION = 1000


@rt.shared
def signed(x: Parts, sign: int, context: Settings) -> Any:
    """Unary plus and minus, which act as a sum with zero."""
    if x._kind >= QUIET:
        return nan_from(x, x, context)
    if x.is_zero() and context._rounding != ROUND_FLOOR:
        sign = 0
    return infinity(sign) if x._kind else fitted(sign, x._coefficient, x._exponent, context)


def add(a: Parts, b: Parts, context: Settings) -> Any:
    return _sum(a, b, b._sign, context)


def subtract(a: Parts, b: Parts, context: Settings) -> Any:
    return _sum(a, b, 1 - b._sign, context)


@rt.shared
def _sum(a: Parts, b: Parts, b_sign: int, context: Settings) -> Any:
    if a._kind or b._kind:
        if a._kind >= QUIET or b._kind >= QUIET:
            return nan_from(a, b, context)
        if a._kind == b._kind and a._sign != b_sign:
            return invalid(context)
        return infinity(a._sign if a._kind else b_sign)
    if a._exponent == b._exponent:
        left, right, exponent = a._coefficient, b._coefficient, a._exponent
    elif a._exponent > b._exponent:
        left, right, exponent = _aligned(a, b, context._prec)
    else:
        right, left, exponent = _aligned(b, a, context._prec)
    if a._sign == b_sign:
        return fitted(b_sign, left + right, exponent, context)
    if left == right:
        return fitted(1 if context._rounding == ROUND_FLOOR else 0, 0, exponent, context)
    return fitted(a._sign if left > right else b_sign, abs(left - right), exponent, context)


def _aligned(high: Parts, low: Parts, prec: int) -> tuple[int, int, int]:
    """Both coefficients at one exponent. What is far below the precision only affects rounding."""
    coefficient, exponent = low._coefficient, low._exponent
    if high._exponent - exponent > _NEAR and high._coefficient:
        floor = min(high._exponent - 1, high.adjusted() - prec - 2)
        if low.adjusted() < floor:
            coefficient, exponent = min(coefficient, 1), floor
    return rescaled(high, exponent, ROUND_DOWN)[0], coefficient, exponent


@rt.shared
def _exact_product(a: Parts, b: Parts, context: Settings) -> Any:
    sign = a._sign ^ b._sign
    if a._kind >= QUIET or b._kind >= QUIET:
        return nan_from(a, b, context)
    if a._kind or b._kind:
        return invalid(context) if a.is_zero() or b.is_zero() else infinity(sign)
    return new(sign, a._coefficient * b._coefficient, a._exponent + b._exponent)


@rt.shared
def multiply(a: Parts, b: Parts, context: Settings) -> Any:
    if a._kind or b._kind:
        return _exact_product(a, b, context)
    product = a._coefficient * b._coefficient
    return fitted(a._sign ^ b._sign, product, a._exponent + b._exponent, context)


def fused(a: Parts, b: Parts, c: Parts, context: Settings) -> Any:
    product = _exact_product(a, b, context)
    has_failed = product._kind == QUIET and max(a._kind, b._kind) != QUIET
    return product if has_failed else add(product, c, context)


def _by_zero(a: Parts, sign: int, context: Settings) -> Any:
    if a._coefficient == 0:
        return invalid(context, DivisionUndefined)
    context._signal(BY_ZERO)
    return infinity(sign)


@rt.shared
def divide(a: Parts, b: Parts, context: Settings) -> Any:
    sign, ideal = a._sign ^ b._sign, a._exponent - b._exponent
    if a._kind >= QUIET or b._kind >= QUIET:
        return nan_from(a, b, context)
    if a._kind:
        return invalid(context) if b._kind else infinity(sign)
    if b._kind:
        context._signal(CLAMPED)
        return new(sign, 0, context.Etiny())
    top, bottom = a._coefficient, b._coefficient
    if bottom == 0:
        return _by_zero(a, sign, context)
    shift = max(0, count_digits(bottom) - count_digits(top) + context._prec + 1)
    if context._prec > _VAST_PRECISION and top * ten_to(bottom.bit_length()) % bottom == 0:
        shift = bottom.bit_length()
    quotient, rest = divmod(top * ten_to(shift), bottom)
    if rest == 0:
        quotient, zeros = without_zeros(quotient, shift) if top else (0, shift)
        shift -= zeros
    elif quotient % 5 == 0:
        # So that it looks neither exact nor halfway.
        quotient += 1
    return fitted(sign, quotient, ideal - shift, context)


@rt.shared
def _whole_division(a: Parts, b: Parts, context: Settings) -> tuple[int, int, int] | None:
    """The magnitudes of the quotient and the rest, and the rest's exponent, unless too long."""
    exponent, gap = min(a._exponent, b._exponent), a.adjusted() - b.adjusted()
    if a._coefficient and gap > context._prec:
        return None
    top = rescaled(a, exponent, ROUND_DOWN)[0]
    if top == 0 or gap < -1:
        return 0, top, exponent
    quotient, rest = divmod(top, rescaled(b, exponent, ROUND_DOWN)[0])
    return None if count_digits(quotient) > context._prec else (quotient, rest, exponent)


@rt.shared
def divide_whole(a: Parts, b: Parts, context: Settings) -> Any:
    sign = a._sign ^ b._sign
    if a._kind or b._kind >= QUIET or b.is_zero():
        return divide(a, b, context)
    if b._kind:
        return new(sign, 0, 0)
    found = _whole_division(a, b, context)
    if found is None:
        return invalid(context, DivisionImpossible)
    return fitted(sign, found[0], 0, context)


@rt.shared
def remainder(a: Parts, b: Parts, context: Settings, is_nearest: bool = False) -> Any:
    if a._kind >= QUIET or b._kind >= QUIET:
        return nan_from(a, b, context)
    if a._kind or b.is_zero():
        return invalid(context, DivisionUndefined) if a.is_zero() else invalid(context)
    if b._kind:
        return fitted_copy(a, context)
    found = _whole_division(a, b, context)
    if found is None:
        return invalid(context, DivisionImpossible)
    quotient, rest, exponent = found
    if is_nearest and rest and a.adjusted() - b.adjusted() >= -1:
        divisor = rescaled(b, exponent, ROUND_DOWN)[0]
        if 2 * rest + (quotient & 1) > divisor:
            if count_digits(quotient + 1) > context._prec:
                return invalid(context, DivisionImpossible)
            return fitted(1 - a._sign, divisor - rest, exponent, context)
    return fitted(a._sign, rest, exponent, context)


def divide_with_rest(a: Parts, b: Parts, context: Settings) -> Any:
    if a._kind == FINITE and a._coefficient and b.is_zero():
        context._signal(BY_ZERO | INVALID)
    rest = remainder(a, b, context)
    return divide_whole(a, b, context), rest


@rt.shared
def quantize(x: Parts, model: Parts, rounding: str, context: Settings) -> Any:
    if x._kind >= QUIET or model._kind >= QUIET:
        return nan_from(x, model, context)
    if x._kind or model._kind:
        return infinity(x._sign) if x._kind == model._kind else invalid(context)
    exponent, prec = model._exponent, context._prec
    if not context.Etiny() <= exponent <= context._emax:
        return invalid(context)
    if x._coefficient == 0:
        return fitted(x._sign, 0, exponent, context)
    if x._exponent - exponent > prec:
        return invalid(context)
    coefficient, is_inexact = rescaled(x, exponent, rounding)
    count = count_digits(coefficient)
    if count > prec or exponent + count - 1 > context._emax:
        return invalid(context)
    signals = (INEXACT if is_inexact else 0) | (ROUNDED if exponent > x._exponent else 0)
    if coefficient and exponent + count - 1 < context._emin:
        signals |= SUBNORMAL
    context._signal(signals)
    return fitted(x._sign, coefficient, exponent, context)


@rt.shared
def to_integral(x: Parts, rounding: str, context: Settings, is_exact: bool) -> Any:
    if x._kind >= QUIET:
        return nan_from(x, x, context)
    if x._exponent >= 0:
        return with_sign(x, x._sign)
    coefficient, is_inexact = rescaled(x, 0, rounding)
    if is_exact and x._coefficient:
        context._signal(ROUNDED | INEXACT if is_inexact else ROUNDED)
    return new(x._sign, coefficient, 0)


@rt.shared
def normalize(x: Parts, context: Settings) -> Any:
    x = nan_from(x, x, context) if x._kind == SIGNALING else fitted_copy(x, context)
    if x._kind:
        return x
    if x._coefficient == 0:
        return new(x._sign, 0, 0)
    room = (context.Etop() if context._clamp else context._emax) - x._exponent
    coefficient, zeros = without_zeros(x._coefficient, room)
    return new(x._sign, coefficient, x._exponent + zeros)


def logb(x: Parts, context: Settings) -> Any:
    if x._kind:
        return infinity(0) if x._kind == INFINITE else nan_from(x, x, context)
    if x._coefficient == 0:
        context._signal(BY_ZERO)
        return infinity(1)
    return fitted(1 if x.adjusted() < 0 else 0, abs(x.adjusted()), 0, context)


def scaleb(x: Parts, count: Parts, context: Settings) -> Any:
    if x._kind >= QUIET or count._kind >= QUIET:
        return nan_from(x, count, context)
    most = 2 * (context._emax + context._prec)
    if count._kind != FINITE or count._exponent != 0 or count._coefficient > most:
        return invalid(context)
    if x._kind:
        return infinity(x._sign)
    return fitted(x._sign, x._coefficient, x._exponent + to_int(count, ROUND_DOWN), context)
