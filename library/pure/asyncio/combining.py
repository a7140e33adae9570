"""Waiting for several futures, or for one with a limit."""

from typing import Any

from .coroutines import iscoroutine
from .events import get_event_loop, get_running_loop
from .exceptions import CancelledError
from .futures import Future, copy_outcome, isfuture, release
from .queues import Queue
from .tasks import ensure_future

FIRST_COMPLETED = "FIRST_COMPLETED"
FIRST_EXCEPTION = "FIRST_EXCEPTION"
ALL_COMPLETED = "ALL_COMPLETED"


def _failure_of(future: Any) -> Any:
    return future._cancelled_error() if future.cancelled() else future.exception()


class _GatheringFuture(Future):
    def __init__(self, children: list[Any], keeps_failures: Any) -> None:
        Future.__init__(self, loop=children[0]._loop)
        self._children, self._keeps_failures = children, keeps_failures
        self._distinct = list(dict.fromkeys(children))
        self._left, self._is_cancelling = len(self._distinct), False
        for child in self._distinct:
            child.add_done_callback(self._note)

    def cancel(self, msg: Any = None) -> bool:
        is_heard = not self.done() and any([child.cancel(msg=msg) for child in self._distinct])
        self._is_cancelling |= is_heard
        return is_heard

    def _note(self, child: Any) -> None:
        self._left -= 1
        failure = None if child.cancelled() else child.exception()
        if self.done():
            return
        if not self._keeps_failures and (child.cancelled() or failure is not None):
            self.set_exception(_failure_of(child))
        elif self._left == 0 and self._is_cancelling:
            self.set_exception(_failure_of(child) if child.cancelled() else CancelledError())
        elif self._left == 0:
            self.set_result([_outcome_of(each) for each in self._children])


def _outcome_of(future: Any) -> Any:
    if future.cancelled():
        return CancelledError("" if future._cancel_message is None else future._cancel_message)
    return future.result() if future.exception() is None else future.exception()


def gather(*coros_or_futures: Any, return_exceptions: Any = False) -> Any:
    if not coros_or_futures:
        nothing = get_event_loop().create_future()
        nothing.set_result([])
        return nothing
    futures, loop = {}, None
    for each in coros_or_futures:
        if each not in futures:
            futures[each] = ensure_future(each, loop=loop)
            loop = futures[each]._loop
    return _GatheringFuture([futures[each] for each in coros_or_futures], return_exceptions)


def shield(arg: Any) -> Any:
    inner = ensure_future(arg)
    if inner.done():
        return inner
    outer = inner._loop.create_future()

    def pass_on(_: Any) -> None:
        if outer.cancelled():
            _failure_of(inner)
        else:
            copy_outcome(inner, outer)

    inner.add_done_callback(pass_on)
    return outer


async def _until(futures: Any, timeout: Any, is_enough: Any) -> None:
    """Waits for them all, or for one that `is_enough`."""
    loop, left = get_running_loop(), len(futures)
    waiter = loop.create_future()
    timer = None if timeout is None else loop.call_later(timeout, release, waiter)

    def note(future: Any) -> None:
        nonlocal left
        left -= 1
        if left == 0 or is_enough(future):
            release(waiter)

    for future in futures:
        future.add_done_callback(note)
    try:
        await waiter
    finally:
        if timer is not None:
            timer.cancel()
        for future in futures:
            future.remove_done_callback(note)


def _check_several(fs: Any, wanted: str) -> None:
    if isfuture(fs) or iscoroutine(fs):
        raise TypeError(f"expect {wanted} of futures, not {type(fs).__name__}")


async def wait(fs: Any, *, timeout: Any = None, return_when: Any = ALL_COMPLETED) -> Any:
    _check_several(fs, "a list")
    futures = set(fs)
    if not futures:
        raise ValueError("Set of Tasks/Futures is empty.")
    if return_when not in (FIRST_COMPLETED, FIRST_EXCEPTION, ALL_COMPLETED):
        raise ValueError(f"Invalid return_when value: {return_when}")
    if any(iscoroutine(each) for each in futures):
        raise TypeError("Passing coroutines is forbidden, use tasks explicitly.")

    def is_enough(future: Any) -> Any:
        if return_when == FIRST_EXCEPTION:
            return not future.cancelled() and future.exception() is not None
        return return_when == FIRST_COMPLETED

    await _until(futures, timeout, is_enough)
    done = {future for future in futures if future.done()}
    return done, futures - done


async def _cancel_and_wait(future: Any) -> None:
    future.cancel()
    await _until([future], None, bool)


async def wait_for(fut: Any, timeout: Any) -> Any:
    if timeout is None:
        return await fut
    future = ensure_future(fut, loop=get_running_loop())
    try:
        if timeout > 0:
            await _until([future], timeout, bool)
    except CancelledError:
        if not future.done():
            await _cancel_and_wait(future)
            raise
    if future.done():
        return future.result()
    await _cancel_and_wait(future)
    try:
        return future.result()
    except CancelledError as cancellation:
        raise TimeoutError from cancellation


def as_completed(fs: Any, *, timeout: Any = None) -> Any:
    _check_several(fs, "an iterable")
    loop, finished = get_event_loop(), Queue()
    left = dict.fromkeys([ensure_future(each, loop=loop) for each in dict.fromkeys(fs)])

    def note(future: Any) -> None:
        if future in left:
            del left[future]
            finished.put_nowait(future)
        if not left and timer is not None:
            timer.cancel()

    def give_up() -> None:
        for _ in left:
            finished.put_nowait(None)
        left.clear()

    async def next_result() -> Any:
        future = await finished.get()
        if future is None:
            raise TimeoutError
        return future.result()

    timer = None if timeout is None or not left else loop.call_later(timeout, give_up)
    for future in left:
        future.add_done_callback(note)
    for _ in range(len(left)):
        yield next_result()
