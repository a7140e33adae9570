"""`OSError`, and the subclasses that its error numbers choose."""

from typing import Any

from .. import _runtime as rt
from .base_exception import BaseException_
from .exceptions import Exception_


class OSError_(Exception_):
    __slots__ = ("errno", "strerror", "filename", "filename2", "_is_numbered", "_written")

    def __new__(cls, /, *args: Any, **keywords: Any) -> Any:
        chosen: Any = cls
        if cls is OSError_ and 2 <= len(args) <= 5 and isinstance(args[0], int):
            chosen = _CLASSES_BY_NUMBER.get(args[0], OSError_)
        error = rt.new_instance(chosen)
        error.args = ()
        error.errno = error.strerror = error.filename = error.filename2 = None
        error._is_numbered = False
        if cls is OSError_ or not _leaves_arguments_to_init(cls):
            error._take_arguments(args, keywords)
        return error

    def __init__(self, /, *args: Any, **keywords: Any) -> None:
        if _leaves_arguments_to_init(type(self)):
            self._take_arguments(args, keywords)

    def _take_arguments(self: Any, args: Any, keywords: Any) -> None:
        if keywords:
            raise TypeError(f"{rt.type_name(self)}() takes no keyword arguments")
        self.args = args
        if not 2 <= len(args) <= 5:
            return
        self.errno, self.strerror = args[0], args[1]
        self._is_numbered = True
        if len(args) == 2 or args[2] is None:
            return
        if type(self) is BlockingIOError_ and isinstance(args[2], (int, float)):
            self.characters_written = args[2]
            return
        self.filename = args[2]
        self.filename2 = args[4] if len(args) == 5 else None
        self.args = args[:2]

    @property
    def characters_written(self) -> Any:
        if getattr(self, "_written", -1) == -1:
            raise AttributeError("characters_written")
        return self._written

    @characters_written.setter
    def characters_written(self, count: Any) -> None:
        self._written = rt.index(count)

    @characters_written.deleter
    def characters_written(self) -> None:
        if getattr(self, "_written", -1) == -1:
            raise AttributeError("characters_written")
        self._written = -1

    def __str__(self: Any) -> Any:
        if self.filename is not None:
            second = "" if self.filename2 is None else f" -> {self.filename2!r}"
            return f"[Errno {self.errno!s}] {self.strerror!s}: {self.filename!r}{second}"
        if self._is_numbered or self.errno is not None and self.strerror is not None:
            return f"[Errno {self.errno!s}] {self.strerror!s}"
        return BaseException_.__str__(self)

    def __reduce__(self: Any) -> Any:
        args = self.args
        if len(args) == 2 and self.filename is not None:
            args += (self.filename,)
            if self.filename2 is not None:
                args += (None, self.filename2)
        return (type(self), args, self.__dict__) if self.__dict__ else (type(self), args)


def _leaves_arguments_to_init(cls: Any) -> bool:
    """A subclass with only an `__init__` of its own may take quite other arguments."""
    return cls.__init__ is not OSError_.__init__ and cls.__new__ is OSError_.__new__


def system_error(number: int, path: Any = None, second_path: Any = None) -> Any:
    if path is None:
        return OSError_(number, rt.describe_error(number))
    return OSError_(number, rt.describe_error(number), path, None, second_path)


class BlockingIOError_(OSError_):
    pass


class ChildProcessError_(OSError_):
    pass


class ConnectionError_(OSError_):
    pass


class BrokenPipeError_(ConnectionError_):
    pass


class ConnectionAbortedError_(ConnectionError_):
    pass


class ConnectionRefusedError_(ConnectionError_):
    pass


class ConnectionResetError_(ConnectionError_):
    pass


class FileExistsError_(OSError_):
    pass


class FileNotFoundError_(OSError_):
    pass


class InterruptedError_(OSError_):
    pass


class IsADirectoryError_(OSError_):
    pass


class NotADirectoryError_(OSError_):
    pass


class PermissionError_(OSError_):
    pass


class ProcessLookupError_(OSError_):
    pass


class TimeoutError_(OSError_):
    pass


EnvironmentError_ = OSError_
IOError_ = OSError_

_CLASSES_BY_NUMBER = {
    1: PermissionError_,  # EPERM
    2: FileNotFoundError_,  # ENOENT
    3: ProcessLookupError_,  # ESRCH
    4: InterruptedError_,  # EINTR
    10: ChildProcessError_,  # ECHILD
    11: BlockingIOError_,  # EAGAIN
    13: PermissionError_,  # EACCES
    17: FileExistsError_,  # EEXIST
    20: NotADirectoryError_,  # ENOTDIR
    21: IsADirectoryError_,  # EISDIR
    32: BrokenPipeError_,  # EPIPE
    103: ConnectionAbortedError_,  # ECONNABORTED
    104: ConnectionResetError_,  # ECONNRESET
    108: BrokenPipeError_,  # ESHUTDOWN
    110: TimeoutError_,  # ETIMEDOUT
    111: ConnectionRefusedError_,  # ECONNREFUSED
    114: BlockingIOError_,  # EALREADY
    115: BlockingIOError_,  # EINPROGRESS
}
