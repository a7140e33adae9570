"""What runs at the program's end: the waiting for threads, and then the functions of `atexit`."""

from typing import Any

from .. import _runtime as rt
from . import sys

exit_calls: Any = []
_first_calls: Any = []


def call_at_exit(function: Any, arguments: Any, named: Any) -> None:
    exit_calls.append((function, arguments, named))
    rt.set_exit_hook(_finish)


def call_before_exit(function: Any) -> None:
    _first_calls.append((function, (), {}))
    rt.set_exit_hook(_finish)


def _finish() -> None:
    run_calls(_first_calls)
    run_calls(exit_calls)


def run_calls(calls: Any) -> None:
    """The latest first. Those that are added meanwhile are dropped."""
    for entry in calls[::-1]:
        function, arguments, named = entry
        try:
            if any(each is entry for each in calls):
                function(*arguments, **named)
        except BaseException as error:
            report_ignored("Exception ignored in atexit callback", error)
    calls.clear()


def report_ignored(heading: str, error: Any) -> None:
    if sys.stderr is not None:
        sys.stderr.write(heading + ":\n")
        sys.excepthook(type(error), error, error.__traceback__)
