"""Dates, times, and the spans between them."""

from .dates import date
from .days import MAXYEAR, MINYEAR
from .moments import datetime
from .spans import timedelta
from .times import time
from .zones import UTC, timezone, tzinfo

__all__ = [
    "MAXYEAR", "MINYEAR", "UTC", "date", "datetime", "time", "timedelta", "timezone", "tzinfo",
]  # fmt: skip
