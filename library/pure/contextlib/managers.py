"""Small ready-made context managers."""

from __future__ import annotations

import os
import sys

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

__name__ = "contextlib"


class closing:
    def __init__(self, thing: Any) -> None:
        self.thing = thing

    def __enter__(self) -> Any:
        return self.thing

    def __exit__(self, *details: Any) -> None:
        self.thing.close()


class aclosing:
    def __init__(self, thing: Any) -> None:
        self.thing = thing

    async def __aenter__(self) -> Any:
        return self.thing

    async def __aexit__(self, *details: Any) -> None:
        await self.thing.aclose()


class nullcontext:
    def __init__(self, enter_result: Any = None) -> None:
        self.enter_result = enter_result

    def __enter__(self) -> Any:
        return self.enter_result

    def __exit__(self, *details: Any) -> None:
        pass

    async def __aenter__(self) -> Any:
        return self.enter_result

    async def __aexit__(self, *details: Any) -> None:
        pass


class suppress:
    def __init__(self, *exceptions: Any) -> None:
        self._ignored = exceptions

    def __enter__(self) -> None:
        pass

    def __exit__(self, kind: Any, error: Any, traceback: Any) -> bool:
        return kind is not None and issubclass(kind, self._ignored)


class _Substitution:
    """Puts a value in some place for a while. `_swap` stores one there and gives the old one."""

    def __init__(self, new_target: Any) -> None:
        self._value = new_target
        self._displaced: list[Any] = []

    def __enter__(self: Any) -> Any:
        self._displaced.append(self._swap(self._value))
        return self._value

    def __exit__(self: Any, *details: Any) -> None:
        self._swap(self._displaced.pop())


class redirect_stdout(_Substitution):
    def _swap(self, stream: Any) -> Any:
        old, sys.stdout = sys.stdout, stream
        return old


class redirect_stderr(_Substitution):
    def _swap(self, stream: Any) -> Any:
        old, sys.stderr = sys.stderr, stream
        return old


class chdir:
    def __init__(self, path: Any) -> None:
        self.path = path
        self._left: list[str] = []

    def __enter__(self) -> None:
        self._left.append(os.getcwd())
        os.chdir(self.path)

    def __exit__(self, *exception: Any) -> None:
        os.chdir(self._left.pop())
