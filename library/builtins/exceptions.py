"""The builtin exceptions.

The runtime sets `args` when it makes an exception, and runs no `__init__` for those that it raises
itself. So other attributes are properties over `args`, or have a default in the class.
"""

from typing import Any

from .. import _runtime as rt

_lacks = """BaseExceptionGroup ExceptionGroup UnicodeDecodeError UnicodeEncodeError
    UnicodeTranslateError"""

# The error numbers for which CPython's `OSError(number, text)` makes an instance of a subclass.
_NUMBERS_OF_SUBCLASSES = (1, 2, 3, 4, 10, 11, 13, 17, 20, 21, 32, 103, 104, 108, 110, 111, 114, 115)


def _argument(assigned: Any, args: Any, place: int, fewest: int) -> Any:
    """An attribute that is one of at least `fewest` arguments, while `assigned` is still `...`."""
    if assigned is not ...:
        return assigned
    return args[place] if len(args) >= fewest else None


class BaseException_:
    __slots__ = ("args",)
    _lacks = "add_note with_traceback"
    __cause__ = None

    def __init__(self, *args: Any) -> None:
        self.args = args

    def __str__(self) -> Any:
        if len(self.args) == 1:
            return rt.str_of(self.args[0])
        return rt.repr(self.args) if self.args else ""

    def __repr__(self) -> str:
        if len(self.args) == 1:
            return f"{rt.type_name(self)}({self.args[0]!r})"
        return f"{rt.type_name(self)}{self.args!r}"


class Exception_(BaseException_):
    pass


class ArithmeticError_(Exception_):
    pass


class FloatingPointError_(ArithmeticError_):
    pass


class OverflowError_(ArithmeticError_):
    pass


class ZeroDivisionError_(ArithmeticError_):
    pass


class AssertionError_(Exception_):
    pass


class AttributeError_(Exception_):
    _lacks = "name obj"


class BufferError_(Exception_):
    pass


class EOFError_(Exception_):
    pass


class ImportError_(Exception_):
    _lacks = "msg name path"


class ModuleNotFoundError_(ImportError_):
    pass


class LookupError_(Exception_):
    pass


class IndexError_(LookupError_):
    pass


class KeyError_(LookupError_):
    def __str__(self) -> Any:
        return rt.repr(self.args[0]) if len(self.args) == 1 else BaseException_.__str__(self)


class MemoryError_(Exception_):
    pass


class NameError_(Exception_):
    _lacks = "name"


class UnboundLocalError_(NameError_):
    pass


class OSError_(Exception_):
    _lacks = "characters_written filename2"
    filename = None
    _errno: Any = ...
    _strerror: Any = ...

    def __init__(self, *args: Any) -> None:
        self.args = args
        if len(args) >= 2 and type(self) is OSError_ and args[0] in _NUMBERS_OF_SUBCLASSES:
            rt.give_up("OSError() with the error number of one of its subclasses")
        if len(args) == 3 and args[2] is not None:
            self.args = args[:2]
            self.filename = args[2]
        elif len(args) > 3:
            rt.give_up("OSError() with more than three arguments")

    @property
    def errno(self) -> Any:
        return _argument(self._errno, self.args, 0, 2)

    @errno.setter
    def errno(self, errno: Any) -> None:
        self._errno = errno

    @property
    def strerror(self) -> Any:
        return _argument(self._strerror, self.args, 1, 2)

    @strerror.setter
    def strerror(self, strerror: Any) -> None:
        self._strerror = strerror

    def __str__(self: Any) -> Any:
        if self.filename is not None:
            return f"[Errno {self.errno}] {self.strerror}: {self.filename!r}"
        if len(self.args) >= 2 or self._errno is not ... and self._strerror is not ...:
            return f"[Errno {self.errno}] {self.strerror}"
        return BaseException_.__str__(self)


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


class ReferenceError_(Exception_):
    pass


class RuntimeError_(Exception_):
    pass


class NotImplementedError_(RuntimeError_):
    pass


class RecursionError_(RuntimeError_):
    pass


class StopAsyncIteration_(Exception_):
    pass


class StopIteration_(Exception_):
    _value: Any = ...

    @property
    def value(self) -> Any:
        return _argument(self._value, self.args, 0, 1)

    @value.setter
    def value(self, value: Any) -> None:
        self._value = value


class SyntaxError_(Exception_):
    _lacks = "end_lineno end_offset filename lineno msg offset print_file_and_line text"


class IndentationError_(SyntaxError_):
    pass


class TabError_(IndentationError_):
    pass


class SystemError_(Exception_):
    pass


class TypeError_(Exception_):
    pass


class ValueError_(Exception_):
    pass


class UnicodeError_(ValueError_):
    pass


class Warning_(Exception_):
    pass


class BytesWarning_(Warning_):
    pass


class DeprecationWarning_(Warning_):
    pass


class EncodingWarning_(Warning_):
    pass


class FutureWarning_(Warning_):
    pass


class ImportWarning_(Warning_):
    pass


class PendingDeprecationWarning_(Warning_):
    pass


class ResourceWarning_(Warning_):
    pass


class RuntimeWarning_(Warning_):
    pass


class SyntaxWarning_(Warning_):
    pass


class UnicodeWarning_(Warning_):
    pass


class UserWarning_(Warning_):
    pass


class GeneratorExit_(BaseException_):
    pass


class KeyboardInterrupt_(BaseException_):
    pass


class SystemExit_(BaseException_):
    @property
    def code(self) -> Any:
        if len(self.args) == 1:
            return self.args[0]
        return self.args if self.args else None

    @code.setter
    def code(self, code: Any) -> None:
        rt.give_up("assigning to the `code` of a SystemExit")


EnvironmentError_ = OSError_
IOError_ = OSError_
