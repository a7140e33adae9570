"""Control of descriptors, and locks on files."""

from typing import Any

from .. import _runtime as rt
from ..builtins.buffers import data_of
from ..builtins.bytes_ import new_bytes
from ._descriptors import FCNTL, IOCTL
from ._kernel import c_int, call, descriptor_of, packed

F_DUPFD = 0
F_GETFD = 1
F_SETFD = 2
F_GETFL = 3
F_SETFL = 4
F_GETLK = 5
F_SETLK = 6
F_SETLKW = 7
F_SETOWN = 8
F_GETOWN = 9
F_OFD_GETLK = 36
F_OFD_SETLK = 37
F_OFD_SETLKW = 38
F_DUPFD_CLOEXEC = 1030
F_SETPIPE_SZ = 1031
F_GETPIPE_SZ = 1032
FD_CLOEXEC = 1
FASYNC = 8192
F_RDLCK = 0
F_WRLCK = 1
F_UNLCK = 2
LOCK_SH = 1
LOCK_EX = 2
LOCK_NB = 4
LOCK_UN = 8

_FLOCK = 73
# The kernel may write more than the argument holds, so it gets a copy with this much more room.
_ROOM = 1024


def _control(number: int, name: str, fd: Any, command: int, argument: Any, mutates: Any) -> Any:
    descriptor = descriptor_of(fd)
    data = data_of(argument.encode() if isinstance(argument, str) else argument)
    if data is None:
        return call(number, descriptor, command, c_int(argument))
    record = bytearray(new_bytes(data))
    size = len(record)
    if size > _ROOM and not mutates:
        raise ValueError(f"{name} string arg too long")
    record += bytes(_ROOM)
    outcome = call(number, descriptor, command, record)
    if not mutates:
        return bytes(record[:size])
    memoryview(argument).cast("B")[:] = record[:size]
    return outcome


def fcntl(fd: Any, cmd: Any, arg: Any = 0, /) -> Any:
    return _control(FCNTL, "fcntl", fd, c_int(cmd), arg, False)


def ioctl(fd: Any, request: Any, arg: Any = 0, mutate_flag: Any = True, /) -> Any:
    mutates = mutate_flag and data_of(arg) is not None and not memoryview(arg).readonly
    return _control(IOCTL, "ioctl", fd, rt.index(request) & 0xFFFFFFFF, arg, mutates)


def flock(fd: Any, operation: Any, /) -> None:
    call(_FLOCK, descriptor_of(fd), c_int(operation))


def lockf(fd: Any, cmd: Any, len: Any = 0, start: Any = 0, whence: Any = 0, /) -> None:
    how = c_int(cmd)
    if how != LOCK_UN and not how & (LOCK_SH | LOCK_EX):
        raise ValueError("unrecognized lockf argument")
    kind = F_UNLCK if how == LOCK_UN else F_RDLCK if how & LOCK_SH else F_WRLCK
    lock = packed(2, [kind, c_int(whence), 0, 0]) + packed(8, [rt.index(start), rt.index(len), 0])
    call(FCNTL, descriptor_of(fd), F_SETLK if how & LOCK_NB else F_SETLKW, lock)
