"""`math`."""

from typing import Any

from .. import _runtime as rt
from ..builtins.arguments import given
from ..builtins.conversions import real
from . import _floats

pi = 3.141592653589793
tau = 6.283185307179586
e = 2.718281828459045
inf = 1e999
nan = rt.math_copysign(1e999 - 1e999, 1.0)

_LARGEST_COUNT = 0x7FFFFFFFFFFFFFFF


def floor(x: Any, /) -> Any:
    if rt.is_plain_number(x):
        return x.__floor__()
    method = rt.special(x, "__floor__")
    return real(x).__floor__() if method is rt.OMITTED else method()


def ceil(x: Any, /) -> Any:
    if rt.is_plain_number(x):
        return x.__ceil__()
    method = rt.special(x, "__ceil__")
    return real(x).__ceil__() if method is rt.OMITTED else method()


def trunc(x: Any, /) -> Any:
    if rt.is_plain_number(x):
        return x.__trunc__()
    method = rt.special(x, "__trunc__")
    if method is rt.OMITTED:
        raise TypeError(f"type {rt.type_name(x)} doesn't define __trunc__ method")
    return method()


def isqrt(n: Any, /) -> Any:
    return rt.int_square_root(rt.index(n))


def gcd(a: Any = 0, b: Any = 0, /, *rest: Any) -> Any:
    divisor = rt.int_gcd(rt.index(a), rt.index(b))
    for each in rest:
        divisor = rt.int_gcd(divisor, rt.index(each))
    return divisor


def lcm(a: Any = 1, b: Any = 1, /, *rest: Any) -> Any:
    multiple = _lcm(rt.index(a), rt.index(b))
    for each in rest:
        multiple = _lcm(multiple, rt.index(each))
    return multiple


def _lcm(a: int, b: int) -> Any:
    return abs(a // rt.int_gcd(a, b) * b) if a else 0


def factorial(n: Any, /) -> Any:
    count = rt.index(n)
    if count < 0:
        raise ValueError("factorial() not defined for negative values")
    return _falling(count, count, "factorial() argument should")


def perm(n: Any, k: Any = None, /) -> Any:
    if k is None:
        return factorial(n)
    total, chosen = rt.index(n), rt.index(k)
    return _falling(total, chosen, "k must") if _can_choose(total, chosen) else 0


def comb(n: Any, k: Any, /) -> Any:
    total, chosen = rt.index(n), rt.index(k)
    if not _can_choose(total, chosen):
        return 0
    fewer = min(chosen, total - chosen)
    return _falling(total, fewer, "min(n - k, k) must") // rt.int_product(1, fewer)


def _can_choose(total: int, chosen: int) -> bool:
    if total < 0 or chosen < 0:
        raise ValueError(f"{'n' if total < 0 else 'k'} must be a non-negative integer")
    return chosen <= total


def _falling(first: int, count: int, subject: str) -> Any:
    if count > _LARGEST_COUNT:
        raise OverflowError(f"{subject} not exceed {_LARGEST_COUNT}")
    return rt.int_product(first - count + 1, count)


def prod(iterable: Any, /, *, start: Any = 1) -> Any:
    for factor in iterable:
        start = start * factor
    return start


def fsum(iterable: Any, /) -> float:
    return _floats.exact_sum(iterable)


def isnan(x: Any, /) -> bool:
    value = real(x)
    return value != value


def isinf(x: Any, /) -> bool:
    return abs(real(x)) == inf


def isfinite(x: Any, /) -> bool:
    return abs(real(x)) < inf


def isclose(a: Any, b: Any, *, rel_tol: Any = 1e-09, abs_tol: Any = 0.0) -> bool:
    x, y, relative, absolute = real(a), real(b), real(rel_tol), real(abs_tol)
    if relative < 0.0 or absolute < 0.0:
        raise ValueError("tolerances must be non-negative")
    if x == y or isinf(x) or isinf(y):
        return x == y
    gap = abs(y - x)
    return gap <= abs(relative * y) or gap <= abs(relative * x) or gap <= absolute


def fabs(x: Any, /) -> Any:
    return abs(real(x))


def modf(x: Any, /) -> Any:
    value = real(x)
    fraction = rt.math_copysign(0.0, value) if isinf(value) else rt.math_fmod(value, 1.0)
    return fraction, rt.math_copysign(value - fraction, value)


def frexp(x: Any, /) -> Any:
    value = real(x)
    return rt.math_fraction(value), rt.math_exponent(value)


def ldexp(x: Any, i: Any, /) -> Any:
    value = real(x)
    if not isinstance(i, int):
        raise TypeError("Expected an int as second argument to ldexp.")
    return rt.math_ldexp(value, i)


def ulp(x: Any, /) -> Any:
    size = fabs(x)
    if not size < inf:
        return size
    above = rt.math_nextafter(size, inf)
    return above - size if above < inf else size - rt.math_nextafter(size, 0.0)


def hypot(x: Any = rt.OMITTED, y: Any = rt.OMITTED, z: Any = rt.OMITTED, /, *rest: Any) -> Any:
    if y is not rt.OMITTED and z is rt.OMITTED:
        return rt.math_hypot(real(x), real(y))
    return rt.math_norm([real(each) for each in given(x, y, z, rest)])


def dist(p: Any, q: Any, /) -> Any:
    start = p if isinstance(p, (tuple, list)) else tuple(p)
    end = q if isinstance(q, (tuple, list)) else tuple(q)
    if len(start) != len(end):
        raise ValueError("both points must have the same number of dimensions")
    if len(start) == 2:
        return rt.math_hypot(real(start[0]) - real(end[0]), real(start[1]) - real(end[1]))
    return rt.math_norm([real(a) - real(b) for a, b in zip(start, end)])


def degrees(x: Any, /) -> float:
    return real(x) * (180.0 / pi)


def radians(x: Any, /) -> float:
    return real(x) * (pi / 180.0)


def log(x: Any, base: Any = rt.OMITTED, /) -> Any:
    natural = rt.math_log(_int_or_real(x))
    return natural if base is rt.OMITTED else natural / rt.math_log(_int_or_real(base))


def log2(x: Any, /) -> Any:
    return rt.math_log2(_int_or_real(x))


def log10(x: Any, /) -> Any:
    return rt.math_log10(_int_or_real(x))


def _int_or_real(x: Any) -> Any:
    """An int has a logarithm even if it is too large for a float."""
    return rt.plain(x) if isinstance(x, int) else real(x)


def gamma(x: Any, /) -> Any:
    return _floats.gamma(real(x))


def lgamma(x: Any, /) -> Any:
    return _floats.log_gamma(real(x))


def sqrt(x: Any, /) -> Any:
    return rt.sqrt(real(x))


def pow_(x: Any, y: Any, /) -> Any:
    return rt.math_pow(real(x), real(y))


def copysign(x: Any, y: Any, /) -> Any:
    return rt.math_copysign(real(x), real(y))


def fmod(x: Any, y: Any, /) -> Any:
    return rt.math_fmod(real(x), real(y))


def remainder(x: Any, y: Any, /) -> Any:
    return rt.math_remainder(real(x), real(y))


def nextafter(x: Any, y: Any, /) -> Any:
    return rt.math_nextafter(real(x), real(y))


def atan2(y: Any, x: Any, /) -> Any:
    return rt.math_atan2(real(y), real(x))


def cbrt(x: Any, /) -> Any:
    return rt.math_cbrt(real(x))


def exp(x: Any, /) -> Any:
    return rt.math_exp(real(x))


def exp2(x: Any, /) -> Any:
    return rt.math_exp2(real(x))


def expm1(x: Any, /) -> Any:
    return rt.math_expm1(real(x))


def log1p(x: Any, /) -> Any:
    return rt.math_log1p(real(x))


def sin(x: Any, /) -> Any:
    return rt.math_sin(real(x))


def cos(x: Any, /) -> Any:
    return rt.math_cos(real(x))


def tan(x: Any, /) -> Any:
    return rt.math_tan(real(x))


def asin(x: Any, /) -> Any:
    return rt.math_asin(real(x))


def acos(x: Any, /) -> Any:
    return rt.math_acos(real(x))


def atan(x: Any, /) -> Any:
    return rt.math_atan(real(x))


def sinh(x: Any, /) -> Any:
    return rt.math_sinh(real(x))


def cosh(x: Any, /) -> Any:
    return rt.math_cosh(real(x))


def tanh(x: Any, /) -> Any:
    return rt.math_tanh(real(x))


def asinh(x: Any, /) -> Any:
    return rt.math_asinh(real(x))


def acosh(x: Any, /) -> Any:
    return rt.math_acosh(real(x))


def atanh(x: Any, /) -> Any:
    return rt.math_atanh(real(x))


def erf(x: Any, /) -> Any:
    return rt.math_erf(real(x))


def erfc(x: Any, /) -> Any:
    return rt.math_erfc(real(x))
