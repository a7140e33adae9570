"""`await`, `async for`, and asynchronous generators."""

from typing import Any, final

from .. import _runtime as rt
from .generator_ import ENDED, NEW, SUSPENDED, _coroutine_, exception_from, frame_of


def _awaited_(value: Any) -> Any:
    """The iterator that `await` runs."""
    if type(value) is _coroutine_:
        if rt.generator_stage(value._unused()) == SUSPENDED:
            raise RuntimeError("coroutine is being awaited already")
        return value
    method = rt.special(value, "__await__")
    if method is rt.OMITTED:
        raise TypeError(f"object {rt.type_name(value)} can't be used in 'await' expression")
    iterator = method()
    if type(iterator) is _coroutine_:
        raise TypeError("__await__() returned a coroutine")
    if rt.special(iterator, "__next__") is rt.OMITTED:
        raise TypeError(f"__await__() returned non-iterator of type '{rt.type_name(iterator)}'")
    return iterator


def _async_iterator_of_(iterable: Any) -> Any:
    method = rt.special(iterable, "__aiter__")
    if method is rt.OMITTED:
        found = rt.type_name(iterable)
        raise TypeError(f"'async for' requires an object with __aiter__ method, got {found}")
    iterator = method()
    if rt.special(iterator, "__anext__") is rt.OMITTED:
        raise TypeError(
            "'async for' received an object from __aiter__ that does not implement __anext__: "
            + rt.type_name(iterator)
        )
    return iterator


async def _async_step_(iterator: Any, default: Any = rt.OMITTED) -> Any:
    try:
        return await rt.special(iterator, "__anext__")()
    except StopAsyncIteration:
        return default


def aiter_(iterable: Any, /) -> Any:
    if rt.special(iterable, "__aiter__") is rt.OMITTED:
        raise TypeError(f"'{rt.type_name(iterable)}' object is not an async iterable")
    return _async_iterator_of_(iterable)


def anext_(iterator: Any, default: Any = rt.OMITTED, /) -> Any:
    method = rt.special(iterator, "__anext__")
    if method is rt.OMITTED:
        raise TypeError(f"'{rt.type_name(iterator)}' object is not an async iterator")
    return method() if default is rt.OMITTED else _async_step_(iterator, default)


class _Hooks:
    """Those of `sys.set_asyncgen_hooks`. Nothing calls the finalizer."""

    __slots__ = ("_first_step", "_finalizer")

    def __init__(self) -> None:
        self._first_step: Any = None
        self._finalizer: Any = None


generator_hooks = _Hooks()


def has_ended(generator: Any) -> Any:
    return rt.generator_stage(generator) == ENDED


@final
class _async_item_:
    """Tells what an asynchronous generator yields from what its `await` passes out."""

    __slots__ = ("_item",)

    def __init__(self, item: Any) -> None:
        self._item = item


@final
class _async_generator_:
    @property
    def __name__(self) -> Any:
        return rt.generator_name(self, False)

    @property
    def __qualname__(self) -> Any:
        return rt.generator_name(self, True)

    @property
    def ag_frame(self) -> Any:
        return frame_of(self)

    def __aiter__(self) -> Any:
        return self

    def __anext__(self) -> Any:
        return _async_generator_asend(self, None, None, False)

    def asend(self, value: Any, /) -> Any:
        return _async_generator_asend(self, value, None, False)

    def athrow(self, kind: Any, value: Any = None, traceback: Any = None, /) -> Any:
        return _async_generator_asend(self, None, exception_from(kind, value, traceback), False)

    def aclose(self) -> Any:
        return _async_generator_asend(self, None, GeneratorExit(), True)

    def __repr__(self) -> Any:
        return rt.native_repr(self)


@final
class _async_generator_asend:
    """Awaiting it runs the generator up to its next `yield`."""

    __slots__ = ("_generator", "_value", "_exception", "_is_closing", "_stage")

    def __init__(self, generator: Any, value: Any, exception: Any, is_closing: bool) -> None:
        self._generator = generator
        self._value = value
        self._exception = exception
        self._is_closing = is_closing
        self._stage = NEW
        if generator_hooks._first_step is not None and rt.generator_stage(generator) == NEW:
            generator_hooks._first_step(generator)

    def __iter__(self) -> Any:
        return self

    __await__ = __iter__

    def __next__(self) -> Any:
        return self.send(None)

    def send(self, value: Any, /) -> Any:
        if self._stage != NEW:
            return self._run(value, None)
        if self._exception is not None and has_ended(self._generator):
            self._stage = ENDED
            raise StopIteration
        return self._run(self._value if value is None else value, self._exception)

    def throw(self, kind: Any, value: Any = None, traceback: Any = None, /) -> Any:
        return self._run(None, exception_from(kind, value, traceback))

    def close(self) -> None:
        self._stage = ENDED

    def _run(self, value: Any, exception: Any) -> Any:
        if self._stage == ENDED:
            used = "__anext__()/asend()" if self._exception is None else "aclose()/athrow()"
            raise RuntimeError(f"cannot reuse already awaited {used}")
        self._stage = ENDED
        item = self._resume(value, exception)
        if item is rt.OMITTED:
            raise StopIteration if self._is_closing else StopAsyncIteration
        if type(item) is not _async_item_:
            self._stage = SUSPENDED
            return item
        if self._is_closing:
            raise RuntimeError("async generator ignored GeneratorExit")
        raise StopIteration() if item._item is None else StopIteration(item._item)

    def _resume(self, value: Any, exception: Any) -> Any:
        try:
            if exception is None:
                return rt.generator_send(self._generator, value, rt.OMITTED)
            return rt.generator_throw(self._generator, exception, rt.OMITTED)
        except StopAsyncIteration as error:
            raise RuntimeError("async generator raised StopAsyncIteration") from error
        except GeneratorExit:
            if not self._is_closing:
                raise
        return rt.OMITTED
