"""The changes of a zone's clocks, and the yearly rules in the form of POSIX's `TZ` variable.

An instant counts seconds from 1970 in UTC. A reading counts them by the zone's own clocks.
"""

from __future__ import annotations

import re
from datetime import date

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

HOUR = 3600
DAY = 24 * HOUR
_EPOCH = date(1970, 1, 1).toordinal()

_NAME = r"([A-Za-z]+|<[-+\w]+>)"
_TIME = r"([-+]?\d{1,3}(?::\d\d){0,2})"
_CHANGE = rf",(M\d\d?\.[1-5]\.[0-6]|J?\d{{1,3}})(?:/{_TIME})?"
_RULE = rf"{_NAME}{_TIME}?(?:{_NAME}{_TIME}?{_CHANGE}{_CHANGE})?"


def clock_reading(dt: Any) -> Any:
    return (dt.toordinal() - _EPOCH) * DAY + dt.hour * HOUR + dt.minute * 60 + dt.second


class Period:
    def __init__(self, offset: int, saving: int, name: str) -> None:
        self.offset, self.saving, self.name = offset, saving, name


class Changes:
    """Each instant parts two of the periods. `readings[fold]` has them in local time."""

    def __init__(self, instants: list[int], periods: list[Period]) -> None:
        self.instants, self.periods = instants, periods
        steps = list(zip(instants, periods, periods[1:]))
        self.readings = (
            [instant + max(old.offset, new.offset) for instant, old, new in steps],
            [instant + min(old.offset, new.offset) for instant, old, new in steps],
        )


def _seconds(text: str) -> int:
    parts = zip(text.lstrip("+-").split(":"), (HOUR, 60, 1))
    seconds = sum(int(part) * unit for part, unit in parts)
    return -seconds if text.startswith("-") else seconds


def _first_of(year: int, month: int) -> int:
    if month > 12:
        return _first_of(year, 12) + 31
    return date(year, month, 1).toordinal()


def _ordinal(day: str, year: int) -> int:
    if day.startswith("M"):
        month, week, weekday = map(int, day[1:].split("."))
        first = _first_of(year, month)
        found = first + (weekday - first) % 7 + 7 * (week - 1)
        return found if found < _first_of(year, month + 1) else found - 7
    if not day.startswith("J"):
        return _first_of(year, 1) + int(day)
    # This form never counts the 29th of February.
    count = int(day[1:])
    return _first_of(year, 1) + count - 1 if count < 60 else _first_of(year, 3) + count - 60


class Rule:
    def __init__(self, text: str) -> None:
        match = re.fullmatch(_RULE, text)
        if match is None:
            raise ValueError(f"{text} is not a valid TZ string")
        name, west, summer_name, summer_west, *self._days_and_times = match.groups()
        self.standard = Period(-_seconds(west or "0"), 0, name.strip("<>"))
        self.summer = None
        if summer_name:
            offset = -_seconds(summer_west) if summer_west else self.standard.offset + HOUR
            self.summer = Period(offset, offset - self.standard.offset, summer_name.strip("<>"))

    def changes_in(self, year: int) -> Changes:
        standard, summer = self.standard, self.summer
        if summer is None:
            return Changes([], [standard])

        def instant(day: str, time: str | None, before: Period) -> int:
            return (_ordinal(day, year) - _EPOCH) * DAY + _seconds(time or "2") - before.offset

        first_day, first_time, last_day, last_time = self._days_and_times
        start, end = instant(first_day, first_time, standard), instant(last_day, last_time, summer)
        if end - start >= 365 * DAY:
            return Changes([], [summer])
        if start < end:
            return Changes([start, end], [standard, summer, standard])
        return Changes([end, start], [summer, standard, summer])
