"""What the kernel records about a file: asking for it, and changing it."""

from typing import Any, final

from .. import _runtime as rt
from ._kernel import attempt, c_int, call, checked, nanoseconds_at, number_at, packed
from ._path_names import c_string, folder_of, path_argument
from ._structures import _Structure

KIND_MASK = 0o170000
DIRECTORY = 0o040000
REGULAR = 0o100000
LINK = 0o120000

_FSTAT = 5
_FCHMOD = 91
_FCHOWN = 93
_UMASK = 95
_STATFS = 137
_FSTATFS = 138
_FCHOWNAT = 260
_FSTATAT = 262
_FCHMODAT = 268
_FACCESSAT = 269
_UTIMENSAT = 280
_FACCESSAT2 = 439
_AT_SYMLINK_NOFOLLOW = 0x100
_AT_EACCESS = 0x200
_STAT_SIZE = 144
_BILLION = 1_000_000_000


@final
class stat_result(_Structure):
    __module__ = "os"
    __match_args__ = (
        "st_mode", "st_ino", "st_dev", "st_nlink", "st_uid",
        "st_gid", "st_size", "st_atime", "st_mtime", "st_ctime",
    )  # fmt: skip
    _extra_count = 9

    def _name_fields(self, fields: Any) -> None:
        self.st_mode, self.st_ino, self.st_dev, self.st_nlink = fields[:4]
        self.st_uid, self.st_gid, self.st_size = fields[4:7]
        times = fields[7:10] if fields[10] is None else fields[10:13]
        self.st_atime, self.st_mtime, self.st_ctime = times
        self.st_atime_ns, self.st_mtime_ns, self.st_ctime_ns = fields[13:16]
        self.st_blksize, self.st_blocks, self.st_rdev = fields[16:]


@final
class statvfs_result(_Structure):
    __module__ = "os"
    __match_args__ = (
        "f_bsize", "f_frsize", "f_blocks", "f_bfree", "f_bavail",
        "f_files", "f_ffree", "f_favail", "f_flag", "f_namemax",
    )  # fmt: skip

    def _name_fields(self, fields: Any) -> None:
        self.f_bsize, self.f_frsize, self.f_blocks, self.f_bfree, self.f_bavail = fields[:5]
        self.f_files, self.f_ffree, self.f_favail, self.f_flag, self.f_namemax = fields[5:]


def _link_flag(follow_symlinks: Any) -> int:
    return 0 if follow_symlinks else _AT_SYMLINK_NOFOLLOW


def _path_or_descriptor(path: Any, function: str) -> Any:
    if isinstance(path, int):
        return c_int(path)
    return path_argument(path, function, "path", " or integer")


def _fill_status(record: Any, name: Any, dir_fd: Any, follow_symlinks: Any) -> Any:
    if isinstance(name, int):
        return attempt(_FSTAT, name, record)
    flags = _link_flag(follow_symlinks)
    return attempt(_FSTATAT, folder_of(dir_fd), c_string(name), record, flags)


def kind_of(path: Any, follow_symlinks: Any, dir_fd: Any = None) -> Any:
    """The bits of its mode that say what it is, or zero if it cannot be reached."""
    record = bytearray(_STAT_SIZE)
    try:
        outcome = _fill_status(record, _path_or_descriptor(path, "stat"), dir_fd, follow_symlinks)
    except ValueError:
        return 0
    return 0 if outcome < 0 else number_at(record, 24, 4) & KIND_MASK


@rt.shared
def _status_of(record: Any) -> Any:
    device, inode, links = [number_at(record, offset, 8, False) for offset in (0, 8, 16)]
    mode, user, group = [number_at(record, offset, 4, False) for offset in (24, 28, 32)]
    special, size, block_size, blocks = [number_at(record, it) for it in (40, 48, 56, 64)]
    times = [nanoseconds_at(record, offset) for offset in (72, 88, 104)]
    whole = [time // _BILLION for time in times]
    rounded = [time // _BILLION + time % _BILLION * 1e-9 for time in times]
    fields = [mode, inode, device, links, user, group, size]
    return stat_result(fields + whole + rounded + times + [block_size, blocks, special])


def stat(path: Any, *, dir_fd: Any = None, follow_symlinks: Any = True) -> Any:
    name, record = _path_or_descriptor(path, "stat"), bytearray(_STAT_SIZE)
    checked(_fill_status(record, name, dir_fd, follow_symlinks), name)
    return _status_of(record)


def lstat(path: Any, *, dir_fd: Any = None) -> Any:
    return stat(path_argument(path, "lstat"), dir_fd=dir_fd, follow_symlinks=False)


def fstat(fd: Any) -> Any:
    record = bytearray(_STAT_SIZE)
    call(_FSTAT, c_int(fd), record)
    return _status_of(record)


def statvfs(path: Any) -> Any:
    name, record = _path_or_descriptor(path, "statvfs"), bytearray(120)
    if isinstance(name, int):
        call(_FSTATFS, name, record)
    else:
        checked(attempt(_STATFS, c_string(name), record), name)
    fields = [number_at(record, it, 8, False) for it in (8, 72, 16, 24, 32, 40, 48, 48, 80, 64)]
    # The kernel sets one more flag, which says that the others are valid.
    fields[8] &= ~0x20
    return statvfs_result(fields)


def access(
    path: Any,
    mode: Any,
    *,
    dir_fd: Any = None,
    effective_ids: Any = False,
    follow_symlinks: Any = True,
) -> Any:
    name = c_string(path_argument(path, "access"))
    flags = _link_flag(follow_symlinks) | (_AT_EACCESS if effective_ids else 0)
    number = _FACCESSAT2 if flags else _FACCESSAT
    return attempt(number, folder_of(dir_fd), name, c_int(mode), flags) == 0


def fchmod(fd: Any, mode: Any) -> None:
    call(_FCHMOD, c_int(fd), c_int(mode))


def chmod(path: Any, mode: Any, *, dir_fd: Any = None, follow_symlinks: Any = True) -> None:
    name = _path_or_descriptor(path, "chmod")
    if isinstance(name, int):
        fchmod(name, mode)
    elif not follow_symlinks and kind_of(name, False, dir_fd) == LINK:
        raise NotImplementedError("chmod: follow_symlinks unavailable on this platform")
    else:
        checked(attempt(_FCHMODAT, folder_of(dir_fd), c_string(name), c_int(mode)), name)


def fchown(fd: Any, uid: Any, gid: Any) -> None:
    call(_FCHOWN, c_int(fd), rt.index(uid), rt.index(gid))


def chown(
    path: Any, uid: Any, gid: Any, *, dir_fd: Any = None, follow_symlinks: Any = True
) -> None:
    name = _path_or_descriptor(path, "chown")
    if isinstance(name, int):
        return fchown(name, uid, gid)
    folder, flags = folder_of(dir_fd), _link_flag(follow_symlinks)
    checked(attempt(_FCHOWNAT, folder, c_string(name), rt.index(uid), rt.index(gid), flags), name)


def lchown(path: Any, uid: Any, gid: Any) -> None:
    chown(path, uid, gid, follow_symlinks=False)


def umask(mask: Any, /) -> Any:
    return call(_UMASK, c_int(mask))


def _split_time(seconds: Any) -> Any:
    if isinstance(seconds, float):
        return int(seconds // 1), min(int(seconds % 1 * 1e9), _BILLION - 1)
    return rt.index(seconds), 0


def utime(
    path: Any,
    times: Any = None,
    *,
    ns: Any = rt.OMITTED,
    dir_fd: Any = None,
    follow_symlinks: Any = True,
) -> None:
    name, record = _path_or_descriptor(path, "utime"), 0
    if times is not None and ns is not rt.OMITTED:
        raise ValueError("utime: you may specify either 'times' or 'ns' but not both")
    if times is not None:
        if type(times) is not tuple or len(times) != 2:
            raise TypeError("utime: 'times' must be either a tuple of two ints or None")
        record = packed(8, [part for time in times for part in _split_time(time)])
    elif ns is not rt.OMITTED:
        if type(ns) is not tuple or len(ns) != 2:
            raise TypeError("utime: 'ns' must be a tuple of two ints")
        record = packed(8, [part for time in ns for part in divmod(rt.index(time), _BILLION)])
    if isinstance(name, int):
        call(_UTIMENSAT, name, 0, record, 0)
    else:
        call(_UTIMENSAT, folder_of(dir_fd), c_string(name), record, _link_flag(follow_symlinks))


def major(device: Any, /) -> Any:
    return device >> 8 & 0xFFF | device >> 32 & 0xFFFFF000


def minor(device: Any, /) -> Any:
    return device & 0xFF | device >> 12 & 0xFFFFFF00


def makedev(major: Any, minor: Any, /) -> Any:
    return (major & 0xFFF) << 8 | (major & ~0xFFF) << 32 | minor & 0xFF | (minor & ~0xFF) << 12
