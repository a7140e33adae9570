"""What the compiler calls for displays and calls."""

from typing import Any

from .. import _runtime as rt


def _constant_set_(items: Any) -> Any:
    """A set display of constants. CPython builds it twice, and that decides its order."""
    return frozenset(tuple(frozenset(items)))


def _copied(mapping: Any) -> Any:
    return {key: mapping[key] for key in list(mapping.keys())}


def _as_dict_(mapping: Any) -> Any:
    """What follows `**` in a display."""
    if type(mapping) is dict:
        return mapping
    if not hasattr(mapping, "keys"):
        raise TypeError(f"'{rt.type_name(mapping)}' object is not a mapping")
    return _copied(mapping)


def _as_keywords_(mapping: Any) -> Any:
    """What follows `**` in a call."""
    if type(mapping) is dict:
        return mapping
    if not hasattr(mapping, "keys"):
        raise TypeError(f"argument after ** must be a mapping, not {rt.type_name(mapping)}")
    return _copied(mapping)


def _with_namespaces_(function: Any, here_globals: Any, here_locals: Any) -> Any:
    """`eval` or `exec`, for a call that may leave the namespaces to its caller."""
    return lambda *args, **kwargs: function(here_globals, here_locals, *args, **kwargs)
