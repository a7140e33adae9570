"""`int`, `bool` and `float`, and the builtin functions on numbers."""

from typing import Any

from . import _runtime as rt
from ._arguments import integer


class int_:
    _lacks = """from_bytes to_bytes __add__ __and__ __bool__ __floordiv__ __ge__ __getnewargs__
        __gt__ __index__ __invert__ __le__ __lshift__ __lt__ __mod__ __mul__ __neg__ __or__ __pos__
        __radd__ __rand__ __rfloordiv__ __rlshift__ __rmod__ __rmul__ __ror__ __rpow__ __rrshift__
        __rshift__ __rsub__ __rtruediv__ __rxor__ __sub__ __truediv__ __xor__"""

    def __new__(cls, x: Any = rt.OMITTED, /, base: Any = rt.OMITTED) -> Any:
        if base is not rt.OMITTED:
            return _int_in_base(x, base)
        if x is rt.OMITTED:
            return 0
        if isinstance(x, str):
            return rt.int_from_str(x, 10)
        if isinstance(x, (int, float)):
            return rt.int_of(x)
        return _int_by_method(x)

    @property
    def real(self) -> Any:
        return rt.int_of(self)

    @property
    def imag(self) -> int:
        return 0

    @property
    def numerator(self) -> Any:
        return rt.int_of(self)

    @property
    def denominator(self) -> int:
        return 1

    def conjugate(self) -> Any:
        return rt.int_of(self)

    def as_integer_ratio(self) -> Any:
        return rt.int_of(self), 1

    def bit_length(self) -> Any:
        return rt.int_bit_length(self)

    def bit_count(self) -> Any:
        return rt.int_bit_count(self)

    def __int__(self) -> Any:
        return rt.int_of(self)

    def __float__(self) -> Any:
        return rt.float_of(self)

    def __trunc__(self) -> Any:
        return rt.int_of(self)

    def __floor__(self) -> Any:
        return rt.int_of(self)

    def __ceil__(self) -> Any:
        return rt.int_of(self)

    def __abs__(self) -> Any:
        n = rt.int_of(self)
        return -n if n < 0 else n

    def __round__(self, ndigits: Any = rt.OMITTED, /) -> Any:
        if ndigits is rt.OMITTED or integer(ndigits) >= 0:
            return rt.int_of(self)
        return _nearest_multiple(self, rt.int_of(10**-ndigits))

    def __pow__(self: Any, exponent: Any, modulus: Any = None, /) -> Any:
        if isinstance(exponent, int):
            if modulus is None:
                return self**exponent
            if isinstance(modulus, int):
                return rt.int_power_modulo(self, exponent, modulus)
        return NotImplemented

    def __divmod__(self, other: Any, /) -> Any:
        return _divide(self, other) if isinstance(other, int) else NotImplemented

    def __rdivmod__(self, other: Any, /) -> Any:
        return _divide(other, self) if isinstance(other, int) else NotImplemented


class bool_(int):
    def __new__(cls, x: Any = False, /) -> Any:
        return True if x else False


class float_:
    _lacks = """fromhex hex __add__ __bool__ __floordiv__ __ge__ __getformat__ __getnewargs__ __gt__
        __le__ __lt__ __mod__ __mul__ __neg__ __pos__ __radd__ __rfloordiv__ __rmod__ __rmul__
        __rpow__ __rsub__ __rtruediv__ __sub__ __truediv__"""

    def __new__(cls, x: Any = 0.0, /) -> Any:
        if isinstance(x, str):
            return rt.float_from_str(x)
        if isinstance(x, (int, float)):
            return rt.float_of(x)
        if hasattr(x, "__float__"):
            return float_by_method(x)
        raise TypeError(
            f"float() argument must be a string or a real number, not '{rt.type_name(x)}'"
        )

    @property
    def real(self) -> Any:
        return self

    @property
    def imag(self) -> float:
        return 0.0

    def conjugate(self) -> Any:
        return self

    def is_integer(self: Any) -> Any:
        # Every finite float beyond these bounds is whole.
        if -1e16 < self < 1e16:
            return rt.float_of(rt.int_of(self)) == self
        return self - self == 0.0

    def as_integer_ratio(self: Any) -> Any:
        if self != self:
            raise ValueError("cannot convert NaN to integer ratio")
        if self - self != 0.0:
            raise OverflowError("cannot convert Infinity to integer ratio")
        fraction = rt.math_fraction(self)
        exponent = rt.math_exponent(self)
        while not fraction.is_integer():
            fraction *= 2.0
            exponent -= 1
        if exponent > 0:
            return rt.int_of(fraction) << exponent, 1
        return rt.int_of(fraction), 1 << -exponent

    def __int__(self) -> Any:
        return rt.int_of(self)

    def __float__(self) -> Any:
        return self

    def __trunc__(self) -> Any:
        return rt.int_of(self)

    def __floor__(self) -> Any:
        whole = rt.int_of(self)
        return whole - 1 if rt.float_of(whole) > self else whole

    def __ceil__(self) -> Any:
        whole = rt.int_of(self)
        return whole + 1 if rt.float_of(whole) < self else whole

    def __abs__(self: Any) -> Any:
        # Unlike negation, this subtraction turns both zeros into the positive one.
        return self if self > 0.0 else 0.0 - self

    def __round__(self, ndigits: Any = None, /) -> Any:
        return rt.float_round(self) if ndigits is None else rt.float_round_to(self, ndigits)

    def __pow__(self: Any, exponent: Any, modulus: Any = None, /) -> Any:
        if modulus is not None:
            raise _modular_float()
        return self**exponent if isinstance(exponent, (int, float)) else NotImplemented

    def __divmod__(self, other: Any, /) -> Any:
        return _divide(self, other) if isinstance(other, (int, float)) else NotImplemented

    def __rdivmod__(self, other: Any, /) -> Any:
        return _divide(other, self) if isinstance(other, (int, float)) else NotImplemented


def _int_in_base(text: Any, base: Any) -> Any:
    if text is rt.OMITTED:
        raise TypeError("int() missing string argument")
    radix = integer(base)
    if radix != 0 and not 2 <= radix <= 36:
        raise ValueError("int() base must be >= 2 and <= 36, or 0")
    if not isinstance(text, str):
        raise TypeError("int() can't convert non-string with explicit base")
    return rt.int_from_str(text, radix)


def _int_by_method(x: Any) -> Any:
    if hasattr(x, "__int__"):
        result = x.__int__()
        complaint = "__int__ returned non-int"
    elif hasattr(x, "__trunc__"):
        result = x.__trunc__()
        complaint = "__trunc__ returned non-Integral"
    else:
        raise TypeError(
            "int() argument must be a string, a bytes-like object or a real number, "
            f"not '{rt.type_name(x)}'"
        )
    if isinstance(result, int):
        return rt.int_of(result)
    raise TypeError(f"{complaint} (type {rt.type_name(result)})")


def float_by_method(x: Any) -> float:
    result = x.__float__()
    if isinstance(result, float):
        return result
    raise TypeError(f"{rt.type_name(x)}.__float__ returned non-float (type {rt.type_name(result)})")


def _nearest_multiple(n: Any, unit: Any) -> Any:
    count = n // unit
    return (count + 1 if 2 * (n % unit) + (count & 1) > unit else count) * unit


def _divide(a: Any, b: Any) -> Any:
    if isinstance(a, float) or isinstance(b, float):
        x, y = rt.float_of(a), rt.float_of(b)
        if y == 0.0:
            raise ZeroDivisionError("float divmod()")
        return x // y, x % y
    return a // b, a % b


def _modular_float() -> TypeError:
    return TypeError("pow() 3rd argument not allowed unless all arguments are integers")


def abs_(x: Any, /) -> Any:
    if hasattr(x, "__abs__"):
        return x.__abs__()
    raise TypeError(f"bad operand type for abs(): '{rt.type_name(x)}'")


def divmod_(a: Any, b: Any, /) -> Any:
    if isinstance(a, (int, float)) and isinstance(b, (int, float)):
        return _divide(a, b)
    result = a.__divmod__(b) if hasattr(a, "__divmod__") else NotImplemented
    if result is NotImplemented and type(a) is not type(b) and hasattr(b, "__rdivmod__"):
        result = b.__rdivmod__(a)
    if result is NotImplemented:
        raise TypeError(
            f"unsupported operand type(s) for divmod(): '{rt.type_name(a)}' and '{rt.type_name(b)}'"
        )
    return result


def pow_(base: Any, exp: Any, mod: Any = None) -> Any:
    if mod is None:
        return base**exp
    if isinstance(base, int) and isinstance(exp, int) and isinstance(mod, int):
        return rt.int_power_modulo(base, exp, mod)
    return _power_by_method(base, exp, mod)


def _power_by_method(base: Any, exp: Any, mod: Any) -> Any:
    result = base.__pow__(exp, mod) if hasattr(base, "__pow__") else NotImplemented
    if result is not NotImplemented:
        return result
    if isinstance(exp, float) or isinstance(mod, float):
        raise _modular_float()
    raise TypeError(
        "unsupported operand type(s) for ** or pow(): "
        f"'{rt.type_name(base)}', '{rt.type_name(exp)}', '{rt.type_name(mod)}'"
    )


def round_(number: Any, ndigits: Any = None) -> Any:
    if hasattr(number, "__round__"):
        return number.__round__() if ndigits is None else number.__round__(ndigits)
    raise TypeError(f"type {rt.type_name(number)} doesn't define __round__ method")


def bin_(n: Any, /) -> Any:
    return rt.int_in_radix(n, 2)


def oct_(n: Any, /) -> Any:
    return rt.int_in_radix(n, 8)


def hex_(n: Any, /) -> Any:
    return rt.int_in_radix(n, 16)
