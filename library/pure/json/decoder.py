"""From JSON to values."""

from minipython_json import JSONDecodeError, JSONDecoder
from minipython_json import scanstring as scanstring

from . import scanner as scanner

__all__ = ["JSONDecoder", "JSONDecodeError"]

NaN = float("nan")
PosInf = float("inf")
NegInf = -PosInf
