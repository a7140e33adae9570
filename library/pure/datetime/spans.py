"""`timedelta`, and what the classes of this package share."""

from typing import Any

SECOND = 1_000_000
DAY = 86400 * SECOND

_MOST_DAYS = 999_999_999


def class_name(value: Any) -> str:
    cls = type(value)
    return f"datetime.{cls.__name__}" if cls.__module__ == "datetime" else cls.__name__


class Ordered:
    """A subclass's `_order` gives a number with the sign of the comparison, or `NotImplemented`."""

    __slots__ = ()

    def __lt__(self: Any, other: Any) -> Any:
        order = self._order(other)
        return order if order is NotImplemented else order < 0

    def __le__(self: Any, other: Any) -> Any:
        order = self._order(other)
        return order if order is NotImplemented else order <= 0

    def __gt__(self: Any, other: Any) -> Any:
        order = self._order(other)
        return order if order is NotImplemented else order > 0

    def __ge__(self: Any, other: Any) -> Any:
        order = self._order(other)
        return order if order is NotImplemented else order >= 0


def _nearest(dividend: int, divisor: int) -> int:
    """A tie goes to the even quotient."""
    quotient, rest = divmod(dividend, divisor)
    excess = abs(2 * rest) - abs(divisor)
    return quotient + 1 if excess > 0 or excess == 0 and quotient % 2 else quotient


def _scaled(amount: Any, unit: int, name: str) -> tuple[int, float]:
    """In whole microseconds, and the fraction of one that is left."""
    if isinstance(amount, int):
        return amount * unit, 0.0
    if not isinstance(amount, float):
        raise TypeError(f"unsupported type for timedelta {name} component: {class_name(amount)}")
    rest = (amount - int(amount)) * unit
    return int(amount) * unit + int(rest), rest - int(rest)


class timedelta(Ordered):
    __module__ = "datetime"
    __slots__ = ("_length",)
    _length: int
    min: "timedelta"
    max: "timedelta"
    resolution: "timedelta"

    def __new__(
        cls,
        days: Any = 0,
        seconds: Any = 0,
        microseconds: Any = 0,
        milliseconds: Any = 0,
        minutes: Any = 0,
        hours: Any = 0,
        weeks: Any = 0,
    ) -> Any:
        if type(days) is int and type(seconds) is int and type(minutes) is int:
            if type(hours) is int and microseconds == milliseconds == weeks == 0:
                return span((((days * 24 + hours) * 60 + minutes) * 60 + seconds) * SECOND, cls)
        length, fraction = 0, 0.0
        for whole, rest in (
            _scaled(microseconds, 1, "microseconds"),
            _scaled(milliseconds, 1000, "milliseconds"),
            _scaled(seconds, SECOND, "seconds"),
            _scaled(minutes, 60 * SECOND, "minutes"),
            _scaled(hours, 3600 * SECOND, "hours"),
            _scaled(days, DAY, "days"),
            _scaled(weeks, 7 * DAY, "weeks"),
        ):
            length += whole
            fraction += rest
        # The tie must go to an even total.
        return span(length - length % 2 + round(fraction + length % 2), cls)

    @property
    def days(self) -> int:
        return self._length // DAY

    @property
    def seconds(self) -> int:
        return self._length % DAY // SECOND

    @property
    def microseconds(self) -> int:
        return self._length % SECOND

    def total_seconds(self) -> float:
        return self._length / SECOND

    def __repr__(self) -> str:
        parts = (
            ("days", self.days),
            ("seconds", self.seconds),
            ("microseconds", self.microseconds),
        )
        shown = ", ".join([f"{name}={amount}" for name, amount in parts if amount])
        return f"{class_name(self)}({shown or 0})"

    def __str__(self) -> str:
        days = f"{self.days} day{'' if abs(self.days) == 1 else 's'}, " if self.days else ""
        fraction = f".{self.microseconds:06}" if self.microseconds else ""
        minutes, seconds = divmod(self.seconds, 60)
        return f"{days}{minutes // 60}:{minutes % 60:02}:{seconds:02}{fraction}"

    def __add__(self, other: Any) -> Any:
        return (
            span(self._length + other._length) if isinstance(other, timedelta) else NotImplemented
        )

    __radd__ = __add__

    def __sub__(self, other: Any) -> Any:
        return (
            span(self._length - other._length) if isinstance(other, timedelta) else NotImplemented
        )

    def __rsub__(self, other: Any) -> Any:
        return (
            span(other._length - self._length) if isinstance(other, timedelta) else NotImplemented
        )

    def __neg__(self) -> Any:
        return span(-self._length)

    def __pos__(self) -> Any:
        return span(self._length)

    def __abs__(self) -> Any:
        return span(abs(self._length))

    def __mul__(self, other: Any) -> Any:
        if not isinstance(other, (int, float)):
            return NotImplemented
        numerator, denominator = other.as_integer_ratio()
        return span(_nearest(self._length * numerator, denominator))

    __rmul__ = __mul__

    def __truediv__(self, other: Any) -> Any:
        if isinstance(other, timedelta):
            return self._length / other._length
        if not isinstance(other, (int, float)):
            return NotImplemented
        numerator, denominator = other.as_integer_ratio()
        return span(_nearest(self._length * denominator, numerator))

    def __floordiv__(self, other: Any) -> Any:
        if isinstance(other, timedelta):
            return self._length // other._length
        return span(self._length // other) if isinstance(other, int) else NotImplemented

    def __mod__(self, other: Any) -> Any:
        return (
            span(self._length % other._length) if isinstance(other, timedelta) else NotImplemented
        )

    def __divmod__(self, other: Any) -> Any:
        return (self // other, self % other) if isinstance(other, timedelta) else NotImplemented

    def _order(self, other: Any) -> Any:
        return self._length - other._length if isinstance(other, timedelta) else NotImplemented

    def __eq__(self, other: Any) -> Any:
        return self._length == other._length if isinstance(other, timedelta) else NotImplemented

    def __hash__(self) -> int:
        return hash((self.days, self.seconds, self.microseconds))

    def __bool__(self) -> bool:
        return self._length != 0

    def __reduce__(self) -> Any:
        return type(self), (self.days, self.seconds, self.microseconds)


def span(microseconds: int, cls: Any = timedelta) -> timedelta:
    days = microseconds // DAY
    if not -_MOST_DAYS <= days <= _MOST_DAYS:
        raise OverflowError(f"days={days}; must have magnitude <= {_MOST_DAYS}")
    made: timedelta = object.__new__(cls)
    made._length = microseconds
    return made


timedelta.min = span(-_MOST_DAYS * DAY)
timedelta.max = span((_MOST_DAYS + 1) * DAY - 1)
timedelta.resolution = span(1)
