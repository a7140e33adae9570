"""Starting other processes, waiting for them, and ending this one."""

from typing import Any, NoReturn

from .. import _runtime as rt
from . import errno, posixpath
from ._ending import report_ignored
from ._environment import current_entries, get_exec_path
from ._identity import getpid
from ._kernel import address_of, c_int, call, checked, number_at, packed
from ._path_names import c_string, fsdecode, fsencode, path_argument
from ._scheduler import forget_other_threads
from ._signals import SIG_DFL, SIGINT, catch_interrupts
from ._waiting import is_shared, now, suspend

WNOHANG = 1

_FORK = 57
_EXECVE = 59
_WAIT4 = 61
_KILL = 62
_EXIT_GROUP = 231
_SIGABRT = 6
_SHORTEST_NAP = 100_000
_LONGEST_NAP = 10_000_000

_before_fork: Any = []
_in_parent: Any = []
_in_child: Any = []


def _exit(status: Any) -> NoReturn:
    while True:
        call(_EXIT_GROUP, c_int(status))


def abort() -> NoReturn:
    rt.set_signal_action(_SIGABRT, SIG_DFL)
    kill(getpid(), _SIGABRT)
    _exit(128 + _SIGABRT)


def kill(pid: Any, signal: Any, /) -> None:
    if signal == SIGINT and pid == getpid():
        catch_interrupts()
    call(_KILL, c_int(pid), c_int(signal))


def killpg(pgid: Any, signal: Any, /) -> None:
    if c_int(pgid) < 0:
        checked(-errno.EINVAL)
    kill(-c_int(pgid), signal)


def register_at_fork(
    *, before: Any = None, after_in_child: Any = None, after_in_parent: Any = None
) -> None:
    if before is None and after_in_child is None and after_in_parent is None:
        raise TypeError("At least one argument is required.")
    _add_hook(_before_fork, before, "before")
    _add_hook(_in_child, after_in_child, "after_in_child")
    _add_hook(_in_parent, after_in_parent, "after_in_parent")


def _add_hook(hooks: Any, hook: Any, name: str) -> None:
    if hook is not None:
        if not callable(hook):
            raise TypeError(f"'{name}' must be callable, not {rt.type_name(hook)}")
        hooks.append(hook)


def _run_hooks(hooks: Any) -> None:
    for hook in hooks:
        try:
            hook()
        except BaseException as error:
            report_ignored("Exception ignored in a hook of fork", error)


def bare_fork() -> int:
    child = checked(rt.system_call(_FORK, [], None))
    if child == 0:
        forget_other_threads()
    return child


def fork() -> int:
    _run_hooks(_before_fork[::-1])
    child = bare_fork()
    _run_hooks(_in_parent if child else _in_child)
    return child


@rt.shared
def try_exec(path: bytes, arguments: Any, entries: Any) -> Any:
    """All are C strings. If it returns, it gives minus the `errno`."""
    tables = [packed(8, [address_of(it) for it in each] + [0]) for each in (arguments, entries)]
    words = [address_of(path), address_of(tables[0]), address_of(tables[1])]
    return rt.system_call(_EXECVE, words, (path, tables, arguments, entries))


def try_each_exec(paths: Any, arguments: Any, entries: Any) -> Any:
    """The failure that it gives is the first that says more than that nothing is there."""
    outcomes = [try_exec(path, arguments, entries) for path in paths]
    telling = [it for it in outcomes if it != -errno.ENOENT and it != -errno.ENOTDIR]
    return telling[0] if telling else outcomes[-1] if outcomes else -errno.ENOENT


def c_strings(strings: Any) -> Any:
    return [c_string(each) for each in strings]


def _c_arguments(argv: Any, function: str) -> Any:
    if not isinstance(argv, (list, tuple)):
        raise TypeError(f"{function}() arg 2 must be a tuple or list")
    if not argv:
        raise ValueError(f"{function}() arg 2 must not be empty")
    if not fsencode(argv[0]):
        raise ValueError(f"{function}() arg 2 first element cannot be empty")
    return c_strings(argv)


def _c_environment(env: Any) -> Any:
    if env is None:
        return c_strings(current_entries())
    if any(not name or b"=" in fsencode(name)[1:] for name in env.keys()):
        raise ValueError("illegal environment variable name")
    return c_strings([fsencode(name) + b"=" + fsencode(value) for name, value in env.items()])


def execv(path: Any, argv: Any, /) -> None:
    name = c_string(path_argument(path, "execv"))
    checked(try_exec(name, _c_arguments(argv, "execv"), _c_environment(None)))


def execve(path: Any, argv: Any, env: Any) -> None:
    name = path_argument(path, "execve")
    checked(try_exec(c_string(name), _c_arguments(argv, "execve"), _c_environment(env)), name)


def execvpe(file: Any, args: Any, env: Any) -> None:
    name = fsdecode(file)
    folders = [""] if "/" in name else get_exec_path(env)
    paths = c_strings([posixpath.join(folder, name) for folder in folders])
    checked(try_each_exec(paths, _c_arguments(args, "execv"), _c_environment(env)))


def execvp(file: Any, args: Any) -> None:
    execvpe(file, args, None)


def execl(file: Any, *args: Any) -> None:
    execv(file, args)


def execle(file: Any, *args: Any) -> None:
    execve(file, args[:-1], args[-1])


def execlp(file: Any, *args: Any) -> None:
    execvp(file, args)


def execlpe(file: Any, *args: Any) -> None:
    execvpe(file, args[:-1], args[-1])


def waitpid(pid: Any, options: Any, /) -> Any:
    status, nap = bytearray(4), _SHORTEST_NAP
    flags = c_int(options) | (WNOHANG if is_shared() else 0)
    while not (child := call(_WAIT4, c_int(pid), status, flags, 0)) and flags != options:
        suspend([], now() + nap)
        nap = min(2 * nap, _LONGEST_NAP)
    return child, number_at(status, 0, 4)


def wait() -> Any:
    return waitpid(-1, 0)


def system(command: Any) -> Any:
    arguments, entries = c_strings(["sh", "-c", fsdecode(command)]), _c_environment(None)
    child = bare_fork()
    if child == 0:
        try_exec(b"/bin/sh\0", arguments, entries)
        _exit(127)
    return waitpid(child, 0)[1]


def popen(cmd: Any, mode: Any = "r", buffering: Any = -1) -> Any:
    from _command_pipe import CommandPipe  # type: ignore[import-not-found]

    return CommandPipe(cmd, mode, buffering)


def WEXITSTATUS(status: Any) -> Any:
    return c_int(status) >> 8 & 0xFF


def WSTOPSIG(status: Any) -> Any:
    return WEXITSTATUS(status)


def WTERMSIG(status: Any) -> Any:
    return c_int(status) & 0x7F


def WIFEXITED(status: Any) -> Any:
    return WTERMSIG(status) == 0


def WIFSIGNALED(status: Any) -> Any:
    return 0 < WTERMSIG(status) < 0x7F


def WIFSTOPPED(status: Any) -> Any:
    return c_int(status) & 0xFF == 0x7F


def WIFCONTINUED(status: Any) -> Any:
    return c_int(status) == 0xFFFF


def WCOREDUMP(status: Any, /) -> Any:
    return c_int(status) & 0x80 != 0


def waitstatus_to_exitcode(status: Any) -> Any:
    if WIFEXITED(status):
        return WEXITSTATUS(status)
    if WIFSIGNALED(status):
        return -WTERMSIG(status)
    if WIFSTOPPED(status):
        raise ValueError(f"process stopped by delivery of signal {WSTOPSIG(status)}")
    raise ValueError(f"unknown wait status: {status}")
