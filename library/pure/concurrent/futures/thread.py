"""A pool of threads."""

import os
import threading
from collections import deque
from typing import Any

import _system

from ._base import BrokenExecutor, Executor, Future

_pools_made = 0
# Those with threads that the program's end must dismiss.
_open_pools: dict[Any, None] = {}
_is_program_ending = False


class BrokenThreadPool(BrokenExecutor):
    pass


class ThreadPoolExecutor(Executor):
    """`_tickets` has one for each job, and one for each thread once the pool is shut down."""

    def __init__(
        self,
        max_workers: Any = None,
        thread_name_prefix: Any = "",
        initializer: Any = None,
        initargs: Any = (),
    ) -> None:
        global _pools_made
        if max_workers is not None and max_workers <= 0:
            raise ValueError("max_workers must be greater than 0")
        if initializer is not None and not callable(initializer):
            raise TypeError("initializer must be a callable")
        self._max_workers = max_workers or min(32, (os.cpu_count() or 1) + 4)
        self._thread_name_prefix = thread_name_prefix or f"ThreadPoolExecutor-{_pools_made}"
        _pools_made += not thread_name_prefix
        self._initializer, self._initargs = initializer, initargs
        self._jobs: deque[Any] = deque()
        self._threads: list[threading.Thread] = []
        self._tickets, self._idle_count = threading.Semaphore(0), 0
        self._shutdown, self._broken = False, ""

    def submit(self, fn: Any, /, *args: Any, **kwargs: Any) -> Any:
        if self._broken:
            raise BrokenThreadPool(self._broken)
        if self._shutdown or _is_program_ending:
            what = "interpreter shutdown" if _is_program_ending else "shutdown"
            raise RuntimeError(f"cannot schedule new futures after {what}")
        future = Future()
        self._jobs.append((future, fn, args, kwargs))
        if len(self._jobs) > self._idle_count and len(self._threads) < self._max_workers:
            name = f"{self._thread_name_prefix}_{len(self._threads)}"
            self._threads.append(threading.Thread(target=self._work, name=name))
            _open_pools[self] = None
            self._tickets._value += 1
            self._threads[-1].start()
        else:
            self._tickets.release()
        return future

    def _work(self) -> None:
        try:
            if self._initializer is not None:
                self._initializer(*self._initargs)
        except BaseException as error:
            _system.report_ignored("Exception in initializer", error)
            self._broken = "A thread initializer failed, the thread pool is not usable anymore"
            while self._jobs:
                self._jobs.popleft()[0].set_exception(BrokenThreadPool(self._broken))
            return
        while self._await_job():
            _run(*self._jobs.popleft())

    def _await_job(self) -> bool:
        self._idle_count += 1
        self._tickets.acquire()
        self._idle_count -= 1
        return bool(self._jobs)

    def shutdown(self, wait: Any = True, *, cancel_futures: Any = False) -> None:
        self._shutdown = True
        _open_pools.pop(self, None)
        while cancel_futures and self._jobs:
            self._jobs.popleft()[0].cancel()
        self._tickets.release(len(self._threads) + 1)
        for thread in self._threads if wait else ():
            thread.join()


def _run(future: Future, function: Any, args: Any, kwargs: Any) -> None:
    if future.set_running_or_notify_cancel():
        try:
            result = function(*args, **kwargs)
        except BaseException as error:
            future.set_exception(error)
        else:
            future.set_result(result)


def _dismiss_threads() -> None:
    global _is_program_ending
    _is_program_ending = True
    for pool in list(_open_pools):
        ThreadPoolExecutor.shutdown(pool, wait=False)


threading._register_atexit(_dismiss_threads)  # type: ignore[attr-defined]
