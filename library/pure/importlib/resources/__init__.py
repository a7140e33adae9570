"""Reads the data files of packages, which the executable carries."""

from __future__ import annotations

import _imp
import errno
import io
import os
from contextlib import contextmanager

from .. import import_module

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

_PATHS = frozenset(_imp.carried_paths())


class CarriedPath:
    """A file or a folder of a package, by the path that it had when the program was compiled."""

    def __init__(self, path: str) -> None:
        self._path = os.path.normpath(path)

    @property
    def name(self) -> str:
        return os.path.basename(self._path)

    @property
    def suffix(self) -> str:
        return os.path.splitext(self._path)[1]

    @property
    def stem(self) -> str:
        return os.path.splitext(self.name)[0]

    @property
    def parent(self) -> CarriedPath:
        return self / ".."

    def joinpath(self, *descendants: Any) -> CarriedPath:
        return CarriedPath(os.path.join(self._path, *descendants))

    __truediv__ = joinpath

    def _names(self) -> list[str]:
        start = f"{self._path}/"
        paths = [*_PATHS, *filter(None, _imp.module_files().values())]
        return sorted({it[len(start) :].partition("/")[0] for it in paths if it.startswith(start)})

    def iterdir(self) -> Any:
        return (self / name for name in self._names())

    def glob(self, pattern: str) -> Any:
        from fnmatch import fnmatchcase

        first, _, rest = pattern.partition("/")
        if first == "**":
            yield from self.glob(rest) if rest else [self]
        for entry in self.iterdir():
            if first == "**":
                yield from entry.glob(pattern) if entry.is_dir() else ()
            elif fnmatchcase(entry.name, first):
                yield from entry.glob(rest) if rest else [entry]

    def rglob(self, pattern: str) -> Any:
        return self.glob(f"**/{pattern}")

    def is_dir(self) -> bool:
        return bool(self._names())

    def is_file(self) -> bool:
        return self._path in _PATHS or self._path in _imp.module_files().values()

    def exists(self) -> bool:
        return self.is_file() or self.is_dir()

    def read_bytes(self) -> Any:
        if self._path not in _PATHS:
            code = errno.EISDIR if self.is_dir() else errno.ENOENT
            raise OSError(code, os.strerror(code), self._path)
        return _imp.carried_file(self._path)

    def read_text(self, encoding: Any = None, errors: Any = None) -> Any:
        return self.open(encoding=encoding, errors=errors).read()

    def open(
        self, mode: str = "r", buffering: int = -1, encoding: Any = None, **options: Any
    ) -> Any:
        if mode not in ("r", "rt", "rb"):
            raise OSError(errno.EROFS, os.strerror(errno.EROFS), self._path)
        stream = io.BytesIO(self.read_bytes())
        return stream if mode == "rb" else io.TextIOWrapper(stream, encoding, **options)

    def __fspath__(self) -> str:
        return self._path

    __str__ = __fspath__

    def __eq__(self, other: Any) -> Any:
        return self._path == other._path if isinstance(other, CarriedPath) else NotImplemented

    def __lt__(self, other: Any) -> Any:
        return self._path < other._path

    def __hash__(self) -> int:
        return hash(self._path)

    def __repr__(self) -> str:
        return f"CarriedPath({self._path!r})"


def files(package: Any) -> CarriedPath:
    module = import_module(package) if isinstance(package, str) else package
    if not hasattr(module, "__path__"):
        raise TypeError(f"{package!r} is not a package")
    return CarriedPath(module.__path__[0])


@contextmanager
def as_file(path: Any) -> Any:
    """Gives a temporary copy on the disk."""
    import pathlib
    import tempfile

    if not isinstance(path, CarriedPath):
        yield path
        return
    with tempfile.TemporaryDirectory() as folder:
        copy = pathlib.Path(folder, path.name)
        copy.write_bytes(path.read_bytes())
        yield copy


def path(package: Any, resource: Any) -> Any:
    return as_file(files(package) / resource)


def read_binary(package: Any, resource: Any) -> Any:
    return (files(package) / resource).read_bytes()


def open_binary(package: Any, resource: Any) -> Any:
    return (files(package) / resource).open("rb")


def open_text(package: Any, resource: Any, encoding: str = "utf-8", errors: str = "strict") -> Any:
    return (files(package) / resource).open(encoding=encoding, errors=errors)


def read_text(package: Any, resource: Any, encoding: str = "utf-8", errors: str = "strict") -> Any:
    return open_text(package, resource, encoding, errors).read()


def contents(package: Any) -> list[str]:
    return [entry.name for entry in files(package).iterdir()]


def is_resource(package: Any, name: str) -> bool:
    return (files(package) / name).is_file()
