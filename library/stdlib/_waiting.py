"""Waiting for descriptors, for time and for other threads.

Threads take turns, and signals are handled, only here. Until a program starts a thread or sets a
handler, inference sees that `process` has neither, and the tests for them fold away.
"""

from typing import Any

from .. import _runtime as rt
from . import errno
from ._descriptors import would_block
from ._kernel import checked, number_at, packed
from ._signals import catch_interrupts

TO_READ = 1
TO_WRITE = 4
MONOTONIC_CLOCK = 1

_PPOLL = 271
_SIGNAL_MASK_SIZE = 8
_LONGEST_TIMEOUT = 9223372036


class Strand:
    """A thread, as the scheduler sees it."""

    __slots__ = ("_fiber", "_number", "_is_waiting", "_requests", "_deadline", "_context")

    def __init__(self, fiber: int, number: int) -> None:
        self._fiber, self._number, self._is_waiting = fiber, number, False
        self._requests: Any = None
        self._deadline: Any = None
        self._context: Any = None


class _Process:
    __slots__ = ("_running", "_first", "_scheduler", "_signals")

    def __init__(self) -> None:
        self._running = self._first = Strand(0, 1)
        self._scheduler: Any = None
        self._signals: Any = None


process = _Process()


def now() -> Any:
    return rt.clock_nanoseconds(MONOTONIC_CLOCK)


def nanoseconds_of(seconds: Any) -> Any:
    if isinstance(seconds, float) and seconds != seconds:
        raise ValueError("Invalid value NaN (not a number)")
    number = seconds if isinstance(seconds, float) else rt.index(seconds)
    if abs(number) > _LONGEST_TIMEOUT:
        raise OverflowError("timestamp too large to convert to C _PyTime_t")
    return int(number * 1_000_000_000)


def deadline_after(seconds: Any) -> Any:
    """A deadline is a value of `now`, or `None` for never."""
    return None if seconds is None else now() + nanoseconds_of(seconds)


def has_passed(deadline: Any) -> Any:
    return deadline is not None and now() >= deadline


def is_shared() -> bool:
    """Whether anything else may have to run during a wait."""
    return process._scheduler is not None or process._signals is not None


def handle_signals() -> None:
    if process._signals is not None:
        process._signals._deliver()


def pause() -> None:
    """A point that a polling loop is likely to pass, where the others get their turn."""
    if process._scheduler is not None:
        process._scheduler._share()
    handle_signals()


def wake(strand: Strand) -> None:
    if process._scheduler is not None:
        process._scheduler._wake(strand)


@rt.shared
def poll(requests: Any, deadline: Any) -> Any:
    """The events that each pair of a descriptor and events has had. A signal ends the wait."""
    table = packed(4, [word for request in requests for word in request])
    left = 0 if deadline is None else max(deadline - now(), 0)
    limit = packed(8, [left // 1_000_000_000, left % 1_000_000_000])
    signals = process._signals if left or deadline is None else None
    # Signals are held from the last look at them until the wait has begun.
    mask = None if signals is None else signals._hold()
    words = [
        rt.address_of(table._data),
        len(requests),
        0 if deadline is None else rt.address_of(limit._data),
        0 if mask is None else rt.address_of(mask._data),
        _SIGNAL_MASK_SIZE,
    ]
    is_cut_short = signals is not None and signals._has_any()
    outcome = 0 if is_cut_short else rt.system_call(_PPOLL, words, (table, limit, mask))
    if signals is not None:
        signals._release(mask)
    if outcome != -errno.EINTR:
        checked(outcome)
    return [number_at(table, 8 * place + 6, 2) for place in range(len(requests))]


@rt.shared
def suspend(requests: Any, deadline: Any) -> None:
    """Until an event, the deadline or a `wake`. It may return sooner."""
    catch_interrupts()
    if process._scheduler is None:
        poll(requests, deadline)
    else:
        process._scheduler._suspend(requests, deadline)
    handle_signals()


@rt.shared
def wait_for_events(requests: Any, deadline: Any) -> Any:
    """As `poll`, but only an event or the deadline ends it."""
    while True:
        is_last = has_passed(deadline)
        events = poll(requests, 0)
        if is_last or any(events):
            pause()
            return events
        suspend(requests, deadline)


def wait_until(deadline: Any) -> None:
    suspend([], deadline)
    while not has_passed(deadline):
        suspend([], deadline)


def await_descriptor(descriptor: Any, events: Any) -> None:
    """Precedes a call that would block everything else."""
    if is_shared() and descriptor >= 0:
        request = [(rt.index(descriptor), rt.index(events))]
        while not poll(request, 0)[0] and would_block(rt.index(descriptor), rt.index(events)):
            suspend(request, None)
