"""`date`."""

from time import asctime, localtime, struct_time, time
from typing import Any

from .days import (
    LAST_ORDINAL,
    c_int,
    checked_day,
    day_at,
    first_iso_monday,
    iso_ordinal,
    ordinal_of,
)
from .spans import DAY, Ordered, class_name, span, timedelta
from .texts import by_specification, formatted, read_date


class IsoCalendarDate(tuple[int, int, int]):
    __module__ = "datetime"
    __slots__ = ()

    @property
    def year(self) -> int:
        return self[0]

    @property
    def week(self) -> int:
        return self[1]

    @property
    def weekday(self) -> int:
        return self[2]

    def __repr__(self) -> str:
        return f"datetime.IsoCalendarDate(year={self[0]}, week={self[1]}, weekday={self[2]})"

    def __reduce__(self) -> Any:
        return tuple, (tuple(self),)


def day_in_range(ordinal: int) -> tuple[int, int, int]:
    if not 1 <= ordinal <= LAST_ORDINAL:
        raise OverflowError("date value out of range")
    return day_at(ordinal)


def given(value: Any, default: Any) -> Any:
    return default if value is None else value


class date(Ordered):
    __module__ = "datetime"
    __slots__ = ("_year", "_month", "_day")
    _year: int
    _month: int
    _day: int
    _has_clock = False
    min: Any
    max: Any
    resolution = span(DAY)

    def __new__(cls, year: Any, month: Any = None, day: Any = None) -> Any:
        if isinstance(year, bytes) and len(year) == 4 and month is None:
            year, month, day = year[0] << 8 | year[1], year[2], year[3]
        made = object.__new__(cls)
        made._year, made._month, made._day = checked_day(year, month, day)
        return made

    def _packed_day(self) -> bytes:
        return bytes([self._year >> 8, self._year & 0xFF, self._month, self._day])

    def __reduce__(self) -> Any:
        return type(self), (self._packed_day(),)

    @classmethod
    def today(cls) -> Any:
        return cls.fromtimestamp(time())

    @classmethod
    def fromtimestamp(cls, timestamp: Any) -> Any:
        if timestamp is None:
            raise TypeError("'NoneType' object cannot be interpreted as an integer")
        return cls(*localtime(timestamp)[:3])

    @classmethod
    def fromordinal(cls, ordinal: Any) -> Any:
        if c_int(ordinal) < 1:
            raise ValueError("ordinal must be >= 1")
        year, month, day = day_at(c_int(ordinal))
        return cls(year, month, day)

    @classmethod
    def fromisocalendar(cls, year: Any, week: Any, day: Any) -> Any:
        return cls(*day_at(iso_ordinal(c_int(year), c_int(week), c_int(day))))

    @classmethod
    def fromisoformat(cls, text: Any, /) -> Any:
        return cls(*read_date(text))

    @property
    def year(self) -> int:
        return self._year

    @property
    def month(self) -> int:
        return self._month

    @property
    def day(self) -> int:
        return self._day

    def replace(self, year: Any = None, month: Any = None, day: Any = None) -> Any:
        fields = given(year, self._year), given(month, self._month), given(day, self._day)
        return date.__new__(type(self), *fields)

    def toordinal(self) -> int:
        return ordinal_of(self._year, self._month, self._day)

    def weekday(self) -> int:
        return (self.toordinal() - 1) % 7

    def isoweekday(self) -> int:
        return self.weekday() + 1

    def isocalendar(self) -> IsoCalendarDate:
        ordinal, year = self.toordinal(), self._year + 1
        while first_iso_monday(year) > ordinal:
            year -= 1
        week = (ordinal - first_iso_monday(year)) // 7 + 1
        return IsoCalendarDate((year, week, self.isoweekday()))

    def _structure(self, hour: int, minute: int, second: int, is_summer: int) -> Any:
        yearday = self.toordinal() - ordinal_of(self._year, 1, 0)
        day = (self._year, self._month, self._day)
        return struct_time((*day, hour, minute, second, self.weekday(), yearday, is_summer))

    def timetuple(self) -> Any:
        return self._structure(0, 0, 0, -1)

    def _day_text(self) -> str:
        return f"{self._year:04}-{self._month:02}-{self._day:02}"

    def isoformat(self) -> str:
        return self._day_text()

    def ctime(self) -> str:
        text = asctime(self.timetuple())
        return f"{text.rpartition(' ')[0]} {self._year:04}"

    def strftime(self, format: Any) -> str:
        return formatted(format, self.timetuple(), self if self._has_clock else None)

    def __format__(self, specification: Any) -> Any:
        return by_specification(self, specification)

    def __str__(self) -> str:
        return self.isoformat()

    def __repr__(self) -> str:
        return f"{class_name(self)}({self._year}, {self._month}, {self._day})"

    def _moved(self, days: int) -> Any:
        year, month, day = day_in_range(self.toordinal() + days)
        return type(self)(year, month, day)

    def __add__(self, other: Any) -> Any:
        return self._moved(other.days) if isinstance(other, timedelta) else NotImplemented

    __radd__ = __add__

    def __sub__(self, other: Any) -> Any:
        if isinstance(other, timedelta):
            return self._moved(-other.days)
        if not isinstance(other, date) or other._has_clock:
            return NotImplemented
        return span((self.toordinal() - other.toordinal()) * DAY)

    def _order(self, other: Any) -> Any:
        if not isinstance(other, date) or other._has_clock:
            return NotImplemented
        return self._year - other._year or self._month - other._month or self._day - other._day

    def __eq__(self, other: Any) -> Any:
        order = self._order(other)
        return order if order is NotImplemented else order == 0

    def __hash__(self) -> int:
        return hash((self._year, self._month, self._day))


date.min = date(1, 1, 1)
date.max = date(9999, 12, 31)
