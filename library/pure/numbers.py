"""The abstract classes of numbers, from the most general to the integers."""

from __future__ import annotations

from abc import ABCMeta, abstractmethod

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

__all__ = ["Complex", "Integral", "Number", "Rational", "Real"]


def _required(name: str) -> Any:
    def method(self: Any, *operands: Any) -> Any:
        raise NotImplementedError

    method.__name__ = name
    return abstractmethod(method)


class Number(metaclass=ABCMeta):  # noqa: B024
    __slots__ = ()
    __hash__ = None  # type: ignore[assignment]

    @classmethod
    def __subclasshook__(cls, other: Any) -> Any:
        # `decimal` is lazy, so it cannot register its class.
        names = [(base.__module__, base.__name__) for base in other.__mro__]
        return True if cls is Number and ("decimal", "Decimal") in names else NotImplemented


class Complex(Number):
    __slots__ = ()

    real: Any = property(_required("real"))
    imag: Any = property(_required("imag"))
    conjugate = _required("conjugate")
    __complex__ = _required("__complex__")
    __eq__ = _required("__eq__")
    __abs__ = _required("__abs__")
    __neg__ = _required("__neg__")
    __pos__ = _required("__pos__")
    __add__ = _required("__add__")
    __radd__ = _required("__radd__")
    __mul__ = _required("__mul__")
    __rmul__ = _required("__rmul__")
    __truediv__ = _required("__truediv__")
    __rtruediv__ = _required("__rtruediv__")
    __pow__ = _required("__pow__")
    __rpow__ = _required("__rpow__")

    def __bool__(self) -> Any:
        return self != 0

    def __sub__(self, other: Any) -> Any:
        return self + -other

    def __rsub__(self, other: Any) -> Any:
        return -self + other


class Real(Complex):
    __slots__ = ()

    __float__ = _required("__float__")
    __trunc__ = _required("__trunc__")
    __floor__ = _required("__floor__")
    __ceil__ = _required("__ceil__")
    __round__ = _required("__round__")
    __floordiv__ = _required("__floordiv__")
    __rfloordiv__ = _required("__rfloordiv__")
    __mod__ = _required("__mod__")
    __rmod__ = _required("__rmod__")
    __lt__ = _required("__lt__")
    __le__ = _required("__le__")

    @property
    def real(self) -> Any:
        return +self

    @property
    def imag(self) -> Any:
        return 0

    def conjugate(self) -> Any:
        return +self

    def __complex__(self) -> complex:
        return complex(float(self))

    def __divmod__(self, other: Any) -> Any:
        return self // other, self % other

    def __rdivmod__(self, other: Any) -> Any:
        return other // self, other % self


class Rational(Real):
    __slots__ = ()

    numerator: Any = property(_required("numerator"))
    denominator: Any = property(_required("denominator"))

    def __float__(self) -> float:
        # Dividing the ints is right even if each is too large for a float.
        return int(self.numerator) / int(self.denominator)


class Integral(Rational):
    __slots__ = ()

    __int__ = _required("__int__")
    __invert__ = _required("__invert__")
    __lshift__ = _required("__lshift__")
    __rlshift__ = _required("__rlshift__")
    __rshift__ = _required("__rshift__")
    __rrshift__ = _required("__rrshift__")
    __and__ = _required("__and__")
    __rand__ = _required("__rand__")
    __xor__ = _required("__xor__")
    __rxor__ = _required("__rxor__")
    __or__ = _required("__or__")
    __ror__ = _required("__ror__")

    @property
    def numerator(self) -> Any:
        return +self

    @property
    def denominator(self) -> Any:
        return 1

    def __index__(self) -> int:
        return int(self)

    def __float__(self) -> float:
        return float(int(self))


Complex.register(complex)
Real.register(float)
Integral.register(int)
