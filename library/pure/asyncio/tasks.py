"""Futures that run a coroutine."""

from contextvars import copy_context
from typing import Any

from .coroutines import iscoroutine
from .events import get_event_loop, get_running_loop
from .exceptions import CancelledError
from .futures import Future, release

_names_made = 0


class Task(Future):
    def __init__(
        self, coro: Any, *, loop: Any = None, name: Any = None, context: Any = None
    ) -> None:
        global _names_made
        Future.__init__(self, loop=loop)
        if not iscoroutine(coro):
            raise TypeError(f"a coroutine was expected, got {coro!r}")
        _names_made += name is None
        self._name = f"Task-{_names_made}" if name is None else str(name)
        self._coro = coro
        self._context = copy_context() if context is None else context
        self._awaited: Any = None
        self._must_cancel = False
        self._cancel_requests = 0
        self._loop.call_soon(self._step, None, context=self._context)
        self._loop._tasks[self] = None

    def _facts(self) -> list[str]:
        state, *outcome = Future._facts(self)
        state = "cancelling" if self._cancel_requests and not self.done() else state
        return [state, f"name={self._name!r}", f"coro={self._coro!r}", *outcome]

    def get_coro(self) -> Any:
        return self._coro

    def get_name(self) -> str:
        return self._name

    def set_name(self, value: Any, /) -> None:
        self._name = str(value)

    def set_result(self, result: Any, /) -> None:
        raise RuntimeError("Task does not support set_result operation")

    def set_exception(self, exception: Any, /) -> None:
        raise RuntimeError("Task does not support set_exception operation")

    def cancel(self, msg: Any = None) -> bool:
        self._loop._unheeded.pop(self, None)
        if self.done():
            return False
        self._cancel_requests += 1
        if self._awaited is None or not self._awaited.cancel(msg=msg):
            self._must_cancel, self._cancel_message = True, msg
        return True

    def cancelling(self) -> int:
        return self._cancel_requests

    def uncancel(self) -> int:
        self._cancel_requests = max(self._cancel_requests - 1, 0)
        return self._cancel_requests

    def _step(self, error: Any) -> None:
        """Runs the coroutine to its next wait, with `error` thrown into it."""
        if self._must_cancel and not isinstance(error, CancelledError):
            error = self._cancelled_error()
        self._must_cancel, self._awaited, self._loop._current_task = False, None, self
        try:
            yielded = self._coro.send(None) if error is None else self._coro.throw(error)
        except StopIteration as stop:
            if self._must_cancel:
                Future.cancel(self, self._cancel_message)
            else:
                Future.set_result(self, stop.value)
        except CancelledError as cancellation:
            self._cancellation = cancellation
            Future.cancel(self)
        except BaseException as failure:
            Future.set_exception(self, failure)
            if isinstance(failure, (KeyboardInterrupt, SystemExit)):
                raise
        else:
            self._wait_for(yielded)
        finally:
            self._loop._current_task = None
            if self.done():
                del self._loop._tasks[self]

    def _wait_for(self, yielded: Any) -> None:
        if yielded is None:
            error = None
        elif not isinstance(yielded, Future):
            error = RuntimeError(f"Task got bad yield: {yielded!r}")
        elif yielded is self:
            error = RuntimeError(f"Task cannot await on itself: {self!r}")
        elif yielded._loop is not self._loop:
            error = RuntimeError(
                f"Task {self!r} got Future {yielded!r} attached to a different loop"
            )
        else:
            yielded.add_done_callback(self._wake, context=self._context)
            self._awaited = yielded
            if self._must_cancel and yielded.cancel(msg=self._cancel_message):
                self._must_cancel = False
            return
        self._loop.call_soon(self._step, error, context=self._context)

    def _wake(self, future: Any) -> None:
        self._step(future._cancelled_error() if future.cancelled() else future.exception())


def create_task(coro: Any, *, name: Any = None, context: Any = None) -> Any:
    return get_running_loop().create_task(coro, name=name, context=context)


def current_task(loop: Any = None) -> Any:
    return (get_running_loop() if loop is None else loop)._current_task


def all_tasks(loop: Any = None) -> Any:
    return set((get_running_loop() if loop is None else loop)._tasks)


async def _awaiting(awaitable: Any) -> Any:
    return await awaitable


def ensure_future(coro_or_future: Any, *, loop: Any = None) -> Any:
    if isinstance(coro_or_future, Future):
        if loop is not None and loop is not coro_or_future._loop:
            raise ValueError(
                "The future belongs to a different loop than the one specified as the loop argument"
            )
        return coro_or_future
    if not iscoroutine(coro_or_future):
        if not hasattr(coro_or_future, "__await__"):
            raise TypeError("An asyncio.Future, a coroutine or an awaitable is required")
        coro_or_future = _awaiting(coro_or_future)
    return (get_event_loop() if loop is None else loop).create_task(coro_or_future)


class _OneTurn:
    def __await__(self) -> Any:
        yield


async def sleep(delay: Any, result: Any = None) -> Any:
    if delay <= 0:
        await _OneTurn()
        return result
    loop = get_running_loop()
    waiter = loop.create_future()
    timer = loop.call_later(delay, release, waiter)
    try:
        await waiter
    finally:
        timer.cancel()
    return result
