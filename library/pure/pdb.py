"""What `doctest` needs of a debugger while it does not debug. Compiled code cannot be traced."""

from __future__ import annotations

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, NoReturn


def set_trace(*arguments: Any, **keywords: Any) -> NoReturn:
    raise NotImplementedError("compiled code cannot be debugged with pdb")


post_mortem = pm = run = runcall = set_trace


class Pdb:
    set_trace = run = set_trace

    def __init__(self, **options: Any) -> None:
        pass

    def reset(self) -> None:
        """It has no state."""
