"""The steps that turn a class body into an enumeration."""

from __future__ import annotations

from . import ancestry
from .bits import is_single_bit
from .members import PendingMember

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

__name__ = "enum"

_FLAG_OPERATORS = ("__or__", "__and__", "__xor__", "__ror__", "__rand__", "__rxor__", "__invert__")


def class_body(name: str, bases: Any, namespace: Any, boundary: Any) -> Any:
    """What `type` is given: the body, with the members pending and empty tables to put them in."""
    left_out = ["_ignore_", "_order_", *namespace._ignore]
    body = {key: value for key, value in namespace.items() if key not in left_out}
    invalid = [repr(each) for each in ("", "mro") if each in namespace._member_names]
    if invalid:
        raise ValueError(f"invalid enum member name(s) {','.join(invalid)}")
    for member_name in namespace._member_names:
        body[member_name] = PendingMember(body[member_name])
    data_type, constructor = object, object.__new__
    if bases:
        parent = ancestry.parent_among(bases)
        data_type = ancestry.data_type_among(name, bases)
        constructor = body.get("__new__") or ancestry.inherited_constructor(data_type, parent)
        boundary = boundary or getattr(parent, "_boundary_", None)
    body["_new_member_"] = constructor
    body["_use_args_"] = constructor is not object.__new__
    body["_member_names_"] = []
    body["_member_map_"] = {}
    body["_value2member_map_"] = {}
    body["_unhashable_values_"] = []
    body["_member_type_"] = data_type
    body["_value_repr_"] = ancestry.value_repr_among(bases)
    if "_iter_member_by_def_" in body or any([ancestry.is_flag(base) for base in bases]):
        body["_boundary_"] = boundary
        body["_flag_mask_"] = body["_singles_mask_"] = body["_all_bits_"] = 0
        body["_inverted_"] = None
    return body


def complete(cls: Any, bases: Any, namespace: Any) -> None:
    """Adjusts the class once its members are made."""
    if not bases:
        return
    _settle_methods(cls, bases, namespace)
    if "__new__" in namespace:
        cls.__new_member__ = namespace["__new__"]
    root = [base for base in cls.__mro__ if ancestry.is_enumeration(base)][-1]
    cls.__new__ = staticmethod(root.__new__)
    if ancestry.is_flag(cls):
        _settle_flag(cls, namespace)
    if "_order_" in namespace:
        _check_order(cls, namespace["_order_"])


def _settle_methods(cls: Any, bases: Any, namespace: Any) -> None:
    """The data type comes before the parent in the order of bases, but rarely has the last word."""
    data_type, parent = cls._member_type_, bases[-1]
    chosen = {}
    for name in ("__repr__", "__str__", "__format__", "__reduce_ex__"):
        if getattr(cls, name) in (getattr(data_type, name), getattr(object, name)):
            chosen[name] = getattr(parent, name)
    if ancestry.standard_base(bases, "ReprEnum") is not None:
        if data_type is object:
            raise TypeError(
                "ReprEnum subclasses must be mixed with a data type (i.e. int, str, float, etc.)"
            )
        has_own_str = data_type.__str__ is not object.__str__
        chosen["__str__"] = data_type.__str__ if has_own_str else data_type.__repr__
        chosen["__format__"] = data_type.__format__
    for name, method in chosen.items():
        if name not in namespace:
            setattr(cls, name, method)


def _settle_flag(cls: Any, namespace: Any) -> None:
    flag = ancestry.standard_base(cls.__mro__, "Flag")
    for name in _FLAG_OPERATORS:
        if name not in namespace:
            setattr(cls, name, getattr(flag, name))
    values = [member._value_ for member in cls]
    if values != sorted(values):
        cls._iter_member_ = cls._iter_member_by_def_


def _check_order(cls: Any, order: Any) -> None:
    names = order.replace(",", " ").split() if isinstance(order, str) else order
    expected = [name for name in names if not _is_alias(cls, name)]
    if names and expected != cls._member_names_:
        raise TypeError(
            f"member order does not match _order_:\n  {cls._member_names_!r}\n  {expected!r}"
        )


def _is_alias(cls: Any, name: str) -> Any:
    member = cls._member_map_.get(name)
    if member is None:
        return False
    return member._name_ != name or ancestry.is_flag(cls) and not is_single_bit(member._value_)


def named_values(names: Any, parent: Any, start: Any) -> Any:
    """The pairs that the second argument of a call such as `Enum("Size", "S M L")` stands for."""
    if isinstance(names, str):
        names = names.replace(",", " ").split()
    if not (isinstance(names, (list, tuple)) and names and isinstance(names[0], str)):
        return [(each, names[each]) if isinstance(each, str) else each for each in names]
    values: list[Any] = []
    for name in names:
        values.append(parent._generate_next_value_(name, start, len(values), list(values)))
    return zip(names, values)
