"""Waiting for any of several descriptors."""

from typing import Any, final

from .. import _runtime as rt
from . import errno
from ._kernel import checked, descriptor_of
from ._waiting import deadline_after, wait_for_events

POLLIN = 1
POLLPRI = 2
POLLOUT = 4
POLLERR = 8
POLLHUP = 16
POLLNVAL = 32
POLLRDNORM = 64
POLLRDBAND = 128
POLLWRNORM = 256
POLLWRBAND = 512
POLLMSG = 1024
POLLRDHUP = 8192
PIPE_BUF = 4096

error = OSError


def select(rlist: Any, wlist: Any, xlist: Any, timeout: Any = None, /) -> Any:
    if timeout is not None and not isinstance(timeout, (int, float)):
        raise TypeError("timeout must be a float or None")
    if timeout is not None and timeout < 0:
        raise ValueError("timeout must be non-negative")
    groups = (list(rlist), list(wlist), list(xlist))
    wanted = (POLLIN, POLLOUT, POLLPRI)
    counted = (POLLIN | POLLHUP | POLLERR, POLLOUT | POLLERR, POLLPRI)
    requests = [(descriptor_of(it), wanted[way]) for way in range(3) for it in groups[way]]
    events = wait_for_events(requests, deadline_after(timeout))[::-1]
    if POLLNVAL in events:
        checked(-errno.EBADF)
    return tuple([[it for it in groups[way] if events.pop() & counted[way]] for way in range(3)])


@final
class _Poll:
    __name__ = "poll"
    __slots__ = ("_wanted",)

    def __init__(self) -> None:
        self._wanted: dict[int, int] = {}

    def register(self, fd: Any, eventmask: Any = 7, /) -> None:
        if rt.index(eventmask) < 0:
            raise ValueError("value must be positive")
        if eventmask > 0xFFFF:
            raise OverflowError("Python int too large for C unsigned short")
        self._wanted[descriptor_of(fd)] = rt.index(eventmask)

    def modify(self, fd: Any, eventmask: Any, /) -> None:
        if descriptor_of(fd) not in self._wanted:
            checked(-errno.ENOENT)
        self.register(fd, eventmask)

    def unregister(self, fd: Any, /) -> None:
        del self._wanted[descriptor_of(fd)]

    def poll(self, timeout: Any = None, /) -> Any:
        if timeout is not None and not isinstance(timeout, (int, float)):
            raise TypeError("timeout must be an integer or None")
        requests = list(self._wanted.items())
        seconds = None if timeout is None or timeout < 0 else timeout / 1000
        events = wait_for_events(requests, deadline_after(seconds))
        return [(request[0], had) for request, had in zip(requests, events) if had]


def poll() -> _Poll:
    return _Poll()
