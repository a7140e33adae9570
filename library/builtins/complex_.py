"""`complex`."""

from typing import Any

from .. import _runtime as rt
from .complex_arithmetic import magnitude, power, quotient
from .complex_text import format_complex, parse_complex, show_complex
from .conversions import converts_to_float, float_by_method

_IMAGINARY_HASH = 1000003


class complex_:
    __slots__ = ("_real", "_imag")
    _real: float
    _imag: float

    def __new__(cls, real: Any = 0.0, imag: Any = rt.OMITTED) -> Any:
        if rt.is_plain_number(real):
            if imag is rt.OMITTED:
                return _new(cls, rt.float_of(real), 0.0)
            if rt.is_plain_number(imag):
                return _new(cls, rt.float_of(real), rt.float_of(imag))
        if type(real) is complex_ and imag is rt.OMITTED and cls is complex_:
            return real
        x, y = _parts_of_arguments(real, imag)
        return _new(cls, x, y)

    @property
    def real(self) -> Any:
        return self._real

    @property
    def imag(self) -> Any:
        return self._imag

    def conjugate(self) -> Any:
        return _complex(self._real, -self._imag)

    def __complex__(self) -> Any:
        return self if type(self) is complex_ else _complex(self._real, self._imag)

    __pos__ = __complex__

    def __getnewargs__(self) -> Any:
        return self._real, self._imag

    def __repr__(self) -> str:
        return show_complex(self._real, self._imag)

    def __format__(self, specification: Any, /) -> str:
        if not isinstance(specification, str):
            raise TypeError(f"__format__() argument must be str, not {rt.type_name(specification)}")
        if not specification:
            return str(self)
        return format_complex(self._real, self._imag, specification, rt.type_name(self))

    def __hash__(self) -> Any:
        mixed = _hash_part(self, self._real) + _IMAGINARY_HASH * _hash_part(self, self._imag)
        if not -0x2000000000000000 < mixed < 0x2000000000000000:
            mixed = (mixed + 0x8000000000000000 & 0xFFFFFFFFFFFFFFFF) - 0x8000000000000000
        return -2 if mixed == -1 else mixed

    def __bool__(self) -> Any:
        return self._real != 0.0 or self._imag != 0.0

    def __eq__(self, other: Any, /) -> Any:
        return _equal(self, other) if isinstance(other, (complex_, float, int)) else NotImplemented

    def __ne__(self, other: Any, /) -> Any:
        if not isinstance(other, (complex_, float, int)):
            return NotImplemented
        return not _equal(self, other)

    def __abs__(self) -> Any:
        size = magnitude(self._real, self._imag)
        if size == 1e999 and abs(self._real) < 1e999 and abs(self._imag) < 1e999:
            raise OverflowError("absolute value too large")
        return size

    def __neg__(self) -> Any:
        return _complex(-self._real, -self._imag)

    def __add__(self, other: Any, /) -> Any:
        if not isinstance(other, (complex_, float, int)):
            return NotImplemented
        return _complex(self._real + _real_part(other), self._imag + _imaginary_part(other))

    __radd__ = __add__

    def __sub__(self, other: Any, /) -> Any:
        if not isinstance(other, (complex_, float, int)):
            return NotImplemented
        return _complex(self._real - _real_part(other), self._imag - _imaginary_part(other))

    def __rsub__(self, other: Any, /) -> Any:
        if not isinstance(other, (complex_, float, int)):
            return NotImplemented
        return _complex(_real_part(other) - self._real, _imaginary_part(other) - self._imag)

    def __mul__(self, other: Any, /) -> Any:
        if not isinstance(other, (complex_, float, int)):
            return NotImplemented
        x, y = _real_part(other), _imaginary_part(other)
        return _complex(self._real * x - self._imag * y, self._real * y + self._imag * x)

    __rmul__ = __mul__

    def __truediv__(self, other: Any, /) -> Any:
        return _divide(self, other) if isinstance(other, (complex_, float, int)) else NotImplemented

    def __rtruediv__(self, other: Any, /) -> Any:
        return _divide(other, self) if isinstance(other, (complex_, float, int)) else NotImplemented

    def __pow__(self, exponent: Any, modulus: Any = None, /) -> Any:
        if not isinstance(exponent, (complex_, float, int)):
            return NotImplemented
        return _power(self, exponent, modulus)

    def __rpow__(self, base: Any, modulus: Any = None, /) -> Any:
        if not isinstance(base, (complex_, float, int)):
            return NotImplemented
        return _power(base, self, modulus)


def _imaginary_literal_(imag: float) -> Any:
    return _complex(0.0, imag)


def _complex_power_(base: float, exponent: float) -> Any:
    """A negative number to a fractional power."""
    return _power(rt.float_of(base), rt.float_of(exponent), None)


def _new(cls: Any, real: float, imag: float) -> Any:
    number = rt.new_instance(cls)
    number._real = real
    number._imag = imag
    return number


def _complex(real: float, imag: float) -> Any:
    return _new(complex_, real, imag)


def _real_part(number: Any) -> Any:
    return number._real if isinstance(number, complex_) else rt.float_of(rt.plain(number))


def _imaginary_part(number: Any) -> Any:
    return number._imag if isinstance(number, complex_) else 0.0


def _hash_part(number: Any, part: float) -> Any:
    return rt.hash(part) if part == part else rt.object_hash(number)


def _equal(number: Any, other: Any) -> Any:
    if isinstance(other, complex_):
        return number._real == other._real and number._imag == other._imag
    # An int compares exactly, so it must not become a float.
    return number._imag == 0.0 and number._real == rt.plain(other)


def _divide(a: Any, b: Any) -> Any:
    x, y = quotient(_real_part(a), _imaginary_part(a), _real_part(b), _imaginary_part(b))
    return _complex(x, y)


def _power(a: Any, b: Any, modulus: Any) -> Any:
    if modulus is not None:
        raise ValueError("complex modulo")
    x, y = power(_real_part(a), _imaginary_part(a), _real_part(b), _imaginary_part(b))
    return _complex(x, y)


def _parts_of_arguments(first: Any, second: Any) -> Any:
    """`first + second * 1j`, with the signs of zeros kept."""
    if isinstance(first, str):
        if second is not rt.OMITTED:
            raise TypeError("complex() can't take second arg if first is a string")
        return parse_complex(rt.plain(first))
    if isinstance(second, str):
        raise TypeError("complex() second arg can't be a string")
    number = complex_by_method(first)
    if not _is_number(number):
        raise TypeError(
            f"complex() first argument must be a string or a number, not '{rt.type_name(number)}'"
        )
    if second is not rt.OMITTED and not _is_number(second):
        raise TypeError(f"complex() second argument must be a number, not '{rt.type_name(second)}'")
    x = number._real if isinstance(number, complex_) else float_by_method(number)
    if second is rt.OMITTED:
        return x, _imaginary_part(number)
    if isinstance(second, complex_):
        x, y = x - second._imag, second._real
    else:
        y = float_by_method(second)
    return x, y + number._imag if isinstance(number, complex_) else y


def _is_number(value: Any) -> bool:
    return isinstance(value, complex_) or converts_to_float(value)


def complex_by_method(value: Any) -> Any:
    convert = rt.special(value, "__complex__")
    if convert is rt.OMITTED:
        return value
    result = convert()
    if isinstance(result, complex_):
        return result
    raise TypeError(f"__complex__ returned non-complex (type {rt.type_name(result)})")
