"""Callbacks that wait their turn, and the loop of each thread."""

from _thread import get_ident
from contextvars import copy_context
from typing import Any

_FIRST_THREAD = 1

running_loops: dict[int, Any] = {}
_chosen_loops: dict[int, Any] = {}


class Handle:
    def __init__(self, callback: Any, args: Any, loop: Any, context: Any = None) -> None:
        self._callback, self._args, self._loop = callback, args, loop
        self._context = copy_context() if context is None else context
        self._cancelled = False

    def __repr__(self) -> str:
        return f"<{type(self).__name__} {'cancelled' if self._cancelled else self._callback}>"

    def cancel(self) -> None:
        self._cancelled, self._callback, self._args = True, None, ()

    def cancelled(self) -> bool:
        return self._cancelled

    def _run(self) -> None:
        try:
            self._context.run(self._callback, *self._args)
        except (SystemExit, KeyboardInterrupt):
            raise
        except BaseException as error:
            message = f"Exception in callback {self._callback}"
            facts = {"message": message, "exception": error, "handle": self}
            self._loop.call_exception_handler(facts)


class TimerHandle(Handle):
    def __init__(self, when: Any, callback: Any, args: Any, loop: Any, context: Any = None) -> None:
        Handle.__init__(self, callback, args, loop, context)
        self._when = when

    def when(self) -> Any:
        return self._when


def _get_running_loop() -> Any:
    return running_loops.get(get_ident())


def get_running_loop() -> Any:
    loop = _get_running_loop()
    if loop is None:
        raise RuntimeError("no running event loop")
    return loop


def new_event_loop() -> Any:
    from .loops import SelectorEventLoop

    return SelectorEventLoop()


def set_event_loop(loop: Any) -> None:
    _chosen_loops[get_ident()] = loop


def get_event_loop() -> Any:
    thread = get_ident()
    if thread in running_loops:
        return running_loops[thread]
    if thread == _FIRST_THREAD and thread not in _chosen_loops:
        set_event_loop(new_event_loop())
    if _chosen_loops.get(thread) is None:
        from threading import current_thread

        raise RuntimeError(f"There is no current event loop in thread {current_thread().name!r}.")
    return _chosen_loops[thread]
