"""Tells coroutines and their functions from other things."""

from types import CoroutineType, GeneratorType
from typing import Any

# Mocks and wrappers pass for coroutine functions by carrying this.
_is_coroutine = object()


def iscoroutine(obj: Any) -> bool:
    if isinstance(obj, (CoroutineType, GeneratorType)):
        return True
    return hasattr(obj, "__await__") and hasattr(obj, "send") and hasattr(obj, "throw")


def iscoroutinefunction(func: Any) -> Any:
    import inspect

    is_marked = getattr(func, "_is_coroutine", None) is _is_coroutine
    return is_marked or inspect.iscoroutinefunction(func)
