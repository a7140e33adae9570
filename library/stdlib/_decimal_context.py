"""`Context`: settings, with every operation as a method."""

from typing import Any

from .. import _runtime as rt
from . import _decimal_arithmetic as arithmetic
from . import _decimal_powers as powers
from ._decimal_conversions import from_float, from_value, needed, to_text
from ._decimal_digits import ROUND_HALF_EVEN, count_digits
from ._decimal_parts import QUIET, fitted_copy, invalid, of_int
from ._decimal_settings import Settings
from ._decimal_signals import BY_ZERO, INVALID, OVERFLOW, ConversionSyntax


class Context(Settings):
    """What it is not given, it takes from `DefaultContext`."""

    __module__ = "decimal"
    __slots__ = ()

    def __init__(
        self,
        prec: Any = None,
        rounding: Any = None,
        Emin: Any = None,
        Emax: Any = None,
        capitals: Any = None,
        clamp: Any = None,
        flags: Any = None,
        traps: Any = None,
    ) -> None:
        self._reset()
        self._take_from(DefaultContext)
        self.clear_flags()
        self._change(prec, rounding, Emin, Emax, capitals, clamp, flags, traps)

    def _reset(self) -> Any:
        Settings.__init__(self, 28, ROUND_HALF_EVEN, -999999, 999999)
        self._traps._bits = INVALID | BY_ZERO | OVERFLOW
        return self

    def copy(self) -> Any:
        made = Context()
        made._take_from(self)
        return made

    __copy__ = copy

    def create_decimal(self, num: Any = "0", /) -> Any:
        x = from_value(num, self)
        has_payload = x._kind >= QUIET and x._coefficient
        if has_payload and count_digits(x._coefficient) > self._prec - self._clamp:
            return invalid(self, ConversionSyntax)
        return fitted_copy(x, self)

    def create_decimal_from_float(self, f: Any, /) -> Any:
        return fitted_copy(from_float(f), self)

    def copy_decimal(self, x: Any, /) -> Any:
        return needed(x)

    def to_sci_string(self, x: Any, /) -> Any:
        return to_text(needed(x), self._capitals)

    def radix(self) -> Any:
        return of_int(10)

    def abs(self, x: Any, /) -> Any:
        return arithmetic.signed(needed(x), 0, self)

    def plus(self, x: Any, /) -> Any:
        return arithmetic.signed(needed(x), needed(x)._sign, self)

    def minus(self, x: Any, /) -> Any:
        return arithmetic.signed(needed(x), 1 - needed(x)._sign, self)

    def power(self, a: Any, b: Any, modulo: Any = None) -> Any:
        if modulo is None:
            return powers.power(needed(a), needed(b), self)
        return powers.power_modulo(needed(a), needed(b), needed(modulo), self)

    def fma(self, a: Any, b: Any, c: Any, /) -> Any:
        return needed(a).fma(b, c, self)

    def quantize(self, a: Any, b: Any, /) -> Any:
        return needed(a).quantize(b, None, self)

    def add(self, a: Any, b: Any, /) -> Any:
        return arithmetic.add(needed(a), needed(b), self)

    def subtract(self, a: Any, b: Any, /) -> Any:
        return arithmetic.subtract(needed(a), needed(b), self)

    def multiply(self, a: Any, b: Any, /) -> Any:
        return arithmetic.multiply(needed(a), needed(b), self)

    def divide(self, a: Any, b: Any, /) -> Any:
        return arithmetic.divide(needed(a), needed(b), self)

    def divide_int(self, a: Any, b: Any, /) -> Any:
        return arithmetic.divide_whole(needed(a), needed(b), self)

    def remainder(self, a: Any, b: Any, /) -> Any:
        return arithmetic.remainder(needed(a), needed(b), self)

    def divmod(self, a: Any, b: Any, /) -> Any:
        return arithmetic.divide_with_rest(needed(a), needed(b), self)

    def canonical(self, x: Any, /) -> Any:
        return needed(x).canonical()

    def copy_abs(self, x: Any, /) -> Any:
        return needed(x).copy_abs()

    def copy_negate(self, x: Any, /) -> Any:
        return needed(x).copy_negate()

    def is_canonical(self, x: Any, /) -> Any:
        return needed(x).is_canonical()

    def is_finite(self, x: Any, /) -> Any:
        return needed(x).is_finite()

    def is_infinite(self, x: Any, /) -> Any:
        return needed(x).is_infinite()

    def is_nan(self, x: Any, /) -> Any:
        return needed(x).is_nan()

    def is_qnan(self, x: Any, /) -> Any:
        return needed(x).is_qnan()

    def is_signed(self, x: Any, /) -> Any:
        return needed(x).is_signed()

    def is_snan(self, x: Any, /) -> Any:
        return needed(x).is_snan()

    def is_zero(self, x: Any, /) -> Any:
        return needed(x).is_zero()

    def to_integral(self, x: Any, /) -> Any:
        return needed(x).to_integral(None, self)

    def to_integral_value(self, x: Any, /) -> Any:
        return needed(x).to_integral_value(None, self)

    def to_integral_exact(self, x: Any, /) -> Any:
        return needed(x).to_integral_exact(None, self)

    def exp(self, x: Any, /) -> Any:
        return needed(x).exp(self)

    def ln(self, x: Any, /) -> Any:
        return needed(x).ln(self)

    def log10(self, x: Any, /) -> Any:
        return needed(x).log10(self)

    def sqrt(self, x: Any, /) -> Any:
        return needed(x).sqrt(self)

    def logb(self, x: Any, /) -> Any:
        return needed(x).logb(self)

    def normalize(self, x: Any, /) -> Any:
        return needed(x).normalize(self)

    def next_plus(self, x: Any, /) -> Any:
        return needed(x).next_plus(self)

    def next_minus(self, x: Any, /) -> Any:
        return needed(x).next_minus(self)

    def number_class(self, x: Any, /) -> Any:
        return needed(x).number_class(self)

    def is_normal(self, x: Any, /) -> Any:
        return needed(x).is_normal(self)

    def is_subnormal(self, x: Any, /) -> Any:
        return needed(x).is_subnormal(self)

    def logical_invert(self, x: Any, /) -> Any:
        return needed(x).logical_invert(self)

    def to_eng_string(self, x: Any, /) -> Any:
        return needed(x).to_eng_string(self)

    def compare(self, a: Any, b: Any, /) -> Any:
        return needed(a).compare(b, self)

    def compare_signal(self, a: Any, b: Any, /) -> Any:
        return needed(a).compare_signal(b, self)

    def compare_total(self, a: Any, b: Any, /) -> Any:
        return needed(a).compare_total(b, self)

    def compare_total_mag(self, a: Any, b: Any, /) -> Any:
        return needed(a).compare_total_mag(b, self)

    def max(self, a: Any, b: Any, /) -> Any:
        return needed(a).max(b, self)

    def min(self, a: Any, b: Any, /) -> Any:
        return needed(a).min(b, self)

    def max_mag(self, a: Any, b: Any, /) -> Any:
        return needed(a).max_mag(b, self)

    def min_mag(self, a: Any, b: Any, /) -> Any:
        return needed(a).min_mag(b, self)

    def next_toward(self, a: Any, b: Any, /) -> Any:
        return needed(a).next_toward(b, self)

    def same_quantum(self, a: Any, b: Any, /) -> Any:
        return needed(a).same_quantum(b, self)

    def copy_sign(self, a: Any, b: Any, /) -> Any:
        return needed(a).copy_sign(b, self)

    def remainder_near(self, a: Any, b: Any, /) -> Any:
        return needed(a).remainder_near(b, self)

    def scaleb(self, a: Any, b: Any, /) -> Any:
        return needed(a).scaleb(b, self)

    def logical_and(self, a: Any, b: Any, /) -> Any:
        return needed(a).logical_and(b, self)

    def logical_or(self, a: Any, b: Any, /) -> Any:
        return needed(a).logical_or(b, self)

    def logical_xor(self, a: Any, b: Any, /) -> Any:
        return needed(a).logical_xor(b, self)

    def rotate(self, a: Any, b: Any, /) -> Any:
        return needed(a).rotate(b, self)

    def shift(self, a: Any, b: Any, /) -> Any:
        return needed(a).shift(b, self)


DefaultContext = rt.new_instance(Context)._reset()
