"""The longer algorithms of `math`. The order of their operations gives CPython's last bit."""

from typing import Any

from .. import _runtime as rt
from ..builtins.conversions import real

_PI = 3.141592653589793
_LOG_PI = 1.1447298858494002
_INFINITY = 1e999

# Lanczos's approximation: its parameter, and a ratio of polynomials from the constant terms up.
_G = 6.02468004077673
_NUMERATOR = (
    23531376880.41076,
    42919803642.6491,
    35711959237.35567,
    17921034426.03721,
    6039542586.352028,
    1439720407.3117216,
    248874557.86205417,
    31426415.585400194,
    2876370.6289353725,
    186056.26539522348,
    8071.672002365816,
    210.82427775157936,
    2.5066282746310002,
)
_DENOMINATOR = (
    0.0,
    39916800.0,
    120543840.0,
    150917976.0,
    105258076.0,
    45995730.0,
    13339535.0,
    2637558.0,
    357423.0,
    32670.0,
    1925.0,
    66.0,
    1.0,
)


def exact_sum(iterable: Any) -> float:
    """Keeps the sum as floats that do not overlap, in rising order, and rounds it once."""
    parts: list[float] = []
    unbounded = 0.0
    infinities = 0.0
    for item in iterable:
        x = real(item)
        if x - x == 0.0:
            _add_exactly(parts, x)
        else:
            unbounded += x
            infinities += x if x == x else 0.0
            parts.clear()
    if infinities != infinities:
        raise ValueError("-inf + inf in fsum")
    return unbounded if unbounded != 0.0 else _rounded_sum(parts)


def _add_exactly(parts: list[float], x: float) -> None:
    kept = 0
    for y in parts:
        total = x + y
        error = x - (total - y) if abs(x) < abs(y) else y - (total - x)
        if error != 0.0:
            parts[kept] = error
            kept += 1
        x = total
    if x - x != 0.0:
        raise OverflowError("intermediate overflow in fsum")
    while len(parts) > kept:
        parts.pop()
    if x != 0.0:
        parts.append(x)


def _rounded_sum(parts: list[float]) -> float:
    total = 0.0
    error = 0.0
    while parts and error == 0.0:
        before, part = total, parts.pop()
        total += part
        error = part - (total - before)
    # What looked like a tie is none, if the rest leans the same way.
    if parts and (error < 0.0) == (parts[-1] < 0.0):
        other = total + 2.0 * error
        if other - total == 2.0 * error:
            return other
    return total


def _lanczos_sum(x: float) -> float:
    above = below = 0.0
    if x < 5.0:
        for place in range(len(_NUMERATOR) - 1, -1, -1):
            above = above * x + _NUMERATOR[place]
            below = below * x + _DENOMINATOR[place]
    else:
        for place in range(len(_NUMERATOR)):
            above = above / x + _NUMERATOR[place]
            below = below / x + _DENOMINATOR[place]
    return above / below


def _sine_of_half_turns(x: float) -> Any:
    """`sin(pi * x)` for a positive `x`, accurate near whole numbers too."""
    y = x % 2.0
    if y < 0.25:
        return rt.math_sin(_PI * y)
    if y < 0.75:
        return rt.math_cos(_PI * (y - 0.5))
    if y < 1.25:
        return rt.math_sin(_PI * (1.0 - y))
    if y < 1.75:
        return -rt.math_cos(_PI * (y - 1.5))
    return rt.math_sin(_PI * (y - 2.0))


def _within_range(result: Any) -> Any:
    if abs(result) == _INFINITY:
        raise OverflowError("math range error")
    return result


def gamma(x: float) -> Any:
    if x != x or x == _INFINITY:
        return x
    if x == -_INFINITY or x <= 0.0 and x.is_integer():
        raise ValueError("math domain error")
    if x <= 23.0 and x.is_integer():
        return rt.float_of(rt.int_product(1, rt.int_of(x) - 1))
    size = abs(x)
    if size < 1e-20:
        return _within_range(1.0 / x)
    if size > 200.0:
        return 0.0 / -_sine_of_half_turns(size) if x < 0.0 else _within_range(_INFINITY)
    shift = _G - 0.5
    y = size + shift
    correction = (y - size - shift if size > shift else y - shift - size) * _G / y
    # The whole power could overflow where the result does not.
    power = rt.math_pow(y, size - 0.5 if size < 140.0 else size / 2.0 - 0.25)
    again = 1.0 if size < 140.0 else power
    if x < 0.0:
        result = -_PI / _sine_of_half_turns(size) / size * rt.math_exp(y) / _lanczos_sum(size)
        return _within_range((result - correction * result) / power / again)
    result = _lanczos_sum(size) / rt.math_exp(y)
    return _within_range((result + correction * result) * power * again)


def log_gamma(x: float) -> Any:
    size = abs(x)
    if not size < _INFINITY:
        return size
    if x <= 2.0 and x.is_integer():
        if x <= 0.0:
            raise ValueError("math domain error")
        return 0.0
    if size < 1e-20:
        return -rt.math_log(size)
    result = rt.math_log(_lanczos_sum(size)) - _G
    result += (size - 0.5) * (rt.math_log(size + _G - 0.5) - 1.0)
    if x < 0.0:
        result = _LOG_PI - rt.math_log(abs(_sine_of_half_turns(size))) - rt.math_log(size) - result
    return _within_range(result)
