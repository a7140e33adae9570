"""This process, its user and its machine."""

from typing import Any, final

from .. import _runtime as rt
from ._kernel import c_int, call, number_at, packed, seconds_at, string_at
from ._path_names import decoded
from ._structures import _Structure

GETRUSAGE = 98
_GETPID = 39
_UNAME = 63
_SYSINFO = 99
_GETUID = 102
_GETGID = 104
_SETUID = 105
_SETGID = 106
_GETEUID = 107
_GETEGID = 108
_SETPGID = 109
_GETPPID = 110
_SETSID = 112
_GETGROUPS = 115
_SETGROUPS = 116
_GETPGID = 121
_GETSID = 124
_GETPRIORITY = 140
_SETPRIORITY = 141
_SCHED_GETAFFINITY = 204


def getpid() -> Any:
    return call(_GETPID)


def getppid() -> Any:
    return call(_GETPPID)


def getuid() -> Any:
    return call(_GETUID)


def geteuid() -> Any:
    return call(_GETEUID)


def getgid() -> Any:
    return call(_GETGID)


def getegid() -> Any:
    return call(_GETEGID)


def setuid(uid: Any, /) -> None:
    call(_SETUID, rt.index(uid))


def setgid(gid: Any, /) -> None:
    call(_SETGID, rt.index(gid))


def getgroups() -> Any:
    count = call(_GETGROUPS, 0, 0)
    groups = bytearray(4 * count)
    call(_GETGROUPS, count, groups)
    return [number_at(groups, 4 * place, 4, False) for place in range(count)]


def setgroups(groups: Any, /) -> None:
    numbers = [c_int(group) for group in groups]
    call(_SETGROUPS, len(numbers), packed(4, numbers))


def getpgid(pid: Any) -> Any:
    return call(_GETPGID, c_int(pid))


def getpgrp() -> Any:
    return getpgid(0)


def setpgid(pid: Any, pgrp: Any, /) -> None:
    call(_SETPGID, c_int(pid), c_int(pgrp))


def setpgrp() -> None:
    setpgid(0, 0)


def getsid(pid: Any, /) -> Any:
    return call(_GETSID, c_int(pid))


def setsid() -> None:
    call(_SETSID)


def _niceness() -> Any:
    """The kernel gives it so that it is never negative."""
    return 20 - call(_GETPRIORITY, 0, 0)


def nice(increment: Any, /) -> Any:
    call(_SETPRIORITY, 0, 0, _niceness() + c_int(increment))
    return _niceness()


def sched_getaffinity(pid: Any, /) -> Any:
    mask = bytearray(1024)
    size = call(_SCHED_GETAFFINITY, c_int(pid), len(mask), mask)
    return {cpu for cpu in range(8 * size) if mask[cpu // 8] >> cpu % 8 & 1}


def cpu_count() -> int:
    try:
        with open("/sys/devices/system/cpu/online") as file:
            spans = [span.split("-") for span in file.read().split(",")]
    except OSError:
        return len(sched_getaffinity(0))
    return sum(int(span[-1]) - int(span[0]) + 1 for span in spans)


def _system_facts() -> bytearray:
    facts = bytearray(128)
    call(_SYSINFO, facts)
    return facts


def getloadavg() -> Any:
    facts = _system_facts()
    return tuple([round(number_at(facts, offset) / 65536, 2) for offset in (8, 16, 24)])


def sysconf(name: Any, /) -> Any:
    if name == "SC_PAGE_SIZE" or name == "SC_PAGESIZE":
        return 4096
    if name == "SC_CLK_TCK":
        return 100
    if name == "SC_NPROCESSORS_ONLN" or name == "SC_NPROCESSORS_CONF":
        return cpu_count()
    if name == "SC_PHYS_PAGES" or name == "SC_AVPHYS_PAGES":
        return number_at(_system_facts(), 32 if name == "SC_PHYS_PAGES" else 40) // 4096
    raise ValueError("unrecognized configuration name")


@final
class uname_result(_Structure):
    __module__ = "posix"
    __match_args__ = ("sysname", "nodename", "release", "version", "machine")

    def _name_fields(self, fields: Any) -> None:
        self.sysname, self.nodename, self.release, self.version, self.machine = fields


def uname() -> Any:
    names = bytearray(6 * 65)
    call(_UNAME, names)
    return uname_result([decoded(string_at(names, 65 * place)) for place in range(5)])


@final
class times_result(_Structure):
    __module__ = "posix"
    __match_args__ = ("user", "system", "children_user", "children_system", "elapsed")

    def _name_fields(self, fields: Any) -> None:
        self.user, self.system, self.children_user, self.children_system, self.elapsed = fields


def times() -> Any:
    fields = []
    for whose in (0, -1):
        usage = bytearray(144)
        call(GETRUSAGE, whose, usage)
        fields += [round(seconds_at(usage, offset), 2) for offset in (0, 16)]
    return times_result(fields + [rt.clock_nanoseconds(1) // 10_000_000 / 100])
