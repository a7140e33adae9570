"""The docstring of a data class that has none: its name, and the parameters it is called with."""

from __future__ import annotations

from types import FunctionType, GenericAlias

from _binding import Signature

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

__name__ = "dataclasses"

_HAS_STAR = 4
_HAS_DOUBLE_STAR = 8


def default_doc(cls: Any) -> str:
    for owner in cls.__mro__[:-1]:
        for name in ("__new__", "__init__"):
            if name in owner.__dict__ and isinstance(getattr(owner, name), FunctionType):
                method = getattr(owner, name)
                return f"{cls.__name__}({', '.join(_parameters(method))}){_result(method)}"
    # The parameters of a builtin base are not known.
    is_plain = cls.__init__ is object.__init__ and cls.__new__ is object.__new__
    return f"{cls.__name__}{'()' if is_plain else ''}"


def _signature(code: Any) -> Signature:
    names, count = list(code.co_varnames), code.co_argcount
    end = count + code.co_kwonlyargcount
    has_star = bool(code.co_flags & _HAS_STAR)
    return Signature(
        names[: code.co_posonlyargcount],
        names[code.co_posonlyargcount : count],
        names[count:end],
        names[end] if has_star else None,
        names[end + has_star] if code.co_flags & _HAS_DOUBLE_STAR else None,
    )


def _parameters(method: Any) -> list[str]:
    signature = getattr(method, "_signature", None) or _signature(method.__code__)
    defaults = dict(zip(signature.positional[::-1], (method.__defaults__ or ())[::-1]))
    defaults.update(method.__kwdefaults__ or {})

    def shown(name: str) -> str:
        if name not in method.__annotations__:
            return f"{name}={defaults[name]!r}" if name in defaults else name
        annotated = f"{name}: {_shown_type(method.__annotations__[name])}"
        return f"{annotated} = {defaults[name]!r}" if name in defaults else annotated

    parts = [shown(name) for name in signature.positional[1:]]
    if len(signature.positional_only) > 1:
        parts.insert(len(signature.positional_only) - 1, "/")
    if signature.more_positional:
        parts.append(f"*{shown(signature.more_positional)}")
    elif signature.keyword_only:
        parts.append("*")
    parts += [shown(name) for name in signature.keyword_only]
    if signature.more_keywords:
        parts.append(f"**{shown(signature.more_keywords)}")
    return parts


def _result(method: Any) -> str:
    annotation = method.__annotations__.get("return")
    return "" if annotation is None else f" -> {_shown_type(annotation)}"


def _shown_type(annotation: Any) -> str:
    if isinstance(annotation, type) and annotation.__module__ != "typing":
        prefix = "" if annotation.__module__ == "builtins" else f"{annotation.__module__}."
        return f"{prefix}{annotation.__qualname__}"
    shown = repr(annotation)
    is_from_typing = shown.startswith("typing.") and not isinstance(annotation, GenericAlias)
    return shown.replace("typing.", "") if is_from_typing else shown
