"""Starting a program as `subprocess` asks for it."""

from typing import Any

from ._descriptors import close, closerange, dup, dup2, set_inheritable, write
from ._environment import current_entries
from ._file_names import chdir
from ._file_status import umask
from ._identity import setgid, setgroups, setpgid, setsid, setuid
from ._kernel import checked
from ._processes import _exit, bare_fork, c_strings, fork, try_each_exec
from ._signals import restore_signals


def fork_exec(
    args: Any,
    executables: Any,
    close_fds: Any,
    kept: Any,
    cwd: Any,
    env: Any,
    stdin: int,
    parent_stdin: int,
    parent_stdout: int,
    stdout: int,
    parent_stderr: int,
    stderr: int,
    parent_report: int,
    report: int,
    restores_signals: Any,
    starts_session: Any,
    process_group: Any,
    gid: Any,
    groups: Any,
    uid: Any,
    mask: Any,
    prepare: Any,
    may_vfork: Any,
    /,
) -> int:
    """A descriptor of -1 is none. The child writes a failure to `report`, for `Popen` to raise."""
    paths, arguments = c_strings(executables), c_strings(args)
    entries = c_strings(current_entries() if env is None else env)
    if cwd is not None:
        c_strings([cwd])
    if any(descriptor < 0 for descriptor in kept):
        raise ValueError("bad value(s) in fds_to_keep")
    child = bare_fork() if prepare is None else fork()
    if child:
        return child
    stage = "noexec"
    try:
        for descriptor in kept:
            set_inheritable(descriptor, descriptor != report)
        for descriptor in (parent_stdin, parent_stdout, parent_stderr, parent_report):
            if descriptor != -1:
                close(descriptor)
        _redirect([stdin, stdout, stderr])
        if cwd is not None:
            chdir(cwd)
        if mask >= 0:
            umask(mask)
        if restores_signals:
            restore_signals()
        _assume_identity(starts_session, process_group, groups, gid, uid)
        stage = "prepare"
        if prepare is not None:
            prepare()
        stage = ""
        if close_fds:
            _close_all_but(kept)
        checked(try_each_exec(paths, arguments, entries))
    except BaseException as error:
        if isinstance(error, OSError) and stage != "prepare":
            write(report, f"OSError:{error.errno:x}:{stage}".encode())
        else:
            write(report, b"SubprocessError:0:Exception occurred in preexec_fn.")
    finally:
        _exit(255)


def _redirect(sources: Any) -> None:
    """Each source first moves clear of the standard descriptors, which may be sources too."""
    for target in range(3):
        while 0 <= sources[target] < target:
            sources[target] = dup(sources[target])
    for target, source in enumerate(sources):
        if source == target:
            set_inheritable(source, True)
        elif source != -1:
            dup2(source, target)


def _assume_identity(
    starts_session: Any, process_group: Any, groups: Any, gid: Any, uid: Any
) -> None:
    if starts_session:
        setsid()
    if process_group >= 0:
        setpgid(0, process_group)
    if groups is not None:
        setgroups(groups)
    if gid is not None:
        setgid(gid)
    if uid is not None:
        setuid(uid)


def _close_all_but(kept: Any) -> None:
    first = 3
    for descriptor in kept:
        closerange(first, descriptor)
        first = max(first, descriptor + 1)
    closerange(first, 0x7FFFFFFF)
