"""The modules and the data of packages, as far as the executable carries them."""

from __future__ import annotations

import _imp
import errno
import os
from collections import namedtuple
from importlib import import_module

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

ModuleInfo = namedtuple("ModuleInfo", "module_finder name ispkg")


def get_data(package: str, resource: str) -> Any:
    if package not in _imp.module_files():
        return None
    folder = os.path.dirname(import_module(package).__file__ or "")
    path = os.path.normpath(os.path.join(folder, resource))
    if path not in _imp.carried_paths():
        raise OSError(errno.ENOENT, os.strerror(errno.ENOENT), path)
    return _imp.carried_file(path)


def iter_modules(path: Any = None, prefix: str = "") -> Any:
    if isinstance(path, str):
        raise ValueError("path must be None or list of paths to look for modules in")
    folders = None if path is None else [os.path.normpath(folder) for folder in path]
    for name, file in sorted(_imp.module_files().items()):
        place = (file or "").removesuffix("/__init__.py")
        is_inside = "." not in name if folders is None else os.path.dirname(place) in folders
        if is_inside and name != "__main__":
            yield ModuleInfo(None, prefix + name.rpartition(".")[2], place != (file or ""))


def walk_packages(path: Any = None, prefix: str = "", onerror: Any = None) -> Any:
    for found in iter_modules(path, prefix):
        yield found
        try:
            inner = import_module(found.name).__path__ if found.ispkg else []
        except Exception as error:
            if onerror is not None:
                onerror(found.name)
            elif not isinstance(error, ImportError):
                raise
        else:
            yield from walk_packages(inner, f"{found.name}.", onerror)


def extend_path(path: Any, name: str) -> Any:
    """The modules of a package were all found when the program was compiled."""
    return list(path)


def resolve_name(name: str) -> Any:
    module, colon, rest = name.partition(":")
    if not colon:
        module, _, rest = name.partition(".")
    if not all(part.isidentifier() for part in f"{module}.{rest}".rstrip(".").split(".")):
        raise ValueError(f"invalid format: {name!r}")
    found, parts = import_module(module), rest.split(".") if rest else []
    while not colon and parts and f"{module}.{parts[0]}" in _imp.module_files():
        module = f"{module}.{parts.pop(0)}"
        found = import_module(module)
    for part in parts:
        found = getattr(found, part)
    return found
