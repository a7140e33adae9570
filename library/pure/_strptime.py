"""Reading dates by a format, with the names of the C locale."""

import re
import time
from datetime import date, timedelta, timezone
from typing import Any

_WEEKDAYS = "monday tuesday wednesday thursday friday saturday sunday".split()
_MONTHS = "january february march april may june july august september october november december"
_SHORT_WEEKDAYS = [name[:3] for name in _WEEKDAYS]
_SHORT_MONTHS = [name[:3] for name in _MONTHS.split()]
_COMPOUNDS = {"c": "%a %b %d %H:%M:%S %Y", "x": "%m/%d/%y", "X": "%H:%M:%S"}
_WEEK = r"5[0-3]|[0-4]?\d"
_PATTERNS = {
    "a": "|".join(_SHORT_WEEKDAYS),
    "A": "|".join(_WEEKDAYS),
    "b": "|".join(_SHORT_MONTHS),
    "B": _MONTHS.replace(" ", "|"),
    "d": r"3[01]|[12]\d|[0 ]?[1-9]",
    "f": "[0-9]{1,6}",
    "G": r"\d{4}",
    "H": r"2[0-3]|[01]?\d",
    "I": "1[0-2]|0?[1-9]",
    "j": r"36[0-6]|3[0-5]\d|[12]\d\d|0?[1-9]\d|0{0,2}[1-9]",
    "m": "1[0-2]|0?[1-9]",
    "M": r"[0-5]?\d",
    "p": "am|pm",
    "S": r"6[01]|[0-5]?\d",
    "u": "[1-7]",
    "U": _WEEK,
    "V": r"5[0-3]|0[1-9]|[1-4]?\d",
    "w": "[0-6]",
    "W": _WEEK,
    "y": r"\d\d",
    "Y": r"\d{4}",
    "z": r"[+-]\d\d:?[0-5]\d(?::?[0-5]\d(?:\.\d{1,6})?)?|(?-i:Z)",
}

_compiled: dict[tuple[str, tuple[str, str]], re.Pattern[str]] = {}


def _pattern_of(format: str) -> str:
    def translate(match: re.Match[str]) -> str:
        piece, letter = match[0], match[0][1:]
        if piece[0] != "%":
            return r"\s+" if piece.isspace() else re.escape(piece)
        if not letter:
            raise ValueError(f"stray % in format '{format}'")
        if letter in _COMPOUNDS:
            return _pattern_of(_COMPOUNDS[letter])
        if letter == "Z":
            zones = sorted({"utc", "gmt", *time.tzname}, key=len, reverse=True)
            return f"(?P<Z>{'|'.join(map(re.escape, zones))})"
        if letter != "%" and letter not in _PATTERNS:
            raise ValueError(f"'{letter.strip() or '%'}' is a bad directive in format '{format}'")
        return "%" if letter == "%" else f"(?P<{letter}>{_PATTERNS[letter]})"

    return re.sub(r"%.?|\s+|.", translate, format)


def _found_in(text: Any, format: Any) -> Any:
    """The text of each directive, by its letter."""
    for place, argument in enumerate((text, format)):
        if not isinstance(argument, str):
            raise TypeError(f"strptime() argument {place} must be str, not {type(argument)}")
    key = (format, time.tzname)
    if key not in _compiled:
        _compiled[key] = re.compile(_pattern_of(format), re.IGNORECASE)
    match = _compiled[key].match(text)
    if match is None:
        raise ValueError(f"time data {text!r} does not match format {format!r}")
    if match.end() < len(text):
        raise ValueError(f"unconverted data remains: {text[match.end() :]}")
    return match.groupdict()


def _offset_of(text: str) -> timedelta:
    if text == "Z":
        return timedelta()
    whole, _, fraction = text[1:].partition(".")
    digits = whole.replace(":", "")
    if len(digits) == 6 and whole.count(":") == 1:
        raise ValueError(f"Inconsistent use of : in {text}")
    seconds = int(digits[:2]) * 3600 + int(digits[2:4]) * 60 + int(digits[4:] or 0)
    offset = timedelta(0, seconds, int(fraction.ljust(6, "0")))
    return -offset if text[0] == "-" else offset


def _summer_flag(zone: Any) -> int:
    standard, summer = (name.lower() for name in time.tzname)
    if zone is None or (zone.lower() == standard == summer and time.daylight):
        return -1
    return 0 if zone.lower() in ("utc", "gmt", standard) else 1


class _Reading:
    """Where two directives give the same field, the later wins."""

    def __init__(self, text: Any, format: Any) -> None:
        self.found = _found_in(text, format)
        self.year: Any = None
        self.weekday: Any = None
        self.month, self.hour, self.week_letter = 1, 0, ""
        for letter, piece in self.found.items():
            self.take(letter, piece.lower())
        self.zone = self.found.get("Z")
        self.offset = _offset_of(self.found["z"]) if "z" in self.found else None

    def take(self, letter: str, piece: str) -> None:
        if letter == "Y":
            self.year = int(piece)
        elif letter == "y":
            self.year = int(piece) + (2000 if int(piece) <= 68 else 1900)
        elif letter in "mbB":
            self.month = int(piece) if letter == "m" else _SHORT_MONTHS.index(piece[:3]) + 1
        elif letter == "H":
            self.hour = int(piece)
        elif letter == "I":
            self.hour = int(piece) % 12 + (12 if self.found.get("p", "").lower() == "pm" else 0)
        elif letter in "aA":
            self.weekday = _SHORT_WEEKDAYS.index(piece[:3])
        elif letter in "uw":
            self.weekday = (int(piece) - 1) % 7
        elif letter in "UW":
            self.week_letter = letter

    def number(self, letter: str, default: int = 0) -> int:
        return int(self.found.get(letter, default))

    def check_iso_directives(self) -> None:
        weekday = "a weekday directive ('%A', '%a', '%w', or '%u')."
        if self.year is None and "G" in self.found:
            if "V" not in self.found or self.weekday is None:
                partner = "the ISO week directive '%V'"
                raise ValueError(
                    f"ISO year directive '%G' must be used with {partner} and {weekday}"
                )
            if "j" in self.found:
                raise ValueError(
                    "Day of the year directive '%j' is not compatible with ISO year directive "
                    "'%G'. Use '%Y' instead."
                )
        elif not self.week_letter and "V" in self.found:
            if self.weekday is None:
                partner = "the ISO year directive '%G'"
                raise ValueError(
                    f"ISO week directive '%V' must be used with {partner} and {weekday}"
                )
            raise ValueError(
                "ISO week directive '%V' is incompatible with the year directive '%Y'. "
                "Use the ISO year '%G' instead."
            )

    def day_in(self, year: int) -> date:
        first = date(year, 1, 1)
        if "j" in self.found:
            return first + timedelta(self.number("j") - 1)
        if self.weekday is not None and self.week_letter:
            shift = int(self.week_letter == "U")
            start, day = (first.weekday() + shift) % 7, (self.weekday + shift) % 7
            week = self.number(self.week_letter)
            return first + timedelta(day + (-start % 7 + 7 * (week - 1) if week else -start))
        if self.weekday is not None and "G" in self.found and "V" in self.found:
            monday = date.fromisocalendar(self.number("G"), 1, 1)
            return monday + timedelta(7 * (self.number("V") - 1) + self.weekday)
        return date(year, self.month, self.number("d", 1))

    def fields(self) -> Any:
        self.check_iso_directives()
        # Without a year, the 29th of February is counted in one that has it.
        borrows_year = self.year is None and (self.month, self.number("d")) == (2, 29)
        day = self.day_in(1904 if borrows_year else 1900 if self.year is None else self.year)
        return (
            *(1900 if borrows_year else day.year, day.month, day.day),
            *(self.hour, self.number("M"), self.number("S")),
            day.weekday() if self.weekday is None else self.weekday,
            self.number("j", day.timetuple().tm_yday),
            _summer_flag(self.zone),
        )


def _strptime_time(text: Any, format: Any = _COMPOUNDS["c"]) -> Any:
    reading = _Reading(text, format)
    offset = None if reading.offset is None else int(reading.offset.total_seconds())
    return time.struct_time((*reading.fields(), reading.zone, offset))


def _strptime_datetime(cls: Any, text: Any, format: Any = _COMPOUNDS["c"]) -> Any:
    reading = _Reading(text, format)
    arguments = (*reading.fields()[:6], int(reading.found.get("f", "0").ljust(6, "0")))
    if reading.offset is None:
        return cls(*arguments)
    named = (reading.zone,) if reading.zone else ()
    return cls(*arguments, timezone(reading.offset, *named))
