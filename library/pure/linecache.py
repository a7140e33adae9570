"""The lines of source files, read once. Those that a traceback shows are also in the executable."""

from __future__ import annotations

import _imp

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

__all__ = ["getline", "clearcache", "checkcache", "lazycache"]

# By file: its size, its time, its lines and its name. One without a time came from elsewhere.
cache: dict[str, Any] = {}


def getline(filename: str, lineno: int, module_globals: Any = None) -> Any:
    lines = getlines(filename, module_globals)
    if lines:
        return lines[lineno - 1] if 1 <= lineno <= len(lines) else ""
    carried = _imp.source_line(filename, lineno)
    return carried and f"{carried}\n"


def getlines(filename: str, module_globals: Any = None) -> Any:
    return cache[filename][2] if filename in cache else updatecache(filename, module_globals)


def updatecache(filename: str, module_globals: Any = None) -> Any:
    cache.pop(filename, None)
    if not filename or (filename.startswith("<") and filename.endswith(">")):
        return []
    try:
        with open(filename, encoding="utf-8-sig") as file:
            lines = file.readlines()
    except (OSError, ValueError):
        return []
    if lines and not lines[-1].endswith("\n"):
        lines[-1] += "\n"
    cache[filename] = sum(map(len, lines)), 0.0, lines, filename
    return lines


def clearcache() -> None:
    cache.clear()


def checkcache(filename: str | None = None) -> None:
    """Forgets what came from the disk, so that it is read again."""
    for name in list(cache) if filename is None else [filename]:
        if name in cache and cache[name][1] is not None:
            del cache[name]


def lazycache(filename: str, module_globals: Any) -> bool:
    """No module has a loader that could give its source later."""
    return False
