"""Threads, of which one runs at a time. It runs until it waits, or pauses once its time is up."""

from typing import Any

from .. import _runtime as rt
from . import sys
from ._deque import deque
from ._waiting import Strand, await_descriptor, now, poll, process


class _Scheduler:
    """`_watched` has the waiting strands that an event or a deadline will wake."""

    __slots__ = ("_ready", "_watched", "_turn_end", "_next_look", "_ended", "_count", "_latest")

    def __init__(self) -> None:
        self._ready: Any = deque()
        self._watched: Any = {}
        self._turn_end = self._next_look = self._ended = self._count = 0
        self._latest = process._first._number

    def _start(self, function: Any) -> int:
        def run() -> None:
            self._bury()
            try:
                function()
            finally:
                self._count -= 1
                self._switch(has_ended=True)

        fiber = rt.new_fiber(run)
        if fiber == 0:
            raise RuntimeError("can't start new thread")
        self._count += 1
        self._latest += 1
        self._ready.append(Strand(fiber, self._latest))
        return self._latest

    def _wake(self, strand: Strand) -> None:
        if strand._is_waiting:
            strand._is_waiting = False
            self._watched.pop(strand._number, None)
            self._ready.append(strand)

    def _suspend(self, requests: Any, deadline: Any) -> None:
        strand = process._running
        strand._is_waiting, strand._requests, strand._deadline = True, requests, deadline
        if requests or deadline is not None:
            self._watched[strand._number] = strand
        self._switch()

    def _share(self) -> None:
        if (self._ready or self._watched or process._signals) and now() >= self._turn_end:
            self._look_around(0)
            self._ready.append(process._running)
            self._switch()

    @rt.shared
    def _look_around(self, deadline: Any) -> None:
        """Wakes those whose wait is over, and waits for one of them until the deadline."""
        watched = list(self._watched.values())
        requests = [request for strand in watched for request in strand._requests]
        timed = [(it._deadline, it._number) for it in watched if it._deadline is not None]
        if deadline is None and timed:
            deadline = min(timed)[0]
        if requests or deadline != 0:
            owners = [strand for strand in watched for _ in strand._requests]
            for strand, events in zip(owners, poll(requests, deadline)):
                if events:
                    self._wake(strand)
        moment = now()
        for _, number in sorted([each for each in timed if each[0] <= moment]):
            if number in self._watched:
                self._wake(self._watched[number])
        if process._signals is not None and process._signals._has_any():
            self._wake(process._first)
        self._next_look = moment + _turn_length()

    @rt.shared
    def _switch(self, has_ended: bool = False) -> None:
        if self._ready and now() >= self._next_look:
            self._look_around(0)
        while not self._ready:
            self._look_around(None)
        leaving, process._running = process._running, self._ready.popleft()
        self._turn_end = now() + _turn_length()
        if process._running is not leaving:
            self._ended = leaving._fiber if has_ended else 0
            rt.switch_fiber(process._running._fiber)
            self._bury()

    def _bury(self) -> None:
        """A thread cannot free the stack that it runs on, so the next one does."""
        if self._ended:
            rt.drop_fiber(self._ended)
            self._ended = 0


def _turn_length() -> int:
    return int(sys.getswitchinterval() * 1e9)


def start_thread(function: Any) -> Any:
    """Gives its number. `function` is to report its own failures."""
    if process._scheduler is None:
        process._scheduler = _Scheduler()
        rt.set_wait_hook(await_descriptor)
    return process._scheduler._start(function)


def thread_number() -> int:
    return process._running._number


def other_thread_count() -> Any:
    return 0 if process._scheduler is None else process._scheduler._count


def forget_other_threads() -> None:
    """In the child of a `fork`."""
    process._first = process._running
    if process._scheduler is not None:
        process._scheduler._ready.clear()
        process._scheduler._watched.clear()
        process._scheduler._count = 0
