"""Signals by their numbers. A handler is `SIG_DFL`, `SIG_IGN` or a function of the number."""

from typing import Any

from .. import _runtime as rt
from . import errno
from ._kernel import address_of, c_int, call, checked, number_at, packed, seconds_at
from ._waiting import await_descriptor, process, suspend

SIG_DFL = 0
SIG_IGN = 1
SIGINT = 2
SIGPIPE = 13
SIGXFSZ = 25
NSIG = 65

_NOTED = 2
_SIGSEGV = 11
_SIGVTALRM = 26
_SIG_BLOCK = 0
_SIG_SETMASK = 2
_WRITE = 1
_SIGACTION = 13
_SIGPROCMASK = 14
_GETITIMER = 36
_ALARM = 37
_SETITIMER = 38


class _Signals:
    """`_due` has the signals that have come, and wait for the first thread."""

    __slots__ = ("_handlers", "_due", "_wakeup", "_delivered")

    def __init__(self) -> None:
        self._handlers: Any = {}
        self._due: list[int] = []
        self._wakeup = -1
        self._delivered = 0

    def _has_any(self) -> bool:
        while number := rt.take_signal():
            self._due.append(number)
            if self._wakeup >= 0:
                byte = bytes([number])
                rt.system_call(_WRITE, [self._wakeup, address_of(byte), 1], byte)
        return bool(self._due)

    @rt.shared
    def _deliver(self) -> None:
        while self._has_any() and process._running is process._first:
            number = self._due.pop(0)
            self._delivered += 1
            if self._handlers.get(number) is not None:
                self._handlers[number](number)

    def _hold(self) -> Any:
        handled = [number for number, handler in self._handlers.items() if handler is not None]
        return _change_mask(_SIG_BLOCK, _mask_of(handled))

    def _release(self, mask: Any) -> None:
        _change_mask(_SIG_SETMASK, mask)


def _signals() -> Any:
    if process._signals is None:
        process._signals = _Signals()
        rt.set_wait_hook(await_descriptor)
    return process._signals


def checked_signal(signal: Any) -> Any:
    if not 1 <= c_int(signal) < NSIG:
        raise ValueError("signal number out of range")
    return c_int(signal)


def _check_first_thread(function: str) -> None:
    if process._running is not process._first:
        raise ValueError(f"{function} only works in main thread of the main interpreter")


def set_handler(signal: int, handler: Any) -> None:
    _check_first_thread("signal")
    if signal == _SIGSEGV or signal == _SIGVTALRM:
        rt.give_up("setting the handler of a signal that the runtime uses")
    is_plain = isinstance(handler, int)
    if not rt.set_signal_action(signal, handler if is_plain else _NOTED):
        checked(-errno.EINVAL)
    _signals()._handlers[signal] = None if is_plain else handler


def is_ignored(signal: int) -> Any:
    action = bytearray(32)
    call(_SIGACTION, signal, 0, action, 8)
    return number_at(action, 0) == SIG_IGN


def _interrupt(signal: int) -> None:
    raise KeyboardInterrupt


def catch_interrupts() -> None:
    """Until this is called, `SIGINT` just ends the program."""
    handlers = _signals()._handlers
    if SIGINT not in handlers:
        handlers[SIGINT] = None if is_ignored(SIGINT) else _interrupt
        rt.set_signal_action(SIGINT, SIG_IGN if is_ignored(SIGINT) else _NOTED)


def ignore_broken_pipes() -> None:
    """CPython does so at its start. Here it waits until the program makes a pipe or a socket."""
    if process._signals is None or SIGPIPE not in process._signals._handlers:
        rt.set_signal_action(SIGPIPE, SIG_IGN)


def restore_signals() -> None:
    """For a child, which expects the defaults."""
    rt.set_signal_action(SIGPIPE, SIG_DFL)
    rt.set_signal_action(SIGXFSZ, SIG_DFL)


def set_wakeup_fd(fd: Any, /, *, warn_on_full_buffer: Any = True) -> Any:
    _check_first_thread("set_wakeup_fd")
    signals = _signals()
    earlier, signals._wakeup = signals._wakeup, c_int(fd)
    return earlier


def wait_for_signal() -> None:
    signals = _signals()
    delivered = signals._delivered
    while signals._delivered == delivered:
        suspend([], None)


def _mask_of(signals: Any) -> Any:
    mask = 0
    for signal in signals:
        mask |= 1 << signal - 1
    return bytearray(mask.to_bytes(8, "little"))


def _change_mask(how: int, mask: Any) -> Any:
    """It runs no handler, so that it can serve the waiting for them."""
    earlier = bytearray(8)
    words = [how, address_of(mask), address_of(earlier), 8]
    checked(rt.system_call(_SIGPROCMASK, words, (mask, earlier)))
    return earlier


def change_blocked_signals(how: Any, signals: Any) -> Any:
    # A stack overflow must still be caught.
    numbers = [checked_signal(signal) for signal in signals if signal != _SIGSEGV]
    earlier = number_at(_change_mask(c_int(how), _mask_of(numbers)), 0)
    _signals()._deliver()
    return [signal for signal in range(1, NSIG) if earlier >> signal - 1 & 1]


def alarm(seconds: Any, /) -> Any:
    return call(_ALARM, c_int(seconds))


def _timer_of(which: Any) -> Any:
    if which == 1:
        rt.give_up("ITIMER_VIRTUAL, which the runtime uses")
    return c_int(which)


def getitimer(which: Any, /) -> Any:
    times = bytearray(32)
    call(_GETITIMER, _timer_of(which), times)
    return seconds_at(times, 16), seconds_at(times, 0)


def setitimer(which: Any, seconds: Any, interval: Any = 0.0, /) -> Any:
    spans = [-int(-span * 1_000_000 // 1) for span in (interval, seconds)]
    times = packed(8, [part for span in spans for part in divmod(span, 1_000_000)])
    earlier = bytearray(32)
    call(_SETITIMER, _timer_of(which), times, earlier)
    return seconds_at(earlier, 16), seconds_at(earlier, 0)


def describe_signal(signal: int) -> Any:
    if signal < 32:
        return _DESCRIPTIONS.split(";")[signal - 1]
    return None if signal < 34 else f"Real-time signal {signal - 34}"


_DESCRIPTIONS = (
    "Hangup;Interrupt;Quit;Illegal instruction;Trace/breakpoint trap;Aborted;Bus error;"
    "Floating point exception;Killed;User defined signal 1;Segmentation fault;"
    "User defined signal 2;Broken pipe;Alarm clock;Terminated;Stack fault;Child exited;Continued;"
    "Stopped (signal);Stopped;Stopped (tty input);Stopped (tty output);Urgent I/O condition;"
    "CPU time limit exceeded;File size limit exceeded;Virtual timer expired;"
    "Profiling timer expired;Window changed;I/O possible;Power failure;Bad system call"
)
