"""The zones of the IANA database, from the system's files or else the package `tzdata`."""

from __future__ import annotations

from bisect import bisect_right
from datetime import datetime, timedelta, tzinfo

from . import places
from .places import InvalidTZPathWarning as InvalidTZPathWarning
from .places import ZoneInfoNotFoundError as ZoneInfoNotFoundError
from .places import available_timezones as available_timezones
from .rules import Period, clock_reading
from .tzif import History

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

__all__ = [
    "ZoneInfo",
    "reset_tzpath",
    "available_timezones",
    "TZPATH",
    "ZoneInfoNotFoundError",
    "InvalidTZPathWarning",
]

TZPATH = places.search(None)
# By class, and then by key.
_caches: dict[type, dict[str, Any]] = {}


def reset_tzpath(to: Any = None) -> None:
    global TZPATH
    TZPATH = places.search(to)


class ZoneInfo(tzinfo):
    _key: Any
    _history: History
    _file_text: str | None = None
    _is_cached = False

    def __new__(cls, key: str) -> Any:
        cache = _caches.setdefault(cls, {})
        if key not in cache:
            cache[key] = cls.no_cache(key)
            cache[key]._is_cached = True
        return cache[key]

    @classmethod
    def _read(cls, file: Any, key: Any) -> Any:
        zone = tzinfo.__new__(cls)
        zone._key, zone._history = key, History(file)
        return zone

    @classmethod
    def no_cache(cls, key: str) -> Any:
        with places.open_zone(key) as file:
            return cls._read(file, key)

    @classmethod
    def from_file(cls, file: Any, /, key: Any = None) -> Any:
        zone = cls._read(file, key)
        zone._file_text = repr(file)
        return zone

    @classmethod
    def clear_cache(cls, *, only_keys: Any = None) -> None:
        cache = _caches.get(cls, {})
        for key in list(cache) if only_keys is None else only_keys:
            cache.pop(key, None)

    @property
    def key(self) -> Any:
        return self._key

    def _period(self, dt: Any) -> Period | None:
        if dt is None:
            return self._history.only_period
        reading = clock_reading(dt)
        changes = self._history.changes_near(reading, dt.year)
        return changes.periods[bisect_right(changes.readings[dt.fold], reading)]

    def utcoffset(self, dt: Any, /) -> Any:
        period = self._period(dt)
        return period and timedelta(seconds=period.offset)

    def dst(self, dt: Any, /) -> Any:
        period = self._period(dt)
        return period and timedelta(seconds=period.saving)

    def tzname(self, dt: Any, /) -> Any:
        period = self._period(dt)
        return period and period.name

    def fromutc(self, dt: Any, /) -> Any:
        if not isinstance(dt, datetime):
            raise TypeError("fromutc: argument must be a datetime")
        if dt.tzinfo is not self:
            raise ValueError("fromutc: dt.tzinfo is not self")
        instant = clock_reading(dt)
        changes = self._history.changes_near(instant, dt.year)
        passed = bisect_right(changes.instants, instant)
        offset = changes.periods[passed].offset
        local = dt + timedelta(seconds=offset)
        is_repeated = passed > 0 and instant + offset < changes.readings[0][passed - 1]
        return local.replace(fold=1) if is_repeated else local

    def __repr__(self) -> str:
        name = "zoneinfo.ZoneInfo" if type(self) is ZoneInfo else type(self).__name__
        if self._key is None:
            return f"{name}.from_file({self._file_text})"
        return f"{name}(key={self._key!r})"

    def __str__(self) -> str:
        return repr(self) if self._key is None else str(self._key)

    def __reduce__(self) -> Any:
        if self._file_text is not None:
            import pickle

            raise pickle.PicklingError("Cannot pickle a ZoneInfo file from a file stream.")
        return self._unpickle, (self._key, int(self._is_cached))

    @classmethod
    def _unpickle(cls, key: str, is_cached: int, /) -> Any:
        return cls(key) if is_cached else cls.no_cache(key)
