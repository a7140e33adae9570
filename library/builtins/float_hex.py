"""Floats as hexadecimal text."""

from typing import Any

from .. import _runtime as rt

_PRECISION = 53
# The powers of two of the least bit that a float can have, and of the first that it cannot.
_LEAST_POWER = -1074
_POWER_LIMIT = 1024


def float_to_hex(x: float) -> str:
    if x - x != 0.0:
        return repr(x)
    sign = "-" if rt.math_copysign(1.0, x) < 0.0 else ""
    if x == 0.0:
        return f"{sign}0x0.0p+0"
    last = max(rt.math_exponent(x) - _PRECISION, _LEAST_POWER)
    digits = f"{rt.int_of(rt.math_ldexp(abs(x), -last)):014x}"
    return f"{sign}0x{digits[0]}.{digits[1:]}p{last + _PRECISION - 1:+}"


def float_from_hex(text: Any) -> Any:
    if not isinstance(text, str):
        raise TypeError("bad argument type for built-in operation")
    signed = rt.plain(text).strip(" \t\n\r\v\f").lower()
    body = _without_sign(signed)
    if body in ("inf", "infinity", "nan"):
        return rt.float_from_str(signed)
    coefficient, mark, exponent = body.removeprefix("0x").partition("p")
    whole, _, fraction = coefficient.partition(".")
    digits = whole + fraction
    if not _consists_of(digits, "0123456789abcdef") or (
        mark and not _consists_of(_without_sign(exponent), "0123456789")
    ):
        raise ValueError("invalid hexadecimal floating-point string")
    power = (_clamped_exponent(exponent) if mark else 0) - 4 * len(fraction)
    size = _nearest_float(rt.int_from_str(digits, 16), power)
    return -size if signed[0] == "-" else size


def _without_sign(text: str) -> str:
    return text[1:] if text.startswith(("+", "-")) else text


def _clamped_exponent(text: str) -> Any:
    """Twenty digits are beyond any float, and `int` has a limit on their number."""
    size = rt.int_from_str("0" + _without_sign(text).lstrip("0")[:20], 10)
    return -size if text[0] == "-" else size


def _consists_of(text: str, alphabet: str) -> bool:
    return text != "" and text.strip(alphabet) == ""


def _nearest_float(mantissa: int, power: int) -> Any:
    """`mantissa * 2**power`, with ties to even."""
    top = mantissa.bit_length() + power
    if mantissa == 0 or top < _LEAST_POWER:
        return 0.0
    excess = max(top - _PRECISION, _LEAST_POWER) - power
    if excess > 0:
        mantissa = (mantissa + (1 << excess - 1) - 1 + (mantissa >> excess & 1)) >> excess
        power += excess
    if mantissa.bit_length() + power > _POWER_LIMIT:
        raise OverflowError("hexadecimal value too large to represent as a float")
    return rt.math_ldexp(rt.float_of(mantissa), power)
