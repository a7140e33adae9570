"""Operations on the row of digits that a context's precision gives a coefficient."""

from typing import Any

from .. import _runtime as rt
from ._decimal_digits import ROUND_DOWN, from_digits, to_digits
from ._decimal_parts import FINITE, QUIET, Parts, infinity, invalid, nan_from, new, to_int
from ._decimal_settings import Settings


def _row(x: Parts, context: Settings) -> str:
    return to_digits(x._coefficient).zfill(context._prec)[-context._prec :]


def _is_logical(x: Parts) -> bool:
    is_plain = x._kind == FINITE and x._sign == 0 and x._exponent == 0
    return is_plain and not to_digits(x._coefficient).strip("01")


@rt.shared
def logical(a: Parts, b: Parts, operator: str, context: Settings) -> Any:
    if not (_is_logical(a) and _is_logical(b)):
        return invalid(context)
    x, y = int(_row(a, context), 2), int(_row(b, context), 2)
    bits = x & y if operator == "&" else x | y if operator == "|" else x ^ y
    return new(0, from_digits(f"{bits:b}"), 0)


def invert(x: Parts, context: Settings) -> Any:
    return logical(x, new(0, from_digits("1" * context._prec), 0), "^", context)


@rt.shared
def shift(x: Parts, distance: Parts, wraps: bool, context: Settings) -> Any:
    if x._kind >= QUIET or distance._kind >= QUIET:
        return nan_from(x, distance, context)
    if distance._kind or distance._exponent != 0 or distance._coefficient > context._prec:
        return invalid(context)
    if x._kind:
        return infinity(x._sign)
    row, start = _row(x, context), context._prec + to_int(distance, ROUND_DOWN)
    side = row if wraps else "0" * len(row)
    return new(x._sign, from_digits((side + row + side)[start : start + len(row)]), x._exponent)
