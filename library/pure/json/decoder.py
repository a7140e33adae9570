"""From JSON to values."""

from _json import JSONDecodeError, JSONDecoder
from _json import scanstring as scanstring

from . import scanner as scanner

__all__ = ["JSONDecoder", "JSONDecodeError"]

NaN = float("nan")
PosInf = float("inf")
NegInf = -PosInf
