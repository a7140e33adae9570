"""What sort of thing an object is."""

from __future__ import annotations

import functools
import types

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

__name__ = "inspect"

CO_OPTIMIZED = 0x1
CO_NEWLOCALS = 0x2
CO_VARARGS = 0x4
CO_VARKEYWORDS = 0x8
CO_NESTED = 0x10
CO_GENERATOR = 0x20
CO_NOFREE = 0x40
CO_COROUTINE = 0x80
CO_ITERABLE_COROUTINE = 0x100
CO_ASYNC_GENERATOR = 0x200

GEN_CREATED = "GEN_CREATED"
GEN_RUNNING = "GEN_RUNNING"
GEN_SUSPENDED = "GEN_SUSPENDED"
GEN_CLOSED = "GEN_CLOSED"
CORO_CREATED = "CORO_CREATED"
CORO_RUNNING = "CORO_RUNNING"
CORO_SUSPENDED = "CORO_SUSPENDED"
CORO_CLOSED = "CORO_CLOSED"


def ismodule(object: Any) -> bool:
    return isinstance(object, types.ModuleType)


def isclass(object: Any) -> bool:
    return isinstance(object, type)


def _is_native_method(object: Any) -> bool:
    return isinstance(object, types.MethodType) and isinstance(
        object.__func__, types.MethodDescriptorType
    )


def ismethod(object: Any) -> bool:
    return isinstance(object, types.MethodType) and not _is_native_method(object)


def isfunction(object: Any) -> bool:
    return isinstance(object, types.FunctionType)


def isbuiltin(object: Any) -> bool:
    return isinstance(object, types.BuiltinFunctionType) or _is_native_method(object)


def ismethodwrapper(object: Any) -> bool:
    return _is_native_method(object) and object.__name__.startswith("__")


def _is_ordinary(object: Any) -> bool:
    return isclass(object) or ismethod(object) or isfunction(object)


def ismethoddescriptor(object: Any) -> bool:
    kind = type(object)
    return not _is_ordinary(object) and hasattr(kind, "__get__") and not hasattr(kind, "__set__")


def isdatadescriptor(object: Any) -> bool:
    kind = type(object)
    return not _is_ordinary(object) and (hasattr(kind, "__set__") or hasattr(kind, "__delete__"))


def ismemberdescriptor(object: Any) -> bool:
    return isinstance(object, types.MemberDescriptorType)


def isgetsetdescriptor(object: Any) -> bool:
    return isinstance(object, types.GetSetDescriptorType)


def isroutine(object: Any) -> bool:
    return isbuiltin(object) or isfunction(object) or ismethod(object) or ismethoddescriptor(object)


def _has_flag(function: Any, flag: int) -> bool:
    while ismethod(function):
        function = function.__func__
    while isinstance(function, functools.partial):
        function = function.func
    code = getattr(function, "__code__", None) if callable(function) else None
    return isinstance(code, types.CodeType) and not isclass(function) and bool(code.co_flags & flag)


def isgeneratorfunction(obj: Any) -> bool:
    return _has_flag(obj, CO_GENERATOR)


def iscoroutinefunction(obj: Any) -> bool:
    return _has_flag(obj, CO_COROUTINE)


def isasyncgenfunction(obj: Any) -> bool:
    return _has_flag(obj, CO_ASYNC_GENERATOR)


def isgenerator(object: Any) -> bool:
    return isinstance(object, types.GeneratorType)


def iscoroutine(object: Any) -> bool:
    return isinstance(object, types.CoroutineType)


def isasyncgen(object: Any) -> bool:
    return isinstance(object, types.AsyncGeneratorType)


def isawaitable(object: Any) -> bool:
    return getattr(type(object), "__await__", None) is not None


def istraceback(object: Any) -> bool:
    return isinstance(object, types.TracebackType)


def isframe(object: Any) -> bool:
    return isinstance(object, types.FrameType)


def iscode(object: Any) -> bool:
    return isinstance(object, types.CodeType)


def isabstract(object: Any) -> bool:
    return isclass(object) and bool(getattr(object, "__abstractmethods__", None))


def getgeneratorstate(generator: Any) -> str:
    if generator.gi_running or generator.gi_suspended:
        return GEN_RUNNING if generator.gi_running else GEN_SUSPENDED
    return GEN_CLOSED if generator.gi_frame is None else GEN_CREATED


def getcoroutinestate(coroutine: Any) -> str:
    if coroutine.cr_running or coroutine.cr_suspended:
        return CORO_RUNNING if coroutine.cr_running else CORO_SUSPENDED
    return CORO_CLOSED if coroutine.cr_frame is None else CORO_CREATED
