"""The Gregorian calendar. A day's ordinal is 1 for the first of January of year 1."""

from operator import index
from typing import Any

MINYEAR = 1
MAXYEAR = 9999
LAST_ORDINAL = 3652059
EPOCH_ORDINAL = 719163

_LENGTHS = (0, 31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31)
# Years are counted from March here, which puts the leap day last.
_DAYS_FROM_MARCH = 305
_DAYS_IN_400_YEARS = 146097


def month_length(year: int, month: int) -> int:
    is_leap_month = month == 2 and year % 4 == 0 and (year % 100 != 0 or year % 400 == 0)
    return 29 if is_leap_month else _LENGTHS[month]


def ordinal_of(year: int, month: int, day: int) -> int:
    years, months = (year - 1, month + 9) if month < 3 else (year, month - 3)
    days = 365 * years + years // 4 - years // 100 + years // 400
    return days + (153 * months + 2) // 5 + day - _DAYS_FROM_MARCH - 1


def day_at(ordinal: int) -> tuple[int, int, int]:
    quarters = 4 * (ordinal + _DAYS_FROM_MARCH) + 3
    in_century = quarters % _DAYS_IN_400_YEARS | 3
    year = quarters // _DAYS_IN_400_YEARS * 100 + in_century // 1461
    fifths = in_century % 1461 // 4 * 5 + 2
    months, day = fifths // 153, fifths % 153 // 5 + 1
    return (year, months + 3, day) if months < 10 else (year + 1, months - 9, day)


def first_iso_monday(year: int) -> int:
    fourth = ordinal_of(year, 1, 4)
    return fourth - (fourth - 1) % 7


def iso_ordinal(year: int, week: int, weekday: int) -> int:
    if not MINYEAR <= year <= MAXYEAR:
        raise ValueError(f"Year is out of range: {year}")
    if not 1 <= week <= (first_iso_monday(year + 1) - first_iso_monday(year)) // 7:
        raise ValueError(f"Invalid week: {week}")
    if not 1 <= weekday <= 7:
        raise ValueError(f"Invalid day: {weekday} (range is [1, 7])")
    return first_iso_monday(year) + 7 * (week - 1) + weekday - 1


def c_int(value: Any) -> int:
    number = index(value)
    if not -0x80000000 <= number <= 0x7FFFFFFF:
        bound = "less than minimum" if number < 0 else "greater than maximum"
        raise OverflowError(f"signed integer is {bound}")
    return number


def checked_day(year: Any, month: Any, day: Any) -> tuple[int, int, int]:
    if month is None or day is None:
        missing = "'month' (pos 2)" if month is None else "'day' (pos 3)"
        raise TypeError(f"function missing required argument {missing}")
    y, m, d = c_int(year), c_int(month), c_int(day)
    if not MINYEAR <= y <= MAXYEAR:
        raise ValueError(f"year {y} is out of range")
    if not 1 <= m <= 12:
        raise ValueError("month must be in 1..12")
    if not 1 <= d <= month_length(y, m):
        raise ValueError("day is out of range for month")
    return y, m, d
