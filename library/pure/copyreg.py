"""Ways to pickle and copy that are registered from outside a class.

The table is `copy`'s, so that it stays empty, and costs nothing, until this module is imported.
"""

from copy import dispatch_table  # type: ignore[attr-defined]
from typing import Any

__all__ = ["pickle", "constructor", "add_extension", "remove_extension", "clear_extension_cache"]

_extension_registry: dict[tuple[str, str], int] = {}
_inverted_registry: dict[int, tuple[str, str]] = {}
_extension_cache: dict[int, Any] = {}


def pickle(ob_type: Any, pickle_function: Any, constructor_ob: Any = None) -> None:
    if not callable(pickle_function):
        raise TypeError("reduction functions must be callable")
    dispatch_table[ob_type] = pickle_function
    if constructor_ob is not None:
        constructor(constructor_ob)


def constructor(object: Any) -> None:
    if not callable(object):
        raise TypeError("constructors must be callable")


def _reconstructor(cls: Any, base: Any, state: Any) -> Any:
    if base is object:
        return object.__new__(cls)
    made = base.__new__(cls, state)
    if base.__init__ is not object.__init__:
        base.__init__(made, state)
    return made


def __newobj__(cls: Any, *args: Any) -> Any:
    return cls.__new__(cls, *args)


def __newobj_ex__(cls: Any, args: Any, kwargs: Any) -> Any:
    return cls.__new__(cls, *args, **kwargs)


def _slotnames(cls: Any) -> list[str]:
    members = [pair for owner in cls.__mro__ for pair in vars(owner).items()]
    return [name for name, member in members if type(member).__name__ == "member_descriptor"]


def add_extension(module: str, name: str, code: Any) -> None:
    key, number = (module, name), int(code)
    if not 1 <= number <= 0x7FFFFFFF:
        raise ValueError("code out of range")
    if _extension_registry.get(key, number) != number:
        raise ValueError(f"key {key} is already registered with code {_extension_registry[key]}")
    if _inverted_registry.get(number, key) != key:
        raise ValueError(f"code {number} is already in use for key {_inverted_registry[number]}")
    _extension_registry[key], _inverted_registry[number] = number, key


def remove_extension(module: str, name: str, code: int) -> None:
    key = module, name
    if _extension_registry.get(key) != code:
        raise ValueError(f"key {key} is not registered with code {code}")
    del _extension_registry[key], _inverted_registry[code]
    _extension_cache.pop(code, None)


def clear_extension_cache() -> None:
    _extension_cache.clear()


def pickle_complex(number: complex) -> Any:
    return complex, (number.real, number.imag)


def pickle_union(union: Any) -> Any:
    from functools import reduce
    from operator import or_

    return reduce, (or_, union.__args__)


pickle(complex, pickle_complex)
pickle(type(int | str), pickle_union)
