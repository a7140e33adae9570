"""The collector. It cannot be switched off, since it also frees what CPython frees by counting."""

from typing import Any

from .. import _runtime as rt

_settings: Any = {"is_enabled": True}
_thresholds: Any = [700, 10, 10]

garbage: Any = []


def collect(generation: Any = 2) -> Any:
    if not 0 <= rt.index(generation) <= 2:
        raise ValueError("invalid generation")
    return rt.collect_garbage()


def enable() -> None:
    _settings["is_enabled"] = True


def disable() -> None:
    _settings["is_enabled"] = False


def isenabled() -> Any:
    return _settings["is_enabled"]


def get_threshold() -> Any:
    return tuple(_thresholds)


def set_threshold(first: Any, /, *rest: Any) -> None:
    if len(rest) > 2:
        raise TypeError(f"set_threshold() takes at most 3 arguments ({1 + len(rest)} given)")
    _thresholds[: 1 + len(rest)] = [rt.index(each) for each in (first, *rest)]
