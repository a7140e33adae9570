"""`functools.wraps` and `functools.update_wrapper`."""

from typing import Any

from .. import _runtime as rt


def update_wrapper(
    wrapper: Any, wrapped: Any, assigned: Any = rt.OMITTED, updated: Any = rt.OMITTED
) -> Any:
    if assigned is not rt.OMITTED or updated is not rt.OMITTED:
        rt.refuse("choosing the attributes that `wraps` copies")
    if hasattr(wrapped, "__name__"):
        wrapper.__name__ = wrapped.__name__
    if hasattr(wrapped, "__qualname__"):
        wrapper.__qualname__ = wrapped.__qualname__
    wrapper.__wrapped__ = wrapped
    return wrapper


def wraps(wrapped: Any, assigned: Any = rt.OMITTED, updated: Any = rt.OMITTED) -> Any:
    return lambda wrapper: update_wrapper(wrapper, wrapped, assigned, updated)
