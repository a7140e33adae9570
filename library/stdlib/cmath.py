"""`cmath`."""

from typing import Any

from .. import _runtime as rt
from ..builtins.complex_ import complex_by_method
from ..builtins.complex_arithmetic import magnitude, quotient
from ..builtins.conversions import real
from . import _complex_functions as functions
from .math import e as e
from .math import inf as inf
from .math import nan as nan
from .math import pi as pi
from .math import tau as tau

infj = complex(0.0, inf)
nanj = complex(0.0, nan)

_LOG_TEN = 2.302585092994046


def _parts(z: Any) -> Any:
    if rt.is_plain_number(z):
        return rt.float_of(z), 0.0
    number = z if isinstance(z, complex) else complex_by_method(z)
    whole: Any = number
    return (whole._real, whole._imag) if isinstance(number, complex) else (real(number), 0.0)


def _joined(parts: Any) -> complex:
    x, y = parts
    return complex(x, y)


def _turned_back(parts: Any) -> complex:
    """Divided by `1j`. The circular functions are the hyperbolic ones, a quarter turn away."""
    x, y = parts
    return complex(y, -x)


def sqrt(z: Any, /) -> complex:
    x, y = _parts(z)
    return _joined(functions.square_root(x, y))


def exp(z: Any, /) -> complex:
    x, y = _parts(z)
    return _joined(functions.exponential(x, y))


def log(z: Any, base: Any = rt.OMITTED, /) -> complex:
    if base is rt.OMITTED:
        return _joined(_logarithm(z))
    # As in CPython, only the base is checked for zero.
    x, y = _parts(z)
    a, b = functions.logarithm(x, y)
    c, d = _logarithm(base)
    if c == 0.0 and d == 0.0:
        raise ValueError("math domain error")
    return _joined(quotient(a, b, c, d))


def log10(z: Any, /) -> complex:
    x, y = _logarithm(z)
    return complex(x / _LOG_TEN, y / _LOG_TEN)


def _logarithm(z: Any) -> Any:
    x, y = _parts(z)
    if x == 0.0 and y == 0.0:
        raise ValueError("math domain error")
    return functions.logarithm(x, y)


def cosh(z: Any, /) -> complex:
    x, y = _parts(z)
    return _joined(functions.hyperbolic(x, y, False))


def sinh(z: Any, /) -> complex:
    x, y = _parts(z)
    return _joined(functions.hyperbolic(x, y, True))


def tanh(z: Any, /) -> complex:
    x, y = _parts(z)
    return _joined(functions.hyperbolic_tangent(x, y))


def cos(z: Any, /) -> complex:
    x, y = _parts(z)
    return _joined(functions.hyperbolic(-y, x, False))


def sin(z: Any, /) -> complex:
    x, y = _parts(z)
    return _turned_back(functions.hyperbolic(-y, x, True))


def tan(z: Any, /) -> complex:
    x, y = _parts(z)
    return _turned_back(functions.hyperbolic_tangent(-y, x))


def acosh(z: Any, /) -> complex:
    x, y = _parts(z)
    return _joined(functions.area_cosine(x, y))


def asinh(z: Any, /) -> complex:
    x, y = _parts(z)
    return _joined(functions.area_sine(x, y))


def atanh(z: Any, /) -> complex:
    x, y = _parts(z)
    return _joined(functions.area_tangent(x, y))


def acos(z: Any, /) -> complex:
    x, y = _parts(z)
    return _joined(functions.arc_cosine(x, y))


def asin(z: Any, /) -> complex:
    x, y = _parts(z)
    return _turned_back(functions.area_sine(-y, x))


def atan(z: Any, /) -> complex:
    x, y = _parts(z)
    return _turned_back(functions.area_tangent(-y, x))


def phase(z: Any, /) -> Any:
    x, y = _parts(z)
    turn = functions.angle(x, y)
    if turn == 0.0 and y != 0.0 and x < inf:
        raise OverflowError("math range error")
    return turn


def polar(z: Any, /) -> Any:
    x, y = _parts(z)
    radius = magnitude(x, y)
    if radius == inf and abs(x) < inf and abs(y) < inf:
        raise OverflowError("math range error")
    return radius, functions.angle(x, y)


def rect(r: Any, phi: Any, /) -> complex:
    return _joined(functions.from_polar(real(r), real(phi)))


def isfinite(z: Any, /) -> Any:
    x, y = _parts(z)
    return abs(x) < inf and abs(y) < inf


def isinf(z: Any, /) -> Any:
    x, y = _parts(z)
    return abs(x) == inf or abs(y) == inf


def isnan(z: Any, /) -> Any:
    x, y = _parts(z)
    return x != x or y != y


def isclose(a: Any, b: Any, *, rel_tol: Any = 1e-09, abs_tol: Any = 0.0) -> Any:
    v, w = _joined(_parts(a)), _joined(_parts(b))
    relative, absolute = real(rel_tol), real(abs_tol)
    if relative < 0.0 or absolute < 0.0:
        raise ValueError("tolerances must be non-negative")
    if v == w or isinf(v) or isinf(w):
        return v == w
    gap = _size(v - w)
    return gap <= relative * _size(w) or gap <= relative * _size(v) or gap <= absolute


def _size(z: complex) -> Any:
    return magnitude(z.real, z.imag)
