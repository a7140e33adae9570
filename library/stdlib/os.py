"""The operating system: files, descriptors, processes and the environment."""

from typing import Any

from .. import _runtime as rt
from . import posixpath as path  # noqa: F401
from ._descriptors import O_CLOEXEC as O_CLOEXEC
from ._descriptors import O_DIRECTORY as O_DIRECTORY
from ._descriptors import O_NOCTTY as O_NOCTTY
from ._descriptors import O_NONBLOCK as O_NONBLOCK
from ._descriptors import O_RDONLY as O_RDONLY
from ._descriptors import O_RDWR as O_RDWR
from ._descriptors import O_WRONLY as O_WRONLY
from ._descriptors import close as close
from ._descriptors import closerange as closerange
from ._descriptors import device_encoding as device_encoding
from ._descriptors import dup as dup
from ._descriptors import dup2 as dup2
from ._descriptors import fdatasync as fdatasync
from ._descriptors import fdopen as fdopen
from ._descriptors import fsync as fsync
from ._descriptors import get_blocking as get_blocking
from ._descriptors import get_inheritable as get_inheritable
from ._descriptors import get_terminal_size as get_terminal_size
from ._descriptors import isatty as isatty
from ._descriptors import lseek as lseek
from ._descriptors import open_ as open_
from ._descriptors import openpty as openpty
from ._descriptors import pipe as pipe
from ._descriptors import pipe2 as pipe2
from ._descriptors import pread as pread
from ._descriptors import pwrite as pwrite
from ._descriptors import read as read
from ._descriptors import set_blocking as set_blocking
from ._descriptors import set_inheritable as set_inheritable
from ._descriptors import terminal_size as terminal_size
from ._descriptors import ttyname as ttyname
from ._descriptors import urandom as urandom
from ._descriptors import write as write
from ._directories import DirEntry as DirEntry
from ._directories import listdir as listdir
from ._directories import scandir as scandir
from ._directories import walk as walk
from ._environment import _Environ as _Environ
from ._environment import environ as environ
from ._environment import environb as environb
from ._environment import get_exec_path as get_exec_path
from ._environment import getenv as getenv
from ._environment import getenvb as getenvb
from ._environment import putenv as putenv
from ._environment import unsetenv as unsetenv
from ._file_names import chdir as chdir
from ._file_names import fchdir as fchdir
from ._file_names import ftruncate as ftruncate
from ._file_names import getcwd as getcwd
from ._file_names import getcwdb as getcwdb
from ._file_names import link as link
from ._file_names import makedirs as makedirs
from ._file_names import mkdir as mkdir
from ._file_names import mkfifo as mkfifo
from ._file_names import readlink as readlink
from ._file_names import remove as remove
from ._file_names import removedirs as removedirs
from ._file_names import rename as rename
from ._file_names import renames as renames
from ._file_names import replace as replace
from ._file_names import rmdir as rmdir
from ._file_names import symlink as symlink
from ._file_names import truncate as truncate
from ._file_names import unlink as unlink
from ._file_status import access as access
from ._file_status import chmod as chmod
from ._file_status import chown as chown
from ._file_status import fchmod as fchmod
from ._file_status import fchown as fchown
from ._file_status import fstat as fstat
from ._file_status import lchown as lchown
from ._file_status import lstat as lstat
from ._file_status import major as major
from ._file_status import makedev as makedev
from ._file_status import minor as minor
from ._file_status import stat as stat
from ._file_status import stat_result as stat_result
from ._file_status import statvfs as statvfs
from ._file_status import statvfs_result as statvfs_result
from ._file_status import umask as umask
from ._file_status import utime as utime
from ._identity import cpu_count as cpu_count
from ._identity import getegid as getegid
from ._identity import geteuid as geteuid
from ._identity import getgid as getgid
from ._identity import getgroups as getgroups
from ._identity import getloadavg as getloadavg
from ._identity import getpgid as getpgid
from ._identity import getpgrp as getpgrp
from ._identity import getpid as getpid
from ._identity import getppid as getppid
from ._identity import getsid as getsid
from ._identity import getuid as getuid
from ._identity import nice as nice
from ._identity import sched_getaffinity as sched_getaffinity
from ._identity import setgid as setgid
from ._identity import setgroups as setgroups
from ._identity import setpgid as setpgid
from ._identity import setpgrp as setpgrp
from ._identity import setsid as setsid
from ._identity import setuid as setuid
from ._identity import sysconf as sysconf
from ._identity import times as times
from ._identity import times_result as times_result
from ._identity import uname as uname
from ._identity import uname_result as uname_result
from ._kernel import c_int
from ._path_names import PathLike as PathLike
from ._path_names import fsdecode as fsdecode
from ._path_names import fsencode as fsencode
from ._path_names import fspath as fspath
from ._processes import WCOREDUMP as WCOREDUMP
from ._processes import WEXITSTATUS as WEXITSTATUS
from ._processes import WIFCONTINUED as WIFCONTINUED
from ._processes import WIFEXITED as WIFEXITED
from ._processes import WIFSIGNALED as WIFSIGNALED
from ._processes import WIFSTOPPED as WIFSTOPPED
from ._processes import WNOHANG as WNOHANG
from ._processes import WSTOPSIG as WSTOPSIG
from ._processes import WTERMSIG as WTERMSIG
from ._processes import _exit as _exit
from ._processes import abort as abort
from ._processes import execl as execl
from ._processes import execle as execle
from ._processes import execlp as execlp
from ._processes import execlpe as execlpe
from ._processes import execv as execv
from ._processes import execve as execve
from ._processes import execvp as execvp
from ._processes import execvpe as execvpe
from ._processes import fork as fork
from ._processes import kill as kill
from ._processes import killpg as killpg
from ._processes import popen as popen
from ._processes import register_at_fork as register_at_fork
from ._processes import system as system
from ._processes import wait as wait
from ._processes import waitpid as waitpid
from ._processes import waitstatus_to_exitcode as waitstatus_to_exitcode
from ._waiting import wait_until
from .posixpath import altsep as altsep
from .posixpath import curdir as curdir
from .posixpath import defpath as defpath
from .posixpath import devnull as devnull
from .posixpath import extsep as extsep
from .posixpath import pardir as pardir
from .posixpath import pathsep as pathsep
from .posixpath import sep as sep

name = "posix"
linesep = "\n"
error = OSError

F_OK = 0
X_OK = 1
W_OK = 2
R_OK = 4

SEEK_SET = 0
SEEK_CUR = 1
SEEK_END = 2
SEEK_DATA = 3
SEEK_HOLE = 4

O_ACCMODE = 0o3
O_CREAT = 0o100
O_EXCL = 0o200
O_TRUNC = 0o1000
O_APPEND = 0o2000
O_NDELAY = 0o4000
O_DSYNC = 0o10000
O_DIRECT = 0o40000
O_NOFOLLOW = 0o400000
O_NOATIME = 0o1000000
O_SYNC = 0o4010000
O_PATH = 0o10000000
O_TMPFILE = 0o20200000

WUNTRACED = 2
WCONTINUED = 8
TMP_MAX = 238328

EX_OK = 0
EX_USAGE = 64
EX_DATAERR = 65
EX_NOINPUT = 66
EX_NOUSER = 67
EX_NOHOST = 68
EX_UNAVAILABLE = 69
EX_SOFTWARE = 70
EX_OSERR = 71
EX_OSFILE = 72
EX_CANTCREAT = 73
EX_IOERR = 74
EX_TEMPFAIL = 75
EX_PROTOCOL = 76
EX_NOPERM = 77
EX_CONFIG = 78

supports_bytes_environ = True
supports_effective_ids = {access}
supports_follow_symlinks = {access, chown, link, stat, utime}
supports_fd = {chdir, chmod, chown, listdir, scandir, stat, statvfs, truncate, utime}
supports_dir_fd = {
    access, chmod, chown, link, mkdir, mkfifo, open_, readlink,
    rename, rmdir, stat, symlink, unlink, utime,
}  # fmt: skip


def strerror(code: Any, /) -> Any:
    return rt.describe_error(c_int(code))


def sched_yield() -> None:
    wait_until(0)
