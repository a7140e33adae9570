"""Descriptions of modules, and a loader of source files."""

from __future__ import annotations

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

SOURCE_SUFFIXES = [".py"]
BYTECODE_SUFFIXES = [".pyc"]
EXTENSION_SUFFIXES: list[str] = []


def all_suffixes() -> list[str]:
    return SOURCE_SUFFIXES + BYTECODE_SUFFIXES + EXTENSION_SUFFIXES


class ModuleSpec:
    def __init__(
        self,
        name: str,
        loader: Any,
        *,
        origin: Any = None,
        loader_state: Any = None,
        is_package: Any = None,
    ) -> None:
        self.name, self.loader, self.origin, self.loader_state = name, loader, origin, loader_state
        self.submodule_search_locations: Any = [] if is_package else None
        self.has_location, self.cached = False, None

    @property
    def parent(self) -> str:
        is_package = self.submodule_search_locations is not None
        return self.name if is_package else self.name.rpartition(".")[0]

    def __repr__(self) -> str:
        optional = {
            "origin": self.origin,
            "submodule_search_locations": self.submodule_search_locations,
        }
        rest = [f", {name}={value!r}" for name, value in optional.items() if value is not None]
        return f"ModuleSpec(name={self.name!r}, loader={self.loader!r}{''.join(rest)})"


class SourceFileLoader:
    """Runs a file of the disk on the evaluator."""

    def __init__(self, fullname: str, path: Any) -> None:
        self.name, self.path = fullname, path

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def is_package(self, fullname: str) -> bool:
        return str(self.path).endswith("/__init__.py")

    def get_filename(self, fullname: Any = None) -> Any:
        return self.path

    def get_data(self, path: Any) -> bytes:
        with open(path, "rb") as file:
            return file.read()

    def exec_module(self, module: Any) -> None:
        exec(compile(self.get_data(self.path), self.path, "exec"), module.__dict__)
