"""Comparing decimals, and stepping from one to the next."""

from typing import Any

from .. import _runtime as rt
from ._decimal_arithmetic import add
from ._decimal_digits import ROUND_CEILING, ROUND_DOWN, ROUND_FLOOR
from ._decimal_parts import (
    INFINITE,
    QUIET,
    SIGNALING,
    Parts,
    fitted_copy,
    largest,
    nan_from,
    new,
    of_int,
    rescaled,
    with_sign,
)
from ._decimal_settings import Settings
from ._decimal_signals import CLAMPED, INEXACT, INVALID, OVERFLOW, ROUNDED, SUBNORMAL, UNDERFLOW


def _order(a: int, b: int) -> int:
    return -1 if a < b else 0 if a == b else 1


@rt.shared
def order_of_sizes(a: Parts, b: Parts) -> int:
    """-1, 0 or 1, as for all the orders here. Neither is a NaN."""
    if a._kind or b._kind:
        return _order(a._kind, b._kind)
    if a._exponent == b._exponent or a._coefficient == 0 or b._coefficient == 0:
        return _order(a._coefficient, b._coefficient)
    if a.adjusted() != b.adjusted():
        return _order(a.adjusted(), b.adjusted())
    exponent = min(a._exponent, b._exponent)
    return _order(rescaled(a, exponent, ROUND_DOWN)[0], rescaled(b, exponent, ROUND_DOWN)[0])


def order(a: Parts, b: Parts) -> int:
    if a._sign != b._sign:
        return 0 if a.is_zero() and b.is_zero() else b._sign - a._sign
    return order_of_sizes(b, a) if a._sign else order_of_sizes(a, b)


@rt.shared
def total_order_of_sizes(a: Parts, b: Parts) -> int:
    if a._kind == b._kind and a._kind >= QUIET:
        return _order(a._coefficient, b._coefficient)
    if a._kind >= QUIET and b._kind >= QUIET:
        return 1 if a._kind == QUIET else -1
    return order_of_sizes(a, b) or _order(a._exponent, b._exponent)


def total_order(a: Parts, b: Parts) -> int:
    if a._sign != b._sign:
        return b._sign - a._sign
    return total_order_of_sizes(b, a) if a._sign else total_order_of_sizes(a, b)


def compare(a: Parts, b: Parts, context: Settings, signals_any_nan: bool) -> Any:
    if a._kind < QUIET and b._kind < QUIET:
        return of_int(order(a, b))
    if signals_any_nan:
        context._signal(INVALID)
    return nan_from(a, b, context)


def extreme(a: Parts, b: Parts, side: int, is_by_size: bool, context: Settings) -> Any:
    """The greater if `side` is 1, and the lesser if it is -1. A number beats a quiet NaN."""
    if SIGNALING in (a._kind, b._kind) or a._kind == b._kind == QUIET:
        return nan_from(a, b, context)
    if QUIET in (a._kind, b._kind):
        return fitted_copy(b if a._kind == QUIET else a, context)
    found = (order_of_sizes(a, b) if is_by_size else 0) or total_order(a, b)
    return fitted_copy(b if found == -side else a, context)


@rt.shared
def neighbour(x: Parts, sign: int, context: Settings) -> Any:
    """The next one up if `sign` is 0, and down if it is 1."""
    if x._kind >= QUIET:
        return nan_from(x, x, context)
    if x._kind == INFINITE:
        return with_sign(x, sign) if x._sign == sign else largest(x._sign, context)
    quiet = context._quiet(ROUND_FLOOR if sign else ROUND_CEILING)
    near = fitted_copy(x, quiet)
    return near if quiet._flags._bits & INEXACT else add(x, new(sign, 1, quiet.Etiny() - 1), quiet)


def next_toward(x: Parts, goal: Parts, context: Settings) -> Any:
    if x._kind >= QUIET or goal._kind >= QUIET:
        return nan_from(x, goal, context)
    if order(x, goal) == 0:
        return with_sign(x, goal._sign)
    found = neighbour(x, 1 if order(x, goal) > 0 else 0, context)
    if found._kind == INFINITE:
        context._signal(OVERFLOW | INEXACT | ROUNDED)
    elif found.adjusted() < context._emin:
        clamped = 0 if found._coefficient else CLAMPED
        context._signal(UNDERFLOW | SUBNORMAL | INEXACT | ROUNDED | clamped)
    return found


def class_name(x: Parts, context: Settings) -> str:
    if x._kind >= QUIET:
        return "NaN" if x._kind == QUIET else "sNaN"
    size = "Subnormal" if x.adjusted() < context._emin else "Normal"
    return "+-"[x._sign] + ("Infinity" if x._kind else size if x._coefficient else "Zero")


def same_quantum(a: Parts, b: Parts) -> bool:
    return min(a._kind, QUIET) == min(b._kind, QUIET) and a._exponent == b._exponent
