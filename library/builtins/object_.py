"""`object`."""

from typing import Any

from .. import _runtime as rt


class object_:
    _lacks = "__eq__ __format__ __ge__ __gt__ __hash__ __le__ __lt__ __ne__ __repr__"

    def __init__(self) -> None:
        pass

    def __str__(self: Any) -> Any:
        return self if isinstance(self, str) else rt.repr(self)
