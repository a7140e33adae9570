"""Floating-point arithmetic in base ten, with the results of CPython's `_decimal`."""

from numbers import Number as _Number

from .context import Context, DefaultContext
from .current import BasicContext, ExtendedContext, getcontext, localcontext, setcontext
from .digits import (
    ROUND_05UP,
    ROUND_CEILING,
    ROUND_DOWN,
    ROUND_FLOOR,
    ROUND_HALF_DOWN,
    ROUND_HALF_EVEN,
    ROUND_HALF_UP,
    ROUND_UP,
)
from .number import Decimal, DecimalTuple
from .settings import MAX_EMAX, MAX_PREC, MIN_EMIN, MIN_ETINY
from .signals import (
    Clamped,
    ConversionSyntax,
    DecimalException,
    DivisionByZero,
    DivisionImpossible,
    DivisionUndefined,
    FloatOperation,
    Inexact,
    InvalidContext,
    InvalidOperation,
    Overflow,
    Rounded,
    Subnormal,
    Underflow,
)

__version__ = "1.70"
HAVE_CONTEXTVAR = True
HAVE_THREADS = True
__all__ = [
    "Context",
    "DefaultContext",
    "BasicContext",
    "ExtendedContext",
    "getcontext",
    "localcontext",
    "setcontext",
    "ROUND_05UP",
    "ROUND_CEILING",
    "ROUND_DOWN",
    "ROUND_FLOOR",
    "ROUND_HALF_DOWN",
    "ROUND_HALF_EVEN",
    "ROUND_HALF_UP",
    "ROUND_UP",
    "Decimal",
    "DecimalTuple",
    "MAX_EMAX",
    "MAX_PREC",
    "MIN_EMIN",
    "MIN_ETINY",
    "Clamped",
    "ConversionSyntax",
    "DecimalException",
    "DivisionByZero",
    "DivisionImpossible",
    "DivisionUndefined",
    "FloatOperation",
    "Inexact",
    "InvalidContext",
    "InvalidOperation",
    "Overflow",
    "Rounded",
    "Subnormal",
    "Underflow",
    "HAVE_CONTEXTVAR",
    "HAVE_THREADS",
]

_Number.register(Decimal)
