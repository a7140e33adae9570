"""Making, moving and removing the names of files, and the current directory."""

from typing import Any

from .. import _runtime as rt
from . import posixpath
from ._kernel import attempt, c_int, call, checked, descriptor_of, string_at
from ._path_names import c_string, decoded, folder_of, like, path_argument

_TRUNCATE = 76
_FTRUNCATE = 77
_GETCWD = 79
_CHDIR = 80
_FCHDIR = 81
_MKDIRAT = 258
_MKNODAT = 259
_UNLINKAT = 263
_RENAMEAT = 264
_LINKAT = 265
_SYMLINKAT = 266
_READLINKAT = 267
_AT_REMOVEDIR = 0x200
_AT_SYMLINK_FOLLOW = 0x400
_FIFO = 0o010000
_LONGEST_PATH = 4096


def _call_on(number: int, name: Any, dir_fd: Any, argument: int) -> None:
    checked(attempt(number, folder_of(dir_fd), c_string(name), argument, 0), name)


def _call_on_both(
    number: int, function: str, src: Any, dst: Any, src_dir_fd: Any, dst_dir_fd: Any, flags: int
) -> None:
    old, new = path_argument(src, function, "src"), path_argument(dst, function, "dst")
    source, target = folder_of(src_dir_fd), folder_of(dst_dir_fd)
    checked(attempt(number, source, c_string(old), target, c_string(new), flags), old, new)


def getcwdb() -> bytes:
    room = bytearray(_LONGEST_PATH)
    call(_GETCWD, room, _LONGEST_PATH)
    return string_at(room, 0)


def getcwd() -> str:
    return decoded(getcwdb())


def fchdir(fd: Any) -> None:
    call(_FCHDIR, descriptor_of(fd))


def chdir(path: Any) -> None:
    if isinstance(path, int):
        return fchdir(path)
    name = path_argument(path, "chdir", "path", " or integer")
    checked(attempt(_CHDIR, c_string(name)), name)


def mkdir(path: Any, mode: Any = 0o777, *, dir_fd: Any = None) -> None:
    _call_on(_MKDIRAT, path_argument(path, "mkdir"), dir_fd, c_int(mode))


def mkfifo(path: Any, mode: Any = 0o666, *, dir_fd: Any = None) -> None:
    name = c_string(path_argument(path, "mkfifo"))
    call(_MKNODAT, folder_of(dir_fd), name, c_int(mode) | _FIFO, 0)


def rmdir(path: Any, *, dir_fd: Any = None) -> None:
    _call_on(_UNLINKAT, path_argument(path, "rmdir"), dir_fd, _AT_REMOVEDIR)


def unlink(path: Any, *, dir_fd: Any = None) -> None:
    _call_on(_UNLINKAT, path_argument(path, "unlink"), dir_fd, 0)


def remove(path: Any, *, dir_fd: Any = None) -> None:
    _call_on(_UNLINKAT, path_argument(path, "remove"), dir_fd, 0)


def rename(src: Any, dst: Any, *, src_dir_fd: Any = None, dst_dir_fd: Any = None) -> None:
    _call_on_both(_RENAMEAT, "rename", src, dst, src_dir_fd, dst_dir_fd, 0)


def replace(src: Any, dst: Any, *, src_dir_fd: Any = None, dst_dir_fd: Any = None) -> None:
    _call_on_both(_RENAMEAT, "replace", src, dst, src_dir_fd, dst_dir_fd, 0)


def link(
    src: Any,
    dst: Any,
    *,
    src_dir_fd: Any = None,
    dst_dir_fd: Any = None,
    follow_symlinks: Any = True,
) -> None:
    # Without descriptors CPython calls Linux's plain `link`, which never follows.
    follows = follow_symlinks and (src_dir_fd is not None or dst_dir_fd is not None)
    flags = _AT_SYMLINK_FOLLOW if follows else 0
    _call_on_both(_LINKAT, "link", src, dst, src_dir_fd, dst_dir_fd, flags)


def symlink(src: Any, dst: Any, target_is_directory: Any = False, *, dir_fd: Any = None) -> None:
    old, new = path_argument(src, "symlink", "src"), path_argument(dst, "symlink", "dst")
    checked(attempt(_SYMLINKAT, c_string(old), folder_of(dir_fd), c_string(new)), old, new)


def readlink(path: Any, *, dir_fd: Any = None) -> Any:
    name, room = path_argument(path, "readlink"), bytearray(_LONGEST_PATH)
    checked(attempt(_READLINKAT, folder_of(dir_fd), c_string(name), room, _LONGEST_PATH), name)
    return like(name, string_at(room, 0))


def ftruncate(fd: Any, length: Any, /) -> None:
    call(_FTRUNCATE, c_int(fd), rt.index(length))


def truncate(path: Any, length: Any) -> None:
    if isinstance(path, int):
        return ftruncate(path, length)
    name = path_argument(path, "truncate", "path", " or integer")
    checked(attempt(_TRUNCATE, c_string(name), rt.index(length)), name)


def _parent_and_name(path: Any) -> Any:
    parent, name = posixpath.split(path)
    return (parent, name) if name else posixpath.split(parent)


def makedirs(name: Any, mode: Any = 0o777, exist_ok: Any = False) -> None:
    missing = []
    parent, last = _parent_and_name(name)
    while parent and last and not posixpath.exists(parent):
        missing.append(parent)
        parent, last = _parent_and_name(parent)
    for folder in reversed(missing):
        try:
            mkdir(folder)
        except FileExistsError:
            pass
    if missing and posixpath.basename(name) == like(missing[0], b"."):
        return
    try:
        mkdir(name, mode)
    except OSError:
        if not exist_ok or not posixpath.isdir(name):
            raise


def _prune_parents(path: Any) -> None:
    parent, last = _parent_and_name(path)
    while parent and last:
        try:
            rmdir(parent)
        except OSError:
            return
        parent, last = _parent_and_name(parent)


def removedirs(name: Any) -> None:
    rmdir(name)
    _prune_parents(name)


def renames(old: Any, new: Any) -> None:
    parent, last = posixpath.split(new)
    if parent and last and not posixpath.exists(parent):
        makedirs(parent)
    rename(old, new)
    _prune_parents(old)
