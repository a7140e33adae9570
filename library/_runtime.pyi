"""What the compiler provides. Any other name is a primitive, from the tables in rtlib's ABI."""

from collections.abc import Callable
from typing import Any, NoReturn

OMITTED: Any

def iterate(iterable: Any) -> Any:
    """`iter(iterable)`"""

def next_or(iterator: Any, default: Any) -> Any:
    """`next(iterator, default)`"""

def refuse(feature: str) -> NoReturn:
    """A compile-time error at the program's call, if its types can lead here. Takes a literal."""

def __getattr__(name: str) -> Callable[..., Any]: ...
