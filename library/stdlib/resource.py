"""What the process has used, and its limits."""

from typing import Any, final

from .. import _runtime as rt
from . import errno
from ._identity import GETRUSAGE
from ._kernel import attempt, c_int, checked, number_at, packed, seconds_at
from ._structures import _Structure

RUSAGE_SELF = 0
RUSAGE_CHILDREN = -1
RUSAGE_THREAD = 1
RLIMIT_CPU = 0
RLIMIT_FSIZE = 1
RLIMIT_DATA = 2
RLIMIT_STACK = 3
RLIMIT_CORE = 4
RLIMIT_RSS = 5
RLIMIT_NPROC = 6
RLIMIT_NOFILE = 7
RLIMIT_MEMLOCK = 8
RLIMIT_AS = 9
RLIM_INFINITY = -1

error = OSError

_GETRLIMIT = 97
_SETRLIMIT = 160


@final
class struct_rusage(_Structure):
    __match_args__ = (
        "ru_utime", "ru_stime", "ru_maxrss", "ru_ixrss", "ru_idrss", "ru_isrss",
        "ru_minflt", "ru_majflt", "ru_nswap", "ru_inblock", "ru_oublock",
        "ru_msgsnd", "ru_msgrcv", "ru_nsignals", "ru_nvcsw", "ru_nivcsw",
    )  # fmt: skip

    def _name_fields(self, fields: Any) -> None:
        self.ru_utime, self.ru_stime, self.ru_maxrss, self.ru_ixrss = fields[:4]
        self.ru_idrss, self.ru_isrss, self.ru_minflt, self.ru_majflt = fields[4:8]
        self.ru_nswap, self.ru_inblock, self.ru_oublock, self.ru_msgsnd = fields[8:12]
        self.ru_msgrcv, self.ru_nsignals, self.ru_nvcsw, self.ru_nivcsw = fields[12:]


def _call(number: int, subject: Any, record: Any, complaint: str) -> None:
    outcome = attempt(number, c_int(subject), record)
    if outcome == -errno.EPERM:
        raise ValueError("not allowed to raise maximum limit")
    if outcome == -errno.EINVAL:
        raise ValueError(complaint)
    checked(outcome)


def getrusage(who: Any, /) -> Any:
    usage = bytearray(144)
    _call(GETRUSAGE, who, usage, "invalid who parameter")
    counts = [number_at(usage, offset) for offset in range(32, 144, 8)]
    return struct_rusage([seconds_at(usage, 0), seconds_at(usage, 16)] + counts)


def getrlimit(resource: Any, /) -> Any:
    limits = bytearray(16)
    _call(_GETRLIMIT, resource, limits, "invalid resource specified")
    return number_at(limits, 0), number_at(limits, 8)


def setrlimit(resource: Any, limits: Any, /) -> None:
    getrlimit(resource)
    numbers = [rt.index(limit) for limit in limits]
    if len(numbers) != 2:
        raise ValueError("expected a tuple of 2 integers")
    _call(_SETRLIMIT, resource, packed(8, numbers), "current limit exceeds maximum limit")


def getpagesize() -> int:
    return 4096
