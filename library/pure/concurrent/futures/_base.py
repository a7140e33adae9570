"""Futures, and waiting for them. No other thread runs between two plain statements."""

from builtins import TimeoutError as TimeoutError
from collections import deque, namedtuple
from threading import Event
from time import monotonic
from types import GenericAlias
from typing import Any

import _system

FIRST_COMPLETED = "FIRST_COMPLETED"
FIRST_EXCEPTION = "FIRST_EXCEPTION"
ALL_COMPLETED = "ALL_COMPLETED"


class Error(Exception):
    pass


class CancelledError(Error):
    pass


class InvalidStateError(Error):
    pass


class BrokenExecutor(RuntimeError):
    pass


class Future:
    def __init__(self) -> None:
        self._state, self._end = "PENDING", Event()
        self._result: Any = None
        self._exception: Any = None
        self._callbacks: list[Any] = []

    def __class_getitem__(cls, arguments: Any) -> Any:
        return GenericAlias(cls, arguments)

    def __repr__(self) -> str:
        facts = self._state.lower()
        if self._exception is not None:
            facts += f" raised {type(self._exception).__name__}"
        elif self._state == "FINISHED":
            facts += f" returned {type(self._result).__name__}"
        return f"<{type(self).__name__} at {id(self):#x} state={facts}>"

    def cancelled(self) -> bool:
        return self._state == "CANCELLED"

    def running(self) -> bool:
        _system.pause()
        return self._state == "RUNNING"

    def done(self) -> bool:
        return self._end.is_set()

    def _call(self, callback: Any) -> None:
        try:
            callback(self)
        except Exception as error:
            _system.report_ignored(f"exception calling callback for {self!r}", error)

    def _settle(self, state: str) -> None:
        callbacks, self._callbacks, self._state = self._callbacks, [], state
        self._end.set()
        for callback in callbacks:
            self._call(callback)

    def add_done_callback(self, fn: Any) -> None:
        if self._state in ("PENDING", "RUNNING"):
            self._callbacks.append(fn)
        else:
            self._call(fn)

    def cancel(self) -> bool:
        if self._state == "PENDING":
            self._settle("CANCELLED")
        return self.cancelled()

    def exception(self, timeout: Any = None) -> Any:
        if not self._end.wait(timeout):
            raise TimeoutError
        if self.cancelled():
            raise CancelledError
        return self._exception

    def result(self, timeout: Any = None) -> Any:
        if self.exception(timeout) is not None:
            raise self._exception
        return self._result

    def set_running_or_notify_cancel(self) -> bool:
        if self._state in ("RUNNING", "FINISHED"):
            raise RuntimeError("Future in unexpected state")
        if not self.cancelled():
            self._state = "RUNNING"
        return not self.cancelled()

    def _finish(self, result: Any, exception: Any) -> None:
        if self._state in ("CANCELLED", "FINISHED"):
            raise InvalidStateError(f"{self._state}: {self!r}")
        self._result, self._exception = result, exception
        self._settle("FINISHED")

    def set_result(self, result: Any) -> None:
        self._finish(result, None)

    def set_exception(self, exception: Any) -> None:
        self._finish(None, exception)


def _countdown(timeout: Any) -> Any:
    """A function that gives the time that is left."""
    start = monotonic()
    return lambda: None if timeout is None else start + timeout - monotonic()


class _Watch:
    """Lines up futures in the order in which they end."""

    def __init__(self, futures: Any, timeout: Any) -> None:
        self.futures, self.time_left = list(dict.fromkeys(futures)), _countdown(timeout)
        self.ended: deque[Future] = deque()
        self.news = Event()
        for future in self.futures:
            future.add_done_callback(self.note)

    def note(self, future: Future) -> None:
        self.ended.append(future)
        self.news.set()

    def take(self) -> Any:
        """`None` if the time is up."""
        if not self.ended:
            self.news.clear()
            self.news.wait(self.time_left())
        return self.ended.popleft() if self.ended else None

    def close(self) -> None:
        for future in self.futures:
            future._callbacks = [each for each in future._callbacks if each != self.note]


def as_completed(fs: Any, timeout: Any = None) -> Any:
    watch = _Watch(fs, timeout)
    total = len(watch.futures)
    try:
        for taken in range(total):
            if (future := watch.take()) is None:
                raise TimeoutError(f"{total - taken} (of {total}) futures unfinished")
            yield future
    finally:
        watch.close()


DoneAndNotDoneFutures = namedtuple("DoneAndNotDoneFutures", ["done", "not_done"])


def wait(fs: Any, timeout: Any = None, return_when: Any = ALL_COMPLETED) -> Any:
    if return_when not in (FIRST_COMPLETED, FIRST_EXCEPTION, ALL_COMPLETED):
        raise ValueError(f"Invalid return condition: {return_when!r}")
    watch = _Watch(fs, timeout)
    try:
        for _ in watch.futures:
            future = watch.take()
            if future is None or return_when == FIRST_COMPLETED:
                break
            if return_when == FIRST_EXCEPTION and future._exception is not None:
                break
    finally:
        watch.close()
    done = {future for future in watch.futures if future.done()}
    return DoneAndNotDoneFutures(done, set(watch.futures) - done)


class Executor:
    def submit(self, fn: Any, /, *args: Any, **kwargs: Any) -> Any:
        raise NotImplementedError

    def map(self, fn: Any, *iterables: Any, timeout: Any = None, chunksize: Any = 1) -> Any:
        time_left = _countdown(timeout)
        futures = deque([self.submit(fn, *args) for args in zip(*iterables)])

        def results() -> Any:
            try:
                while futures:
                    futures[0].exception(time_left())
                    yield futures.popleft().result()
            finally:
                for future in futures:
                    future.cancel()

        return results()

    def shutdown(self, wait: Any = True, *, cancel_futures: Any = False) -> None:
        pass

    def __enter__(self) -> Any:
        return self

    def __exit__(self, *exception: Any) -> None:
        self.shutdown(wait=True)
