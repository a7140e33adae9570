"""Results that are still to come."""

from contextvars import copy_context
from types import GenericAlias
from typing import Any

from .events import get_event_loop
from .exceptions import CancelledError, InvalidStateError

PENDING = "PENDING"
CANCELLED = "CANCELLED"
FINISHED = "FINISHED"


class Future:
    def __init__(self, *, loop: Any = None) -> None:
        self._loop = get_event_loop() if loop is None else loop
        self._state = PENDING
        self._result: Any = None
        self._exception: Any = None
        self._callbacks: list[Any] = []
        self._cancel_message: Any = None
        # What ended its task, which the first to ask is given.
        self._cancellation: Any = None

    def __class_getitem__(cls, arguments: Any) -> Any:
        return GenericAlias(cls, arguments)

    def _facts(self) -> list[str]:
        if self._state != FINISHED:
            return [self._state.lower()]
        if self._exception is not None:
            return ["finished", f"exception={self._exception!r}"]
        return ["finished", f"result={self._result!r}"]

    def __repr__(self) -> str:
        return f"<{type(self).__name__} {' '.join(self._facts())}>"

    def get_loop(self) -> Any:
        return self._loop

    def done(self) -> bool:
        return self._state != PENDING

    def cancelled(self) -> bool:
        return self._state == CANCELLED

    def _cancelled_error(self) -> Any:
        error, self._cancellation = self._cancellation, None
        if error is not None:
            return error
        message = self._cancel_message
        return CancelledError() if message is None else CancelledError(message)

    def _check_finished(self, what: str) -> None:
        if self._state == CANCELLED:
            raise self._cancelled_error()
        if self._state == PENDING:
            raise InvalidStateError(f"{what} is not set.")
        if self._exception is not None:
            self._loop._unheeded.pop(self, None)

    def result(self) -> Any:
        self._check_finished("Result")
        if self._exception is not None:
            raise self._exception
        return self._result

    def exception(self) -> Any:
        self._check_finished("Exception")
        return self._exception

    def _settle(self, state: str) -> None:
        callbacks, self._callbacks, self._state = self._callbacks, [], state
        for callback, context in callbacks:
            self._loop.call_soon(callback, self, context=context)

    def cancel(self, msg: Any = None) -> bool:
        self._loop._unheeded.pop(self, None)
        if self.done():
            return False
        self._cancel_message = msg
        self._settle(CANCELLED)
        return True

    def set_result(self, result: Any, /) -> None:
        if self.done():
            raise InvalidStateError("invalid state")
        self._result = result
        self._settle(FINISHED)

    def set_exception(self, exception: Any, /) -> None:
        if self.done():
            raise InvalidStateError("invalid state")
        error = exception() if isinstance(exception, type) else exception
        if not isinstance(error, BaseException):
            raise TypeError("invalid exception object")
        if type(error) is StopIteration:
            raise TypeError(
                "StopIteration interacts badly with generators and cannot be raised into a Future"
            )
        self._exception = error
        self._loop._unheeded[self] = None
        self._settle(FINISHED)

    def add_done_callback(self, fn: Any, /, *, context: Any = None) -> None:
        if self.done():
            self._loop.call_soon(fn, self, context=context)
        else:
            self._callbacks.append((fn, copy_context() if context is None else context))

    def remove_done_callback(self, fn: Any, /) -> int:
        count = len(self._callbacks)
        self._callbacks = [entry for entry in self._callbacks if entry[0] != fn]
        return count - len(self._callbacks)

    def __await__(self) -> Any:
        if not self.done():
            yield self
        if not self.done():
            raise RuntimeError("await wasn't used with future")
        return self.result()

    __iter__ = __await__


def isfuture(obj: Any) -> bool:
    return isinstance(obj, Future)


def release(waiter: Any, *ignored: Any) -> None:
    if not waiter.done():
        waiter.set_result(None)


def copy_outcome(source: Any, target: Any) -> None:
    """Either may be a future of `concurrent.futures`."""
    if source.cancelled():
        target.cancel()
    elif source.exception() is not None:
        target.set_exception(source.exception())
    else:
        target.set_result(source.result())
