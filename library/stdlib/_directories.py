"""Listing directories, and walking trees of them."""

from typing import Any, final

from .. import _runtime as rt
from ..builtins.aliases import generic_alias
from . import posixpath
from ._descriptors import O_DIRECTORY, O_NONBLOCK, close, dup, lseek, open_
from ._file_status import DIRECTORY, KIND_MASK, LINK, REGULAR, kind_of, stat
from ._kernel import attempt, checked, number_at, string_at
from ._path_names import fspath, like, path_argument

_GETDENTS = 217
_BATCH_SIZE = 32768


@rt.shared
def _read_entries(descriptor: int, source: Any) -> Any:
    """Each name, inode and kind, which is zero if the file system does not say."""
    entries, room = [], bytearray(_BATCH_SIZE)
    while size := checked(attempt(_GETDENTS, descriptor, room, _BATCH_SIZE), source):
        place = 0
        while place < size:
            name = string_at(room, place + 19)
            if name != b"." and name != b"..":
                entries.append((name, number_at(room, place, 8, False), room[place + 18] << 12))
            place += number_at(room, place + 16, 2)
    return entries


def _source_of(path: Any, function: str) -> Any:
    if path is None or isinstance(path, int):
        return "." if path is None else path
    return path_argument(path, function, "path", ", integer or None")


def _entries_of(source: Any) -> Any:
    descriptor = dup(source) if isinstance(source, int) else open_(source, O_DIRECTORY | O_NONBLOCK)
    try:
        entries = _read_entries(descriptor, source)
        lseek(descriptor, 0, 0)
        return entries
    finally:
        close(descriptor)


def listdir(path: Any = None) -> Any:
    source = _source_of(path, "listdir")
    return [like(source, entry[0]) for entry in _entries_of(source)]


@final
class DirEntry:
    __module__ = "posix"
    __slots__ = ("name", "path", "_folder", "_inode", "_kind", "_status", "_target_status")

    def __init__(self, source: Any, entry: Any) -> None:
        name, self._inode, self._kind = entry
        self.name = like(source, name)
        self.path = self.name if isinstance(source, int) else posixpath.join(source, self.name)
        self._folder = source if isinstance(source, int) else None
        self._status: Any = None
        self._target_status: Any = None

    @classmethod
    def __class_getitem__(cls, arguments: Any, /) -> Any:
        return generic_alias(cls, arguments)

    def __fspath__(self) -> Any:
        return self.path

    def __repr__(self) -> str:
        return f"<DirEntry {self.name!r}>"

    def inode(self) -> Any:
        return self._inode

    def _kind_of(self, follow_symlinks: Any) -> Any:
        self._kind = self._kind or kind_of(self.path, False, self._folder)
        if self._kind != LINK or not follow_symlinks:
            return self._kind
        try:
            return self.stat().st_mode & KIND_MASK
        except FileNotFoundError:
            return 0

    def is_dir(self, *, follow_symlinks: Any = True) -> Any:
        return self._kind_of(follow_symlinks) == DIRECTORY

    def is_file(self, *, follow_symlinks: Any = True) -> Any:
        return self._kind_of(follow_symlinks) == REGULAR

    def is_symlink(self) -> Any:
        return self._kind_of(False) == LINK

    def stat(self, *, follow_symlinks: Any = True) -> Any:
        if follow_symlinks and self.is_symlink():
            self._target_status = self._target_status or stat(self.path, dir_fd=self._folder)
            return self._target_status
        self._status = self._status or stat(self.path, dir_fd=self._folder, follow_symlinks=False)
        return self._status


@final
class ScandirIterator:
    """It reads the whole directory at once, so one that is dropped holds no descriptor."""

    __module__ = "posix"
    __slots__ = ("_source", "_left")

    def __init__(self, source: Any) -> None:
        self._source, self._left = source, _entries_of(source)[::-1]

    def __iter__(self) -> Any:
        return self

    def __next__(self) -> DirEntry:
        if not self._left:
            raise StopIteration
        return DirEntry(self._source, self._left.pop())

    def __enter__(self) -> Any:
        return self

    def __exit__(self, /, *exception: Any) -> None:
        self.close()

    def close(self) -> None:
        self._left.clear()


def scandir(path: Any = None) -> ScandirIterator:
    return ScandirIterator(_source_of(path, "scandir"))


def _folders_and_files(top: Any) -> Any:
    folders: Any = []
    files: Any = []
    for entry in scandir(top):
        try:
            is_folder = entry.is_dir()
        except OSError:
            is_folder = False
        (folders if is_folder else files).append(entry.name)
    return folders, files


def walk(top: Any, topdown: Any = True, onerror: Any = None, followlinks: Any = False) -> Any:
    return _walk(fspath(top), topdown, onerror, followlinks)


def _walk(top: Any, topdown: Any, onerror: Any, followlinks: Any) -> Any:
    # Paths to visit, and the results that wait for those above them here.
    pending = [(top, None)]
    while pending:
        path, finished = pending.pop()
        if finished is not None:
            yield finished
            continue
        try:
            folders, files = _folders_and_files(path)
        except OSError as error:
            if onerror is not None:
                onerror(error)
            continue
        result: Any = (path, folders, files)
        if topdown:
            yield result
        else:
            pending.append((path, result))
        inner = [posixpath.join(path, name) for name in reversed(folders)]
        pending += [(it, None) for it in inner if followlinks or not posixpath.islink(it)]
