"""Types as annotations spell them: `list[int]` and `int | None`."""

from typing import Any, final

from .. import _runtime as rt
from .type_arguments import as_arguments, parameters_in, show_type, substitute


class _GenericAlias_:
    __module__ = "types"
    __slots__ = ("_origin", "_arguments", "_is_unpacked")
    _origin: Any
    _arguments: Any
    _is_unpacked: bool

    def __new__(cls, origin: Any, arguments: Any, /) -> Any:
        return _new_alias(cls, origin, as_arguments(arguments), False)

    @property
    def __origin__(self) -> Any:
        return self._origin

    @property
    def __args__(self) -> Any:
        return self._arguments

    @property
    def __parameters__(self) -> Any:
        return parameters_in(self._arguments)

    @property
    def __unpacked__(self) -> bool:
        return self._is_unpacked

    def __repr__(self) -> str:
        shown = ", ".join([_show_argument(each) for each in self._arguments]) or "()"
        return f"{'*' if self._is_unpacked else ''}{show_type(self._origin)}[{shown}]"

    def __eq__(self, other: Any, /) -> Any:
        if not isinstance(other, _GenericAlias_):
            return NotImplemented
        return (
            self._is_unpacked == other._is_unpacked
            and self._origin == other._origin
            and self._arguments == other._arguments
        )

    def __hash__(self) -> int:
        return hash(self._origin) ^ hash(self._arguments)

    def __call__(self, /, *arguments: Any, **keywords: Any) -> Any:
        return instantiate(self, self._origin, arguments, keywords)

    def __getitem__(self, given: Any, /) -> Any:
        arguments = substitute(self, self._arguments, given)
        return _new_alias(_GenericAlias_, self._origin, arguments, self._is_unpacked)

    def __iter__(self) -> Any:
        return iter([_new_alias(_GenericAlias_, self._origin, self._arguments, True)])

    def __or__(self, other: Any, /) -> Any:
        return union_of(self, other)

    def __ror__(self, other: Any, /) -> Any:
        return union_of(other, self)

    def __mro_entries__(self, bases: Any, /) -> Any:
        return (self._origin,)

    def __instancecheck__(self, instance: Any, /) -> bool:
        raise TypeError("isinstance() argument 2 cannot be a parameterized generic")

    def __subclasscheck__(self, candidate: Any, /) -> bool:
        raise TypeError("issubclass() argument 2 cannot be a parameterized generic")

    def __reduce__(self) -> Any:
        return type(self), (self._origin, self._arguments)


def generic_alias(origin: Any, arguments: Any) -> Any:
    return _new_alias(_GenericAlias_, origin, as_arguments(arguments), False)


def _new_alias(cls: Any, origin: Any, arguments: Any, is_unpacked: bool) -> Any:
    alias = rt.new_instance(cls)
    alias._origin = origin
    alias._arguments = arguments
    alias._is_unpacked = is_unpacked
    return alias


def _show_argument(argument: Any) -> str:
    if type(argument) is list:
        return f"[{', '.join([show_type(each) for each in argument])}]"
    return show_type(argument)


def instantiate(alias: Any, origin: Any, arguments: Any, keywords: Any) -> Any:
    instance = origin(*arguments, **keywords)
    try:
        instance.__orig_class__ = alias
    except (AttributeError, TypeError):
        pass
    return instance


@final
class _UnionType_:
    __module__ = "types"
    __slots__ = ("_members",)
    _members: Any

    def __new__(cls, /, *arguments: Any) -> Any:
        raise TypeError("cannot create 'types.UnionType' instances")

    @property
    def __args__(self) -> Any:
        return self._members

    @property
    def __parameters__(self) -> Any:
        return parameters_in(self._members)

    def __repr__(self) -> str:
        return " | ".join(
            ["None" if each is type(None) else show_type(each) for each in self._members]
        )

    def __eq__(self, other: Any, /) -> Any:
        if not isinstance(other, _UnionType_):
            return NotImplemented
        return set(self._members) == set(other._members)

    def __hash__(self) -> int:
        return hash(frozenset(self._members))

    def __getitem__(self, given: Any, /) -> Any:
        members = substitute(self, self._members, given)
        union = members[0]
        for member in members[1:]:
            union = union | member
        return union

    def __or__(self, other: Any, /) -> Any:
        return union_of(self, other)

    def __ror__(self, other: Any, /) -> Any:
        return union_of(other, self)

    def __instancecheck__(self, instance: Any, /) -> bool:
        return isinstance(instance, self._members)

    def __subclasscheck__(self, candidate: Any, /) -> bool:
        return issubclass(candidate, self._members)


def union_of(left: Any, right: Any) -> Any:
    """`left | right`, or `NotImplemented`."""
    return join_types(left, right) if can_join(left) and can_join(right) else NotImplemented


def can_join(value: Any) -> bool:
    return value is None or isinstance(value, (type, _GenericAlias_, _UnionType_))


def join_types(left: Any, right: Any) -> Any:
    members = list(_members_of(left))
    for member in _members_of(right):
        if member not in members:
            members.append(member)
    if len(members) == 1:
        return members[0]
    union = rt.new_instance(_UnionType_)
    union._members = tuple(members)
    return union


def _members_of(value: Any) -> Any:
    if isinstance(value, _UnionType_):
        return value._members
    return (type(None) if value is None else value,)
