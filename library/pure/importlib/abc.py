"""The base classes of finders, loaders and readers of data files."""

from __future__ import annotations

from abc import ABC, abstractmethod

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


class MetaPathFinder(ABC):  # noqa: B024
    def invalidate_caches(self) -> None:  # noqa: B027
        """A subclass may have some."""


class Loader(ABC):  # noqa: B024
    def create_module(self, spec: Any) -> Any:
        return None


class Finder(ABC):  # noqa: B024
    pass


class PathEntryFinder(ABC):  # noqa: B024
    def invalidate_caches(self) -> None:  # noqa: B027
        """A subclass may have some."""


class Traversable(ABC):
    """A file or a folder, wherever it is kept. Whatever has these methods counts as one."""

    @property
    @abstractmethod
    def name(self) -> str: ...

    @abstractmethod
    def iterdir(self) -> Any: ...

    @abstractmethod
    def is_dir(self) -> bool: ...

    @abstractmethod
    def is_file(self) -> bool: ...

    @abstractmethod
    def joinpath(self, *descendants: Any) -> Any: ...

    @abstractmethod
    def open(self, mode: str = "r", *args: Any, **kwargs: Any) -> Any: ...

    def __truediv__(self, child: Any) -> Any:
        return self.joinpath(child)

    def read_bytes(self) -> Any:
        with self.open("rb") as file:
            return file.read()

    def read_text(self, encoding: Any = None) -> Any:
        with self.open(encoding=encoding) as file:
            return file.read()

    @classmethod
    def __subclasshook__(cls, other: Any) -> Any:
        has_methods = hasattr(other, "iterdir") and hasattr(other, "joinpath")
        return cls is Traversable and has_methods and hasattr(other, "open") or NotImplemented


class ResourceReader(ABC):
    @abstractmethod
    def open_resource(self, resource: str) -> Any: ...

    @abstractmethod
    def resource_path(self, resource: str) -> str: ...

    @abstractmethod
    def is_resource(self, path: str) -> bool: ...

    @abstractmethod
    def contents(self) -> Any: ...


class TraversableResources(ResourceReader):
    @abstractmethod
    def files(self) -> Any: ...

    def open_resource(self, resource: str) -> Any:
        return self.files().joinpath(resource).open("rb")

    def resource_path(self, resource: str) -> str:
        raise FileNotFoundError(resource)

    def is_resource(self, path: str) -> Any:
        return self.files().joinpath(path).is_file()

    def contents(self) -> Any:
        return (entry.name for entry in self.files().iterdir())
