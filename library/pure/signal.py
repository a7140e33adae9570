"""Signals. A handler runs in the first thread, at its next system call, wait or look at a clock."""

import os
from enum import IntEnum
from typing import Any, NoReturn

import _system
from _system import alarm as alarm
from _system import getitimer as getitimer
from _system import set_wakeup_fd as set_wakeup_fd
from _system import setitimer as setitimer


class Signals(IntEnum):
    SIGHUP = 1
    SIGINT = 2
    SIGQUIT = 3
    SIGILL = 4
    SIGTRAP = 5
    SIGABRT = 6
    SIGIOT = 6
    SIGBUS = 7
    SIGFPE = 8
    SIGKILL = 9
    SIGUSR1 = 10
    SIGSEGV = 11
    SIGUSR2 = 12
    SIGPIPE = 13
    SIGALRM = 14
    SIGTERM = 15
    SIGSTKFLT = 16
    SIGCHLD = 17
    SIGCLD = 17
    SIGCONT = 18
    SIGSTOP = 19
    SIGTSTP = 20
    SIGTTIN = 21
    SIGTTOU = 22
    SIGURG = 23
    SIGXCPU = 24
    SIGXFSZ = 25
    SIGVTALRM = 26
    SIGPROF = 27
    SIGWINCH = 28
    SIGIO = 29
    SIGPOLL = 29
    SIGPWR = 30
    SIGSYS = 31
    SIGRTMIN = 34
    SIGRTMAX = 64


class Handlers(IntEnum):
    SIG_DFL = 0
    SIG_IGN = 1


class Sigmasks(IntEnum):
    SIG_BLOCK = 0
    SIG_UNBLOCK = 1
    SIG_SETMASK = 2


SIGHUP = Signals.SIGHUP
SIGINT = Signals.SIGINT
SIGQUIT = Signals.SIGQUIT
SIGILL = Signals.SIGILL
SIGTRAP = Signals.SIGTRAP
SIGABRT = Signals.SIGABRT
SIGIOT = Signals.SIGIOT
SIGBUS = Signals.SIGBUS
SIGFPE = Signals.SIGFPE
SIGKILL = Signals.SIGKILL
SIGUSR1 = Signals.SIGUSR1
SIGSEGV = Signals.SIGSEGV
SIGUSR2 = Signals.SIGUSR2
SIGPIPE = Signals.SIGPIPE
SIGALRM = Signals.SIGALRM
SIGTERM = Signals.SIGTERM
SIGSTKFLT = Signals.SIGSTKFLT
SIGCHLD = Signals.SIGCHLD
SIGCLD = Signals.SIGCLD
SIGCONT = Signals.SIGCONT
SIGSTOP = Signals.SIGSTOP
SIGTSTP = Signals.SIGTSTP
SIGTTIN = Signals.SIGTTIN
SIGTTOU = Signals.SIGTTOU
SIGURG = Signals.SIGURG
SIGXCPU = Signals.SIGXCPU
SIGXFSZ = Signals.SIGXFSZ
SIGVTALRM = Signals.SIGVTALRM
SIGPROF = Signals.SIGPROF
SIGWINCH = Signals.SIGWINCH
SIGIO = Signals.SIGIO
SIGPOLL = Signals.SIGPOLL
SIGPWR = Signals.SIGPWR
SIGSYS = Signals.SIGSYS
SIGRTMIN = Signals.SIGRTMIN
SIGRTMAX = Signals.SIGRTMAX
SIG_DFL, SIG_IGN = Handlers
SIG_BLOCK, SIG_UNBLOCK, SIG_SETMASK = Sigmasks
ITIMER_REAL, ITIMER_VIRTUAL, ITIMER_PROF = range(3)
NSIG = 65
ItimerError = OSError


def default_int_handler(signalnum: Any, frame: Any, /) -> NoReturn:
    raise KeyboardInterrupt


_handlers: dict[int, Any] = {}


def _named(number: int) -> Any:
    return Signals(number) if number <= SIGSYS or number in (SIGRTMIN, SIGRTMAX) else number


def getsignal(signalnum: Any) -> Any:
    number = _system.checked_signal(signalnum)
    if number in _handlers:
        return _handlers[number]
    if number == SIGPIPE or _system.is_ignored(number):
        return SIG_IGN
    return default_int_handler if number == SIGINT else SIG_DFL


def signal(signalnum: Any, handler: Any) -> Any:
    number, earlier = _system.checked_signal(signalnum), getsignal(signalnum)
    if callable(handler):
        _system.set_handler(number, lambda number: handler(number, None))
    elif isinstance(handler, int) and handler in (SIG_DFL, SIG_IGN):
        handler = Handlers(handler)
        _system.set_handler(number, int(handler))
    else:
        raise TypeError(
            "signal handler must be signal.SIG_IGN, signal.SIG_DFL, or a callable object"
        )
    _handlers[number] = handler
    return earlier


def raise_signal(signalnum: Any, /) -> None:

    os.kill(os.getpid(), signalnum)


def pause() -> None:
    _system.wait_for_signal()


def strsignal(signalnum: Any, /) -> Any:
    return _system.describe_signal(_system.checked_signal(signalnum))


def valid_signals() -> Any:
    return {_named(number) for number in range(1, NSIG) if not SIGSYS < number < SIGRTMIN}


def pthread_sigmask(how: Any, mask: Any) -> Any:
    """All threads share the mask."""
    return {_named(number) for number in _system.change_blocked_signals(how, mask)}
