"""The classes whose instances only the runtime makes."""

from typing import Any

from .. import _runtime as rt


class NoneType_:
    def __new__(cls) -> Any:
        return None

    def __bool__(self) -> bool:
        return False


class NotImplementedType_:
    def __new__(cls) -> Any:
        return NotImplemented


class ellipsis_:
    def __new__(cls) -> Any:
        return ...


class function_:
    pass


class method_:
    pass


class generator_:
    _lacks = "throw gi_code gi_frame gi_running gi_suspended gi_yieldfrom"

    def __iter__(self) -> Any:
        return self

    def __next__(self: Any) -> Any:
        return next(self)

    def send(self, value: Any, /) -> Any:
        return rt.generator_send(self, value)

    def close(self) -> None:
        rt.generator_close(self)


class iterator_:
    def __iter__(self) -> Any:
        return self

    def __next__(self: Any) -> Any:
        return next(self)
