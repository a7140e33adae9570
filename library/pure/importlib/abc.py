"""The base classes of finders and loaders."""

from __future__ import annotations

from abc import ABC

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


class MetaPathFinder(ABC):  # noqa: B024
    def invalidate_caches(self) -> None:  # noqa: B027
        """A subclass may have some."""


class Loader(ABC):  # noqa: B024
    def create_module(self, spec: Any) -> Any:
        return None
