"""`Decimal`, and its operators."""

from typing import Any

from .. import _runtime as rt
from . import _decimal_arithmetic as arithmetic
from . import _decimal_conversions as conversions
from . import _decimal_powers as powers
from ._decimal_conversions import from_value, operand, to_text
from ._decimal_current import chosen, getcontext
from ._decimal_digits import ROUND_CEILING, ROUND_DOWN, ROUND_FLOOR, ROUND_HALF_EVEN, to_digits
from ._decimal_formatting import formatted
from ._decimal_methods import Methods
from ._decimal_ordering import order
from ._decimal_parts import QUIET, SIGNALING, Parts, invalid, new, of_int, to_int
from ._decimal_signals import FLOAT, INVALID
from .collections import namedtuple

DecimalTuple = namedtuple("DecimalTuple", "sign digits exponent", module="decimal")

# What `_order` gives for a NaN, and for a value of an unknown class.
_UNORDERED = 2
_UNKNOWN = 3


def _order(x: Parts, other: Any, is_equality: bool) -> int:
    y = operand(other)
    if y is None:
        if is_equality and isinstance(other, complex):
            if other.imag:
                return _UNORDERED
            other = other.real
        if isinstance(other, float):
            context = getcontext()
            context._flags._bits |= FLOAT
            context._signal(0 if is_equality else FLOAT)
            y = conversions.from_float(other)
        elif hasattr(other, "denominator"):
            x = new(x._sign, x._coefficient * other.denominator, x._exponent, x._kind)
            y = of_int(other.numerator)
        else:
            return _UNKNOWN
    if x._kind < QUIET and y._kind < QUIET:
        return order(x, y)
    if not is_equality or SIGNALING in (x._kind, y._kind):
        getcontext()._signal(INVALID)
    return _UNORDERED


class Decimal(Methods):
    """Decimal(value, context): a floating-point number in base ten."""

    __module__ = "decimal"
    __slots__ = ()

    def __new__(cls, value: Any = "0", context: Any = None) -> Any:
        if isinstance(value, str):
            value = value.strip().replace("_", "")
        x = from_value(value, chosen(context))
        if not conversions.is_within_limits(x):
            x = invalid(chosen(context))
        if cls is Decimal and type(x) is Decimal:
            return x
        return rt.new_instance(cls)._fill(x._sign, x._coefficient, x._exponent, x._kind)

    @classmethod
    def from_float(cls, f: Any, /) -> Any:
        return cls(conversions.from_float(f))

    @property
    def real(self) -> Any:
        return self

    @property
    def imag(self) -> Any:
        return of_int(0)

    def conjugate(self) -> Any:
        return self

    def as_tuple(self) -> Any:
        shown = to_digits(self._coefficient) if self._coefficient or self._kind < QUIET else ""
        exponent = conversions.KIND_LETTERS[self._kind] if self._kind else self._exponent
        return DecimalTuple(self._sign, tuple([int(digit) for digit in shown]), exponent)

    def as_integer_ratio(self) -> tuple[int, int]:
        return conversions.to_ratio(self)

    def __str__(self) -> str:
        return to_text(self, getcontext()._capitals)

    def __repr__(self) -> str:
        return f"Decimal('{to_text(self, getcontext()._capitals)}')"

    def __format__(self, specification: Any) -> str:
        if not isinstance(specification, str):
            raise TypeError("format arg must be str")
        return formatted(self, specification, getcontext())

    def __reduce__(self) -> Any:
        return type(self), (to_text(self, 1),)

    def __copy__(self) -> Any:
        return self

    def __deepcopy__(self, memo: Any) -> Any:
        return self

    def __hash__(self) -> int:
        return conversions.hash_of(self)

    def __bool__(self) -> bool:
        return not self.is_zero()

    def __float__(self) -> float:
        return conversions.to_float(self)

    def __complex__(self) -> complex:
        return complex(conversions.to_float(self))

    def __int__(self) -> int:
        return to_int(self, ROUND_DOWN)

    __trunc__ = __int__

    def __floor__(self) -> int:
        return to_int(self, ROUND_FLOOR)

    def __ceil__(self) -> int:
        return to_int(self, ROUND_CEILING)

    def __round__(self, places: Any = None, /) -> Any:
        if places is None:
            return to_int(self, ROUND_HALF_EVEN)
        if not isinstance(places, int):
            raise TypeError("optional arg must be an integer")
        context = getcontext()
        return arithmetic.quantize(self, new(0, 1, -places), context._rounding, context)

    def __eq__(self, other: Any) -> Any:
        found = _order(self, other, True)
        return NotImplemented if found == _UNKNOWN else found == 0

    def __lt__(self, other: Any) -> Any:
        found = _order(self, other, False)
        return NotImplemented if found == _UNKNOWN else found == -1

    def __le__(self, other: Any) -> Any:
        found = _order(self, other, False)
        return NotImplemented if found == _UNKNOWN else found <= 0

    def __gt__(self, other: Any) -> Any:
        found = _order(self, other, False)
        return NotImplemented if found == _UNKNOWN else found == 1

    def __ge__(self, other: Any) -> Any:
        found = _order(self, other, False)
        return NotImplemented if found == _UNKNOWN else 0 <= found <= 1

    def __abs__(self) -> Any:
        return arithmetic.signed(self, 0, getcontext())

    def __pos__(self) -> Any:
        return arithmetic.signed(self, self._sign, getcontext())

    def __neg__(self) -> Any:
        return arithmetic.signed(self, 1 - self._sign, getcontext())

    def __add__(self, other: Any) -> Any:
        b = operand(other)
        return NotImplemented if b is None else arithmetic.add(self, b, getcontext())

    def __radd__(self, other: Any) -> Any:
        a = operand(other)
        return NotImplemented if a is None else arithmetic.add(a, self, getcontext())

    def __sub__(self, other: Any) -> Any:
        b = operand(other)
        return NotImplemented if b is None else arithmetic.subtract(self, b, getcontext())

    def __rsub__(self, other: Any) -> Any:
        a = operand(other)
        return NotImplemented if a is None else arithmetic.subtract(a, self, getcontext())

    def __mul__(self, other: Any) -> Any:
        b = operand(other)
        return NotImplemented if b is None else arithmetic.multiply(self, b, getcontext())

    def __rmul__(self, other: Any) -> Any:
        a = operand(other)
        return NotImplemented if a is None else arithmetic.multiply(a, self, getcontext())

    def __truediv__(self, other: Any) -> Any:
        b = operand(other)
        return NotImplemented if b is None else arithmetic.divide(self, b, getcontext())

    def __rtruediv__(self, other: Any) -> Any:
        a = operand(other)
        return NotImplemented if a is None else arithmetic.divide(a, self, getcontext())

    def __floordiv__(self, other: Any) -> Any:
        b = operand(other)
        return NotImplemented if b is None else arithmetic.divide_whole(self, b, getcontext())

    def __rfloordiv__(self, other: Any) -> Any:
        a = operand(other)
        return NotImplemented if a is None else arithmetic.divide_whole(a, self, getcontext())

    def __mod__(self, other: Any) -> Any:
        b = operand(other)
        return NotImplemented if b is None else arithmetic.remainder(self, b, getcontext())

    def __rmod__(self, other: Any) -> Any:
        a = operand(other)
        return NotImplemented if a is None else arithmetic.remainder(a, self, getcontext())

    def __divmod__(self, other: Any) -> Any:
        b = operand(other)
        return NotImplemented if b is None else arithmetic.divide_with_rest(self, b, getcontext())

    def __rdivmod__(self, other: Any) -> Any:
        a = operand(other)
        return NotImplemented if a is None else arithmetic.divide_with_rest(a, self, getcontext())

    def __pow__(self, other: Any, modulo: Any = None) -> Any:
        if operand(other) is None or modulo is not None and operand(modulo) is None:
            return NotImplemented
        return getcontext().power(self, other, modulo)

    def __rpow__(self, other: Any) -> Any:
        a = operand(other)
        return NotImplemented if a is None else powers.power(a, self, getcontext())
