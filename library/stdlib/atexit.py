"""Functions to call when the program ends."""

from typing import Any

from ._ending import call_at_exit, exit_calls


def register(function: Any, /, *arguments: Any, **named: Any) -> Any:
    if not callable(function):
        raise TypeError("the first argument must be callable")
    call_at_exit(function, arguments, named)
    return function


def unregister(function: Any, /) -> None:
    exit_calls[:] = [entry for entry in exit_calls if not entry[0] == function]
