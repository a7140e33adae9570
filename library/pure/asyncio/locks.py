"""What tasks wait for each other with."""

from collections import deque
from typing import Any

from .events import get_running_loop
from .exceptions import BrokenBarrierError, CancelledError


class Waiters:
    """A line of tasks. One that is woken stays in it until it runs."""

    def __init__(self) -> None:
        self.futures: deque[Any] = deque()

    async def wait(self, pass_on: Any = None) -> None:
        """`pass_on` is called if the task is cancelled after it was woken."""
        future = get_running_loop().create_future()
        self.futures.append(future)
        try:
            try:
                await future
            finally:
                self.futures.remove(future)
        except CancelledError:
            if pass_on is not None and not future.cancelled():
                pass_on()
            raise

    def wake(self, most: int = 1) -> int:
        count = 0
        for future in self.futures:
            if count >= most:
                break
            if not future.done():
                future.set_result(True)
                count += 1
        return count

    def wake_all(self) -> None:
        self.wake(len(self.futures))

    def has_any(self) -> bool:
        return any(not future.cancelled() for future in self.futures)

    def describe(self, owner: Any, state: str) -> str:
        count = f", waiters:{len(self.futures)}" if self.futures else ""
        return f"{object.__repr__(owner)[:-1]} [{state}{count}]>"


class _Held:
    async def __aenter__(self: Any) -> None:
        await self.acquire()

    async def __aexit__(self: Any, *exception: Any) -> None:
        self.release()


class Lock(_Held):
    def __init__(self) -> None:
        self._locked, self._waiters = False, Waiters()

    def __repr__(self) -> str:
        return self._waiters.describe(self, "locked" if self._locked else "unlocked")

    def locked(self) -> bool:
        return self._locked

    async def acquire(self) -> bool:
        if self._locked or self._waiters.has_any():
            await self._waiters.wait(self._waiters.wake)
        self._locked = True
        return True

    def release(self) -> None:
        if not self._locked:
            raise RuntimeError("Lock is not acquired.")
        self._locked = False
        self._waiters.wake()


class Event:
    def __init__(self) -> None:
        self._value, self._waiters = False, Waiters()

    def __repr__(self) -> str:
        return self._waiters.describe(self, "set" if self._value else "unset")

    def is_set(self) -> bool:
        return self._value

    def set(self) -> None:
        self._value = True
        self._waiters.wake_all()

    def clear(self) -> None:
        self._value = False

    async def wait(self) -> bool:
        if not self._value:
            await self._waiters.wait()
        return True


class Condition(_Held):
    def __init__(self, lock: Any = None) -> None:
        self._lock, self._waiters = Lock() if lock is None else lock, Waiters()
        self.locked, self.acquire = self._lock.locked, self._lock.acquire
        self.release = self._lock.release

    def __repr__(self) -> str:
        return self._waiters.describe(self, "locked" if self.locked() else "unlocked")

    async def wait(self) -> bool:
        if not self.locked():
            raise RuntimeError("cannot wait on un-acquired lock")
        self.release()
        try:
            await self._waiters.wait()
        finally:
            await self._take_back()
        return True

    async def _take_back(self) -> None:
        """The caller will release the lock, so a cancellation must wait until it is held."""
        try:
            await self.acquire()
        except CancelledError:
            await self._take_back()
            raise

    async def wait_for(self, predicate: Any) -> Any:
        while not (result := predicate()):
            await self.wait()
        return result

    def notify(self, n: Any = 1) -> None:
        if not self.locked():
            raise RuntimeError("cannot notify on un-acquired lock")
        self._waiters.wake(n)

    def notify_all(self) -> None:
        self.notify(len(self._waiters.futures))


class Semaphore(_Held):
    def __init__(self, value: Any = 1) -> None:
        if value < 0:
            raise ValueError("Semaphore initial value must be >= 0")
        self._value, self._waiters = value, Waiters()

    def __repr__(self) -> str:
        state = "locked" if self.locked() else f"unlocked, value:{self._value}"
        return self._waiters.describe(self, state)

    def locked(self) -> bool:
        return self._value == 0 or self._waiters.has_any()

    async def acquire(self) -> bool:
        if self.locked():
            await self._waiters.wait(self._give_back)
            self._hand_on()
        else:
            self._value -= 1
        return True

    def _hand_on(self) -> None:
        if self._value > 0:
            self._value -= self._waiters.wake()

    def _give_back(self) -> None:
        self._value += 1
        self._hand_on()

    def release(self) -> None:
        self._give_back()


class BoundedSemaphore(Semaphore):
    def __init__(self, value: Any = 1) -> None:
        Semaphore.__init__(self, value)
        self._bound_value = value

    def release(self) -> None:
        if self._value >= self._bound_value:
            raise ValueError("BoundedSemaphore released too many times")
        self._give_back()


class _Round:
    def __init__(self) -> None:
        self.arrivals, self.is_broken, self.end = 0, False, Event()


class Barrier:
    def __init__(self, parties: Any) -> None:
        if parties < 1:
            raise ValueError("parties must be > 0")
        self.parties, self._round = parties, _Round()

    async def __aenter__(self) -> int:
        return await self.wait()

    async def __aexit__(self, *exception: Any) -> None:
        pass

    async def wait(self) -> int:
        current = self._round
        if current.is_broken:
            raise BrokenBarrierError("Barrier aborted")
        place = current.arrivals
        current.arrivals += 1
        if current.arrivals == self.parties:
            self._round = _Round()
            current.end.set()
        try:
            await current.end.wait()
        finally:
            current.arrivals -= 1
        if current.is_broken:
            raise BrokenBarrierError("Abort or reset of barrier")
        return place

    async def abort(self) -> None:
        self._round.is_broken = True
        self._round.end.set()

    async def reset(self) -> None:
        await self.abort()
        self._round = _Round()

    @property
    def n_waiting(self) -> int:
        return 0 if self.broken else self._round.arrivals

    @property
    def broken(self) -> bool:
        return self._round.is_broken
