"""Logarithms and exponentials of ints that have a given number of `bits` after the point.

Each result is within a few units of the truth.
"""

from .. import _runtime as rt
from ._decimal_digits import count_digits, ten_to
from .math import isqrt

_GUARD_BITS = 32


def bits_for(places: int) -> int:
    return places * 10 // 3 + _GUARD_BITS


def scaled(coefficient: int, exponent: int, bits: int) -> int:
    if exponent >= 0:
        return coefficient * ten_to(exponent) << bits
    if -exponent > coefficient.bit_length() + bits:
        return 0
    return (coefficient << bits) // ten_to(-exponent)


@rt.shared
def _small_log(x: int, bits: int) -> int:
    """Of a number from 1 to 10. Roots bring it near 1, where the series of `atanh` is short."""
    roots: int = isqrt(bits) // 3 + 2
    extra = roots + _GUARD_BITS
    x, bits = x << extra, bits + extra
    for _ in range(roots):
        x = isqrt(x << bits)
    power = (x - (1 << bits) << bits) // (x + (1 << bits))
    square, total, divisor = power * power >> bits, 0, 1
    while power:
        total += power // divisor
        power, divisor = power * square >> bits, divisor + 2
    return total >> extra - roots - 1


def log_of_ten(bits: int) -> int:
    return _small_log(10 << bits, bits)


@rt.shared
def log(coefficient: int, exponent: int, bits: int) -> int:
    point = count_digits(coefficient) - 1
    tens, extra = exponent + point, (exponent + point).bit_length()
    whole = tens * log_of_ten(bits + extra) >> extra if tens else 0
    return whole + _small_log(scaled(coefficient, -point, bits), bits)


@rt.shared
def exp(x: int, bits: int) -> tuple[int, int]:
    """A number from 1 to 10, and the power of ten that it is multiplied by."""
    halvings = isqrt(bits) + 2
    extra = halvings + (x >> bits).bit_length() + _GUARD_BITS
    bits += extra
    tens, rest = divmod(x << extra, log_of_ten(bits))
    rest >>= halvings
    total, term, count = 0, 1 << bits, 1
    while term:
        total += term
        term, count = (term * rest >> bits) // count, count + 1
    for _ in range(halvings):
        total = total * total >> bits
    return total >> extra, tens
