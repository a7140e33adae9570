"""Between decimals and text, tuples and other numbers."""

from typing import Any

from .. import _runtime as rt
from ._decimal_digits import from_digits, ten_to, to_digits
from ._decimal_parts import (
    FINITE,
    INFINITE,
    QUIET,
    SIGNALING,
    Parts,
    infinity,
    invalid,
    new,
    of_int,
)
from ._decimal_settings import MAX_EMAX, MIN_ETINY, Settings
from ._decimal_signals import FLOAT, ConversionSyntax
from .math import copysign, gcd, isinf, isnan
from .sys import hash_info

# What stands for the exponent in a tuple, by the kind.
KIND_LETTERS = " FnN"


def _is_digits(text: str) -> bool:
    return text.isascii() and text.isdigit()


def _split_sign(text: str) -> tuple[int, str]:
    return (1, text[1:]) if text.startswith("-") else (0, text.removeprefix("+"))


@rt.shared
def from_text(text: str) -> Any:
    """`None` if it is no numeral."""
    if not text.isascii():
        text = "".join([str(int(each)) if each.isdecimal() else each for each in text])
    sign, rest = _split_sign(text.lower() if text.isascii() else "")
    mantissa, mark, power = rest.partition("e")
    whole, _, fraction = mantissa.partition(".")
    if _is_digits(whole + fraction) and (not mark or _is_digits(_split_sign(power)[1])):
        return new(sign, from_digits(whole + fraction), (int(power) if mark else 0) - len(fraction))
    if rest == "inf" or rest == "infinity":
        return infinity(sign)
    prefix, mark, payload = rest.partition("nan")
    if mark and prefix in ("", "s") and _is_digits("0" + payload):
        return new(sign, from_digits("0" + payload), 0, SIGNALING if prefix else QUIET)
    return None


def from_float(x: Any) -> Any:
    if isinstance(x, int):
        return of_int(int(x))
    if not isinstance(x, float):
        raise TypeError("argument must be int or float")
    if isnan(x):
        return new(0, 0, 0, QUIET)
    sign = 1 if copysign(1.0, x) < 0 else 0
    if isinf(x):
        return infinity(sign)
    top, bottom = float.as_integer_ratio(x)
    places = bottom.bit_length() - 1
    return new(sign, abs(top) * 5**places, -places)


def _from_tuple(parts: Any) -> Any:
    if len(parts) != 3:
        raise ValueError("argument must be a sequence of length 3")
    sign, digits, exponent = parts
    if not isinstance(sign, int) or sign not in (0, 1):
        raise ValueError("sign must be an integer with the value 0 or 1")
    if isinstance(exponent, str) and exponent not in ("F", "n", "N"):
        raise ValueError("string argument in the third position must be 'F', 'n' or 'N'")
    if not isinstance(exponent, (str, int)):
        raise ValueError("exponent must be an integer")
    is_sequence = isinstance(digits, (tuple, list))
    if not is_sequence or not all([isinstance(it, int) and 0 <= it <= 9 for it in digits]):
        raise ValueError("coefficient must be a tuple of digits")
    coefficient = from_digits("0" + "".join([str(int(digit)) for digit in digits]))
    if isinstance(exponent, int):
        return new(int(sign), coefficient, int(exponent))
    kind = KIND_LETTERS.index(exponent)
    return new(int(sign), 0 if kind == INFINITE else coefficient, 0, kind)


def from_value(value: Any, context: Settings) -> Any:
    """Without rounding."""
    if isinstance(value, Parts):
        return value
    if isinstance(value, str):
        found = from_text(value)
        return invalid(context, ConversionSyntax) if found is None else found
    if isinstance(value, (int, float)):
        context._signal(FLOAT if isinstance(value, float) else 0)
        return from_float(value)
    if isinstance(value, (tuple, list)):
        return _from_tuple(value)
    raise TypeError(f"conversion from {type(value).__name__} to Decimal is not supported")


def is_within_limits(x: Parts) -> bool:
    return -MAX_EMAX < x._exponent <= 0 or x._exponent >= MIN_ETINY and x.adjusted() <= MAX_EMAX


def operand(value: Any) -> Any:
    """`None` for what does not mix with decimals."""
    if isinstance(value, Parts):
        return value
    return of_int(int(value)) if isinstance(value, int) else None


def needed(value: Any) -> Any:
    found = operand(value)
    if found is None:
        raise TypeError(f"conversion from {type(value).__name__} to Decimal is not supported")
    return found


def special_text(x: Parts) -> str:
    if x._kind == INFINITE:
        return "Infinity"
    payload = to_digits(x._coefficient) if x._coefficient else ""
    return ("NaN" if x._kind == QUIET else "sNaN") + payload


def with_point(digits: str, place: int) -> str:
    """This many of the digits come before the point."""
    if place <= 0:
        return "0." + "0" * -place + digits
    return (
        digits.ljust(place, "0") if place >= len(digits) else f"{digits[:place]}.{digits[place:]}"
    )


@rt.shared
def to_text(x: Parts, capitals: int, is_engineering: bool = False) -> str:
    sign = "-" if x._sign else ""
    if x._kind:
        return sign + special_text(x)
    digits = to_digits(x._coefficient)
    natural = x._exponent + len(digits)
    if x._exponent <= 0 and natural > -6:
        return sign + with_point(digits, natural)
    place = 1
    if is_engineering:
        place = (natural - 1) % 3 + 1 if x._coefficient else (natural + 1) % 3 - 1
    power = f"{'eE'[capitals]}{natural - place:+}" if natural != place else ""
    return sign + with_point(digits, place) + power


def to_float(x: Parts) -> float:
    if x._kind == SIGNALING:
        raise ValueError("cannot convert signaling NaN to float")
    return float(("-nan" if x._sign else "nan") if x._kind == QUIET else to_text(x, 1))


def to_ratio(x: Parts) -> tuple[int, int]:
    if x._kind == INFINITE:
        raise OverflowError("cannot convert Infinity to integer ratio")
    if x._kind:
        raise ValueError("cannot convert NaN to integer ratio")
    if x._coefficient == 0:
        return 0, 1
    top, bottom = x._coefficient * ten_to(max(x._exponent, 0)), ten_to(max(-x._exponent, 0))
    common = gcd(top, bottom)
    return (-top if x._sign else top) // common, bottom // common


@rt.shared
def hash_of(x: Parts) -> int:
    """That of an equal int, float or fraction."""
    if x._kind == SIGNALING:
        raise TypeError("Cannot hash a signaling NaN value")
    if x._kind != FINITE:
        return hash(to_float(x)) if x._kind == INFINITE else object.__hash__(x)
    magnitude = x._coefficient * pow(10, x._exponent, hash_info.modulus)
    return hash(-magnitude if x._sign else magnitude)
