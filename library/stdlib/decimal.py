"""Floating-point arithmetic in base ten, with the results of CPython's `_decimal`."""

from ._decimal_context import Context as Context
from ._decimal_context import DefaultContext as DefaultContext
from ._decimal_current import BasicContext as BasicContext
from ._decimal_current import ExtendedContext as ExtendedContext
from ._decimal_current import getcontext as getcontext
from ._decimal_current import localcontext as localcontext
from ._decimal_current import setcontext as setcontext
from ._decimal_digits import ROUND_05UP as ROUND_05UP
from ._decimal_digits import ROUND_CEILING as ROUND_CEILING
from ._decimal_digits import ROUND_DOWN as ROUND_DOWN
from ._decimal_digits import ROUND_FLOOR as ROUND_FLOOR
from ._decimal_digits import ROUND_HALF_DOWN as ROUND_HALF_DOWN
from ._decimal_digits import ROUND_HALF_EVEN as ROUND_HALF_EVEN
from ._decimal_digits import ROUND_HALF_UP as ROUND_HALF_UP
from ._decimal_digits import ROUND_UP as ROUND_UP
from ._decimal_number import Decimal as Decimal
from ._decimal_number import DecimalTuple as DecimalTuple
from ._decimal_settings import MAX_EMAX as MAX_EMAX
from ._decimal_settings import MAX_PREC as MAX_PREC
from ._decimal_settings import MIN_EMIN as MIN_EMIN
from ._decimal_settings import MIN_ETINY as MIN_ETINY
from ._decimal_signals import Clamped as Clamped
from ._decimal_signals import ConversionSyntax as ConversionSyntax
from ._decimal_signals import DecimalException as DecimalException
from ._decimal_signals import DivisionByZero as DivisionByZero
from ._decimal_signals import DivisionImpossible as DivisionImpossible
from ._decimal_signals import DivisionUndefined as DivisionUndefined
from ._decimal_signals import FloatOperation as FloatOperation
from ._decimal_signals import Inexact as Inexact
from ._decimal_signals import InvalidContext as InvalidContext
from ._decimal_signals import InvalidOperation as InvalidOperation
from ._decimal_signals import Overflow as Overflow
from ._decimal_signals import Rounded as Rounded
from ._decimal_signals import Subnormal as Subnormal
from ._decimal_signals import Underflow as Underflow

__version__ = "1.70"
HAVE_CONTEXTVAR = True
HAVE_THREADS = True
