"""Clocks and sleeping."""

from typing import Any

from .. import _runtime as rt
from ..builtins.arguments import integer

_REAL_TIME = 0
_MONOTONIC = 1
_PROCESS_TIME = 2


def time_ns() -> Any:
    return rt.clock_nanoseconds(_REAL_TIME)


def time() -> Any:
    return time_ns() / 1e9


def monotonic_ns() -> Any:
    return rt.clock_nanoseconds(_MONOTONIC)


def monotonic() -> Any:
    return monotonic_ns() / 1e9


def perf_counter_ns() -> Any:
    return rt.clock_nanoseconds(_MONOTONIC)


def perf_counter() -> Any:
    return perf_counter_ns() / 1e9


def process_time_ns() -> Any:
    return rt.clock_nanoseconds(_PROCESS_TIME)


def process_time() -> Any:
    return process_time_ns() / 1e9


def sleep(seconds: Any, /) -> None:
    if (seconds if isinstance(seconds, float) else integer(seconds)) < 0:
        raise ValueError("sleep length must be non-negative")
    rt.sleep_nanoseconds(int(seconds * 1e9))
