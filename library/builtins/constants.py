"""The classes of `None`, `NotImplemented` and `...`."""

from typing import Any, final

from .. import _runtime as rt


@final
class _NoneType_:
    def __new__(cls) -> Any:
        return None

    def __bool__(self) -> bool:
        return False

    def __repr__(self) -> Any:
        return rt.native_repr(self)


@final
class _NotImplementedType_:
    def __new__(cls) -> Any:
        return NotImplemented

    def __bool__(self) -> bool:
        return True

    def __repr__(self) -> Any:
        return rt.native_repr(self)

    def __reduce__(self) -> str:
        return "NotImplemented"


@final
class _ellipsis_:
    def __new__(cls) -> Any:
        return ...

    def __repr__(self) -> Any:
        return rt.native_repr(self)

    def __reduce__(self) -> str:
        return "Ellipsis"
