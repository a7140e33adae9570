"""Ints as strings of decimal digits."""

from .. import _runtime as rt

ROUND_UP = "ROUND_UP"
ROUND_DOWN = "ROUND_DOWN"
ROUND_CEILING = "ROUND_CEILING"
ROUND_FLOOR = "ROUND_FLOOR"
ROUND_HALF_UP = "ROUND_HALF_UP"
ROUND_HALF_DOWN = "ROUND_HALF_DOWN"
ROUND_HALF_EVEN = "ROUND_HALF_EVEN"
ROUND_05UP = "ROUND_05UP"

_POWERS: list[int] = [10**count for count in range(128)]
# `int` and `str` take this many digits, whatever limit the program sets.
_SAFE_DIGITS = 640


@rt.shared
def ten_to(count: int) -> int:
    if count < len(_POWERS):
        return _POWERS[count]
    if count >= 1 << 32:
        raise MemoryError
    power: int = 5**count
    return power << count


@rt.shared
def count_digits(n: int) -> int:
    """Zero has one."""
    fewest = int((n.bit_length() - 1) * 0.30102999566398) + 1
    return fewest + 1 if n >= ten_to(fewest) else fewest


@rt.shared
def to_digits(n: int) -> str:
    if n.bit_length() <= 3 * _SAFE_DIGITS:
        return str(n)
    half = count_digits(n) // 2
    high, low = divmod(n, ten_to(half))
    return to_digits(high) + to_digits(low).zfill(half)


@rt.shared
def from_digits(digits: str) -> int:
    if len(digits) <= _SAFE_DIGITS:
        return int(digits)
    half = len(digits) // 2
    return from_digits(digits[:-half]) * ten_to(half) + from_digits(digits[-half:])


@rt.shared
def without_zeros(n: int, most: int) -> tuple[int, int]:
    """A positive int less up to `most` of its last zeros, and their number."""
    count, step = 0, 1
    while step > 0:
        if count + step <= most and n % ten_to(step) == 0:
            n, count, step = n // ten_to(step), count + step, step * 2
        else:
            step //= 2
    return n, count


@rt.shared
def shortened(sign: int, n: int, count: int, rounding: str) -> tuple[int, bool]:
    """A magnitude less its last digits, and whether it lost anything."""
    if count > n.bit_length() + 2:
        n, count = min(n, 1), 2
    unit = ten_to(count)
    kept, lost = divmod(n, unit)
    if lost == 0:
        return kept, False
    if rounding == ROUND_HALF_EVEN:
        goes_up = 2 * lost + (kept & 1) > unit
    elif rounding == ROUND_HALF_UP:
        goes_up = 2 * lost >= unit
    elif rounding == ROUND_HALF_DOWN:
        goes_up = 2 * lost > unit
    elif rounding == ROUND_05UP:
        goes_up = kept % 5 == 0
    else:
        goes_up = rounding == ROUND_UP or rounding == (ROUND_FLOOR if sign else ROUND_CEILING)
    return kept + 1 if goes_up else kept, True
