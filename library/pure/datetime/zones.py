"""Time zones, and asking them."""

from typing import Any

from .spans import DAY, SECOND, class_name, span, timedelta

_RANGE = "strictly between -timedelta(hours=24) and timedelta(hours=24)"
_NO_NAME: Any = object()


def _check_moment(dt: Any, zone: Any) -> None:
    from .moments import datetime

    if not isinstance(dt, datetime):
        raise TypeError("fromutc: argument must be a datetime")
    if dt.tzinfo is not zone:
        raise ValueError("fromutc: dt.tzinfo is not self")


class tzinfo:
    __module__ = "datetime"
    __slots__ = ()

    def tzname(self, dt: Any) -> Any:
        raise NotImplementedError("a tzinfo subclass must implement tzname()")

    def utcoffset(self, dt: Any) -> Any:
        raise NotImplementedError("a tzinfo subclass must implement utcoffset()")

    def dst(self, dt: Any) -> Any:
        raise NotImplementedError("a tzinfo subclass must implement dst()")

    def fromutc(self, dt: Any) -> Any:
        _check_moment(dt, self)
        offset, saving = dt.utcoffset(), dt.dst()
        if offset is None or saving is None:
            method = "utcoffset" if offset is None else "dst"
            raise ValueError(f"fromutc: non-None {method}() result required")
        standard = dt + (offset - saving)
        if standard.dst() is None:
            raise ValueError("fromutc: tz.dst() gave inconsistent results; cannot convert")
        return standard + standard.dst()

    def __reduce__(self: Any) -> Any:
        arguments = self.__getinitargs__() if hasattr(self, "__getinitargs__") else ()
        return type(self), arguments, self.__getstate__()


class timezone(tzinfo):
    __module__ = "datetime"
    __slots__ = ("_offset", "_name")
    _offset: timedelta
    _name: Any
    utc: "timezone"
    min: "timezone"
    max: "timezone"

    def __new__(cls, offset: Any, name: Any = _NO_NAME) -> Any:
        if not isinstance(offset, timedelta):
            wanted = "argument 1 must be datetime.timedelta"
            raise TypeError(f"timezone() {wanted}, not {class_name(offset)}")
        if name is not _NO_NAME and not isinstance(name, str):
            raise TypeError(f"timezone() argument 2 must be str, not {class_name(name)}")
        if abs(offset._length) >= DAY:
            raise ValueError(f"offset must be a timedelta {_RANGE}, not {offset!r}.")
        if name is _NO_NAME:
            return _fixed(offset, None) if offset else UTC
        return _fixed(offset, name)

    def __getinitargs__(self) -> Any:
        return (self._offset,) if self._name is None else (self._offset, self._name)

    def __reduce__(self) -> Any:
        return timezone, self.__getinitargs__(), None

    def __eq__(self, other: Any) -> Any:
        return self._offset == other._offset if isinstance(other, timezone) else NotImplemented

    def __hash__(self) -> int:
        return hash(self._offset)

    def __repr__(self) -> str:
        if self is UTC:
            return "datetime.timezone.utc"
        return f"datetime.timezone({', '.join([repr(it) for it in self.__getinitargs__()])})"

    def __str__(self) -> str:
        if self._name is not None:
            return str(self._name)
        return "UTC" + offset_text(self._offset, ":") if self._offset else "UTC"

    def utcoffset(self, dt: Any) -> Any:
        _check_asker(dt, "utcoffset")
        return self._offset

    def tzname(self, dt: Any) -> Any:
        _check_asker(dt, "tzname")
        return str(self)

    def dst(self, dt: Any) -> Any:
        _check_asker(dt, "dst")

    def fromutc(self, dt: Any) -> Any:
        _check_moment(dt, self)
        return dt + self._offset


def _check_asker(dt: Any, method: str) -> None:
    from .moments import datetime

    if dt is not None and not isinstance(dt, datetime):
        wanted = "must be a datetime instance or None"
        raise TypeError(f"{method}(dt) argument {wanted}, not {class_name(dt)}")


def _fixed(offset: timedelta, name: Any) -> timezone:
    made = object.__new__(timezone)
    made._offset, made._name = offset, name
    return made


UTC = _fixed(span(0), None)
timezone.utc = UTC
timezone.min = _fixed(span(60 * SECOND - DAY), None)
timezone.max = _fixed(span(DAY - 60 * SECOND), None)


def checked_zone(zone: Any) -> Any:
    if zone is not None and not isinstance(zone, tzinfo):
        wanted = "must be None or of a tzinfo subclass"
        raise TypeError(f"tzinfo argument {wanted}, not type '{class_name(zone)}'")
    return zone


def checked_offset(offset: Any, method: str) -> Any:
    if offset is not None and not isinstance(offset, timedelta):
        found = class_name(offset)
        raise TypeError(f"tzinfo.{method}() must return None or timedelta, not '{found}'")
    if offset is not None and abs(offset._length) >= DAY:
        raise ValueError(f"offset must be a timedelta {_RANGE}.")
    return offset


def checked_name(name: Any) -> Any:
    if name is not None and not isinstance(name, str):
        raise TypeError(f"tzinfo.tzname() must return None or a string, not '{class_name(name)}'")
    return name


def offset_text(offset: Any, separator: str) -> str:
    if offset is None:
        return ""
    seconds, fraction = divmod(abs(offset._length), SECOND)
    sign = "-" if offset._length < 0 else "+"
    text = f"{sign}{seconds // 3600:02}{separator}{seconds // 60 % 60:02}"
    text += f"{separator}{seconds % 60:02}" if seconds % 60 or fraction else ""
    return f"{text}.{fraction:06}" if fraction else text
