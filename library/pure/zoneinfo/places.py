"""Where the files of zones are."""

from __future__ import annotations

import _imp
import io
import os
import warnings

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

_USUAL = "/usr/share/zoneinfo:/usr/lib/zoneinfo:/usr/share/lib/zoneinfo:/etc/zoneinfo"
_folders: list[str] = []


class ZoneInfoNotFoundError(KeyError):
    pass


class InvalidTZPathWarning(RuntimeWarning):
    pass


def search(folders: Any) -> tuple[str, ...]:
    """Sets the folders to search. `None` stands for those of the environment."""
    if isinstance(folders, (str, bytes)):
        raise TypeError(f"tzpaths must be a list or tuple, not {type(folders)}: {folders!r}")
    if folders is None:
        listed = os.environ.get("PYTHONTZPATH", _USUAL)
        folders = listed.split(":") if listed else []
        if not all(map(os.path.isabs, folders)):
            warnings.warn("PYTHONTZPATH should hold absolute paths", InvalidTZPathWarning, 2)
    elif not all(map(os.path.isabs, folders)):
        raise ValueError("Paths should be absolute")
    _folders[:] = filter(os.path.isabs, folders)
    return tuple(_folders)


def _packaged(name: str) -> Any:
    """The bytes of a file of `tzdata`, if that was installed when the program was compiled."""
    try:
        import tzdata  # type: ignore[import-untyped]
    except ImportError:
        return None
    path = f"{tzdata.__path__[0]}/{name}"
    return _imp.carried_file(path) if path in _imp.carried_paths() else None


def open_zone(key: str) -> Any:
    if os.path.isabs(key):
        raise ValueError(f"ZoneInfo keys may not be absolute paths, got: {key}")
    if os.path.normpath(key) != key:
        raise ValueError(f"ZoneInfo keys must be normalized relative paths, got: {key}")
    if key.partition("/")[0] in (".", ".."):
        raise ValueError(f"ZoneInfo keys must refer to subdirectories of TZPATH, got: {key}")
    for path in [os.path.join(folder, key) for folder in _folders]:
        if os.path.isfile(path):
            return open(path, "rb")
    data = _packaged(f"zoneinfo/{key}")
    if data is None:
        raise ZoneInfoNotFoundError(f"No time zone found with key {key}")
    return io.BytesIO(data)


def _is_zone(path: str) -> bool:
    try:
        with open(path, "rb") as file:
            return file.read(4) == b"TZif"
    except OSError:
        return False


def available_timezones() -> set[str]:
    listing = _packaged("zones")
    keys = set(listing.decode().split() if listing else ())
    for root in _folders:
        paths = [os.path.join(folder, name) for folder, _, names in os.walk(root) for name in names]
        keys.update(os.path.relpath(path, root) for path in paths if _is_zone(path))
    return {key for key in keys if key.partition("/")[0] not in ("posix", "right", "posixrules")}
