"""`bool`."""

from typing import Any, final

from .. import _runtime as rt


@final
class bool_(int):
    __slots__ = ()

    def __new__(cls, x: Any = False, /) -> Any:
        if cls is not bool_:
            name = cls.__name__
            raise TypeError(f"bool.__new__({name}): {name} is not a subtype of bool")
        return True if x else False

    def __repr__(self) -> str:
        return "True" if self else "False"

    def __and__(self, other: Any, /) -> Any:
        return self & rt.plain(other) if isinstance(other, int) else NotImplemented

    def __or__(self, other: Any, /) -> Any:
        return self | rt.plain(other) if isinstance(other, int) else NotImplemented

    def __xor__(self, other: Any, /) -> Any:
        return self ^ rt.plain(other) if isinstance(other, int) else NotImplemented

    __rand__ = __and__
    __ror__ = __or__
    __rxor__ = __xor__
