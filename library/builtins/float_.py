"""`float`."""

from typing import Any

from .. import _runtime as rt
from .conversions import float_from_object
from .float_hex import float_from_hex, float_to_hex
from .numbers import divide_with_rest, format_number, modular_float
from .sequences import check_keywords


class float_:
    __slots__ = ()

    def __new__(cls, x: Any = 0.0, /, **named: Any) -> Any:
        check_keywords(cls, "float", named)
        if rt.is_plain_number(x):
            return rt.wrap(cls, rt.float_of(x))
        if type(x) is str:
            return rt.wrap(cls, rt.float_from_str(x))
        return rt.wrap(cls, float_from_object(x))

    @classmethod
    def fromhex(cls: Any, text: Any, /) -> Any:
        x = float_from_hex(text)
        return x if cls is float else cls(x)

    def hex(self) -> str:
        return float_to_hex(rt.plain(self))

    @classmethod
    def __getformat__(cls, name: Any, /) -> str:
        if not isinstance(name, str):
            raise TypeError(f"__getformat__() argument must be str, not {rt.type_name(name)}")
        if name != "double" and name != "float":
            raise ValueError("__getformat__() argument 1 must be 'double' or 'float'")
        return "IEEE, little-endian"

    @property
    def real(self) -> Any:
        return rt.plain(self)

    @property
    def imag(self) -> float:
        return 0.0

    def is_integer(self) -> Any:
        x = rt.plain(self)
        # Every finite float beyond these bounds is whole.
        if -1e16 < x < 1e16:
            return rt.float_of(rt.int_of(x)) == x
        return x - x == 0.0

    def as_integer_ratio(self) -> Any:
        x = rt.plain(self)
        if x != x:
            raise ValueError("cannot convert NaN to integer ratio")
        if x - x != 0.0:
            raise OverflowError("cannot convert Infinity to integer ratio")
        fraction = rt.math_fraction(x)
        exponent = rt.math_exponent(x)
        while not fraction.is_integer():
            fraction *= 2.0
            exponent -= 1
        if exponent > 0:
            return rt.int_of(fraction) << exponent, 1
        return rt.int_of(fraction), 1 << -exponent

    def __float__(self) -> Any:
        return rt.plain(self)

    conjugate = __float__
    __pos__ = __float__

    def __int__(self) -> Any:
        return rt.int_of(rt.plain(self))

    __trunc__ = __int__

    def __bool__(self) -> Any:
        return rt.plain(self) != 0.0

    def __floor__(self) -> Any:
        x = rt.plain(self)
        whole = rt.int_of(x)
        return whole - 1 if rt.float_of(whole) > x else whole

    def __ceil__(self) -> Any:
        x = rt.plain(self)
        whole = rt.int_of(x)
        return whole + 1 if rt.float_of(whole) < x else whole

    def __round__(self, ndigits: Any = None, /) -> Any:
        x = rt.plain(self)
        return rt.float_round(x) if ndigits is None else rt.float_round_to(x, rt.index(ndigits))

    def __repr__(self) -> Any:
        return rt.repr(rt.plain(self))

    def __format__(self, specification: Any, /) -> Any:
        return format_number(self, specification)

    def __hash__(self) -> Any:
        return rt.hash(rt.plain(self))

    def __getnewargs__(self) -> Any:
        return (rt.plain(self),)

    def __abs__(self) -> Any:
        x = rt.plain(self)
        # Unlike negation, this subtraction turns both zeros into the positive one.
        return x if x > 0.0 else 0.0 - x

    def __neg__(self) -> Any:
        return -rt.plain(self)

    def __eq__(self, other: Any, /) -> Any:
        return (
            rt.plain(self) == rt.plain(other) if isinstance(other, (int, float)) else NotImplemented
        )

    def __ne__(self, other: Any, /) -> Any:
        return (
            rt.plain(self) != rt.plain(other) if isinstance(other, (int, float)) else NotImplemented
        )

    def __lt__(self, other: Any, /) -> Any:
        return (
            rt.plain(self) < rt.plain(other) if isinstance(other, (int, float)) else NotImplemented
        )

    def __le__(self, other: Any, /) -> Any:
        return (
            rt.plain(self) <= rt.plain(other) if isinstance(other, (int, float)) else NotImplemented
        )

    def __gt__(self, other: Any, /) -> Any:
        return (
            rt.plain(self) > rt.plain(other) if isinstance(other, (int, float)) else NotImplemented
        )

    def __ge__(self, other: Any, /) -> Any:
        return (
            rt.plain(self) >= rt.plain(other) if isinstance(other, (int, float)) else NotImplemented
        )

    def __add__(self, other: Any, /) -> Any:
        return (
            rt.plain(self) + rt.plain(other) if isinstance(other, (int, float)) else NotImplemented
        )

    __radd__ = __add__

    def __sub__(self, other: Any, /) -> Any:
        return (
            rt.plain(self) - rt.plain(other) if isinstance(other, (int, float)) else NotImplemented
        )

    def __rsub__(self, other: Any, /) -> Any:
        return (
            rt.plain(other) - rt.plain(self) if isinstance(other, (int, float)) else NotImplemented
        )

    def __mul__(self, other: Any, /) -> Any:
        return (
            rt.plain(self) * rt.plain(other) if isinstance(other, (int, float)) else NotImplemented
        )

    __rmul__ = __mul__

    def __truediv__(self, other: Any, /) -> Any:
        return (
            rt.plain(self) / rt.plain(other) if isinstance(other, (int, float)) else NotImplemented
        )

    def __rtruediv__(self, other: Any, /) -> Any:
        return (
            rt.plain(other) / rt.plain(self) if isinstance(other, (int, float)) else NotImplemented
        )

    def __floordiv__(self, other: Any, /) -> Any:
        return (
            rt.plain(self) // rt.plain(other) if isinstance(other, (int, float)) else NotImplemented
        )

    def __rfloordiv__(self, other: Any, /) -> Any:
        return (
            rt.plain(other) // rt.plain(self) if isinstance(other, (int, float)) else NotImplemented
        )

    def __mod__(self, other: Any, /) -> Any:
        return (
            rt.plain(self) % rt.plain(other) if isinstance(other, (int, float)) else NotImplemented
        )

    def __rmod__(self, other: Any, /) -> Any:
        return (
            rt.plain(other) % rt.plain(self) if isinstance(other, (int, float)) else NotImplemented
        )

    def __divmod__(self, other: Any, /) -> Any:
        return divide_with_rest(self, other) if isinstance(other, (int, float)) else NotImplemented

    def __rdivmod__(self, other: Any, /) -> Any:
        return divide_with_rest(other, self) if isinstance(other, (int, float)) else NotImplemented

    def __pow__(self, exponent: Any, modulus: Any = None, /) -> Any:
        if modulus is not None:
            raise modular_float()
        return (
            rt.plain(self) ** rt.plain(exponent)
            if isinstance(exponent, (int, float))
            else NotImplemented
        )

    def __rpow__(self, base: Any, modulus: Any = None, /) -> Any:
        if modulus is not None:
            raise modular_float()
        return (
            rt.plain(base) ** rt.plain(self) if isinstance(base, (int, float)) else NotImplemented
        )
