"""Making a data class again with `__slots__`, which an existing class cannot gain."""

from __future__ import annotations

from .instances import fields

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

__name__ = "dataclasses"


def with_slots(cls: Any, is_frozen: Any, has_weakref_slot: Any) -> Any:
    if "__slots__" in cls.__dict__:
        raise TypeError(f"{cls.__name__} already specifies __slots__")
    names = [field.name for field in fields(cls)]
    replaced = [*names, "__dict__", "__weakref__"]
    body = {name: value for name, value in cls.__dict__.items() if name not in replaced}
    inherited = [slot for base in cls.__mro__[1:] for slot in _slots_of(base)]
    wanted = [*names, "__weakref__"] if has_weakref_slot else names
    body["__slots__"] = tuple([name for name in wanted if name not in inherited])
    if is_frozen:
        # Copying would otherwise restore the slots by assigning to them.
        body.setdefault("__getstate__", _get_state)
        body.setdefault("__setstate__", _set_state)
    made = type(cls)(cls.__name__, cls.__bases__, body)
    made.__qualname__ = cls.__qualname__
    return made


def _slots_of(cls: Any) -> Any:
    slots = cls.__dict__.get("__slots__", ())
    if hasattr(slots, "__next__"):
        raise TypeError(f"Slots of '{cls.__name__}' cannot be determined")
    return (slots,) if isinstance(slots, str) else slots


def _get_state(self: Any) -> Any:
    return [getattr(self, field.name) for field in fields(self)]


def _set_state(self: Any, state: Any) -> None:
    for field, value in zip(fields(self), state):
        object.__setattr__(self, field.name, value)
