"""Clocks, sleeping, and dates as the C library has them."""

from typing import Any

from .. import _runtime as rt
from ._dates import altzone as altzone
from ._dates import asctime as asctime
from ._dates import ctime as ctime
from ._dates import daylight as daylight
from ._dates import gmtime as gmtime
from ._dates import localtime as localtime
from ._dates import mktime as mktime
from ._dates import strftime as strftime
from ._dates import strptime as strptime
from ._dates import struct_time as struct_time
from ._dates import timezone as timezone
from ._dates import tzname as tzname
from ._dates import tzset as tzset
from ._kernel import c_int, call, nanoseconds_at
from ._waiting import nanoseconds_of, now, pause, wait_until
from .types import SimpleNamespace

CLOCK_REALTIME = 0
CLOCK_MONOTONIC = 1
CLOCK_PROCESS_CPUTIME_ID = 2
CLOCK_THREAD_CPUTIME_ID = 3
CLOCK_MONOTONIC_RAW = 4
CLOCK_BOOTTIME = 7
CLOCK_TAI = 11

_CLOCK_GETTIME = 228
_CLOCK_GETRES = 229


def _read(clock: int) -> Any:
    pause()
    return rt.clock_nanoseconds(clock)


def time_ns() -> Any:
    return _read(CLOCK_REALTIME)


def time() -> Any:
    return time_ns() / 1e9


def monotonic_ns() -> Any:
    return _read(CLOCK_MONOTONIC)


def monotonic() -> Any:
    return monotonic_ns() / 1e9


def perf_counter_ns() -> Any:
    return _read(CLOCK_MONOTONIC)


def perf_counter() -> Any:
    return perf_counter_ns() / 1e9


def process_time_ns() -> Any:
    return _read(CLOCK_PROCESS_CPUTIME_ID)


def process_time() -> Any:
    return process_time_ns() / 1e9


def thread_time_ns() -> Any:
    """All threads share this clock."""
    return _read(CLOCK_THREAD_CPUTIME_ID)


def thread_time() -> Any:
    return thread_time_ns() / 1e9


def _ask(question: int, clock: Any) -> Any:
    answer = bytearray(16)
    call(question, c_int(clock), answer)
    return nanoseconds_at(answer, 0)


def clock_gettime_ns(clock: Any, /) -> Any:
    return _ask(_CLOCK_GETTIME, clock)


def clock_gettime(clock: Any, /) -> Any:
    return clock_gettime_ns(clock) / 1e9


def clock_getres(clock: Any, /) -> Any:
    return _ask(_CLOCK_GETRES, clock) / 1e9


def get_clock_info(name: Any, /) -> Any:
    clocks = {"time": 0, "monotonic": 1, "perf_counter": 1, "process_time": 2, "thread_time": 3}
    if name not in clocks:
        raise ValueError("unknown clock")
    clock = clocks[name]
    constant = ("REALTIME", "MONOTONIC", "PROCESS_CPUTIME_ID", "THREAD_CPUTIME_ID")[clock]
    facts = rt.new_instance(SimpleNamespace)
    facts.adjustable = clock == CLOCK_REALTIME
    facts.implementation = f"clock_gettime(CLOCK_{constant})"
    facts.monotonic = clock != CLOCK_REALTIME
    facts.resolution = clock_getres(clock)
    return facts


def sleep(seconds: Any, /) -> None:
    duration = nanoseconds_of(seconds)
    if seconds < 0:
        raise ValueError("sleep length must be non-negative")
    wait_until(now() + duration)
