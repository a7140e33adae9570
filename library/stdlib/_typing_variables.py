"""Type variables, and `NewType`."""

from typing import Any

from ..builtins.type_arguments import TypeParameter
from ._typing_aliases import TypeForm, Union, Unpack, UnpackAlias, as_type, as_types, make_union


class _Variable(TypeParameter):
    def __init__(self, name: Any, bound: Any, covariant: Any, contravariant: Any) -> None:
        if covariant and contravariant:
            raise ValueError("Bivariant types are not supported.")
        self.__name__ = name
        self.__bound__ = None if bound is None else as_type(bound)
        self.__covariant__ = bool(covariant)
        self.__contravariant__ = bool(contravariant)

    def __repr__(self) -> str:
        mark = "+" if self.__covariant__ else "-" if self.__contravariant__ else "~"
        return f"{mark}{self.__name__}"

    def __or__(self, other: Any, /) -> Any:
        return make_union(Union, (self, other))

    def __ror__(self, other: Any, /) -> Any:
        return make_union(Union, (other, self))

    def __reduce__(self) -> Any:
        return self.__name__

    def _accept(self, argument: Any) -> Any:
        return as_type(argument)


class TypeVar(_Variable):
    __module__ = "typing"

    def __init__(
        self,
        name: Any,
        *constraints: Any,
        bound: Any = None,
        covariant: Any = False,
        contravariant: Any = False,
    ) -> None:
        _Variable.__init__(self, name, bound, covariant, contravariant)
        if constraints and bound is not None:
            raise TypeError("Constraints cannot be combined with bound=...")
        if len(constraints) == 1:
            raise TypeError("A single constraint is not allowed")
        self.__constraints__ = as_types(constraints)


class TypeVarTuple(_Variable):
    __module__ = "typing"

    def __init__(self, name: Any) -> None:
        _Variable.__init__(self, name, None, False, False)

    def __repr__(self) -> Any:
        return self.__name__

    def __iter__(self) -> Any:
        return iter([UnpackAlias(Unpack, (self,))])

    def _is_variadic(self) -> bool:
        return True


class ParamSpec(_Variable):
    __module__ = "typing"

    def __init__(
        self, name: Any, *, bound: Any = None, covariant: Any = False, contravariant: Any = False
    ) -> None:
        _Variable.__init__(self, name, bound, covariant, contravariant)

    @property
    def args(self) -> Any:
        return ParamSpecArgs(self)

    @property
    def kwargs(self) -> Any:
        return ParamSpecKwargs(self)

    def _takes_list(self) -> bool:
        return True

    def _accept(self, argument: Any) -> Any:
        return as_types(tuple(argument)) if isinstance(argument, (list, tuple)) else argument


class ParamSpecPart:
    __slots__ = ("__origin__",)

    def __init__(self, origin: Any) -> None:
        self.__origin__ = origin

    def __eq__(self, other: Any, /) -> Any:
        return self.__origin__ == other.__origin__ if type(other) is type(self) else NotImplemented


class ParamSpecArgs(ParamSpecPart):
    __module__ = "typing"
    __slots__ = ()

    def __repr__(self) -> str:
        return f"{self.__origin__.__name__}.args"


class ParamSpecKwargs(ParamSpecPart):
    __module__ = "typing"
    __slots__ = ()

    def __repr__(self) -> str:
        return f"{self.__origin__.__name__}.kwargs"


class NewType(TypeForm):
    __module__ = "typing"

    def __init__(self, name: Any, tp: Any) -> None:
        self.__qualname__ = name
        self.__name__ = name.rpartition(".")[2]
        self.__supertype__ = tp

    def __repr__(self) -> str:
        return f"__main__.{self.__qualname__}"

    def __call__(self, value: Any, /) -> Any:
        return value
