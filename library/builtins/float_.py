"""`float`."""

from typing import Any

from .. import _runtime as rt
from .numbers import _divide, _modular_float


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


def float_by_method(x: Any) -> float:
    result = x.__float__()
    if isinstance(result, float):
        return result
    raise TypeError(f"{rt.type_name(x)}.__float__ returned non-float (type {rt.type_name(result)})")
