"""Private functions of CPython's `typing`, on which `typing_extensions` and its like build."""

from typing import Any

from ._typing_aliases import Generic, SpecialForm, as_type

_BARE_TYPES = ("Any", "LiteralString", "Never", "NoReturn", "Self", "TypeAlias", "Final")


def type_checker() -> Any:
    """Packages read its signature, which only a nested function has."""

    def _type_check(
        arg: Any,
        msg: Any,
        is_argument: Any = True,
        module: Any = None,
        *,
        allow_special_forms: Any = False,
    ) -> Any:
        return _checked(arg, msg, module, allow_special_forms)

    return _type_check


def _checked(arg: Any, msg: Any, module: Any, allow_special_forms: Any) -> Any:
    checked = as_type(arg)
    if isinstance(arg, str):
        checked.__forward_module__ = module
    allowed = _BARE_TYPES + ("ClassVar",) if allow_special_forms else _BARE_TYPES
    if isinstance(arg, SpecialForm) and arg._name not in allowed or arg is Generic:
        raise TypeError(f"Plain {arg} is not valid as type argument")
    if type(arg) is tuple:
        raise TypeError(f"{msg} Got {arg!r:.100}.")
    return checked


def uncached(func: Any = None, /, *, typed: Any = False) -> Any:
    """Aliases are not cached, so this decorator changes nothing."""
    return uncached if func is None else func
