"""`time`, and the time of day as `datetime` has it too: the microseconds since midnight."""

from typing import Any

from .dates import given
from .days import c_int
from .spans import SECOND, Ordered, class_name, span
from .texts import by_specification, formatted, read_time
from .zones import checked_name, checked_offset, checked_zone, offset_text

# What `replace` takes for no change of zone, since `None` is one.
SAME_ZONE: Any = object()

_WIDTHS = {"hours": 2, "minutes": 5, "seconds": 8, "milliseconds": 12, "microseconds": 15}


def _within(value: Any, limit: int, name: str) -> int:
    number = c_int(value)
    if not 0 <= number < limit:
        raise ValueError(f"{name} must be in 0..{limit - 1}")
    return number


def checked_clock(hour: Any, minute: Any, second: Any, microsecond: Any) -> int:
    minutes = _within(hour, 24, "hour") * 60 + _within(minute, 60, "minute")
    seconds = minutes * 60 + _within(second, 60, "second")
    return seconds * SECOND + _within(microsecond, SECOND, "microsecond")


def checked_fold(fold: Any) -> int:
    if c_int(fold) not in (0, 1):
        raise ValueError("fold must be either 0 or 1")
    return c_int(fold)


def clock_fields(clock: int) -> tuple[int, int, int, int]:
    seconds = clock // SECOND
    return seconds // 3600, seconds // 60 % 60, seconds % 60, clock % SECOND


def changed_clock(clock: int, *changes: Any) -> Any:
    return [given(change, field) for change, field in zip(changes, clock_fields(clock))]


def packed_clock(clock: int) -> bytes:
    return bytes(clock_fields(clock)[:3]) + (clock % SECOND).to_bytes(3)


def clock_text(clock: int, timespec: Any) -> str:
    if not isinstance(timespec, str):
        raise TypeError(f"isoformat() argument 'timespec' must be str, not {class_name(timespec)}")
    hour, minute, second, fraction = clock_fields(clock)
    if timespec != "auto" and timespec not in _WIDTHS:
        raise ValueError("Unknown timespec value")
    width = _WIDTHS.get(timespec, 15 if fraction else 8)
    return f"{hour:02}:{minute:02}:{second:02}.{fraction:06}"[:width]


def clock_arguments(clock: int) -> str:
    fields = clock_fields(clock)
    return ", ".join([str(it) for it in fields[: 4 if fields[3] else 3 if fields[2] else 2]])


class time(Ordered):
    __module__ = "datetime"
    __slots__ = ("_clock", "_zone", "_fold")
    _clock: int
    _zone: Any
    _fold: int
    min: Any
    max: Any
    resolution = span(1)

    def __new__(
        cls,
        hour: Any = 0,
        minute: Any = 0,
        second: Any = 0,
        microsecond: Any = 0,
        tzinfo: Any = None,
        *,
        fold: Any = 0,
    ) -> Any:
        if isinstance(hour, bytes) and len(hour) == 6:
            fields = hour[0] & 0x7F, hour[1], hour[2], int.from_bytes(hour[3:])
            return time.__new__(cls, *fields, None if minute == 0 else minute, fold=hour[0] >> 7)
        made = object.__new__(cls)
        made._clock = checked_clock(hour, minute, second, microsecond)
        made._fold, made._zone = checked_fold(fold), checked_zone(tzinfo)
        return made

    def __reduce_ex__(self, protocol: Any) -> Any:
        state = bytearray(packed_clock(self._clock))
        state[0] |= self._fold << 7 if protocol > 3 else 0
        return type(self), (bytes(state),) + (() if self._zone is None else (self._zone,))

    def __reduce__(self) -> Any:
        return time.__reduce_ex__(self, 2)

    @classmethod
    def fromisoformat(cls, text: Any, /) -> Any:
        return cls(*read_time(text))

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

    def replace(
        self,
        hour: Any = None,
        minute: Any = None,
        second: Any = None,
        microsecond: Any = None,
        tzinfo: Any = SAME_ZONE,
        *,
        fold: Any = None,
    ) -> Any:
        fields = changed_clock(self._clock, hour, minute, second, microsecond)
        fields.append(self._zone if tzinfo is SAME_ZONE else tzinfo)
        return time.__new__(type(self), *fields, fold=given(fold, self._fold))

    def utcoffset(self) -> Any:
        return (
            None if self._zone is None else checked_offset(self._zone.utcoffset(None), "utcoffset")
        )

    def dst(self) -> Any:
        return None if self._zone is None else checked_offset(self._zone.dst(None), "dst")

    def tzname(self) -> Any:
        return None if self._zone is None else checked_name(self._zone.tzname(None))

    def isoformat(self, timespec: Any = "auto") -> str:
        return clock_text(self._clock, timespec) + offset_text(self.utcoffset(), ":")

    def strftime(self, format: Any) -> str:
        return formatted(format, (1900, 1, 1, *clock_fields(self._clock)[:3], 0, 1, -1), self)

    def __format__(self, specification: Any) -> Any:
        return by_specification(self, specification)

    def __str__(self) -> str:
        return self.isoformat()

    def __repr__(self) -> str:
        zone = "" if self._zone is None else f", tzinfo={self._zone!r}"
        fold = ", fold=1" if self._fold else ""
        return f"{class_name(self)}({clock_arguments(self._clock)}{zone}{fold})"

    def _order(self, other: Any) -> Any:
        if not isinstance(other, time):
            return NotImplemented
        shift = offset_between(self, other)
        if shift is None:
            raise TypeError("can't compare offset-naive and offset-aware times")
        return self._clock - other._clock - shift

    def __eq__(self, other: Any) -> Any:
        if not isinstance(other, time):
            return NotImplemented
        return self._clock - other._clock == offset_between(self, other)

    def __hash__(self) -> int:
        offset = self.utcoffset()
        return hash(self._clock if offset is None else self._clock - offset._length)


def offset_between(left: Any, right: Any) -> Any:
    """In microseconds, or `None` if only one of them has an offset."""
    if left._zone is right._zone:
        return 0
    ours, theirs = left.utcoffset(), right.utcoffset()
    if ours is None or theirs is None:
        return 0 if ours is theirs else None
    return ours._length - theirs._length


time.min = time()
time.max = time(23, 59, 59, 999999)
