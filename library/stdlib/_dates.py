"""`struct_time`, local time and the text of dates."""

from typing import Any, final

from .. import _runtime as rt
from ..builtins.buffers import needed_data
from ..builtins.bytes_ import new_bytes
from . import errno
from ._kernel import c_int, checked
from ._path_names import decoded, encoded
from ._structures import _Structure

_HALF_A_YEAR = 15778800


@final
class struct_time(_Structure):
    __module__ = "time"
    __match_args__ = (
        "tm_year", "tm_mon", "tm_mday", "tm_hour", "tm_min",
        "tm_sec", "tm_wday", "tm_yday", "tm_isdst",
    )  # fmt: skip
    _extra_count = 2

    def _name_fields(self, fields: Any) -> None:
        self.tm_year, self.tm_mon, self.tm_mday, self.tm_hour, self.tm_min = fields[:5]
        self.tm_sec, self.tm_wday, self.tm_yday, self.tm_isdst = fields[5:9]
        self.tm_zone, self.tm_gmtoff = fields[9:]


def _whole_seconds(seconds: Any) -> Any:
    if seconds is None:
        return rt.clock_nanoseconds(0) // 1_000_000_000
    if isinstance(seconds, float) and seconds != seconds:
        raise ValueError("Invalid value NaN (not a number)")
    number = seconds if isinstance(seconds, float) else rt.index(seconds)
    if not -(2**63) <= number < 2**63:
        raise OverflowError("timestamp out of range for platform time_t")
    return int(number // 1)


@rt.shared
def _date_at(seconds: int, is_local: bool) -> Any:
    fields = [rt.index(field) for field in rt.date_at(seconds, is_local)]
    if not fields:
        checked(-errno.EOVERFLOW)
    second, minute, hour, day, month, year, weekday, yearday, is_summer, offset = fields
    date = (year + 1900, month + 1, day, hour, minute, second, (weekday + 6) % 7, yearday + 1)
    return struct_time(date + (is_summer, rt.zone_at(seconds, is_local), offset))


def gmtime(seconds: Any = None, /) -> Any:
    return _date_at(_whole_seconds(seconds), False)


def localtime(seconds: Any = None, /) -> Any:
    return _date_at(_whole_seconds(seconds), True)


@rt.shared
def _c_date(date: Any, function: str) -> Any:
    if not isinstance(date, tuple):
        raise TypeError("Tuple or struct_time argument required")
    if len(date) != 9:
        raise TypeError(f"{function}(): illegal time tuple argument")
    year, month, day, hour, minute, second, weekday, yearday, is_summer = map(c_int, date)
    if year < -0x80000000 + 1900:
        raise OverflowError("year out of range")
    weekday = (weekday + 1) % 7 if weekday >= -1 else -1
    offset = rt.index(date.tm_gmtoff or 0) if isinstance(date, struct_time) else 0
    return [
        second,
        minute,
        hour,
        day,
        month - 1,
        year - 1900,
        weekday,
        yearday - 1,
        is_summer,
        offset,
    ]


def _valid_c_date(date: Any, function: str) -> Any:
    """Zero may stand for the first month or day."""
    fields = _c_date(date, function)
    for place, name, least, most, has_stand_in in (
        (4, "month", 0, 11, True),
        (3, "day of month", 1, 31, True),
        (2, "hour", 0, 23, False),
        (1, "minute", 0, 59, False),
        (0, "seconds", 0, 61, False),
        (6, "day of week", 0, 6, False),
        (7, "day of year", 0, 365, True),
    ):
        if has_stand_in and fields[place] == least - 1:
            fields[place] = least
        if not least <= fields[place] <= most:
            raise ValueError(f"{name} out of range")
    fields[8] = max(-1, min(fields[8], 1))
    return fields


def mktime(date: Any, /) -> float:
    seconds = rt.seconds_at(_c_date(date, "mktime"))
    if seconds is None:
        raise OverflowError("mktime argument out of range")
    return float(rt.index(seconds))


def strftime(format: Any, date: Any = rt.OMITTED, /) -> str:
    if not isinstance(format, str):
        raise TypeError(f"strftime() argument 1 must be str, not {rt.type_name(format)}")
    if "\0" in format:
        raise ValueError("embedded null character")
    shown = localtime() if date is rt.OMITTED else date
    fields = _valid_c_date(shown, "strftime")
    zone = shown.tm_zone if isinstance(shown, struct_time) else None
    zone_data = None if zone is None else needed_data(encoded(zone))
    return decoded(new_bytes(rt.format_date(needed_data(encoded(format)), fields, zone_data)))


def asctime(date: Any = rt.OMITTED, /) -> str:
    fields = _valid_c_date(localtime() if date is rt.OMITTED else date, "asctime")
    start = new_bytes(rt.format_date(needed_data(b"%a %b %e %H:%M:%S"), fields, None))
    return f"{decoded(start)} {fields[5] + 1900}"


def ctime(seconds: Any = None, /) -> str:
    return asctime(localtime(seconds))


def strptime(text: Any, format: Any = "%a %b %d %H:%M:%S %Y", /) -> Any:
    from _strptime import _strptime_time  # type: ignore[import-not-found]

    return _strptime_time(text, format)


def _seasons() -> Any:
    """A date of this year in standard time, and one in summer time."""
    january = _whole_seconds(None) // (2 * _HALF_A_YEAR) * 2 * _HALF_A_YEAR
    first, second = localtime(january), localtime(january + _HALF_A_YEAR)
    return (second, first) if first.tm_gmtoff > second.tm_gmtoff else (first, second)


timezone = -_seasons()[0].tm_gmtoff
altzone = -_seasons()[1].tm_gmtoff
daylight = int(_seasons()[0].tm_gmtoff != _seasons()[1].tm_gmtoff)
tzname = (_seasons()[0].tm_zone, _seasons()[1].tm_zone)


def tzset() -> None:
    import time

    rt.load_time_zone()
    standard, summer = _seasons()
    module: Any = time
    module.timezone, module.altzone = -standard.tm_gmtoff, -summer.tm_gmtoff
    module.daylight = int(standard.tm_gmtoff != summer.tm_gmtoff)
    module.tzname = (standard.tm_zone, summer.tm_zone)
