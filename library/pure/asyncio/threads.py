"""Between a loop and other threads."""

from contextvars import copy_context
from typing import Any

from .coroutines import iscoroutine
from .events import get_event_loop, get_running_loop
from .futures import copy_outcome, isfuture
from .tasks import ensure_future


def wrap_future(future: Any, *, loop: Any = None) -> Any:
    if isfuture(future):
        return future
    home = get_event_loop() if loop is None else loop
    wrapper = home.create_future()

    def arrive() -> None:
        if not wrapper.cancelled():
            copy_outcome(future, wrapper)

    wrapper.add_done_callback(lambda _: wrapper.cancelled() and future.cancel())
    future.add_done_callback(lambda _: home.is_closed() or home.call_soon_threadsafe(arrive))
    return wrapper


async def to_thread(func: Any, /, *args: Any, **kwargs: Any) -> Any:
    context = copy_context()
    return await get_running_loop().run_in_executor(
        None, lambda: context.run(func, *args, **kwargs)
    )


def run_coroutine_threadsafe(coro: Any, loop: Any) -> Any:
    from concurrent.futures import Future

    if not iscoroutine(coro):
        raise TypeError("A coroutine object is required")
    future: Any = Future()

    def finish(task: Any) -> None:
        if task.cancelled():
            future.cancel()
        if future.set_running_or_notify_cancel():
            copy_outcome(task, future)

    def start() -> None:
        task = ensure_future(coro, loop=loop)
        task.add_done_callback(finish)
        future.add_done_callback(
            lambda _: future.cancelled() and loop.call_soon_threadsafe(task.cancel)
        )

    loop.call_soon_threadsafe(start)
    return future
