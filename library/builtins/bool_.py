"""`bool`."""

from typing import Any


class bool_(int):
    def __new__(cls, x: Any = False, /) -> Any:
        return True if x else False
