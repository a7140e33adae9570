"""What the compiler provides. Any other name is a primitive, from the tables in rtlib's ABI."""

from collections.abc import Callable
from typing import Any, TypeVar

_Function = TypeVar("_Function")

OMITTED: Any

def iterate(iterable: Any) -> Any:
    """`iter(iterable)`"""

def next_or(iterator: Any, default: Any) -> Any:
    """`next(iterator, default)`"""

def truth(value: Any) -> bool:
    """`bool(value)`"""

def special(value: Any, name: str) -> Any:
    """The special method of `type(value)` with this literal name, bound, or else `OMITTED`."""

def overrides(value: Any, name: str) -> bool:
    """Whether `type(value)` has a special method of this literal name other than `object`'s."""

def handled() -> Any:
    """The exception that is being handled, or `None`."""

def script_path() -> str:
    """As the compiler was given it."""

def main_globals() -> dict[str, Any]:
    """The namespace of the script."""

def expose_modules() -> None:
    """Once this is reached, every module has a real namespace and is in `sys.modules`."""

def expose_annotations() -> None:
    """Once this is reached, functions and classes keep their annotations."""

def can_replace_code() -> bool:
    """Whether the program was compiled for assignments to `__code__`."""

def carry_data_files() -> None:
    """Once this is reached, the executable carries the data files of its packages."""

def makes(cls: type) -> Callable[[_Function], _Function]:
    """Makes the generators of a function instances of `cls`. A `StopIteration` just ends them."""

def restarts(function: _Function) -> _Function:
    """After an exception, its generator starts again with the same arguments."""

def shared(function: _Function) -> _Function:
    """Its calls do not get copies of their own, which types would not improve."""

def __getattr__(name: str) -> Callable[..., Any]: ...
