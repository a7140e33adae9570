"""Inspecting, converting and copying the instances of data classes."""

from __future__ import annotations

from copy import deepcopy

from .declarations import _FIELD, _FIELD_CLASSVAR, MISSING, Field

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

__name__ = "dataclasses"


def is_dataclass(obj: Any) -> bool:
    return hasattr(obj if isinstance(obj, type) else type(obj), "__dataclass_fields__")


def fields(class_or_instance: Any) -> tuple[Field, ...]:
    declared = getattr(class_or_instance, "__dataclass_fields__", None)
    if declared is None:
        raise TypeError("must be called with a dataclass type or instance")
    return tuple([field for field in declared.values() if field._field_type is _FIELD])


def _is_instance(value: Any) -> bool:
    return hasattr(type(value), "__dataclass_fields__")


def _check_instance(value: Any, function: str) -> None:
    if not _is_instance(value):
        raise TypeError(f"{function}() should be called on dataclass instances")


def asdict(obj: Any, *, dict_factory: Any = dict) -> Any:
    _check_instance(obj, "asdict")
    return _converted(obj, dict_factory)


def astuple(obj: Any, *, tuple_factory: Any = tuple) -> Any:
    _check_instance(obj, "astuple")
    return _converted(obj, lambda pairs: tuple_factory([value for _, value in pairs]))


def _converted(value: Any, from_pairs: Any) -> Any:
    """A deep copy, with what `from_pairs` makes of its names and values for each instance."""

    def convert(part: Any) -> Any:
        return _converted(part, from_pairs)

    if _is_instance(value):
        return from_pairs([(it.name, convert(getattr(value, it.name))) for it in fields(value)])
    if isinstance(value, tuple) and hasattr(value, "_fields"):
        return type(value)(*[convert(item) for item in value])
    if isinstance(value, (list, tuple)):
        return type(value)(convert(item) for item in value)
    if isinstance(value, dict):
        return type(value)((convert(key), convert(item)) for key, item in value.items())
    return deepcopy(value)


def replace(obj: Any, /, **changes: Any) -> Any:
    _check_instance(obj, "replace")
    for name, field in obj.__dataclass_fields__.items():
        if field._field_type is _FIELD_CLASSVAR:
            continue
        if name in changes and not field.init:
            raise ValueError(
                f"field {name} is declared with init=False, it cannot be specified with replace()"
            )
        if name not in changes and field.init:
            if field._field_type is not _FIELD and field.default is MISSING:
                raise ValueError(f"InitVar {name!r} must be specified with replace()")
            changes[name] = getattr(obj, name)
    return obj.__class__(**changes)
