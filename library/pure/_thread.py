"""Threads at their lowest level."""

import os
from typing import Any, NoReturn

import _system
from _system import RLock as RLock

LockType = _system.lock
error = RuntimeError
TIMEOUT_MAX = 9223372036.0

_SMALLEST_STACK = 32768
_stack_size = 0
# For each thread but the first, the tables of `_local` objects in which it has a namespace.
_tables_used: dict[int, list[Any]] = {}


def allocate_lock() -> Any:
    return _system.lock()


def get_ident() -> Any:
    return _system.thread_number()


def get_native_id() -> Any:
    """The kernel sees one thread, so only the first number is its own."""
    return os.getpid() + get_ident() - 1


def _count() -> Any:
    return _system.other_thread_count()


def start_new_thread(function: Any, args: Any, kwargs: Any = None, /) -> Any:
    if not callable(function):
        raise TypeError("first arg must be callable")
    if not isinstance(args, tuple):
        raise TypeError("2nd arg must be a tuple")
    if kwargs is not None and not isinstance(kwargs, dict):
        raise TypeError("optional 3rd arg must be a dictionary")

    def run() -> None:
        _tables_used[get_ident()] = []
        try:
            function(*args, **(kwargs or {}))
        except SystemExit:
            pass
        except BaseException as failure:
            _system.report_ignored(f"Exception ignored in thread started by {function!r}", failure)
        finally:
            for table in _tables_used.pop(get_ident()):
                table.pop(get_ident(), None)

    return _system.start_thread(run)


def exit() -> NoReturn:
    raise SystemExit


def interrupt_main(signum: Any = 2, /) -> None:
    import signal

    if callable(signal.getsignal(signum)):
        signal.raise_signal(signum)


def stack_size(size: Any = 0, /) -> int:
    """Every thread has as much stack as the first, whatever is asked for."""
    global _stack_size
    if size < 0:
        raise ValueError("size must be 0 or a positive value")
    if 0 < size < _SMALLEST_STACK:
        raise ValueError(f"size not valid: {size} bytes")
    earlier, _stack_size = _stack_size, size
    return earlier


class _local:
    """Its attributes are each thread's own. `__init__` runs again in each thread that uses it."""

    __slots__ = ("_local_state", "__weakref__")

    def __new__(cls, /, *args: Any, **kwargs: Any) -> Any:
        if (args or kwargs) and cls.__init__ is object.__init__:
            raise TypeError("Initialization arguments are not supported")
        made, table = object.__new__(cls), dict[int, Any]()
        object.__setattr__(made, "_local_state", (table, args, kwargs))
        _add_namespace(table)
        return made

    def __getattribute__(self, name: str) -> Any:
        namespace = _namespace_of(self)
        if name == "__dict__":
            return namespace
        return namespace[name] if name in namespace else object.__getattribute__(self, name)

    def __setattr__(self, name: str, value: Any) -> None:
        namespace = _namespace_of(self)
        if _belongs_to_class(self, name):
            object.__setattr__(self, name, value)
        else:
            namespace[name] = value

    def __delattr__(self, name: str) -> None:
        namespace = _namespace_of(self)
        if _belongs_to_class(self, name) or name not in namespace:
            object.__delattr__(self, name)
        else:
            del namespace[name]

    def __reduce__(self) -> NoReturn:
        raise TypeError("cannot pickle '_thread._local' object")


def _add_namespace(table: Any) -> None:
    table[get_ident()] = {}
    if get_ident() in _tables_used:
        _tables_used[get_ident()].append(table)


def _namespace_of(local: _local) -> Any:
    table, args, kwargs = object.__getattribute__(local, "_local_state")
    if get_ident() not in table:
        _add_namespace(table)
        try:
            type(local).__init__(local, *args, **kwargs)
        except BaseException:
            del table[get_ident()]
            raise
    return table[get_ident()]


def _belongs_to_class(local: _local, name: str) -> bool:
    if name == "__dict__":
        raise AttributeError(f"{type(local).__name__!r} object attribute '__dict__' is read-only")
    return hasattr(type(getattr(type(local), name, None)), "__set__")
