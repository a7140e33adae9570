"""The functions of `cmath` on pairs of floats, by Kahan's formulas and with CPython's last bit.

Each function starts with the infinities and NaNs, which follow annex G of C99.
"""

from typing import Any

from .. import _runtime as rt
from ..builtins.complex_arithmetic import magnitude

_INFINITY = 1e999
_NAN = rt.math_copysign(1e999 - 1e999, 1.0)
_E = 2.718281828459045
_HALF_PI = 1.5707963267948966
_LOG_TWO = 0.6931471805599453

# A quarter of the largest float, and the least normal one. Beyond them, formulas need scaling.
_HUGE = 4.4942328371557893e307
_ROOT_OF_HUGE = 6.703903964971298e153
_LOG_OF_HUGE = 708.3964185322641
_TINY = 2.2250738585072014e-308
_ROOT_OF_TINY = 1.4916681462400413e-154


def _are_finite(x: float, y: float) -> bool:
    return abs(x) < _INFINITY and abs(y) < _INFINITY


def _has_infinity(x: float, y: float) -> bool:
    return abs(x) == _INFINITY or abs(y) == _INFINITY


def _is_moderate(x: float, y: float) -> bool:
    return abs(x) <= _HUGE and abs(y) <= _HUGE


def _signed(size: float, model: float) -> Any:
    """A NaN counts as positive."""
    return rt.math_copysign(size, model) if model == model else size


def _outside_domain() -> ValueError:
    return ValueError("math domain error")


def _in_range(x: float, y: float) -> Any:
    if _has_infinity(x, y):
        raise OverflowError("math range error")
    return x, y


def _log_of_huge(x: float, y: float, added: float) -> Any:
    """`log(abs(z) / 2) + added`"""
    return rt.math_log(magnitude(x / 2.0, y / 2.0)) + added


def angle(x: float, y: float) -> Any:
    return rt.math_atan2(y, x) if x == x and y == y else _NAN


def square_root(x: float, y: float) -> Any:
    if not _are_finite(x, y):
        if abs(y) == _INFINITY:
            return _INFINITY, y
        if x == _INFINITY:
            return x, _signed(0.0, y) if y == y else _NAN
        if x == -_INFINITY:
            return 0.0 if y == y else _NAN, _signed(_INFINITY, y)
        return _NAN, _NAN
    if x == 0.0 and y == 0.0:
        return 0.0, y
    width, height = abs(x), abs(y)
    if width < _TINY and height < _TINY:
        width = rt.math_ldexp(width, 53)
        larger = rt.math_ldexp(rt.sqrt(width + magnitude(width, rt.math_ldexp(height, 53))), -27)
    else:
        width /= 8.0
        larger = 2.0 * rt.sqrt(width + magnitude(width, height / 8.0))
    smaller = height / (2.0 * larger)
    return (larger, _signed(smaller, y)) if x >= 0.0 else (smaller, _signed(larger, y))


def logarithm(x: float, y: float) -> Any:
    """That of zero is minus infinity."""
    low, high = min(abs(x), abs(y)), max(abs(x), abs(y))
    if not _is_moderate(x, y):
        size = _log_of_huge(x, y, _LOG_TWO)
    elif high == 0.0:
        size = -_INFINITY
    elif high < _TINY:
        size = rt.math_log(magnitude(rt.math_ldexp(x, 53), rt.math_ldexp(y, 53))) - 53 * _LOG_TWO
    elif 0.71 <= (radius := magnitude(x, y)) <= 1.73:
        size = rt.math_log1p((high - 1.0) * (high + 1.0) + low * low) / 2.0
    else:
        size = rt.math_log(radius)
    return size, angle(x, y)


def arc_cosine(x: float, y: float) -> Any:
    if not _is_moderate(x, y):
        size = _log_of_huge(x, y, 2.0 * _LOG_TWO)
        return _HALF_PI if x == 0.0 else angle(x, abs(y)), _signed(size, -y)
    a, b = square_root(1.0 - x, -y)
    c, d = square_root(1.0 + x, y)
    return 2.0 * rt.math_atan2(a, c), rt.math_asinh(c * b - d * a)


def area_cosine(x: float, y: float) -> Any:
    if not _is_moderate(x, y):
        return _log_of_huge(x, y, 2.0 * _LOG_TWO), angle(x, y)
    a, b = square_root(x - 1.0, y)
    c, d = square_root(x + 1.0, y)
    return rt.math_asinh(a * c + b * d), 2.0 * rt.math_atan2(b, c)


def area_sine(x: float, y: float) -> Any:
    if not _is_moderate(x, y):
        return _signed(_log_of_huge(x, y, 2.0 * _LOG_TWO), x), y if y == 0.0 else angle(abs(x), y)
    a, b = square_root(1.0 + y, -x)
    c, d = square_root(1.0 - y, x)
    return rt.math_asinh(a * d - c * b), rt.math_atan2(y, a * c - b * d)


def area_tangent(x: float, y: float) -> Any:
    if _has_infinity(x, y):
        return _signed(0.0, x), _signed(_HALF_PI, y) if y == y else _NAN
    if not _are_finite(x, y):
        return x if x == 0.0 else _NAN, _NAN
    if x < 0.0:
        a, b = _right_area_tangent(-x, -y)
        return -a, -b
    return _right_area_tangent(x, y)


def _right_area_tangent(x: float, y: float) -> Any:
    height = abs(y)
    if x > _ROOT_OF_HUGE or height > _ROOT_OF_HUGE:
        half = magnitude(x / 2.0, y / 2.0)
        return x / 4.0 / half / half, _signed(_HALF_PI, y)
    if x == 1.0 and height < _ROOT_OF_TINY:
        if height == 0.0:
            raise _outside_domain()
        ratio = rt.sqrt(height) / rt.sqrt(magnitude(height, 2.0))
        return -rt.math_log(ratio), _signed(rt.math_atan2(2.0, -height) / 2.0, y)
    growth = 4.0 * x / ((1.0 - x) * (1.0 - x) + y * y)
    turn = rt.math_atan2(-2.0 * y, (1.0 - x) * (1.0 + x) - y * y)
    return rt.math_log1p(growth) / 4.0, -turn / 2.0


def _without_angle(x: float, y: float) -> Any:
    """A real part for an infinite or undefined angle `y`, at a distance that `x` decides."""
    if y == y and x == x:
        raise _outside_domain()
    return abs(x) if abs(x) == _INFINITY else _NAN


def _stretched(length: float, factor: float) -> Any:
    """A factor of zero wins against an infinite length."""
    return length * factor if factor != 0.0 else _signed(1.0, length) * factor


def from_polar(radius: float, turn: float) -> Any:
    if not abs(turn) < _INFINITY:
        return (0.0, 0.0) if radius == 0.0 else (_without_angle(radius, turn), _NAN)
    if radius != radius:
        return _NAN, 0.0 if turn == 0.0 else _NAN
    return radius * rt.math_cos(turn), _stretched(radius, rt.math_sin(turn))


def exponential(x: float, y: float) -> Any:
    if not abs(y) < _INFINITY:
        return (0.0, 0.0) if x == -_INFINITY else (_without_angle(x, y), _NAN)
    if _LOG_OF_HUGE < x < _INFINITY:
        a, b = from_polar(rt.math_exp(x - 1.0), y)
        return _in_range(a * _E, b * _E)
    return (_NAN, y) if x != x and y == 0.0 else from_polar(rt.math_exp(x), y)


def hyperbolic(x: float, y: float, is_sine: bool) -> Any:
    """`sinh` or `cosh`"""
    if not abs(y) < _INFINITY:
        size = _without_angle(x, y)
        return (size, _NAN) if x != 0.0 else (0.0, _NAN) if is_sine else (_NAN, 0.0)
    if x != x:
        return _NAN, _NAN if y != 0.0 else y if is_sine else 0.0
    is_huge = _LOG_OF_HUGE < abs(x) < _INFINITY
    if is_huge:
        x -= _signed(1.0, x)
    odd, even = rt.math_sinh(x), rt.math_cosh(x)
    a = (odd if is_sine else even) * rt.math_cos(y)
    b = _stretched(even if is_sine else odd, rt.math_sin(y))
    return _in_range(a * _E, b * _E) if is_huge else (a, b)


def hyperbolic_tangent(x: float, y: float) -> Any:
    if not abs(y) < _INFINITY:
        return (_signed(1.0, x), 0.0) if abs(x) == _INFINITY else (_without_angle(x, y), _NAN)
    if x != x:
        return _NAN, y if y == 0.0 else _NAN
    if abs(x) > _LOG_OF_HUGE:
        return _signed(1.0, x), 4.0 * rt.math_sin(y) * rt.math_cos(y) * rt.math_exp(-2.0 * abs(x))
    a, b, secant = rt.math_tanh(x), rt.math_tan(y), 1.0 / rt.math_cosh(x)
    scale = 1.0 + (a * b) * (a * b)
    return a * (1.0 + b * b) / scale, b / scale * secant * secant
