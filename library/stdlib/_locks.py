"""The locks of `_thread`."""

from typing import Any, final

from .. import _runtime as rt
from ._waiting import deadline_after, has_passed, pause, process, suspend, wake


@final
class lock:
    __module__ = "_thread"
    __slots__ = ("_is_locked", "_waiters")

    def __init__(self) -> None:
        self._is_locked = False
        self._waiters: Any = None

    def acquire(self, blocking: Any = True, timeout: Any = -1) -> bool:
        _check_timeout(blocking, timeout)
        if self._is_locked and blocking:
            self._wait(deadline_after(None if timeout == -1 else timeout))
        elif self._is_locked:
            pause()
        if self._is_locked:
            return False
        self._is_locked = True
        return True

    @rt.shared
    def _wait(self, deadline: Any) -> None:
        if self._waiters is None:
            self._waiters = []
        strand = process._running
        self._waiters.append(strand)
        try:
            suspend([], deadline)
            while self._is_locked and not has_passed(deadline):
                suspend([], deadline)
        finally:
            self._waiters.remove(strand)

    def release(self) -> None:
        if not self._is_locked:
            raise RuntimeError("release unlocked lock")
        self._is_locked = False
        if self._waiters:
            wake(self._waiters[0])
        pause()

    def locked(self) -> bool:
        pause()
        return self._is_locked

    __enter__ = acquire

    def __exit__(self, /, *exception: Any) -> None:
        self.release()

    def __repr__(self) -> str:
        state = "locked" if self._is_locked else "unlocked"
        return f"<{state} _thread.lock object at {id(self):#x}>"


def _check_timeout(blocking: Any, timeout: Any) -> None:
    if (timeout if isinstance(timeout, float) else rt.index(timeout)) != -1:
        if not blocking:
            raise ValueError("can't specify a timeout for a non-blocking call")
        if timeout < 0:
            raise ValueError("timeout value must be positive")


class RLock:
    __module__ = "_thread"
    __slots__ = ("_lock", "_owner", "_depth")

    def __new__(cls, /, *arguments: Any, **named: Any) -> Any:
        made = rt.new_instance(cls)
        made._lock, made._owner, made._depth = lock(), 0, 0
        return made

    def acquire(self: Any, blocking: Any = True, timeout: Any = -1) -> bool:
        _check_timeout(blocking, timeout)
        if self._owner != process._running._number and not self._lock.acquire(blocking, timeout):
            return False
        self._owner = process._running._number
        self._depth += 1
        return True

    def release(self: Any) -> None:
        if self._owner != process._running._number:
            raise RuntimeError("cannot release un-acquired lock")
        self._depth -= 1
        if self._depth == 0:
            self._owner = 0
            self._lock.release()

    __enter__ = acquire

    def __exit__(self, /, *exception: Any) -> None:
        self.release()

    def __repr__(self: Any) -> str:
        state = "locked" if self._depth else "unlocked"
        facts = f"owner={self._owner} count={self._depth}"
        return f"<{state} _thread.RLock object {facts} at {id(self):#x}>"


def times_held(held: Any) -> Any:
    """By this thread. Of a lock without an owner, only whether anybody holds it can be known."""
    if isinstance(held, RLock):
        reentrant: Any = held
        return reentrant._depth if reentrant._owner == process._running._number else 0
    if held.acquire(False):
        held.release()
        return 0
    return 1
