"""Reading ISO 8601, and writing by a format."""

from time import strftime
from typing import Any

from .days import day_at, iso_ordinal
from .spans import SECOND, class_name, span
from .zones import offset_text, timezone


class _Reader:
    def __init__(self, text: Any) -> None:
        if not isinstance(text, str):
            raise TypeError("fromisoformat: argument must be str")
        self.text, self.place = text, 0

    def require(self, condition: Any) -> None:
        if not condition:
            raise ValueError(f"Invalid isoformat string: {self.text!r}")

    def takes(self, letters: str) -> bool:
        is_there = self.place < len(self.text) and self.text[self.place] in letters
        self.place += is_there
        return is_there

    def digits_ahead(self, skipped: int = 0) -> int:
        rest = self.text[self.place + skipped :]
        return len(rest) - len(rest.lstrip("0123456789"))

    def number(self, width: int) -> int:
        self.require(self.digits_ahead() >= width)
        self.place += width
        return int(self.text[self.place - width : self.place])

    def day(self) -> tuple[int, int, int]:
        year, has_dashes = self.number(4), self.takes("-")
        if not self.takes("W"):
            month = self.number(2)
            self.require(not has_dashes or self.takes("-"))
            return year, month, self.number(2)
        week, weekday = self.number(2), 1
        # A dash or a digit here may instead be what separates the time.
        if has_dashes and self.digits_ahead(1) == 1 and self.takes("-"):
            weekday = self.number(1)
        elif not has_dashes and self.digits_ahead() in (1, 4, 6, 8):
            weekday = self.number(1)
        try:
            return day_at(iso_ordinal(year, week, weekday))
        except ValueError:
            self.require(False)
            raise

    def clock(self) -> list[int]:
        fields = [self.number(2)]
        has_colons = self.text.startswith(":", self.place)
        while len(fields) < 3 and (self.takes(":") if has_colons else self.digits_ahead()):
            fields.append(self.number(2))
        fields += [0] * (4 - len(fields))
        if self.takes(".,"):
            width = self.digits_ahead()
            fields[3] = self.number(max(width, 1)) * SECOND // 10**width
        return fields

    def time(self) -> Any:
        fields, zone = self.clock(), None
        if self.takes("Z"):
            zone = timezone.utc
        elif self.takes("+-"):
            sign = -1 if self.text[self.place - 1] == "-" else 1
            hours, minutes, seconds, fraction = self.clock()
            zone = timezone(
                span(sign * ((hours * 3600 + minutes * 60 + seconds) * SECOND + fraction))
            )
        return self.last((*fields, zone))

    def last(self, fields: Any) -> Any:
        self.require(self.place == len(self.text))
        return fields


def read_date(text: Any) -> Any:
    reader = _Reader(text)
    return reader.last(reader.day())


def read_time(text: Any) -> Any:
    reader = _Reader(text)
    reader.takes("T")
    return reader.time()


def read_moment(text: Any) -> Any:
    reader = _Reader(text)
    day = reader.day()
    if reader.place == len(text):
        return day
    reader.place += 1
    return day + reader.time()


def formatted(format: Any, fields: Any, clock: Any) -> str:
    """`clock` is a `time`, a `datetime` or `None`. It answers for what C's `strftime` lacks."""
    if not isinstance(format, str):
        raise TypeError(f"strftime() argument 1 must be str, not {class_name(format)}")
    done, place = "", 0
    while (start := format.find("%", place)) >= 0:
        piece = format[start : start + 2]
        if piece == "%f":
            piece = f"{0 if clock is None else clock.microsecond:06}"
        elif piece == "%z":
            piece = "" if clock is None else offset_text(clock.utcoffset(), "")
        elif piece == "%Z":
            piece = "" if clock is None else (clock.tzname() or "").replace("%", "%%")
        done, place = done + format[place:start] + piece, start + 2
    return strftime(done + format[place:], fields)


def by_specification(value: Any, specification: Any) -> Any:
    if not isinstance(specification, str):
        raise TypeError(f"__format__() argument 1 must be str, not {class_name(specification)}")
    return value.strftime(specification) if specification else str(value)
