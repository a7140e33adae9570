"""Context managers written as generators that yield once."""

from __future__ import annotations

from functools import wraps

from .bases import AsyncContextDecorator, ContextDecorator

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

__name__ = "contextlib"

_ENDED = object()


def contextmanager(func: Any) -> Any:
    return _manager_maker(_GeneratorContextManager, func)


def asynccontextmanager(func: Any) -> Any:
    return _manager_maker(_AsyncGeneratorContextManager, func)


def _manager_maker(cls: Any, function: Any) -> Any:
    def make(*arguments: Any, **named: Any) -> Any:
        return cls(function, arguments, named)

    return wraps(function)(make)


class _FromGenerator:
    def __init__(self, function: Any, arguments: Any, named: Any) -> None:
        self.gen = function(*arguments, **named)
        self.func, self.args, self.kwds = function, arguments, named
        self.__doc__ = getattr(function, "__doc__", None)

    def _recreate_cm(self) -> Any:
        """A generator runs only once."""
        return type(self)(self.func, self.args, self.kwds)


def _yielded(value: Any) -> Any:
    if value is _ENDED:
        raise RuntimeError("generator didn't yield")
    return value


def _came_back(thrown: Any, raised: Any) -> bool:
    """Whether a generator let an exception through. It turns a stop into a `RuntimeError`."""
    is_stop = isinstance(thrown, (StopIteration, StopAsyncIteration))
    return raised is thrown or (
        is_stop and isinstance(raised, RuntimeError) and raised.__cause__ is thrown
    )


class _GeneratorContextManager(_FromGenerator, ContextDecorator):
    def __enter__(self) -> Any:
        return _yielded(next(self.gen, _ENDED))

    def __exit__(self, kind: Any, error: Any, traceback: Any) -> bool:
        if kind is None:
            if next(self.gen, _ENDED) is _ENDED:
                return False
            complaint = "generator didn't stop"
        else:
            thrown = kind() if error is None else error
            try:
                self.gen.throw(thrown)
            except BaseException as raised:
                if _came_back(thrown, raised):
                    thrown.__traceback__ = traceback
                    return False
                if isinstance(raised, StopIteration):
                    return True
                raise
            complaint = "generator didn't stop after throw()"
        self.gen.close()
        raise RuntimeError(complaint)


class _AsyncGeneratorContextManager(_FromGenerator, AsyncContextDecorator):
    async def __aenter__(self) -> Any:
        return _yielded(await anext(self.gen, _ENDED))

    async def __aexit__(self, kind: Any, error: Any, traceback: Any) -> bool:
        if kind is None:
            if await anext(self.gen, _ENDED) is _ENDED:
                return False
            complaint = "generator didn't stop"
        else:
            thrown = kind() if error is None else error
            try:
                await self.gen.athrow(thrown)
            except BaseException as raised:
                if _came_back(thrown, raised):
                    thrown.__traceback__ = traceback
                    return False
                if isinstance(raised, StopAsyncIteration):
                    return True
                raise
            complaint = "generator didn't stop after athrow()"
        await self.gen.aclose()
        raise RuntimeError(complaint)
