"""File descriptors: opening, reading and writing, pipes and terminals."""

from typing import Any, final

from .. import _runtime as rt
from ..builtins import files
from ..builtins.buffers import needed_data
from ..builtins.bytes_ import new_bytes
from . import errno
from ._file_names import readlink
from ._kernel import attempt, c_int, call, checked, descriptor_of, number_at
from ._path_names import c_string, folder_of, path_argument
from ._signals import ignore_broken_pipes
from ._structures import _Structure
from ._waiting import TO_READ, TO_WRITE, await_descriptor, is_shared

O_RDONLY = 0
O_WRONLY = 1
O_RDWR = 2
O_NOCTTY = 0o400
O_NONBLOCK = 0o4000
O_DIRECTORY = 0o200000
O_CLOEXEC = 0o2000000

FCNTL = 72
_READ = 0
_WRITE = 1
_CLOSE = 3
_LSEEK = 8
IOCTL = 16
_PREAD = 17
_PWRITE = 18
_DUP2 = 33
_FSYNC = 74
_FDATASYNC = 75
_OPENAT = 257
_DUP3 = 292
_PIPE2 = 293
_GETRANDOM = 318
_CLOSE_RANGE = 436
_F_GETFD = 1
_F_SETFD = 2
_F_GETFL = 3
_F_SETFL = 4
_F_DUPFD_CLOEXEC = 1030
_TIOCGWINSZ = 0x5413
_TIOCGPTPEER = 0x5441
_TIOCSPTLCK = 0x40045431
# A pipe that is ready takes this much at once.
_PIPE_BUF = 4096


def open_(path: Any, flags: Any, mode: Any = 0o777, *, dir_fd: Any = None) -> int:
    name, how = path_argument(path, "open"), c_int(flags) | O_CLOEXEC
    return checked(attempt(_OPENAT, folder_of(dir_fd), c_string(name), how, c_int(mode)), name)


def fdopen(
    fd: Any, mode: Any = "r", buffering: Any = -1, encoding: Any = None, *rest: Any, **named: Any
) -> Any:
    if not isinstance(fd, int):
        raise TypeError(f"invalid fd type ({type(fd)}, expected integer)")
    return files.open_(fd, mode, buffering, encoding, *rest, **named)


def close(fd: Any) -> None:
    call(_CLOSE, c_int(fd))


def closerange(fd_low: Any, fd_high: Any, /) -> None:
    low, high = max(c_int(fd_low), 0), c_int(fd_high)
    if low < high and attempt(_CLOSE_RANGE, low, high - 1, 0) < 0:
        from ._directories import listdir

        for name in listdir("/proc/self/fd"):
            if low <= int(name) < high:
                attempt(_CLOSE, int(name))


def dup(fd: Any, /) -> Any:
    return call(FCNTL, c_int(fd), _F_DUPFD_CLOEXEC, 0)


def dup2(fd: Any, fd2: Any, inheritable: Any = True) -> Any:
    return call(_DUP2 if inheritable else _DUP3, c_int(fd), c_int(fd2), O_CLOEXEC)


def pipe2(flags: Any, /) -> Any:
    ignore_broken_pipes()
    ends = bytearray(8)
    call(_PIPE2, ends, c_int(flags))
    return number_at(ends, 0, 4), number_at(ends, 4, 4)


def pipe() -> Any:
    return pipe2(O_CLOEXEC)


def would_block(descriptor: int, events: int) -> Any:
    """Whether a read or a write would wait for the descriptor, and not fail."""
    flags = attempt(FCNTL, descriptor, _F_GETFL)
    wrong_way = O_WRONLY if events == TO_READ else O_RDONLY
    return flags >= 0 and not flags & O_NONBLOCK and flags & 3 != wrong_way


def _room_for(length: Any) -> bytearray:
    if rt.index(length) < 0:
        checked(-errno.EINVAL)
    return bytearray(rt.index(length))


def filled_part(room: bytearray, size: int) -> Any:
    return new_bytes(rt.buffer_part(needed_data(room), 0, size))


def read(fd: Any, length: Any, /) -> Any:
    room = _room_for(length)
    if room:
        await_descriptor(c_int(fd), TO_READ)
    return filled_part(room, call(_READ, c_int(fd), room, len(room)))


def pread(fd: Any, length: Any, offset: Any, /) -> Any:
    room = _room_for(length)
    return filled_part(room, call(_PREAD, c_int(fd), room, len(room), rt.index(offset)))


def bytes_of(data: Any) -> Any:
    """What no other thread can change."""
    return data if type(data) is bytes else new_bytes(rt.buffer_part(needed_data(data), None, None))


def write(fd: Any, data: Any, /) -> Any:
    descriptor, whole = c_int(fd), bytes_of(data)
    if not is_shared() or attempt(_LSEEK, descriptor, 0, 1) >= 0:
        return call(_WRITE, descriptor, whole, len(whole))
    if not would_block(descriptor, TO_WRITE):
        return call(_WRITE, descriptor, whole, len(whole))
    done = 0
    while piece := whole[done : done + _PIPE_BUF]:
        await_descriptor(descriptor, TO_WRITE)
        done += call(_WRITE, descriptor, piece, len(piece))
    return done


def pwrite(fd: Any, data: Any, offset: Any, /) -> Any:
    whole = bytes_of(data)
    return call(_PWRITE, c_int(fd), whole, len(whole), rt.index(offset))


def lseek(fd: Any, position: Any, whence: Any, /) -> Any:
    return call(_LSEEK, c_int(fd), rt.index(position), c_int(whence))


def fsync(fd: Any) -> None:
    call(_FSYNC, descriptor_of(fd))


def fdatasync(fd: Any) -> None:
    call(_FDATASYNC, descriptor_of(fd))


def get_inheritable(fd: Any, /) -> Any:
    return call(FCNTL, c_int(fd), _F_GETFD) == 0


def set_inheritable(fd: Any, inheritable: Any, /) -> None:
    call(FCNTL, c_int(fd), _F_SETFD, 0 if inheritable else 1)


def get_blocking(fd: Any, /) -> bool:
    return not call(FCNTL, c_int(fd), _F_GETFL) & O_NONBLOCK


def set_blocking(fd: Any, blocking: Any, /) -> None:
    others = call(FCNTL, c_int(fd), _F_GETFL) & ~O_NONBLOCK
    call(FCNTL, c_int(fd), _F_SETFL, others if blocking else others | O_NONBLOCK)


def urandom(size: Any, /) -> bytes:
    if rt.index(size) < 0:
        raise ValueError("negative argument not allowed")
    gathered = bytearray()
    while room := bytearray(rt.index(size) - len(gathered)):
        gathered += filled_part(room, call(_GETRANDOM, room, len(room), 0))
    return bytes(gathered)


def isatty(fd: Any, /) -> Any:
    return rt.is_terminal(c_int(fd))


def ttyname(fd: Any, /) -> Any:
    get_terminal_size(fd)
    return readlink(f"/proc/self/fd/{c_int(fd)}")


def openpty() -> Any:
    flags = O_RDWR | O_NOCTTY | O_CLOEXEC
    master = open_("/dev/ptmx", flags)
    call(IOCTL, master, _TIOCSPTLCK, bytearray(4))
    return master, call(IOCTL, master, _TIOCGPTPEER, flags)


def device_encoding(fd: Any) -> Any:
    return "UTF-8" if isatty(fd) else None


@final
class terminal_size(_Structure):
    __module__ = "os"
    __match_args__ = ("columns", "lines")

    def _name_fields(self, fields: Any) -> None:
        self.columns, self.lines = fields


def get_terminal_size(fd: Any = 1, /) -> Any:
    window = bytearray(8)
    call(IOCTL, c_int(fd), _TIOCGWINSZ, window)
    return terminal_size((number_at(window, 2, 2, False), number_at(window, 0, 2, False)))
