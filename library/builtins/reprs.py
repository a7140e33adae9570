"""Showing a container that may hold itself."""

from typing import Any

from .. import _runtime as rt

_being_shown: Any = []


def unless_nested(container: Any, placeholder: str, show: Any) -> Any:
    """`show()`, or the placeholder when this call is inside another for the same container."""
    identity = rt.identity(container)
    if identity in _being_shown:
        return placeholder
    _being_shown.append(identity)
    try:
        return show()
    finally:
        _being_shown.pop()


def show_call(name: str, arguments: Any, named: Any) -> str:
    parts = [repr(each) for each in arguments]
    parts += [f"{keyword}={value!r}" for keyword, value in named.items()]
    return f"{name}({', '.join(parts)})"
