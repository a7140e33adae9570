"""Running a coroutine on a loop of its own."""

from contextvars import copy_context
from typing import Any

from .combining import gather
from .coroutines import iscoroutine
from .events import _get_running_loop, new_event_loop, set_event_loop


class Runner:
    def __init__(self, *, debug: Any = None, loop_factory: Any = None) -> None:
        self._debug, self._loop_factory, self._is_closed = debug, loop_factory, False
        self._loop: Any = None
        self._context: Any = None

    def __enter__(self) -> Any:
        self.get_loop()
        return self

    def __exit__(self, *exception: Any) -> None:
        self.close()

    def get_loop(self) -> Any:
        if self._is_closed:
            raise RuntimeError("Runner is closed")
        if self._loop is None:
            self._loop, self._context = (self._loop_factory or new_event_loop)(), copy_context()
            if self._loop_factory is None:
                set_event_loop(self._loop)
            if self._debug is not None:
                self._loop.set_debug(self._debug)
        return self._loop

    def run(self, coro: Any, *, context: Any = None) -> Any:
        if not iscoroutine(coro):
            raise ValueError(f"a coroutine was expected, got {coro!r}")
        if _get_running_loop() is not None:
            raise RuntimeError("Runner.run() cannot be called from a running event loop")
        loop = self.get_loop()
        task = loop.create_task(coro, context=self._context if context is None else context)
        return loop.run_until_complete(task)

    def close(self) -> None:
        loop, self._loop = self._loop, None
        if loop is None:
            return
        self._is_closed = True
        try:
            _cancel_tasks(loop)
            loop.run_until_complete(loop.shutdown_asyncgens())
            loop.run_until_complete(loop.shutdown_default_executor())
        finally:
            if self._loop_factory is None:
                set_event_loop(None)
            loop.close()


def _cancel_tasks(loop: Any) -> None:
    tasks = list(loop._tasks)
    for task in tasks:
        task.cancel()
    if tasks:
        loop.run_until_complete(gather(*tasks, return_exceptions=True))
    for task in tasks:
        if not task.cancelled() and task.exception() is not None:
            message = "unhandled exception during asyncio.run() shutdown"
            facts = {"message": message, "exception": task.exception(), "task": task}
            loop.call_exception_handler(facts)


def run(main: Any, *, debug: Any = None) -> Any:
    if _get_running_loop() is not None:
        raise RuntimeError("asyncio.run() cannot be called from a running event loop")
    with Runner(debug=debug) as runner:
        return runner.run(main)
