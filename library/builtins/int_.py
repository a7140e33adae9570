"""`int`."""

from typing import Any

from .. import _runtime as rt
from .buffers import int_from_bytes, int_to_bytes
from .conversions import int_from_object, int_in_base
from .numbers import divide_with_rest, format_number


class int_:
    __slots__ = ()

    def __new__(cls, x: Any = rt.OMITTED, /, base: Any = rt.OMITTED) -> Any:
        if cls is bool:
            raise TypeError("int.__new__(bool) is not safe, use bool.__new__()")
        if base is not rt.OMITTED:
            return rt.wrap(cls, int_in_base(x, base))
        if x is rt.OMITTED:
            return rt.wrap(cls, 0)
        if type(x) is str:
            return rt.wrap(cls, rt.int_from_str(x, 10))
        if rt.is_plain_number(x) or type(x) is bool:
            return rt.wrap(cls, rt.int_of(x))
        return rt.wrap(cls, int_from_object(x))

    @classmethod
    def from_bytes(cls: Any, bytes: Any, byteorder: Any = "big", *, signed: Any = False) -> Any:
        n = int_from_bytes(bytes, byteorder, signed)
        return n if cls is int else cls(n)

    def to_bytes(self, length: Any = 1, byteorder: Any = "big", *, signed: Any = False) -> Any:
        return int_to_bytes(rt.int_of(self), length, byteorder, signed)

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

    def as_integer_ratio(self) -> Any:
        return rt.int_of(self), 1

    def bit_length(self) -> Any:
        return rt.int_bit_length(self)

    def bit_count(self) -> Any:
        return rt.int_bit_count(self)

    def __int__(self) -> Any:
        return rt.int_of(self)

    conjugate = __int__
    __index__ = __int__
    __trunc__ = __int__
    __floor__ = __int__
    __ceil__ = __int__
    __pos__ = __int__

    def __float__(self) -> Any:
        return rt.float_of(rt.plain(self))

    def __bool__(self) -> Any:
        return rt.int_of(self) != 0

    def __round__(self, ndigits: Any = rt.OMITTED, /) -> Any:
        if ndigits is rt.OMITTED:
            return rt.int_of(self)
        return _round_to(rt.int_of(self), rt.index(ndigits))

    def __repr__(self) -> Any:
        return rt.repr(rt.int_of(self))

    def __format__(self, specification: Any, /) -> Any:
        return format_number(self, specification)

    def __hash__(self) -> Any:
        return rt.hash(rt.int_of(self))

    def __getnewargs__(self) -> Any:
        return (rt.int_of(self),)

    def __sizeof__(self) -> Any:
        """As CPython counts it: a header, and four bytes for each 30 bits."""
        return 24 + 4 * max((rt.int_bit_length(self) + 29) // 30, 1)

    def __abs__(self) -> Any:
        n = rt.int_of(self)
        return -n if n < 0 else n

    def __neg__(self) -> Any:
        return -rt.int_of(self)

    def __invert__(self) -> Any:
        return ~rt.int_of(self)

    def __eq__(self, other: Any, /) -> Any:
        return rt.int_of(self) == rt.int_of(other) if isinstance(other, int) else NotImplemented

    def __ne__(self, other: Any, /) -> Any:
        return rt.int_of(self) != rt.int_of(other) if isinstance(other, int) else NotImplemented

    def __lt__(self, other: Any, /) -> Any:
        return rt.int_of(self) < rt.int_of(other) if isinstance(other, int) else NotImplemented

    def __le__(self, other: Any, /) -> Any:
        return rt.int_of(self) <= rt.int_of(other) if isinstance(other, int) else NotImplemented

    def __gt__(self, other: Any, /) -> Any:
        return rt.int_of(self) > rt.int_of(other) if isinstance(other, int) else NotImplemented

    def __ge__(self, other: Any, /) -> Any:
        return rt.int_of(self) >= rt.int_of(other) if isinstance(other, int) else NotImplemented

    def __add__(self, other: Any, /) -> Any:
        return rt.int_of(self) + rt.int_of(other) if isinstance(other, int) else NotImplemented

    __radd__ = __add__

    def __sub__(self, other: Any, /) -> Any:
        return rt.int_of(self) - rt.int_of(other) if isinstance(other, int) else NotImplemented

    def __rsub__(self, other: Any, /) -> Any:
        return rt.int_of(other) - rt.int_of(self) if isinstance(other, int) else NotImplemented

    def __mul__(self, other: Any, /) -> Any:
        return rt.int_of(self) * rt.int_of(other) if isinstance(other, int) else NotImplemented

    __rmul__ = __mul__

    def __truediv__(self, other: Any, /) -> Any:
        return rt.int_of(self) / rt.int_of(other) if isinstance(other, int) else NotImplemented

    def __rtruediv__(self, other: Any, /) -> Any:
        return rt.int_of(other) / rt.int_of(self) if isinstance(other, int) else NotImplemented

    def __floordiv__(self, other: Any, /) -> Any:
        return rt.int_of(self) // rt.int_of(other) if isinstance(other, int) else NotImplemented

    def __rfloordiv__(self, other: Any, /) -> Any:
        return rt.int_of(other) // rt.int_of(self) if isinstance(other, int) else NotImplemented

    def __mod__(self, other: Any, /) -> Any:
        return rt.int_of(self) % rt.int_of(other) if isinstance(other, int) else NotImplemented

    def __rmod__(self, other: Any, /) -> Any:
        return rt.int_of(other) % rt.int_of(self) if isinstance(other, int) else NotImplemented

    def __lshift__(self, other: Any, /) -> Any:
        return rt.int_of(self) << rt.int_of(other) if isinstance(other, int) else NotImplemented

    def __rlshift__(self, other: Any, /) -> Any:
        return rt.int_of(other) << rt.int_of(self) if isinstance(other, int) else NotImplemented

    def __rshift__(self, other: Any, /) -> Any:
        return rt.int_of(self) >> rt.int_of(other) if isinstance(other, int) else NotImplemented

    def __rrshift__(self, other: Any, /) -> Any:
        return rt.int_of(other) >> rt.int_of(self) if isinstance(other, int) else NotImplemented

    def __and__(self, other: Any, /) -> Any:
        return rt.int_of(self) & rt.int_of(other) if isinstance(other, int) else NotImplemented

    __rand__ = __and__

    def __or__(self, other: Any, /) -> Any:
        return rt.int_of(self) | rt.int_of(other) if isinstance(other, int) else NotImplemented

    __ror__ = __or__

    def __xor__(self, other: Any, /) -> Any:
        return rt.int_of(self) ^ rt.int_of(other) if isinstance(other, int) else NotImplemented

    __rxor__ = __xor__

    def __divmod__(self, other: Any, /) -> Any:
        return divide_with_rest(self, other) if isinstance(other, int) else NotImplemented

    def __rdivmod__(self, other: Any, /) -> Any:
        return divide_with_rest(other, self) if isinstance(other, int) else NotImplemented

    def __pow__(self, exponent: Any, modulus: Any = None, /) -> Any:
        return _power(self, exponent, modulus) if isinstance(exponent, int) else NotImplemented

    def __rpow__(self, base: Any, modulus: Any = None, /) -> Any:
        return _power(base, self, modulus) if isinstance(base, int) else NotImplemented


def _power(base: Any, exponent: Any, modulus: Any) -> Any:
    if modulus is None:
        return rt.int_of(base) ** rt.int_of(exponent)
    if isinstance(modulus, int):
        return rt.int_power_modulo(base, exponent, modulus)
    return NotImplemented


def _round_to(n: Any, places: Any) -> Any:
    if places >= 0:
        return n
    if -places > rt.int_bit_length(n):
        return 0
    unit = rt.int_of(10**-places)
    count = n // unit
    return (count + 1 if 2 * (n % unit) + (count & 1) > unit else count) * unit
