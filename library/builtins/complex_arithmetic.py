"""The longer operations of `complex`, on pairs of floats, with CPython's last bit."""

from typing import Any

from .. import _runtime as rt

_INFINITY = 1e999
_NAN = rt.math_copysign(1e999 - 1e999, 1.0)

# Whole exponents up to this size are done by multiplying.
_MOST_FACTORS = 100.0


def magnitude(real: float, imag: float) -> Any:
    """C's `hypot`, whose last bit differs from that of `math.hypot`."""
    x, y = abs(real), abs(imag)
    if x < y:
        x, y = y, x
    if x < 1e150 and y > 1e-135:
        return _corrected_root(x, y)
    if x == _INFINITY or y == _INFINITY:
        return _INFINITY
    if not y > x * 5e-17:
        return x + y
    scale = 2.409919865102884e-181 if x > 1.0 else 4.149515568880993e180  # 2**-600 or 2**600
    return _corrected_root(x * scale, y * scale) / scale


def _corrected_root(x: float, y: float) -> Any:
    """Borges's method for `x >= y`: one Newton step, on a residual that cancels exactly."""
    root = rt.sqrt(x * x + y * y)
    if root <= 2.0 * y:
        gap = root - y
        residual = x * (2.0 * gap - x) + (gap - 2.0 * (x - y)) * gap
    else:
        gap = root - x
        residual = 2.0 * gap * (x - 2.0 * y) + ((4.0 * gap - y) * y + gap * gap)
    return root - residual / (2.0 * root)


def quotient(a: float, b: float, c: float, d: float) -> Any:
    """`(a + bj) / (c + dj)` by Smith's method, which avoids needless overflow."""
    if abs(c) >= abs(d):
        if c == 0.0:
            raise ZeroDivisionError("complex division by zero")
        slope = d / c
        scale = c + d * slope
        return (a + b * slope) / scale, (b - a * slope) / scale
    if abs(d) >= abs(c):
        slope = c / d
        scale = c * slope + d
        return (a * slope + b) / scale, (b * slope - a) / scale
    return _NAN, _NAN


def power(a: float, b: float, c: float, d: float) -> Any:
    """`(a + bj) ** (c + dj)`"""
    if d == 0.0 and abs(c) <= _MOST_FACTORS and c.is_integer():
        x, y = _repeated_product(a, b, rt.int_of(abs(c)))
        if c < 0.0:
            if x == 0.0 and y == 0.0:
                raise _undefined_power()
            x, y = quotient(1.0, 0.0, x, y)
    else:
        x, y = _polar_power(a, b, c, d)
    if abs(x) == _INFINITY or abs(y) == _INFINITY:
        raise OverflowError("complex exponentiation")
    return x, y


def _undefined_power() -> ZeroDivisionError:
    return ZeroDivisionError("0.0 to a negative or complex power")


def _repeated_product(a: float, b: float, count: int) -> Any:
    x, y = 1.0, 0.0
    while count:
        if count & 1:
            x, y = x * a - y * b, x * b + y * a
        a, b = a * a - b * b, a * b + b * a
        count >>= 1
    return x, y


def _polar_power(a: float, b: float, c: float, d: float) -> Any:
    if a == 0.0 and b == 0.0:
        if d != 0.0 or c < 0.0:
            raise _undefined_power()
        return 0.0, 0.0
    radius, angle = magnitude(a, b), rt.math_atan2(b, a)
    try:
        length = rt.math_pow(radius, c)
    except OverflowError:
        length = _INFINITY
    turn = angle * c
    if d != 0.0:
        length = _damped(length, angle * d)
        turn += d * rt.math_log(radius)
    if abs(turn) == _INFINITY:
        raise _undefined_power()
    return length * rt.math_cos(turn), length * rt.math_sin(turn)


def _damped(length: float, exponent: float) -> Any:
    """`length / exp(exponent)`, where an infinity is no error."""
    try:
        divisor = rt.math_exp(exponent)
    except OverflowError:
        return length * 0.0
    return length * _INFINITY if divisor == 0.0 else length / divisor
