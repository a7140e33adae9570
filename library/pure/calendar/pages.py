"""Calendars for reading."""

from typing import Any

from .days import Calendar, day_abbr, day_name, in_rows, month_name


def _title(year: Any, month: Any, has_year: Any) -> Any:
    return f"{month_name[month]} {year}" if has_year else month_name[month]


class TextCalendar(Calendar):
    def formatday(self, day: Any, weekday: Any, width: Any) -> str:
        return (f"{day:2}" if day else "").center(width)

    def formatweek(self, theweek: Any, width: Any) -> str:
        return " ".join([self.formatday(day, weekday, width) for day, weekday in theweek])

    def formatweekday(self, day: Any, width: Any) -> Any:
        return (day_name if width >= 9 else day_abbr)[day][:width].center(width)

    def formatweekheader(self, width: Any) -> str:
        return " ".join([self.formatweekday(day, width) for day in self.iterweekdays()])

    def formatmonthname(self, theyear: Any, themonth: Any, width: Any, withyear: Any = True) -> Any:
        return _title(theyear, themonth, withyear).center(width)

    def _lines(self, year: Any, month: Any, width: int, has_year: bool) -> list[str]:
        title = self.formatmonthname(year, month, 7 * width + 6, has_year)
        weeks = [self.formatweek(week, width) for week in self.monthdays2calendar(year, month)]
        return [title, self.formatweekheader(width), *weeks]

    def formatmonth(self, theyear: Any, themonth: Any, w: Any = 0, l: Any = 0) -> str:  # noqa: E741
        lines = self._lines(theyear, themonth, max(2, w), True)
        return "".join([line.rstrip() + "\n" * max(1, l) for line in lines])

    def formatyear(self, theyear: Any, w: Any = 2, l: Any = 1, c: Any = 6, m: Any = 3) -> str:  # noqa: E741
        width, gap = 7 * max(2, w) + 6, " " * max(2, c)
        lines = [repr(theyear).center(width * m + len(gap) * (m - 1))]
        months = [self._lines(theyear, month, max(2, w), False) for month in range(1, 13)]
        for row in in_rows(months, m):
            lines.append("")
            for place in range(max(map(len, row))):
                cells = [month[place] if place < len(month) else "" for month in row]
                lines.append(gap.join([cell.center(width) for cell in cells]))
        return "".join([line.rstrip() + "\n" * max(1, l) for line in lines])

    def prweek(self, theweek: Any, width: Any) -> None:
        print(self.formatweek(theweek, width), end="")

    def prmonth(self, theyear: Any, themonth: Any, w: Any = 0, l: Any = 0) -> None:  # noqa: E741
        print(self.formatmonth(theyear, themonth, w, l), end="")

    def pryear(self, theyear: Any, w: Any = 0, l: Any = 0, c: Any = 6, m: Any = 3) -> None:  # noqa: E741
        print(self.formatyear(theyear, w, l, c, m), end="")


def _table(style: str) -> str:
    return f'<table border="0" cellpadding="0" cellspacing="0" class="{style}">\n'


class HTMLCalendar(Calendar):
    cssclasses = [name.lower() for name in day_abbr]
    cssclasses_weekday_head = cssclasses
    cssclass_noday = "noday"
    cssclass_month_head = "month"
    cssclass_month = "month"
    cssclass_year_head = "year"
    cssclass_year = "year"

    def formatday(self, day: Any, weekday: Any) -> str:
        style = self.cssclasses[weekday] if day else self.cssclass_noday
        return f'<td class="{style}">{day or "&nbsp;"}</td>'

    def formatweek(self, theweek: Any) -> str:
        return f"<tr>{''.join([self.formatday(day, weekday) for day, weekday in theweek])}</tr>"

    def formatweekday(self, day: Any) -> str:
        return f'<th class="{self.cssclasses_weekday_head[day]}">{day_abbr[day]}</th>'

    def formatweekheader(self) -> str:
        return f"<tr>{''.join([self.formatweekday(day) for day in self.iterweekdays()])}</tr>"

    def formatmonthname(self, theyear: Any, themonth: Any, withyear: Any = True) -> str:
        title = _title(theyear, themonth, withyear)
        return f'<tr><th colspan="7" class="{self.cssclass_month_head}">{title}</th></tr>'

    def formatmonth(self, theyear: Any, themonth: Any, withyear: Any = True) -> str:
        rows = [self.formatmonthname(theyear, themonth, withyear=withyear), self.formatweekheader()]
        rows += [self.formatweek(week) for week in self.monthdays2calendar(theyear, themonth)]
        return _table(self.cssclass_month) + "\n".join(rows) + "\n</table>\n"

    def formatyear(self, theyear: Any, width: Any = 3) -> str:
        columns = max(width, 1)
        head = f'<th colspan="{columns}" class="{self.cssclass_year_head}">{theyear}</th>'
        cells = [f"<td>{self.formatmonth(theyear, it, withyear=False)}</td>" for it in range(1, 13)]
        rows = [f"<tr>{''.join(row)}</tr>" for row in [[head], *in_rows(cells, columns)]]
        return f"{_table(self.cssclass_year)}{''.join(rows)}</table>"
