"""The abstract classes that any class belongs to if it has the right methods."""

from __future__ import annotations

from abc import ABCMeta, abstractmethod

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

__name__ = "collections.abc"

GenericAlias: Any = type(list[int])


def has_methods(cls: Any, *names: str) -> Any:
    """A verdict for `__subclasshook__`. A method set to None counts as absent."""
    for name in names:
        owners = [base for base in cls.__mro__ if name in base.__dict__]
        if not owners or owners[0].__dict__[name] is None:
            return NotImplemented
    return True


def _raise_thrown(kind: Any, value: Any, traceback: Any) -> None:
    if value is None and traceback is None:
        raise kind
    error = kind() if value is None else value
    raise error if traceback is None else error.with_traceback(traceback)


def _close(routine: Any, noun: str) -> None:
    try:
        routine.throw(GeneratorExit)
    except (GeneratorExit, StopIteration):
        return
    raise RuntimeError(f"{noun} ignored GeneratorExit")


class Hashable(metaclass=ABCMeta):
    __slots__ = ()

    @classmethod
    def __subclasshook__(cls, other: Any) -> Any:
        return has_methods(other, "__hash__") if cls is Hashable else NotImplemented

    @abstractmethod
    def __hash__(self) -> Any:
        return 0


class Sized(metaclass=ABCMeta):
    __slots__ = ()

    @classmethod
    def __subclasshook__(cls, other: Any) -> Any:
        return has_methods(other, "__len__") if cls is Sized else NotImplemented

    @abstractmethod
    def __len__(self) -> Any:
        return 0


class Container(metaclass=ABCMeta):
    __slots__ = ()
    __class_getitem__: Any = classmethod(GenericAlias)

    @classmethod
    def __subclasshook__(cls, other: Any) -> Any:
        return has_methods(other, "__contains__") if cls is Container else NotImplemented

    @abstractmethod
    def __contains__(self, item: Any) -> Any:
        return False


class Iterable(metaclass=ABCMeta):
    __slots__ = ()
    __class_getitem__: Any = classmethod(GenericAlias)

    @classmethod
    def __subclasshook__(cls, other: Any) -> Any:
        return has_methods(other, "__iter__") if cls is Iterable else NotImplemented

    @abstractmethod
    def __iter__(self) -> Any:
        yield from ()


class Reversible(Iterable):
    __slots__ = ()

    @classmethod
    def __subclasshook__(cls, other: Any) -> Any:
        return (
            has_methods(other, "__reversed__", "__iter__") if cls is Reversible else NotImplemented
        )

    @abstractmethod
    def __reversed__(self) -> Any:
        yield from ()


class Collection(Sized, Iterable, Container):
    __slots__ = ()

    @classmethod
    def __subclasshook__(cls, other: Any) -> Any:
        return (
            has_methods(other, "__len__", "__iter__", "__contains__")
            if cls is Collection
            else NotImplemented
        )


class Iterator(Iterable):
    __slots__ = ()

    @classmethod
    def __subclasshook__(cls, other: Any) -> Any:
        return has_methods(other, "__iter__", "__next__") if cls is Iterator else NotImplemented

    @abstractmethod
    def __next__(self) -> Any:
        raise StopIteration

    def __iter__(self) -> Any:
        return self


class Generator(Iterator):
    __slots__ = ()

    @classmethod
    def __subclasshook__(cls, other: Any) -> Any:
        return (
            has_methods(other, "__iter__", "__next__", "send", "throw", "close")
            if cls is Generator
            else NotImplemented
        )

    @abstractmethod
    def send(self, value: Any) -> Any:
        raise StopIteration

    @abstractmethod
    def throw(self, typ: Any, val: Any = None, tb: Any = None) -> Any:
        _raise_thrown(typ, val, tb)

    def __next__(self) -> Any:
        return self.send(None)

    def close(self) -> Any:
        _close(self, "generator")


class Awaitable(metaclass=ABCMeta):
    __slots__ = ()
    __class_getitem__: Any = classmethod(GenericAlias)

    @classmethod
    def __subclasshook__(cls, other: Any) -> Any:
        return has_methods(other, "__await__") if cls is Awaitable else NotImplemented

    @abstractmethod
    def __await__(self) -> Any:
        yield


class Coroutine(Awaitable):
    __slots__ = ()

    @classmethod
    def __subclasshook__(cls, other: Any) -> Any:
        return (
            has_methods(other, "__await__", "send", "throw", "close")
            if cls is Coroutine
            else NotImplemented
        )

    @abstractmethod
    def send(self, value: Any) -> Any:
        raise StopIteration

    @abstractmethod
    def throw(self, typ: Any, val: Any = None, tb: Any = None) -> Any:
        _raise_thrown(typ, val, tb)

    def close(self) -> Any:
        _close(self, "coroutine")


class AsyncIterable(metaclass=ABCMeta):
    __slots__ = ()
    __class_getitem__: Any = classmethod(GenericAlias)

    @classmethod
    def __subclasshook__(cls, other: Any) -> Any:
        return has_methods(other, "__aiter__") if cls is AsyncIterable else NotImplemented

    @abstractmethod
    def __aiter__(self) -> Any:
        raise NotImplementedError


class AsyncIterator(AsyncIterable):
    __slots__ = ()

    @classmethod
    def __subclasshook__(cls, other: Any) -> Any:
        return (
            has_methods(other, "__aiter__", "__anext__") if cls is AsyncIterator else NotImplemented
        )

    @abstractmethod
    async def __anext__(self) -> Any:
        raise StopAsyncIteration

    def __aiter__(self) -> Any:
        return self


class AsyncGenerator(AsyncIterator):
    __slots__ = ()

    @classmethod
    def __subclasshook__(cls, other: Any) -> Any:
        return (
            has_methods(other, "__aiter__", "__anext__", "asend", "athrow", "aclose")
            if cls is AsyncGenerator
            else NotImplemented
        )

    @abstractmethod
    async def asend(self, value: Any) -> Any:
        raise StopAsyncIteration

    @abstractmethod
    async def athrow(self, typ: Any, val: Any = None, tb: Any = None) -> Any:
        _raise_thrown(typ, val, tb)

    async def __anext__(self) -> Any:
        return await self.asend(None)

    async def aclose(self) -> Any:
        try:
            await self.athrow(GeneratorExit)
        except (GeneratorExit, StopAsyncIteration):
            return
        raise RuntimeError("asynchronous generator ignored GeneratorExit")


class Callable(metaclass=ABCMeta):
    __slots__ = ()

    @classmethod
    def __subclasshook__(cls, other: Any) -> Any:
        return has_methods(other, "__call__") if cls is Callable else NotImplemented

    def __class_getitem__(cls, signature: Any) -> Any:
        if not isinstance(signature, tuple) or len(signature) != 2:
            raise TypeError("Callable must be used as Callable[[arg, ...], result].")
        parameters, result = signature
        if isinstance(parameters, (list, tuple)):
            return _CallableGenericAlias(cls, (*parameters, result))
        return GenericAlias(cls, signature)

    @abstractmethod
    def __call__(self, *arguments: Any, **named: Any) -> Any:
        return False


class _CallableGenericAlias(GenericAlias):  # type: ignore[misc]
    __slots__ = ()

    def __repr__(self) -> str:
        *parameters, result = [
            repr(GenericAlias(list, (each,)))[len("list[") : -1] for each in self.__args__
        ]
        return f"collections.abc.Callable[[{', '.join(parameters)}], {result}]"
