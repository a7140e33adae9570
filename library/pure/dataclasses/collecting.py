"""Finding the fields of a class, in its annotations and in its bases."""

from __future__ import annotations

from types import MemberDescriptorType

from .declarations import (
    _FIELD,
    _FIELD_CLASSVAR,
    _FIELD_INITVAR,
    KW_ONLY,
    MISSING,
    Field,
    InitVar,
    field,
)

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

__name__ = "dataclasses"


def collect_fields(cls: Any, is_keyword_only: Any) -> dict[str, Field]:
    """Fields of every role. Each `field(...)` in the class gives way to its default."""
    found: dict[str, Field] = {}
    for base in reversed(cls.__mro__[1:]):
        found.update(getattr(base, "__dataclass_fields__", {}))
    annotations = cls.__dict__.get("__annotations__", {})
    for own in _own_fields(cls, annotations, is_keyword_only):
        found[own.name] = own
        if isinstance(getattr(cls, own.name, None), Field):
            if own.default is MISSING:
                delattr(cls, own.name)
            else:
                setattr(cls, own.name, own.default)
    for name, value in cls.__dict__.items():
        if isinstance(value, Field) and name not in annotations:
            raise TypeError(f"{name!r} is a field but has no type annotation")
    return found


def _own_fields(cls: Any, annotations: Any, is_keyword_only: Any) -> list[Field]:
    own = []
    has_divider = False
    for name, annotation in annotations.items():
        if annotation is not KW_ONLY and _written_name(annotation) != "KW_ONLY":
            own.append(_declared(cls, name, annotation, is_keyword_only))
        elif has_divider:
            raise TypeError(f"{name!r} is KW_ONLY, but KW_ONLY has already been specified")
        else:
            has_divider = is_keyword_only = True
    return own


def _written_name(annotation: Any) -> Any:
    """The `ClassVar` of `"typing.ClassVar[int]"`.

    Looking the name up in the module of the class would slow every global of the program.
    """
    if not isinstance(annotation, str):
        return None
    return annotation.partition("[")[0].partition("|")[0].rpartition(".")[2].strip()


def _role(annotation: Any) -> Any:
    written = _written_name(annotation)
    if annotation is InitVar or type(annotation) is InitVar or written == "InitVar":
        return _FIELD_INITVAR
    if written == "ClassVar" or repr(annotation).partition("[")[0] == "typing.ClassVar":
        return _FIELD_CLASSVAR
    return _FIELD


def _declared(cls: Any, name: str, annotation: Any, is_keyword_only: Any) -> Field:
    value = getattr(cls, name, MISSING)
    if isinstance(value, MemberDescriptorType):
        value = MISSING
    made = value if isinstance(value, Field) else field(default=value)
    made.name, made.type, made._field_type = name, annotation, _role(annotation)
    if made._field_type is not _FIELD and made.default_factory is not MISSING:
        raise TypeError(f"field {name} cannot have a default factory")
    if made._field_type is _FIELD_CLASSVAR:
        if made.kw_only is not MISSING:
            raise TypeError(f"field {name} is a ClassVar but specifies kw_only")
    elif made.kw_only is MISSING:
        made.kw_only = is_keyword_only
    if made._field_type is _FIELD and made.default.__class__.__hash__ is None:
        raise ValueError(
            f"mutable default {type(made.default)} for field {name} is not allowed: "
            "use default_factory"
        )
    return made
