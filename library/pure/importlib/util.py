"""Finds modules without importing them, and makes modules from their descriptions."""

from __future__ import annotations

import _imp
import os
import sys
from _imp import module_from_spec as module_from_spec

from . import import_module
from .machinery import ModuleSpec, SourceFileLoader

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


class _CarriedLoader:
    """Of a module that is in the executable."""

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: Any) -> None:
        name, file = module.__name__, getattr(module, "__file__", "")
        if _imp.carried_file(file):
            _imp.run_source(file, module)
        elif sys.modules.get(name) is module:
            _imp.run_again(module)
        else:
            raise ImportError(
                f"a second copy of the compiled module {name!r} cannot run", name=name
            )


def resolve_name(name: str, package: str | None) -> str:
    level = len(name) - len(name.lstrip("."))
    if level == 0:
        return name
    if not package:
        raise ImportError(f"no package specified for {name!r} (required for relative module names)")
    parts = package.split(".")
    if level > len(parts):
        raise ImportError("attempted relative import beyond top-level package")
    return ".".join([*parts[: len(parts) - level + 1], name[level:]]).rstrip(".")


def find_spec(name: str, package: str | None = None) -> Any:
    name = resolve_name(name, package)
    known = getattr(sys.modules.get(name), "__spec__", None)
    if known is not None or sys.modules.get(name, name) is None:
        return known
    if "." in name:
        import_module(name.rpartition(".")[0])
    if name not in _imp.module_files():
        return _imp.hooked_spec(name)
    return carried_spec(name, _imp.module_files()[name])


def carried_spec(name: str, file: str | None) -> Any:
    if file is None:
        return ModuleSpec(name, _CarriedLoader(), origin="built-in")
    return spec_from_file_location(name, file, loader=_CarriedLoader())


def spec_from_loader(name: str, loader: Any, *, origin: Any = None, is_package: Any = None) -> Any:
    if is_package is None and hasattr(loader, "is_package"):
        try:
            is_package = loader.is_package(name)
        except ImportError:
            is_package = None
    return ModuleSpec(name, loader, origin=origin, is_package=is_package)


def spec_from_file_location(
    name: str, location: Any = None, *, loader: Any = None, submodule_search_locations: Any = None
) -> Any:
    path = os.fspath(location)
    if loader is None and not path.endswith(".py"):
        return None
    spec = ModuleSpec(name, loader or SourceFileLoader(name, path), origin=path)
    spec.has_location = True
    if submodule_search_locations is not None or path.endswith("/__init__.py"):
        spec.submodule_search_locations = submodule_search_locations or [path.rpartition("/")[0]]
    return spec
