"""Context managers that hold any number of others."""

from __future__ import annotations

import sys
from types import MethodType

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

__name__ = "contextlib"


class _Stack:
    """Each entry says whether its result is ready at once, and has a function like `__exit__`."""

    def __init__(self) -> None:
        self._exit_callbacks: list[Any] = []

    def enter_context(self, cm: Any) -> Any:
        cls = type(cm)
        if not (hasattr(cls, "__enter__") and hasattr(cls, "__exit__")):
            raise _not_a_manager(cls, "context manager")
        result = cls.__enter__(cm)
        self.push(cm)
        return result

    def push(self, exit: Any) -> Any:
        self._exit_callbacks.append((True, _bound(getattr(type(exit), "__exit__", None), exit)))
        return exit

    def callback(self, callback: Any, /, *arguments: Any, **named: Any) -> Any:
        def leave(*details: Any) -> None:
            callback(*arguments, **named)

        self._exit_callbacks.append((True, _wrapping(leave, callback)))
        return callback

    def pop_all(self) -> Any:
        heir = type(self)()
        heir._exit_callbacks, self._exit_callbacks = self._exit_callbacks, []
        return heir


def _bound(method: Any, owner: Any) -> Any:
    """Without the method, the owner is itself the function."""
    return owner if method is None else MethodType(method, owner)


def _wrapping(leave: Any, callback: Any) -> Any:
    leave.__wrapped__ = callback
    return leave


def _not_a_manager(cls: Any, protocol: str) -> TypeError:
    name = f"{cls.__module__}.{cls.__qualname__}"
    return TypeError(f"'{name}' object does not support the {protocol} protocol")


class _Unwinding:
    """The exception in flight while a stack's exits run, as nested `with` statements have it."""

    def __init__(self, details: Any) -> None:
        self.details = self.first_details = details
        self.handled = sys.exception()

    def note_result(self, is_suppressed: Any) -> None:
        if is_suppressed:
            self.details = None, None, None

    def note_error(self, error: Any) -> None:
        # It was raised while `handled` was being handled, and should follow the one in flight.
        previous, link = self.details[1], error
        while link.__context__ is not None and link.__context__ is not previous:
            if link.__context__ is self.handled:
                link.__context__ = previous
                break
            link = link.__context__
        self.details = type(error), error, error.__traceback__

    def finish(self) -> bool:
        error = self.details[1]
        if error is None or self.details is self.first_details:
            return self.details[0] is None and self.first_details[0] is not None
        context = error.__context__
        try:
            raise error
        finally:
            error.__context__ = context


class ExitStack(_Stack):
    def __enter__(self) -> Any:
        return self

    def __exit__(self, *details: Any) -> bool:
        unwinding = _Unwinding(details)
        while self._exit_callbacks:
            _, leave = self._exit_callbacks.pop()
            try:
                unwinding.note_result(leave(*unwinding.details))
            except BaseException as error:
                unwinding.note_error(error)
        return unwinding.finish()

    def close(self) -> None:
        self.__exit__(None, None, None)


class AsyncExitStack(_Stack):
    async def enter_async_context(self, cm: Any) -> Any:
        cls = type(cm)
        if not (hasattr(cls, "__aenter__") and hasattr(cls, "__aexit__")):
            raise _not_a_manager(cls, "asynchronous context manager")
        result = await cls.__aenter__(cm)
        self.push_async_exit(cm)
        return result

    def push_async_exit(self, exit: Any) -> Any:
        self._exit_callbacks.append((False, _bound(getattr(type(exit), "__aexit__", None), exit)))
        return exit

    def push_async_callback(self, callback: Any, /, *arguments: Any, **named: Any) -> Any:
        async def leave(*details: Any) -> None:
            await callback(*arguments, **named)

        self._exit_callbacks.append((False, _wrapping(leave, callback)))
        return callback

    async def __aenter__(self) -> Any:
        return self

    async def __aexit__(self, *details: Any) -> bool:
        unwinding = _Unwinding(details)
        while self._exit_callbacks:
            is_ready, leave = self._exit_callbacks.pop()
            try:
                result = leave(*unwinding.details)
                unwinding.note_result(result if is_ready else await result)
            except BaseException as error:
                unwinding.note_error(error)
        return unwinding.finish()

    async def aclose(self) -> None:
        await self.__aexit__(None, None, None)
