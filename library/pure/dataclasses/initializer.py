"""The `__init__` of a data class."""

from __future__ import annotations

from _binding import Signature

from .declarations import _FIELD, _FIELD_CLASSVAR, _FIELD_INITVAR, MISSING, Field, Marker

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

__name__ = "dataclasses"

# The default of a parameter whose field has a factory.
_FROM_FACTORY = Marker("<factory>")
# The place among the arguments of a field that is no parameter.
_NOWHERE = -1


def parameters_among(fields: list[Field], are_keyword_only: bool) -> list[Field]:
    taken = [it for it in fields if it.init and it._field_type is not _FIELD_CLASSVAR]
    return [it for it in taken if bool(it.kw_only) == are_keyword_only]


def initializer(cls: Any, fields: list[Field], is_frozen: Any, has_slots: Any) -> Any:
    positional, keyword_only = parameters_among(fields, False), parameters_among(fields, True)
    receiver = "__dataclass_self__" if "self" in [it.name for it in fields] else "self"
    signature = Signature(
        [], [receiver] + [it.name for it in positional], [it.name for it in keyword_only]
    )
    names = signature.positional + signature.keyword_only
    stores = _stores(fields, names, has_slots)
    handed_on = [it.name for it in fields if it._field_type is _FIELD_INITVAR]
    has_post_init = hasattr(cls, "__post_init__")
    defaults = [MISSING] + [_default(it) for it in positional + keyword_only]
    most_positional = len(signature.positional)

    def __init__(*values: Any, **named: Any) -> None:
        arguments: Any = values if len(values) <= most_positional else None
        if arguments is not None and (named or len(values) < len(names)):
            arguments = _completed(values, named, names, defaults)
        if arguments is None:
            bound = signature.bind(__init__, values, named)
            arguments = [bound[name] for name in names]
        self = arguments[0]
        for name, place, default, factory in stores:
            value = default if place == _NOWHERE else arguments[place]
            if value is _FROM_FACTORY:
                value = factory()
            if is_frozen:
                object.__setattr__(self, name, value)
            else:
                setattr(self, name, value)
        if has_post_init:
            self.__post_init__(*[arguments[names.index(name)] for name in handed_on])

    _check_defaults_come_last(positional)
    __init__.__defaults__ = tuple(_defaults(positional).values()) or None
    __init__.__kwdefaults__ = _defaults(keyword_only) or None
    __init__.__annotations__ = {it.name: it.type for it in positional + keyword_only}
    __init__.__annotations__["return"] = None
    __init__._signature = signature  # type: ignore[attr-defined]
    return __init__


def _completed(values: Any, named: Any, names: list[str], defaults: list[Any]) -> Any:
    """A value for each parameter. `None` leaves it to `Signature` to say what is wrong."""
    arguments = list(values)
    unused = len(named)
    for place in range(len(values), len(names)):
        if names[place] in named:
            arguments.append(named[names[place]])
            unused -= 1
        elif defaults[place] is MISSING:
            return None
        else:
            arguments.append(defaults[place])
    return None if unused else arguments


def _default(field: Field) -> Any:
    return field.default if field.default_factory is MISSING else _FROM_FACTORY


def _defaults(fields: list[Field]) -> dict[str, Any]:
    return {it.name: _default(it) for it in fields if _default(it) is not MISSING}


def _stores(fields: list[Field], parameters: list[str], has_slots: Any) -> Any:
    """For each attribute that is set: its name, its argument's place, its default and factory."""
    stores = []
    for field in fields:
        default = _default(field)
        # Without slots, the class itself holds a plain default.
        is_set = field.init or default is _FROM_FACTORY or has_slots and default is not MISSING
        if field._field_type is _FIELD and is_set:
            place = parameters.index(field.name) if field.init else _NOWHERE
            stores.append((field.name, place, default, field.default_factory))
    return stores


def _check_defaults_come_last(positional: list[Field]) -> None:
    for earlier, field in zip(positional, positional[1:]):
        if _default(earlier) is not MISSING and _default(field) is MISSING:
            raise TypeError(f"non-default argument {field.name!r} follows default argument")
