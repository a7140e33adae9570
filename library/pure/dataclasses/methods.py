"""The methods that show, compare, hash and freeze an instance by the fields of given names."""

from __future__ import annotations

from operator import eq, ge, gt, le, lt

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

__name__ = "dataclasses"

_being_shown: set[tuple[int, int]] = set()


class FrozenInstanceError(AttributeError):
    """An attempt to change an instance of a frozen data class."""


def _values(instance: Any, names: list[str]) -> Any:
    return tuple([getattr(instance, name) for name in names])


def show_attributes(instance: Any, title: str, names: Any, separator: str) -> str:
    visit = id(instance), id(names)
    if visit in _being_shown:
        return "..."
    _being_shown.add(visit)
    try:
        parts = [f"{name}={getattr(instance, name)!r}" for name in names]
    finally:
        _being_shown.discard(visit)
    return f"{title}({separator.join(parts)})"


def representation(names: list[str]) -> Any:
    def __create_fn__(self: Any) -> str:
        return show_attributes(self, self.__class__.__qualname__, names, ", ")

    def __repr__(self: Any) -> str:
        return __create_fn__(self)

    # By that name, `pprint` knows that it may lay the fields out itself.
    __repr__.__wrapped__ = __create_fn__  # type: ignore[attr-defined]
    return __repr__


def _comparison(names: list[str], holds: Any) -> Any:
    def compare(self: Any, other: Any) -> Any:
        if other.__class__ is not self.__class__:
            return NotImplemented
        return holds(_values(self, names), _values(other, names))

    return compare


def equality(names: list[str]) -> Any:
    return _comparison(names, eq)


def orderings(names: list[str]) -> dict[str, Any]:
    tests = {"__lt__": lt, "__le__": le, "__gt__": gt, "__ge__": ge}
    return {method: _comparison(names, holds) for method, holds in tests.items()}


def hashing(names: list[str]) -> Any:
    def __hash__(self: Any) -> int:
        return hash(_values(self, names))

    return __hash__


def guards(cls: Any, names: list[str]) -> dict[str, Any]:
    """A subclass that is no data class may still change attributes of its own."""

    def __setattr__(self: Any, name: str, value: Any) -> None:
        if type(self) is cls or name in names:
            raise FrozenInstanceError(f"cannot assign to field {name!r}")
        super(cls, self).__setattr__(name, value)

    def __delattr__(self: Any, name: str) -> None:
        if type(self) is cls or name in names:
            raise FrozenInstanceError(f"cannot delete field {name!r}")
        super(cls, self).__delattr__(name)

    return {"__setattr__": __setattr__, "__delattr__": __delattr__}
