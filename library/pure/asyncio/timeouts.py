"""A limit on the time that a block may take."""

from typing import Any

from .events import get_running_loop
from .exceptions import CancelledError
from .tasks import current_task


class Timeout:
    def __init__(self, when: Any) -> None:
        self._when, self._state, self._earlier_requests = when, "created", 0
        self._task: Any = None
        self._timer: Any = None

    def __repr__(self) -> str:
        when = f" when={self._when and round(self._when, 3)}" if self._state == "active" else ""
        return f"<Timeout [{self._state}]{when}>"

    def when(self) -> Any:
        return self._when

    def expired(self) -> bool:
        return self._state in ("expiring", "expired")

    def reschedule(self, when: Any) -> None:
        if self._state == "created":
            raise RuntimeError("Timeout has not been entered")
        if self._state != "active":
            raise RuntimeError(f"Cannot change state of {self._state} Timeout")
        self._stop_timer()
        self._when, loop = when, get_running_loop()
        if when is not None and when <= loop.time():
            self._timer = loop.call_soon(self._expire)
        elif when is not None:
            self._timer = loop.call_at(when, self._expire)

    def _stop_timer(self) -> None:
        if self._timer is not None:
            self._timer.cancel()

    def _expire(self) -> None:
        self._task.cancel()
        self._state = "expiring"

    async def __aenter__(self) -> Any:
        if self._state != "created":
            raise RuntimeError("Timeout has already been entered")
        self._task = current_task()
        if self._task is None:
            raise RuntimeError("Timeout should be used inside a task")
        self._state, self._earlier_requests = "active", self._task.cancelling()
        self.reschedule(self._when)
        return self

    async def __aexit__(self, kind: Any, error: Any, traceback: Any) -> None:
        self._stop_timer()
        self._state = "expired" if self.expired() else "finished"
        is_only_cause = self.expired() and self._task.uncancel() <= self._earlier_requests
        if is_only_cause and kind is CancelledError:
            raise TimeoutError from error


def timeout(delay: Any) -> Timeout:
    now = get_running_loop().time()
    return Timeout(None if delay is None else now + delay)


def timeout_at(when: Any) -> Timeout:
    return Timeout(when)
