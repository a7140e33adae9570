"""`datetime`. A count is the microseconds since the start of 1970, on whichever clock."""

from operator import index
from time import localtime, time_ns
from typing import Any

from . import dates, times
from .dates import day_in_range, given
from .days import EPOCH_ORDINAL, checked_day, day_at, ordinal_of
from .spans import DAY, SECOND, class_name, span, timedelta
from .texts import read_moment
from .times import SAME_ZONE, clock_fields, offset_between
from .zones import checked_name, checked_offset, checked_zone, offset_text, timezone


def _count_of(timestamp: Any) -> int:
    if not isinstance(timestamp, float):
        return index(timestamp) * SECOND
    if timestamp != timestamp:
        raise ValueError("Invalid value NaN (not a number)")
    if abs(timestamp) >= 2.0**63:
        raise OverflowError("timestamp out of range for platform time_t")
    return int(timestamp) * SECOND + round((timestamp - int(timestamp)) * SECOND)


def _local_offset(count: int) -> Any:
    return localtime(count // SECOND).tm_gmtoff * SECOND


def _from_local(count: int, fold: int) -> Any:
    """The offsets of a day before and after are the only two that can apply."""
    before, after = _local_offset(count - DAY), _local_offset(count + DAY)
    usual, other = (after, before) if fold else (before, after)
    fits_only_other = (
        _local_offset(count - usual) != usual and _local_offset(count - other) == other
    )
    return count - (other if fits_only_other else usual)


def _local_zone(count: int) -> Any:
    return timezone(span(_local_offset(count)), localtime(count // SECOND).tm_zone)


class datetime(dates.date):
    __module__ = "datetime"
    __slots__ = ("_clock", "_zone", "_fold")
    _clock: int
    _zone: Any
    _fold: int
    _has_clock = True
    resolution = span(1)

    def __new__(
        cls,
        year: Any,
        month: Any = None,
        day: Any = None,
        hour: Any = 0,
        minute: Any = 0,
        second: Any = 0,
        microsecond: Any = 0,
        tzinfo: Any = None,
        *,
        fold: Any = 0,
    ) -> Any:
        if isinstance(year, bytes) and len(year) == 10:
            fields: Any = [int.from_bytes(year[:2]), year[2] & 0x7F, *year[3:7]]
            fields += [int.from_bytes(year[7:]), month]
            return datetime.__new__(cls, *fields, fold=year[2] >> 7)
        made = object.__new__(cls)
        made._year, made._month, made._day = checked_day(year, month, day)
        made._clock = times.checked_clock(hour, minute, second, microsecond)
        made._fold, made._zone = times.checked_fold(fold), checked_zone(tzinfo)
        return made

    def __reduce_ex__(self, protocol: Any) -> Any:
        state = bytearray(self._packed_day() + times.packed_clock(self._clock))
        state[2] |= self._fold << 7 if protocol > 3 else 0
        return type(self), (bytes(state),) + (() if self._zone is None else (self._zone,))

    def __reduce__(self) -> Any:
        return datetime.__reduce_ex__(self, 2)

    @classmethod
    def _at(cls, count: int, zone: Any) -> Any:
        year, month, day = day_at(count // DAY + EPOCH_ORDINAL)
        hour, minute, second, fraction = clock_fields(count % DAY)
        return cls(year, month, day, hour, minute, second, fraction, zone)

    @classmethod
    def _from_utc(cls, count: int, zone: Any) -> Any:
        if checked_zone(zone) is not None:
            return zone.fromutc(cls._at(count, zone))
        local = count + _local_offset(count)
        made = cls._at(local, None)
        made._fold = int(_from_local(local, 0) != count)
        return made

    @classmethod
    def now(cls, tz: Any = None) -> Any:
        return cls._from_utc(time_ns() // 1000, tz)

    @classmethod
    def utcnow(cls) -> Any:
        return cls._at(time_ns() // 1000, None)

    @classmethod
    def fromtimestamp(cls, timestamp: Any, tz: Any = None) -> Any:
        return cls._from_utc(_count_of(timestamp), tz)

    @classmethod
    def utcfromtimestamp(cls, timestamp: Any, /) -> Any:
        return cls._at(_count_of(timestamp), None)

    @classmethod
    def combine(cls, date: Any, time: Any, tzinfo: Any = SAME_ZONE) -> Any:
        if not isinstance(date, dates.date):
            raise TypeError(f"combine() argument 1 must be datetime.date, not {class_name(date)}")
        if not isinstance(time, times.time):
            raise TypeError(f"combine() argument 2 must be datetime.time, not {class_name(time)}")
        zone = time._zone if tzinfo is SAME_ZONE else tzinfo
        made = cls(date._year, date._month, date._day, *clock_fields(time._clock), zone)
        made._fold = time._fold
        return made

    @classmethod
    def fromisoformat(cls, text: Any, /) -> Any:
        return cls(*read_moment(text))

    @classmethod
    def strptime(cls, text: Any, format: Any, /) -> Any:
        from _strptime import _strptime_datetime  # type: ignore[import-not-found]

        for place, argument in enumerate((text, format), 1):
            if not isinstance(argument, str):
                found = "None" if argument is None else class_name(argument)
                raise TypeError(f"strptime() argument {place} must be str, not {found}")
        return _strptime_datetime(cls, text, format)

    @property
    def hour(self) -> int:
        return self._clock // (3600 * SECOND)

    @property
    def minute(self) -> int:
        return self._clock // (60 * SECOND) % 60

    @property
    def second(self) -> int:
        return self._clock // SECOND % 60

    @property
    def microsecond(self) -> int:
        return self._clock % SECOND

    @property
    def tzinfo(self) -> Any:
        return self._zone

    @property
    def fold(self) -> int:
        return self._fold

    def date(self) -> Any:
        return dates.date(self._year, self._month, self._day)

    def time(self) -> Any:
        return times.time(*clock_fields(self._clock), fold=self._fold)

    def timetz(self) -> Any:
        return times.time(*clock_fields(self._clock), self._zone, fold=self._fold)

    def replace(
        self,
        year: Any = None,
        month: Any = None,
        day: Any = None,
        hour: Any = None,
        minute: Any = None,
        second: Any = None,
        microsecond: Any = None,
        tzinfo: Any = SAME_ZONE,
        *,
        fold: Any = None,
    ) -> Any:
        fields = [given(year, self._year), given(month, self._month), given(day, self._day)]
        fields += times.changed_clock(self._clock, hour, minute, second, microsecond)
        fields.append(self._zone if tzinfo is SAME_ZONE else tzinfo)
        return datetime.__new__(type(self), *fields, fold=given(fold, self._fold))

    def utcoffset(self) -> Any:
        return (
            None if self._zone is None else checked_offset(self._zone.utcoffset(self), "utcoffset")
        )

    def dst(self) -> Any:
        return None if self._zone is None else checked_offset(self._zone.dst(self), "dst")

    def tzname(self) -> Any:
        return None if self._zone is None else checked_name(self._zone.tzname(self))

    def _count(self) -> int:
        return (ordinal_of(self._year, self._month, self._day) - EPOCH_ORDINAL) * DAY + self._clock

    def _count_in_utc(self) -> Any:
        offset, count = self.utcoffset(), self._count()
        return _from_local(count, self._fold) if offset is None else count - offset._length

    def _at_in_range(self, count: int, zone: Any) -> Any:
        day_in_range(count // DAY + EPOCH_ORDINAL)
        return self._at(count, zone)

    def timestamp(self) -> Any:
        count = self._count_in_utc()
        return count // SECOND + count % SECOND / SECOND if self._zone is None else count / SECOND

    def astimezone(self, tz: Any = None) -> Any:
        if checked_zone(tz) is not None and tz is self._zone:
            return self
        count = self._count_in_utc()
        zone = _local_zone(count) if tz is None else tz
        return zone.fromutc(self._at_in_range(count, zone))

    def timetuple(self) -> Any:
        saving = self.dst()
        is_summer = -1 if saving is None else 1 if saving else 0
        return self._structure(self.hour, self.minute, self.second, is_summer)

    def utctimetuple(self) -> Any:
        moved = self - (self.utcoffset() or span(0))
        return moved._structure(moved.hour, moved.minute, moved.second, 0)

    def isoformat(self, sep: Any = "T", timespec: Any = "auto") -> str:
        if not isinstance(sep, str) or len(sep) != 1:
            raise TypeError(
                f"isoformat() argument 1 must be a unicode character, not {class_name(sep)}"
            )
        clock = times.clock_text(self._clock, timespec)
        return f"{self._day_text()}{sep}{clock}{offset_text(self.utcoffset(), ':')}"

    def __str__(self) -> str:
        return self.isoformat(" ")

    def __repr__(self) -> str:
        fields = f"{self._year}, {self._month}, {self._day}, {times.clock_arguments(self._clock)}"
        fold = ", fold=1" if self._fold else ""
        zone = "" if self._zone is None else f", tzinfo={self._zone!r}"
        return f"{class_name(self)}({fields}{fold}{zone})"

    def __add__(self, other: Any) -> Any:
        if not isinstance(other, timedelta):
            return NotImplemented
        return self._at_in_range(self._count() + other._length, self._zone)

    __radd__ = __add__

    def __sub__(self, other: Any) -> Any:
        if isinstance(other, timedelta):
            return self._at_in_range(self._count() - other._length, self._zone)
        return (
            span(self._lead(other, "subtract")) if isinstance(other, datetime) else NotImplemented
        )

    def _lead(self, other: Any, purpose: str) -> Any:
        shift = offset_between(self, other)
        if shift is None:
            raise TypeError(f"can't {purpose} offset-naive and offset-aware datetimes")
        return self._count() - other._count() - shift

    def _order(self, other: Any) -> Any:
        if isinstance(other, datetime):
            return self._lead(other, "compare")
        if isinstance(other, dates.date):
            raise TypeError(f"can't compare {class_name(self)} to {class_name(other)}")
        return NotImplemented

    def _is_ambiguous(self) -> Any:
        return self.replace(fold=1 - self._fold).utcoffset() != self.utcoffset()

    def __eq__(self, other: Any) -> Any:
        if not isinstance(other, datetime):
            return False if isinstance(other, dates.date) else NotImplemented
        if self._count() - other._count() != offset_between(self, other):
            return False
        # Equal values must hash alike, and a hash ignores the fold.
        return self._zone is other._zone or not (self._is_ambiguous() or other._is_ambiguous())

    def __hash__(self) -> int:
        offset = (self.replace(fold=0) if self._fold else self).utcoffset()
        return hash(self._count() if offset is None else self._count() - offset._length)


datetime.min = datetime(1, 1, 1)
datetime.max = datetime(9999, 12, 31, 23, 59, 59, 999999)
