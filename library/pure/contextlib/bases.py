"""Base classes for context managers."""

from __future__ import annotations

from abc import ABC, abstractmethod
from functools import wraps

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

__name__ = "contextlib"


class AbstractContextManager(ABC):
    __class_getitem__: Any = classmethod(type(list[int]))

    @classmethod
    def __subclasshook__(cls, other: Any) -> Any:
        fits = getattr(other, "__enter__", None) and getattr(other, "__exit__", None)
        return True if fits and cls is AbstractContextManager else NotImplemented

    def __enter__(self) -> Any:
        return self

    @abstractmethod
    def __exit__(self, kind: Any, error: Any, traceback: Any) -> Any:
        return None


class AbstractAsyncContextManager(ABC):
    __class_getitem__: Any = classmethod(type(list[int]))

    @classmethod
    def __subclasshook__(cls, other: Any) -> Any:
        fits = getattr(other, "__aenter__", None) and getattr(other, "__aexit__", None)
        return True if fits and cls is AbstractAsyncContextManager else NotImplemented

    async def __aenter__(self) -> Any:
        return self

    @abstractmethod
    async def __aexit__(self, kind: Any, error: Any, traceback: Any) -> Any:
        return None


class ContextDecorator:
    """Lets a context manager decorate a function, to surround each of its calls."""

    def _recreate_cm(self) -> Any:
        """The manager for one call."""
        return self

    def __call__(self, function: Any) -> Any:
        def surrounded(*arguments: Any, **named: Any) -> Any:
            with self._recreate_cm():
                return function(*arguments, **named)

        return wraps(function)(surrounded)


class AsyncContextDecorator:
    """The same for an asynchronous manager and a coroutine function."""

    def _recreate_cm(self) -> Any:
        return self

    def __call__(self, function: Any) -> Any:
        async def surrounded(*arguments: Any, **named: Any) -> Any:
            async with self._recreate_cm():
                return await function(*arguments, **named)

        return wraps(function)(surrounded)
