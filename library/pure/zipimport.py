"""Packages test for this loader. No archive is ever imported from: the executable has it all."""

from __future__ import annotations

_zip_directory_cache: dict[str, object] = {}


class ZipImportError(ImportError):
    pass


class zipimporter:
    def __init__(self, path: str) -> None:
        raise ZipImportError("a compiled program cannot import from a zip file", path=path)
