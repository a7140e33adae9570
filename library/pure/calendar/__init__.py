"""Months and years, as lists, as text and as HTML."""

from datetime import date
from typing import Any

from .days import Calendar as Calendar
from .days import IllegalMonthError as IllegalMonthError
from .days import IllegalWeekdayError as IllegalWeekdayError
from .days import day_abbr as day_abbr
from .days import day_name as day_name
from .days import isleap as isleap
from .days import mdays as mdays
from .days import month_abbr as month_abbr
from .days import month_name as month_name
from .days import monthrange as monthrange
from .days import weekday as weekday
from .pages import HTMLCalendar as HTMLCalendar
from .pages import TextCalendar as TextCalendar

MONDAY, TUESDAY, WEDNESDAY, THURSDAY, FRIDAY, SATURDAY, SUNDAY = range(7)
January = 1
February = 2
EPOCH = 1970
error = ValueError

c = TextCalendar()
firstweekday = c.getfirstweekday
monthcalendar = c.monthdayscalendar
week = c.formatweek
weekheader = c.formatweekheader
month = c.formatmonth
calendar = c.formatyear
prweek = c.prweek
prmonth = c.prmonth
prcal = c.pryear


def setfirstweekday(firstweekday: Any) -> None:
    if not MONDAY <= firstweekday <= SUNDAY:
        raise IllegalWeekdayError(firstweekday)
    c.firstweekday = firstweekday


def leapdays(y1: Any, y2: Any) -> Any:
    first, last = [year // 4 - year // 100 + year // 400 for year in (y1 - 1, y2 - 1)]
    return last - first


def timegm(tuple: Any) -> Any:
    year, month, day, hour, minute, second = tuple[:6]
    days = (date(year, month, 1) - date(EPOCH, 1, 1)).days + day - 1
    return days * 86400 + hour * 3600 + minute * 60 + second
