"""What threads wait for each other with. No other thread runs between two plain statements."""

from _thread import allocate_lock
from collections import deque
from time import monotonic
from typing import Any

import _system


def RLock() -> Any:
    return _system.RLock()


class _Queue:
    """The threads that wait for something, each behind a lock of its own."""

    def __init__(self) -> None:
        self.gates: deque[Any] = deque()

    def join(self) -> Any:
        gate = allocate_lock()
        gate.acquire()
        self.gates.append(gate)
        return gate

    def wait_at(self, gate: Any, timeout: Any) -> Any:
        try:
            return gate.acquire(True, -1 if timeout is None else max(timeout, 0))
        finally:
            if gate in self.gates:
                self.gates.remove(gate)

    def wait(self, timeout: Any) -> Any:
        return self.wait_at(self.join(), timeout)

    def admit(self, count: Any) -> None:
        for gate in [self.gates.popleft() for _ in range(min(count, len(self.gates)))]:
            gate.release()


def _wait_for(predicate: Any, wait: Any, timeout: Any) -> Any:
    deadline = None if timeout is None else monotonic() + timeout
    while not (result := predicate()):
        left = None if deadline is None else deadline - monotonic()
        if left is not None and left <= 0:
            return predicate()
        wait(left)
    return result


def _heading(thing: Any) -> str:
    cls = type(thing)
    module = cls.__module__.removesuffix(".signalling")
    return f"{module}.{cls.__qualname__} at {id(thing):#x}"


class Condition:
    def __init__(self, lock: Any = None) -> None:
        self._lock = RLock() if lock is None else lock
        self._queue = _Queue()
        self.acquire, self.release = self._lock.acquire, self._lock.release

    def __enter__(self) -> Any:
        return self._lock.__enter__()

    def __exit__(self, *exception: Any) -> Any:
        return self._lock.__exit__(*exception)

    def __repr__(self) -> str:
        return f"<Condition({self._lock}, {len(self._queue.gates)})>"

    def wait(self, timeout: Any = None) -> Any:
        depth = _system.times_held(self._lock)
        if not depth:
            raise RuntimeError("cannot wait on un-acquired lock")
        gate = self._queue.join()
        for _ in range(depth):
            self._lock.release()
        try:
            return self._queue.wait_at(gate, timeout)
        finally:
            for _ in range(depth):
                self._lock.acquire()

    def wait_for(self, predicate: Any, timeout: Any = None) -> Any:
        return _wait_for(predicate, self.wait, timeout)

    def notify(self, n: Any = 1) -> None:
        if not _system.times_held(self._lock):
            raise RuntimeError("cannot notify on un-acquired lock")
        if self._queue.gates:
            self._queue.admit(n)

    def notify_all(self) -> None:
        self.notify(len(self._queue.gates))

    notifyAll = notify_all


class Event:
    def __init__(self) -> None:
        self._flag = False
        self._queue = _Queue()

    def __repr__(self) -> str:
        return f"<{_heading(self)}: {'set' if self._flag else 'unset'}>"

    def is_set(self) -> bool:
        _system.pause()
        return self._flag

    isSet = is_set

    def set(self) -> None:
        self._flag = True
        self._queue.admit(len(self._queue.gates))

    def clear(self) -> None:
        self._flag = False

    def wait(self, timeout: Any = None) -> Any:
        return self.is_set() or self._queue.wait(timeout)


class Semaphore:
    def __init__(self, value: Any = 1) -> None:
        if value < 0:
            raise ValueError("semaphore initial value must be >= 0")
        self._value = value
        self._queue = _Queue()

    def __repr__(self) -> str:
        return f"<{_heading(self)}: value={self._value}>"

    def acquire(self, blocking: Any = True, timeout: Any = None) -> bool:
        if not blocking and timeout is not None:
            raise ValueError("can't specify timeout for non-blocking acquire")
        _system.pause()
        if not self._value and blocking:
            _wait_for(lambda: self._value, self._queue.wait, timeout)
        if not self._value:
            return False
        self._value -= 1
        return True

    __enter__ = acquire

    def release(self, n: Any = 1) -> None:
        if n < 1:
            raise ValueError("n must be one or more")
        self._value += n
        self._queue.admit(n)

    def __exit__(self, *exception: Any) -> None:
        self.release()


class BoundedSemaphore(Semaphore):
    def __init__(self, value: Any = 1) -> None:
        Semaphore.__init__(self, value)
        self._initial_value = value

    def __repr__(self) -> str:
        return f"<{_heading(self)}: value={self._value}/{self._initial_value}>"

    def release(self, n: Any = 1) -> None:
        if self._value + n > self._initial_value:
            raise ValueError("Semaphore released too many times")
        Semaphore.release(self, n)


class BrokenBarrierError(RuntimeError):
    __module__ = "threading"


class _Round:
    def __init__(self) -> None:
        self.arrivals, self.is_broken, self.end = 0, False, Event()

    def abort(self) -> None:
        self.is_broken = True
        self.end.set()


class Barrier:
    def __init__(self, parties: Any, action: Any = None, timeout: Any = None) -> None:
        self._parties, self._action, self._timeout = parties, action, timeout
        self._round = _Round()

    def __repr__(self) -> str:
        state = "broken" if self.broken else f"waiters={self.n_waiting}/{self.parties}"
        return f"<{_heading(self)}: {state}>"

    def wait(self, timeout: Any = None) -> int:
        current = self._round
        place = current.arrivals
        current.arrivals += 1
        if current.arrivals == self._parties and not current.is_broken:
            self._complete(current)
        elif not current.end.wait(self._timeout if timeout is None else timeout):
            current.abort()
        if current.is_broken:
            raise BrokenBarrierError
        return place

    def _complete(self, current: _Round) -> None:
        self._round = _Round()
        try:
            if self._action is not None:
                self._action()
        except BaseException:
            self.abort()
            current.abort()
            raise
        current.end.set()

    def reset(self) -> None:
        current, self._round = self._round, _Round()
        current.abort()

    def abort(self) -> None:
        self._round.abort()

    @property
    def parties(self) -> Any:
        return self._parties

    @property
    def n_waiting(self) -> int:
        return 0 if self.broken else self._round.arrivals

    @property
    def broken(self) -> bool:
        return self._round.is_broken
