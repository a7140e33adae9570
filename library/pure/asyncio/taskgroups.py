"""Tasks that end together."""

from typing import Any

from .events import get_running_loop
from .exceptions import CancelledError
from .futures import release
from .tasks import current_task


class TaskGroup:
    def __init__(self) -> None:
        self._parent: Any = None
        self._waiter: Any = None
        self._tasks: dict[Any, None] = {}
        self._errors: list[Any] = []
        self._is_leaving = self._is_aborting = self._has_cancelled_parent = False

    def __repr__(self) -> str:
        facts = f" tasks={len(self._tasks)}" if self._tasks else ""
        facts += f" errors={len(self._errors)}" if self._errors else ""
        facts += " cancelling" if self._is_aborting else " entered" if self._parent else ""
        return f"<TaskGroup{facts}>"

    async def __aenter__(self) -> Any:
        if self._parent is not None:
            raise RuntimeError(f"TaskGroup {self!r} has already been entered")
        self._parent = current_task()
        if self._parent is None:
            raise RuntimeError(f"TaskGroup {self!r} cannot determine the parent task")
        return self

    async def __aexit__(self, kind: Any, error: Any, traceback: Any) -> None:
        self._is_leaving = True
        cancellation = error if kind is CancelledError else None
        if self._has_cancelled_parent and self._parent.uncancel() == 0:
            cancellation = None
        if kind is not None:
            self._abort()
        while self._tasks:
            self._waiter = get_running_loop().create_future()
            try:
                await self._waiter
            except CancelledError as later:
                cancellation = cancellation if self._is_aborting else later
                self._abort()
        for failure in [error, *self._errors]:
            if isinstance(failure, (SystemExit, KeyboardInterrupt)):
                raise failure
        if cancellation is not None and not self._errors:
            raise cancellation
        if kind is not None and kind is not CancelledError:
            self._errors.append(error)
        if self._errors:
            raise BaseExceptionGroup("unhandled errors in a TaskGroup", self._errors) from None

    def create_task(self, coro: Any, *, name: Any = None, context: Any = None) -> Any:
        if self._parent is None:
            raise RuntimeError(f"TaskGroup {self!r} has not been entered")
        if self._is_leaving and not self._tasks:
            raise RuntimeError(f"TaskGroup {self!r} is finished")
        if self._is_aborting:
            raise RuntimeError(f"TaskGroup {self!r} is shutting down")
        task = self._parent.get_loop().create_task(coro, name=name, context=context)
        task.add_done_callback(self._note)
        self._tasks[task] = None
        return task

    def _abort(self) -> None:
        if not self._is_aborting:
            self._is_aborting = True
            for task in [task for task in self._tasks if not task.done()]:
                task.cancel()

    def _note(self, task: Any) -> None:
        del self._tasks[task]
        if self._waiter is not None and not self._tasks:
            release(self._waiter)
        if task.cancelled() or task.exception() is None:
            return
        self._errors.append(task.exception())
        if not self._is_aborting and not self._parent.done():
            self._abort()
            self._has_cancelled_parent = True
            self._parent.cancel()
