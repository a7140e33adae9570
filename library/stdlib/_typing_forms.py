"""The forms of `typing` whose subscripts follow rules of their own."""

from typing import Any

from ..builtins.aliases import can_join, join_types
from ..builtins.type_arguments import as_arguments, show_type
from ._typing_aliases import (
    Alias,
    ClassName,
    SpecialForm,
    Union,
    as_type,
    as_types,
    make_union,
    show_types,
)
from ._typing_variables import ParamSpec


class AnyForm(SpecialForm):
    """CPython's `Any` is a class, so it can be a base, and joins unions as classes do."""

    __name__ = "_AnyMeta"
    __module__ = "typing"
    __slots__ = ()

    def __or__(self, other: Any, /) -> Any:
        return join_types(self, other) if can_join(other) else NotImplemented

    def __ror__(self, other: Any, /) -> Any:
        return join_types(other, self) if can_join(other) else NotImplemented

    def __mro_entries__(self, bases: Any, /) -> Any:
        return ()


def _single_type(form: Any, subscript: Any) -> Any:
    if isinstance(subscript, tuple):
        raise TypeError(f"{form!r} accepts only a single type. Got {subscript!r}.")
    return as_type(subscript)


def qualify(form: Any, subscript: Any) -> Any:
    return Alias(form, (_single_type(form, subscript),))


def make_optional(form: Any, subscript: Any) -> Any:
    return make_union(Union, (_single_type(form, subscript), None))


class ConcatenateAlias(Alias):
    __name__ = "_ConcatenateGenericAlias"
    __module__ = "typing"
    __slots__ = ()

    def copy_with(self, arguments: Any) -> Any:
        return ConcatenateAlias(self._head, arguments)


def concatenate(form: Any, subscript: Any) -> Any:
    return ConcatenateAlias(form, as_types(subscript))


class LiteralAlias(Alias):
    __name__ = "_LiteralGenericAlias"
    __module__ = "typing"
    __slots__ = ()

    def _typed_values(self) -> Any:
        return frozenset([(type(each), each) for each in self._arguments])

    def __eq__(self, other: Any, /) -> Any:
        if not isinstance(other, LiteralAlias):
            return NotImplemented
        return self._typed_values() == other._typed_values()

    def __hash__(self) -> int:
        return hash(self._typed_values())


def make_literal(form: Any, subscript: Any) -> Any:
    values: list[Any] = []
    for argument in as_arguments(subscript):
        for value in argument._arguments if isinstance(argument, LiteralAlias) else (argument,):
            if not any([type(known) is type(value) and known == value for known in values]):
                values.append(value)
    return LiteralAlias(form, tuple(values))


class AnnotatedAlias(Alias):
    __name__ = "_AnnotatedAlias"
    __module__ = "typing"
    __slots__ = ("__metadata__",)

    def __init__(self, head: Any, annotated: Any, metadata: Any) -> None:
        if isinstance(annotated, AnnotatedAlias):
            annotated, metadata = annotated.__origin__, annotated.__metadata__ + metadata
        self._head = head
        self._arguments = (annotated,)
        self.__metadata__: Any = metadata

    @property
    def __origin__(self) -> Any:
        return self._arguments[0]

    def copy_with(self, arguments: Any) -> Any:
        return AnnotatedAlias(self._head, arguments[0], self.__metadata__)

    def __repr__(self) -> str:
        notes = ", ".join([repr(each) for each in self.__metadata__])
        return f"typing.Annotated[{show_type(self.__origin__)}, {notes}]"

    def __eq__(self, other: Any, /) -> Any:
        if not isinstance(other, AnnotatedAlias):
            return NotImplemented
        return self._arguments == other._arguments and self.__metadata__ == other.__metadata__

    def __hash__(self) -> int:
        return hash((self._arguments, self.__metadata__))

    def __call__(self, /, *arguments: Any, **keywords: Any) -> Any:
        return self.__origin__(*arguments, **keywords)


def annotate(form: Any, subscript: Any) -> Any:
    if not isinstance(subscript, tuple) or len(subscript) < 2:
        raise TypeError(
            "Annotated[...] should be used with at least two arguments (a type and an annotation)."
        )
    return AnnotatedAlias(form, as_type(subscript[0]), subscript[1:])


def is_signature(argument: Any) -> bool:
    """Whether it stands for a whole list of parameters."""
    return argument is ... or isinstance(argument, (ConcatenateAlias, ParamSpec, list, tuple))


class CallableAlias(Alias):
    """Its arguments are the types of the parameters, and then that of the result."""

    __name__ = "_CallableGenericAlias"
    __module__ = "typing"
    __slots__ = ()

    def _signature(self) -> Any:
        """A list of the parameters' types, or what stands for such a list."""
        first = self._arguments[0]
        if len(self._arguments) == 2 and is_signature(first):
            return first
        return list(self._arguments[:-1])

    def copy_with(self, arguments: Any) -> Any:
        if isinstance(arguments[0], tuple):
            return CallableAlias(self._head, arguments[0] + arguments[1:])
        return CallableAlias(self._head, arguments)

    def __repr__(self) -> str:
        signature = self._signature()
        shown = tuple(signature) if isinstance(signature, list) else signature
        return f"typing.Callable[{show_types((shown, self._arguments[-1]))}]"


class CallableName(ClassName):
    __name__ = "_CallableType"
    __module__ = "typing"
    __slots__ = ()

    def __getitem__(self, subscript: Any, /) -> Any:
        if not isinstance(subscript, tuple) or len(subscript) != 2:
            raise TypeError("Callable must be used as Callable[[arg, ...], result].")
        signature, result = subscript
        arguments = (
            [as_type(each) for each in signature] if type(signature) is list else [signature]
        )
        arguments.append(as_type(result))
        return CallableAlias(self, tuple(arguments))

    def __instancecheck__(self, instance: Any, /) -> bool:
        return callable(instance)
