"""What the installer recorded about the packages beside those that the program imports."""

from __future__ import annotations

import _imp
from collections import namedtuple

from . import import_module

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

_PATHS = _imp.carried_paths()


class PackageNotFoundError(ModuleNotFoundError):
    def __init__(self, name: str) -> None:
        super().__init__(name, name=name)

    def __str__(self) -> str:
        return f"No package metadata was found for {self.name}"


class EntryPoint(namedtuple("EntryPoint", "name value group")):
    @property
    def module(self) -> Any:
        return self.value.partition(":")[0].partition("[")[0].strip()

    @property
    def attr(self) -> Any:
        return self.value.partition(":")[2].partition("[")[0].strip() or None

    def load(self) -> Any:
        found = import_module(self.module)
        for name in self.attr.split(".") if self.attr else ():
            found = getattr(found, name)
        return found


class EntryPoints(list):  # type: ignore[type-arg]
    def select(self, **wanted: Any) -> EntryPoints:
        return EntryPoints(
            point for point in self if all(getattr(point, key) == wanted[key] for key in wanted)
        )

    def get(self, group: str, default: Any = None) -> Any:
        return self.select(group=group) or default

    def __getitem__(self, key: Any) -> Any:
        if not isinstance(key, str):
            return super().__getitem__(key)
        for point in self.select(name=key):
            return point
        raise KeyError(key)

    names: Any = property(lambda self: {point.name for point in self})
    groups: Any = property(lambda self: {point.group for point in self})


class PackageMetadata:
    """The headers of a `METADATA` file, whose names have any case and may repeat."""

    def __init__(self, text: str) -> None:
        headers = text.partition("\n\n")[0].replace("\n ", "\0 ").split("\n")
        parts = [header.replace("\0", "\n").partition(":") for header in headers]
        self._headers = [(name, value.strip()) for name, _, value in parts]

    def get_all(self, name: str, failobj: Any = None) -> Any:
        return [value for key, value in self._headers if key.lower() == name.lower()] or failobj

    def get(self, name: str, failobj: Any = None) -> Any:
        return self.get_all(name, [failobj])[0]

    __getitem__ = get

    def __contains__(self, name: str) -> bool:
        return self.get(name) is not None

    def __iter__(self) -> Any:
        return (name for name, _ in self._headers)


class Distribution:
    def __init__(self, folder: str) -> None:
        self._folder = folder
        self.metadata = PackageMetadata(self.read_text("METADATA"))
        self.name, self.version = self.metadata["Name"], self.metadata["Version"]
        self.requires = self.metadata.get_all("Requires-Dist")

    def read_text(self, filename: str) -> Any:
        path = f"{self._folder}/{filename}"
        return _imp.carried_file(path).decode().replace("\r\n", "\n") if path in _PATHS else None

    @property
    def entry_points(self) -> EntryPoints:
        points, group = EntryPoints(), ""
        for line in map(str.strip, (self.read_text("entry_points.txt") or "").splitlines()):
            name, equals, value = line.partition("=")
            if line.startswith("["):
                group = line.strip("[]")
            elif equals and not line.startswith("#"):
                points.append(EntryPoint(name.strip(), value.strip(), group))
        return points


def distributions() -> Any:
    records = [path for path in _PATHS if path.endswith(".dist-info/METADATA")]
    return (Distribution(path.rpartition("/")[0]) for path in records)


def _normalised(name: str) -> str:
    return name.lower().replace("-", "_").replace(".", "_")


def distribution(distribution_name: str) -> Any:
    for found in distributions():
        if _normalised(found.name) == _normalised(distribution_name):
            return found
    raise PackageNotFoundError(distribution_name)


def metadata(distribution_name: str) -> Any:
    return distribution(distribution_name).metadata


def version(distribution_name: str) -> Any:
    return distribution(distribution_name).version


def requires(distribution_name: str) -> Any:
    return distribution(distribution_name).requires


def entry_points(**params: Any) -> EntryPoints:
    points = EntryPoints(point for found in distributions() for point in found.entry_points)
    return points.select(**params)
