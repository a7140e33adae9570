"""`int`."""

from typing import Any

from .. import _runtime as rt
from .arguments import integer
from .numbers import _divide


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


def _nearest_multiple(n: Any, unit: Any) -> Any:
    count = n // unit
    return (count + 1 if 2 * (n % unit) + (count & 1) > unit else count) * unit
