"""`functools.wraps` and `functools.update_wrapper`."""

from typing import Any

from .. import _runtime as rt
from ..builtins.function_ import _function_

WRAPPER_ASSIGNMENTS = ("__module__", "__name__", "__qualname__", "__doc__", "__annotations__")
WRAPPER_UPDATES = ("__dict__",)


def update_wrapper(
    wrapper: Any, wrapped: Any, assigned: Any = rt.OMITTED, updated: Any = rt.OMITTED
) -> Any:
    if (
        assigned is rt.OMITTED
        and updated is rt.OMITTED
        and type(wrapper) is _function_
        and type(wrapped) is _function_
    ):
        rt.function_adopt(wrapper, wrapped)
    else:
        _copy_by_name(wrapper, wrapped, assigned, updated)
    wrapper.__wrapped__ = wrapped
    return wrapper


def _copy_by_name(wrapper: Any, wrapped: Any, assigned: Any, updated: Any) -> None:
    for name in WRAPPER_ASSIGNMENTS if assigned is rt.OMITTED else assigned:
        value = getattr(wrapped, name, rt.OMITTED)
        if value is not rt.OMITTED:
            setattr(wrapper, name, value)
    for name in WRAPPER_UPDATES if updated is rt.OMITTED else updated:
        getattr(wrapper, name).update(getattr(wrapped, name, {}))


def wraps(wrapped: Any, assigned: Any = rt.OMITTED, updated: Any = rt.OMITTED) -> Any:
    return lambda wrapper: update_wrapper(wrapper, wrapped, assigned, updated)
