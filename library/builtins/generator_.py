"""Generators, and the iterators that the runtime steps by itself."""

from typing import Any, final

from .. import _runtime as rt
from .frames import _frame_

# What `generator_stage` gives.
NEW = 0
SUSPENDED = 1
RUNNING = 2
ENDED = 3


def item_or_stop(iterator: Any, item: Any) -> Any:
    if item is rt.OMITTED:
        result = rt.generator_result(iterator)
        raise StopIteration() if result is None else StopIteration(result)
    return item


def exception_from(kind: Any, value: Any, traceback: Any) -> Any:
    """What the arguments of `throw` stand for."""
    if traceback is not None and rt.type_name(traceback) != "traceback":
        raise TypeError("throw() third argument must be a traceback object")
    if isinstance(kind, BaseException):
        if value is not None:
            raise TypeError("instance exception may not have a separate value")
        return kind
    if not (isinstance(kind, type) and issubclass(kind, BaseException)):
        raise TypeError(
            "exceptions must be classes or instances deriving from BaseException, "
            f"not {rt.type_name(kind)}"
        )
    if isinstance(value, kind):
        return value
    made = kind() if value is None else kind(*value) if isinstance(value, tuple) else kind(value)
    if not isinstance(made, BaseException):
        wanted = "should have returned an instance of BaseException"
        raise TypeError(f"calling {kind!r} {wanted}, not {rt.type_name(made)}")
    return made


def frame_of(generator: Any) -> Any:
    """It has no place, and only tells that the generator has not ended."""
    frame = rt.new_instance(_frame_)
    frame._back = None
    return None if rt.generator_stage(generator) == ENDED else frame


def _delegate_of_(iterable: Any) -> Any:
    """The iterator that `yield from` runs."""
    if type(iterable) is _coroutine_:
        return iterable
    return rt.iterate(iterable)


@final
class _generator_:
    @property
    def __name__(self) -> Any:
        return rt.generator_name(self, False)

    @property
    def __qualname__(self) -> Any:
        return rt.generator_name(self, True)

    @property
    def gi_running(self) -> Any:
        return rt.generator_stage(self) == RUNNING

    @property
    def gi_frame(self) -> Any:
        return frame_of(self)

    @property
    def gi_suspended(self) -> Any:
        return rt.generator_stage(self) == SUSPENDED

    def __iter__(self) -> Any:
        return self

    def __next__(self) -> Any:
        return item_or_stop(self, rt.next_or(self, rt.OMITTED))

    def send(self, value: Any, /) -> Any:
        return item_or_stop(self, rt.generator_send(self, value, rt.OMITTED))

    def throw(self, kind: Any, value: Any = None, traceback: Any = None, /) -> Any:
        exception = exception_from(kind, value, traceback)
        return item_or_stop(self, rt.generator_throw(self, exception, rt.OMITTED))

    def close(self) -> None:
        rt.generator_close(self)

    def __repr__(self) -> Any:
        return rt.native_repr(self)


class _Iterator:
    """The base of the classes that `rt.makes` names."""

    __slots__ = ()

    def __iter__(self) -> Any:
        return self

    def __next__(self) -> Any:
        item = rt.next_or(rt.plain(self), rt.OMITTED)
        if item is rt.OMITTED:
            raise StopIteration
        return item


class _Replayable(_Iterator):
    """One that only reads a container, so that a copy of it can tell what is left."""

    __slots__ = ()

    def __reduce__(self) -> Any:
        return iter, (list(rt.iterator_copy(self)),)


@final
class _iterator_:
    """Its subclasses only give other names, by what it runs over."""

    def __iter__(self) -> Any:
        return self

    def __next__(self) -> Any:
        item = rt.next_or(self, rt.OMITTED)
        if item is rt.OMITTED:
            raise StopIteration
        return item

    def __length_hint__(self) -> Any:
        source = rt.iterator_source(self)
        if source is None:
            return 0
        if rt.special(source, "__len__") is rt.OMITTED:
            return NotImplemented
        return max(len(source) - rt.iterator_progress(self), 0)

    def __reduce__(self) -> Any:
        source = rt.iterator_source(self)
        if source is None:
            return iter, ((),)
        if isinstance(source, (dict, set, frozenset)):
            return iter, (list(source)[rt.iterator_progress(self) :],)
        return iter, (source,), rt.iterator_progress(self)

    def __setstate__(self, position: Any, /) -> None:
        rt.iterator_rewind(self, position)


@final
class _list_iterator_(_iterator_):  # type: ignore[misc]
    pass


@final
class _tuple_iterator_(_iterator_):  # type: ignore[misc]
    pass


@final
class _str_iterator_(_iterator_):  # type: ignore[misc]
    pass


@final
class _str_ascii_iterator_(_iterator_):  # type: ignore[misc]
    pass


@final
class _dict_keyiterator_(_iterator_):  # type: ignore[misc]
    pass


@final
class _set_iterator_(_iterator_):  # type: ignore[misc]
    pass


@final
class _coroutine_:
    @property
    def __name__(self) -> Any:
        return rt.generator_name(self, False)

    @property
    def __qualname__(self) -> Any:
        return rt.generator_name(self, True)

    @property
    def cr_running(self) -> Any:
        return rt.generator_stage(self) == RUNNING

    @property
    def cr_frame(self) -> Any:
        return frame_of(self)

    @property
    def cr_suspended(self) -> Any:
        return rt.generator_stage(self) == SUSPENDED

    def _unused(self) -> Any:
        if rt.generator_stage(self) == ENDED:
            raise RuntimeError("cannot reuse already awaited coroutine")
        return self

    def __await__(self) -> Any:
        return _coroutine_wrapper(self)

    def send(self, value: Any, /) -> Any:
        return item_or_stop(self, rt.generator_send(self._unused(), value, rt.OMITTED))

    def throw(self, kind: Any, value: Any = None, traceback: Any = None, /) -> Any:
        exception = exception_from(kind, value, traceback)
        return item_or_stop(self, rt.generator_throw(self._unused(), exception, rt.OMITTED))

    def close(self) -> None:
        rt.generator_close(self)

    def __repr__(self) -> Any:
        return rt.native_repr(self)


@final
class _coroutine_wrapper:
    __slots__ = ("_coroutine",)

    def __init__(self, coroutine: Any) -> None:
        self._coroutine = coroutine

    def __iter__(self) -> Any:
        return self

    def __next__(self) -> Any:
        return self._coroutine.send(None)

    def send(self, value: Any, /) -> Any:
        return self._coroutine.send(value)

    def throw(self, /, *details: Any) -> Any:
        return self._coroutine.throw(*details)

    def close(self) -> None:
        self._coroutine.close()
