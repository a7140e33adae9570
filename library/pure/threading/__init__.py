"""Threads. One runs at a time, until it waits or passes a point where the others get a turn."""

import os
import sys
from _thread import TIMEOUT_MAX as TIMEOUT_MAX
from _thread import _local, allocate_lock, start_new_thread
from _thread import get_ident as get_ident
from _thread import get_native_id as get_native_id
from _thread import stack_size as stack_size
from typing import Any

import _system

from .signalling import Barrier as Barrier
from .signalling import BoundedSemaphore as BoundedSemaphore
from .signalling import BrokenBarrierError as BrokenBarrierError
from .signalling import Condition as Condition
from .signalling import Event as Event
from .signalling import RLock as RLock
from .signalling import Semaphore as Semaphore

Lock = allocate_lock
local = _local
ThreadError = RuntimeError

_active: dict[int, "Thread"] = {}
_names_made = 0
_exit_calls: list[Any] = []
_is_shutting_down = False


def _new_name(kind: str) -> str:
    global _names_made
    _names_made += 1
    return f"{kind}-{_names_made}"


class Thread:
    _initialized = False

    def __init__(
        self,
        group: Any = None,
        target: Any = None,
        name: Any = None,
        args: Any = (),
        kwargs: Any = None,
        *,
        daemon: Any = None,
    ) -> None:
        assert group is None, "group argument must be None for now"
        if not name:
            name = _new_name("Thread")
            name += f" ({target.__name__})" if hasattr(target, "__name__") else ""
        self._target, self._args, self._kwargs = target, args, {} if kwargs is None else kwargs
        self._name = str(name)
        self._daemonic = current_thread().daemon if daemon is None else daemon
        self._ident: Any = None
        self._native_id: Any = None
        self._started, self._ended = Event(), Event()
        self._initialized = True

    def __repr__(self) -> str:
        status = "stopped" if self._ended._flag else "started" if self._started._flag else "initial"
        status += " daemon" if self._daemonic else ""
        status += "" if self._ident is None else f" {self._ident}"
        return f"<{type(self).__name__}({self._name}, {status})>"

    def _check_initialized(self) -> None:
        if not self._initialized:
            raise RuntimeError("thread.__init__() not called")

    def start(self) -> None:
        self._check_initialized()
        if self._ident is not None:
            raise RuntimeError("threads can only be started once")
        self._ident = start_new_thread(self._bootstrap, ())
        _active[self._ident] = self
        self._started.wait()

    def _take_over(self) -> None:
        """Makes it stand for the thread that is running."""
        self._ident, self._native_id = get_ident(), get_native_id()
        _active[self._ident] = self
        self._started.set()

    def _bootstrap(self) -> None:
        self._take_over()
        try:
            self.run()
        except BaseException as error:
            excepthook(ExceptHookArgs((type(error), error, error.__traceback__, self)))
        finally:
            _active.pop(self._ident, None)
            self._ended.set()

    def run(self) -> None:
        try:
            if self._target is not None:
                self._target(*self._args, **self._kwargs)
        finally:
            self._target = self._args = self._kwargs = None

    def join(self, timeout: Any = None) -> None:
        self._check_initialized()
        if self._ident is None:
            raise RuntimeError("cannot join thread before it is started")
        if self is current_thread():
            raise RuntimeError("cannot join current thread")
        self._ended.wait(timeout)

    def is_alive(self) -> bool:
        return self._ident is not None and not self._ended.is_set()

    @property
    def name(self) -> str:
        return self._name

    @name.setter
    def name(self, name: Any) -> None:
        self._name = str(name)

    @property
    def ident(self) -> Any:
        return self._ident

    @property
    def native_id(self) -> Any:
        return self._native_id

    @property
    def daemon(self) -> Any:
        return self._daemonic

    @daemon.setter
    def daemon(self, daemonic: Any) -> None:
        self._check_initialized()
        if self._ident is not None:
            raise RuntimeError("cannot set daemon status of active thread")
        self._daemonic = daemonic

    def getName(self) -> str:
        return self.name

    def setName(self, name: Any) -> None:
        self.name = name

    def isDaemon(self) -> Any:
        return self.daemon

    def setDaemon(self, daemonic: Any) -> None:
        self.daemon = daemonic


class Timer(Thread):
    def __init__(self, interval: Any, function: Any, args: Any = None, kwargs: Any = None) -> None:
        Thread.__init__(self)
        self.interval, self.function = interval, function
        self.args = [] if args is None else args
        self.kwargs = {} if kwargs is None else kwargs
        self.finished = Event()

    def cancel(self) -> None:
        self.finished.set()

    def run(self) -> None:
        if not self.finished.wait(self.interval):
            self.function(*self.args, **self.kwargs)
        self.finished.set()


class _MainThread(Thread):
    def __init__(self) -> None:
        Thread.__init__(self, name="MainThread", daemon=False)
        self._take_over()


class _DummyThread(Thread):
    """One that was started by `_thread`."""

    def __init__(self) -> None:
        Thread.__init__(self, name=_new_name("Dummy"), daemon=True)
        self._take_over()


class ExceptHookArgs(tuple[Any, ...]):
    def __init__(self, fields: Any) -> None:
        self.exc_type, self.exc_value, self.exc_traceback, self.thread = self


def excepthook(args: Any, /) -> None:
    if args.exc_type is not SystemExit and sys.stderr is not None:
        name = get_ident() if args.thread is None else args.thread.name
        sys.stderr.write(f"Exception in thread {name}:\n")
        sys.__excepthook__(args.exc_type, args.exc_value, args.exc_traceback)


__excepthook__ = excepthook


def current_thread() -> Thread:
    return _active[get_ident()] if get_ident() in _active else _DummyThread()


def main_thread() -> Thread:
    return _main_thread


def enumerate() -> list[Thread]:
    _system.pause()
    return list(_active.values())


def active_count() -> int:
    return len(enumerate())


currentThread = current_thread
activeCount = active_count


def gettrace() -> None:
    return None


def getprofile() -> None:
    return None


def _register_atexit(function: Any, *args: Any, **kwargs: Any) -> None:
    """It is called before the program waits for its threads."""
    if _is_shutting_down:
        raise RuntimeError("can't register atexit after shutdown")
    _exit_calls.append((function, args, kwargs))


def _shutdown() -> None:
    global _is_shutting_down
    _is_shutting_down = True
    for function, args, kwargs in reversed(_exit_calls):
        function(*args, **kwargs)
    _main_thread._ended.set()
    while awaited := [it for it in enumerate() if it.is_alive() and not it.daemon]:
        awaited[0]._ended.wait()


def _after_fork() -> None:
    global _main_thread
    _main_thread = current_thread()
    for thread in list(_active.values()):
        if thread is not _main_thread:
            thread._ended._flag = True
            del _active[thread._ident]


_main_thread: Thread = _MainThread()
_system.call_before_exit(_shutdown)
os.register_at_fork(after_in_child=_after_fork)
