"""Paths as strings, as bytes and as objects."""

from typing import Any

from .. import _runtime as rt
from ..builtins.aliases import generic_alias
from ._kernel import c_int

_AT_FDCWD = -100


def fspath(path: Any) -> Any:
    if isinstance(path, str) or isinstance(path, bytes):
        return path
    to_path = rt.special(path, "__fspath__")
    if to_path is rt.OMITTED:
        raise TypeError(f"expected str, bytes or os.PathLike object, not {rt.type_name(path)}")
    name = to_path()
    if isinstance(name, str) or isinstance(name, bytes):
        return name
    raise TypeError(
        f"expected {rt.type_name(path)}.__fspath__() to return str or bytes, "
        f"not {rt.type_name(name)}"
    )


@rt.shared
def encoded(name: str) -> bytes:
    return name.encode("utf-8", "surrogateescape")


@rt.shared
def decoded(name: bytes) -> str:
    return name.decode("utf-8", "surrogateescape")


def fsencode(filename: Any) -> Any:
    name = fspath(filename)
    return encoded(name) if isinstance(name, str) else name


def fsdecode(filename: Any) -> Any:
    name = fspath(filename)
    return name if isinstance(name, str) else decoded(name)


def like(model: Any, name: bytes) -> Any:
    """A name from the kernel is bytes only for a program that gave bytes."""
    return name if isinstance(model, bytes) else decoded(name)


def path_argument(path: Any, function: str, parameter: str = "path", others: str = "") -> Any:
    """`others` lists what else the function takes."""
    if not isinstance(path, (str, bytes)) and rt.special(path, "__fspath__") is rt.OMITTED:
        kinds = f"string, bytes{', os.PathLike' + others if others else ' or os.PathLike'}"
        raise TypeError(f"{function}: {parameter} should be {kinds}, not {rt.type_name(path)}")
    return fspath(path)


def c_string(name: Any) -> bytes:
    data = fsencode(name)
    if b"\0" in data:
        raise ValueError("embedded null byte")
    return b"".join([data, b"\0"])


def folder_of(dir_fd: Any) -> Any:
    """What relative paths start from."""
    return _AT_FDCWD if dir_fd is None else c_int(dir_fd)


def _path_like() -> Any:
    from abc import ABC, ABCMeta, abstractmethod

    def __fspath__(self: Any) -> Any:
        raise NotImplementedError

    def __subclasshook__(cls: Any, other: Any) -> Any:
        if cls is PathLike and getattr(other, "__fspath__", None) is not None:
            return True
        return NotImplemented

    members: Any = {
        "__module__": "os",
        "__slots__": (),
        "__fspath__": abstractmethod(__fspath__),
        "__subclasshook__": classmethod(__subclasshook__),
        "__class_getitem__": classmethod(generic_alias),
    }
    return ABCMeta("PathLike", (ABC,), members)


PathLike = _path_like()
