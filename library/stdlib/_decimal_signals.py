"""The exceptional conditions of decimal arithmetic, as bits and as classes."""

from typing import Any

from .. import _runtime as rt


class DecimalException(ArithmeticError):
    __module__ = "decimal"


class InvalidOperation(DecimalException):
    __module__ = "decimal"


class ConversionSyntax(InvalidOperation):
    __module__ = "decimal"


class DivisionImpossible(InvalidOperation):
    __module__ = "decimal"


class DivisionUndefined(InvalidOperation, ZeroDivisionError):
    __module__ = "decimal"


class InvalidContext(InvalidOperation):
    __module__ = "decimal"


class FloatOperation(DecimalException, TypeError):
    __module__ = "decimal"


class DivisionByZero(DecimalException, ZeroDivisionError):
    __module__ = "decimal"


class Clamped(DecimalException):
    __module__ = "decimal"


class Inexact(DecimalException):
    __module__ = "decimal"


class Rounded(DecimalException):
    __module__ = "decimal"


class Subnormal(DecimalException):
    __module__ = "decimal"


class Overflow(Inexact, Rounded):
    __module__ = "decimal"


class Underflow(Inexact, Subnormal):
    # CPython adds `Rounded`, but a lazy class has at most two bases.
    __module__ = "decimal"


CLAMPED = 1
INVALID = 2
BY_ZERO = 4
INEXACT = 8
FLOAT = 16
OVERFLOW = 32
ROUNDED = 64
SUBNORMAL = 128
UNDERFLOW = 256

# Of several that are trapped, the first is raised.
BITS: dict[Any, int] = {
    InvalidOperation: INVALID,
    FloatOperation: FLOAT,
    DivisionByZero: BY_ZERO,
    Overflow: OVERFLOW,
    Underflow: UNDERFLOW,
    Subnormal: SUBNORMAL,
    Inexact: INEXACT,
    Rounded: ROUNDED,
    Clamped: CLAMPED,
}


@rt.shared
def signals_in(bits: int) -> list[Any]:
    return [signal for signal, bit in BITS.items() if bits & bit]


@rt.shared
def raise_trapped(bits: int, condition: Any) -> None:
    trapped = signals_in(bits)
    raise trapped[0](trapped if condition is None else [condition])


def names_in(bits: int) -> str:
    return ", ".join([it.__name__ for it in sorted(signals_in(bits), key=lambda it: BITS[it])])


def _bit_of(signal: Any) -> int:
    if signal not in BITS:
        raise KeyError(
            "valid values for signals are:\n  [InvalidOperation, FloatOperation, DivisionByZero,\n"
            "   Overflow, Underflow, Subnormal, Inexact, Rounded,\n   Clamped]"
        )
    return BITS[signal]


def bits_of(signals: Any) -> int:
    """They are a list, or a mapping that tells of each whether it is set."""
    if isinstance(signals, list):
        return sum({_bit_of(signal) for signal in signals})
    if not isinstance(signals, (dict, SignalDict)):
        raise TypeError("argument must be a signal dict")
    if len(signals) != len(BITS):
        raise KeyError("invalid signal dict")
    return sum([bit for signal, bit in BITS.items() if signals[signal]])


class SignalDict:
    """The flags or the traps of a context."""

    __module__ = "abc"
    __slots__ = ("_bits",)

    def __init__(self, bits: int) -> None:
        self._bits = bits

    def __getitem__(self, signal: Any) -> bool:
        return self._bits & _bit_of(signal) != 0

    def __setitem__(self, signal: Any, is_set: Any) -> None:
        bit = _bit_of(signal)
        self._bits = self._bits | bit if is_set else self._bits & ~bit

    def __delitem__(self, signal: Any) -> None:
        raise ValueError("signal keys cannot be deleted")

    def __iter__(self) -> Any:
        return iter(BITS)

    def __len__(self) -> int:
        return len(BITS)

    def copy(self) -> dict[Any, bool]:
        return {signal: self[signal] for signal in BITS}

    def get(self, signal: Any, default: Any = None) -> Any:
        return self.copy().get(signal, default)

    def keys(self) -> Any:
        return BITS.keys()

    def values(self) -> Any:
        return self.copy().values()

    def items(self) -> Any:
        return self.copy().items()

    def update(self, changes: Any) -> None:
        for signal, is_set in dict(changes).items():
            self[signal] = is_set

    def __eq__(self, other: Any) -> Any:
        return self.copy() == (other.copy() if isinstance(other, SignalDict) else other)

    def __repr__(self) -> str:
        return "{" + ", ".join([f"{signal}:{self[signal]}" for signal in BITS]) + "}"
