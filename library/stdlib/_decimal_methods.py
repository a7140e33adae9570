"""The operations that a decimal has by name."""

from typing import Any

from . import _decimal_arithmetic as arithmetic
from . import _decimal_digitwise as digitwise
from . import _decimal_ordering as ordering
from . import _decimal_powers as powers
from ._decimal_conversions import needed, to_text
from ._decimal_current import chosen
from ._decimal_parts import Parts, of_int, with_sign
from ._decimal_settings import Settings, checked_rounding


def _rounding(given: Any, context: Settings) -> str:
    return context._rounding if given is None else checked_rounding(given)


class Methods(Parts):
    __slots__ = ()

    def radix(self) -> Any:
        return of_int(10)

    def canonical(self) -> Any:
        return self

    def copy_abs(self) -> Any:
        return with_sign(self, 0)

    def copy_negate(self) -> Any:
        return with_sign(self, 1 - self._sign)

    def quantize(self, exp: Any, rounding: Any = None, context: Any = None) -> Any:
        settings = chosen(context)
        return arithmetic.quantize(self, needed(exp), _rounding(rounding, settings), settings)

    def to_integral_value(self, rounding: Any = None, context: Any = None) -> Any:
        settings = chosen(context)
        return arithmetic.to_integral(self, _rounding(rounding, settings), settings, False)

    to_integral = to_integral_value

    def to_integral_exact(self, rounding: Any = None, context: Any = None) -> Any:
        settings = chosen(context)
        return arithmetic.to_integral(self, _rounding(rounding, settings), settings, True)

    def fma(self, other: Any, third: Any, context: Any = None) -> Any:
        return arithmetic.fused(self, needed(other), needed(third), chosen(context))

    def exp(self, context: Any = None) -> Any:
        return powers.exp(self, chosen(context))

    def ln(self, context: Any = None) -> Any:
        return powers.log(self, False, chosen(context))

    def log10(self, context: Any = None) -> Any:
        return powers.log(self, True, chosen(context))

    def sqrt(self, context: Any = None) -> Any:
        return powers.sqrt(self, chosen(context))

    def logb(self, context: Any = None) -> Any:
        return arithmetic.logb(self, chosen(context))

    def normalize(self, context: Any = None) -> Any:
        return arithmetic.normalize(self, chosen(context))

    def next_plus(self, context: Any = None) -> Any:
        return ordering.neighbour(self, 0, chosen(context))

    def next_minus(self, context: Any = None) -> Any:
        return ordering.neighbour(self, 1, chosen(context))

    def number_class(self, context: Any = None) -> Any:
        return ordering.class_name(self, chosen(context))

    def is_normal(self, context: Any = None) -> Any:
        return ordering.class_name(self, chosen(context))[1:] == "Normal"

    def is_subnormal(self, context: Any = None) -> Any:
        return ordering.class_name(self, chosen(context))[1:] == "Subnormal"

    def logical_invert(self, context: Any = None) -> Any:
        return digitwise.invert(self, chosen(context))

    def to_eng_string(self, context: Any = None) -> Any:
        return to_text(self, chosen(context)._capitals, True)

    def compare(self, other: Any, context: Any = None) -> Any:
        return ordering.compare(self, needed(other), chosen(context), False)

    def compare_signal(self, other: Any, context: Any = None) -> Any:
        return ordering.compare(self, needed(other), chosen(context), True)

    def compare_total(self, other: Any, context: Any = None) -> Any:
        return of_int(ordering.total_order(self, needed(other)))

    def compare_total_mag(self, other: Any, context: Any = None) -> Any:
        return of_int(ordering.total_order_of_sizes(self, needed(other)))

    def max(self, other: Any, context: Any = None) -> Any:
        return ordering.extreme(self, needed(other), 1, False, chosen(context))

    def min(self, other: Any, context: Any = None) -> Any:
        return ordering.extreme(self, needed(other), -1, False, chosen(context))

    def max_mag(self, other: Any, context: Any = None) -> Any:
        return ordering.extreme(self, needed(other), 1, True, chosen(context))

    def min_mag(self, other: Any, context: Any = None) -> Any:
        return ordering.extreme(self, needed(other), -1, True, chosen(context))

    def next_toward(self, other: Any, context: Any = None) -> Any:
        return ordering.next_toward(self, needed(other), chosen(context))

    def same_quantum(self, other: Any, context: Any = None) -> Any:
        return ordering.same_quantum(self, needed(other))

    def copy_sign(self, other: Any, context: Any = None) -> Any:
        return with_sign(self, needed(other)._sign)

    def remainder_near(self, other: Any, context: Any = None) -> Any:
        return arithmetic.remainder(self, needed(other), chosen(context), True)

    def scaleb(self, other: Any, context: Any = None) -> Any:
        return arithmetic.scaleb(self, needed(other), chosen(context))

    def logical_and(self, other: Any, context: Any = None) -> Any:
        return digitwise.logical(self, needed(other), "&", chosen(context))

    def logical_or(self, other: Any, context: Any = None) -> Any:
        return digitwise.logical(self, needed(other), "|", chosen(context))

    def logical_xor(self, other: Any, context: Any = None) -> Any:
        return digitwise.logical(self, needed(other), "^", chosen(context))

    def rotate(self, other: Any, context: Any = None) -> Any:
        return digitwise.shift(self, needed(other), True, chosen(context))

    def shift(self, other: Any, context: Any = None) -> Any:
        return digitwise.shift(self, needed(other), False, chosen(context))
