"""`type`."""

from typing import Any

from .. import _runtime as rt


class type_:
    _lacks = "mro __call__"

    def __new__(cls, value: Any, /) -> Any:
        return rt.class_of(value)
