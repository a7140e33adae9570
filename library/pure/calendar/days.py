"""The days of months, in weeks. The names are those of the C locale."""

from datetime import date
from typing import Any

mdays = [0, 31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31]
day_name = ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"]
month_name = [
    "", "January", "February", "March", "April", "May", "June",
    "July", "August", "September", "October", "November", "December",
]  # fmt: skip
day_abbr = [name[:3] for name in day_name]
month_abbr = [name[:3] for name in month_name]


class IllegalMonthError(ValueError):
    __module__ = "calendar"

    def __init__(self, month: Any) -> None:
        self.month = month

    def __str__(self) -> str:
        return f"bad month number {self.month!r}; must be 1-12"


class IllegalWeekdayError(ValueError):
    __module__ = "calendar"

    def __init__(self, weekday: Any) -> None:
        self.weekday = weekday

    def __str__(self) -> str:
        return f"bad weekday number {self.weekday!r}; must be 0 (Monday) to 6 (Sunday)"


def isleap(year: Any) -> Any:
    return year % 400 == 0 if year % 100 == 0 else year % 4 == 0


def weekday(year: Any, month: Any, day: Any) -> int:
    """The calendar repeats every 400 years, so any year will do."""
    return date(2000 + year % 400, month, day).weekday()


def monthrange(year: Any, month: Any) -> tuple[int, int]:
    if not 1 <= month <= 12:
        raise IllegalMonthError(month)
    return weekday(year, month, 1), 29 if month == 2 and isleap(year) else mdays[month]


def in_rows(items: Any, width: int) -> Any:
    listed = list(items)
    return [listed[start : start + width] for start in range(0, len(listed), width)]


class Calendar:
    def __init__(self, firstweekday: Any = 0) -> None:
        self._firstweekday = firstweekday

    def getfirstweekday(self) -> Any:
        return self._firstweekday % 7

    def setfirstweekday(self, firstweekday: Any) -> None:
        self._firstweekday = firstweekday

    firstweekday: Any = property(getfirstweekday, setfirstweekday)

    def iterweekdays(self) -> Any:
        for place in range(7):
            yield (self.firstweekday + place) % 7

    def itermonthdays3(self, year: Any, month: Any) -> Any:
        first, length = monthrange(year, month)
        before = (first - self.firstweekday) % 7
        earlier = (year, month - 1) if month > 1 else (year - 1, 12)
        later = (year, month + 1) if month < 12 else (year + 1, 1)
        for day in range(1 - before, length + 1 + -(before + length) % 7):
            if day < 1:
                yield *earlier, monthrange(*earlier)[1] + day
            else:
                yield (year, month, day) if day <= length else (*later, day - length)

    def itermonthdays4(self, year: Any, month: Any) -> Any:
        for place, day in enumerate(self.itermonthdays3(year, month), self.firstweekday):
            yield *day, place % 7

    def itermonthdates(self, year: Any, month: Any) -> Any:
        for day in self.itermonthdays3(year, month):
            yield date(*day)

    def itermonthdays(self, year: Any, month: Any) -> Any:
        for _, its_month, day in self.itermonthdays3(year, month):
            yield day if its_month == month else 0

    def itermonthdays2(self, year: Any, month: Any) -> Any:
        for place, day in enumerate(self.itermonthdays(year, month), self.firstweekday):
            yield day, place % 7

    def monthdatescalendar(self, year: Any, month: Any) -> Any:
        return in_rows(self.itermonthdates(year, month), 7)

    def monthdayscalendar(self, year: Any, month: Any) -> Any:
        return in_rows(self.itermonthdays(year, month), 7)

    def monthdays2calendar(self, year: Any, month: Any) -> Any:
        return in_rows(self.itermonthdays2(year, month), 7)

    def yeardatescalendar(self, year: Any, width: Any = 3) -> Any:
        return in_rows([self.monthdatescalendar(year, month) for month in range(1, 13)], width)

    def yeardayscalendar(self, year: Any, width: Any = 3) -> Any:
        return in_rows([self.monthdayscalendar(year, month) for month in range(1, 13)], width)

    def yeardays2calendar(self, year: Any, width: Any = 3) -> Any:
        return in_rows([self.monthdays2calendar(year, month) for month in range(1, 13)], width)
