"""The standard streams, the command line, and what an interpreter tells about itself."""

from typing import Any, NoReturn

from .. import _runtime as rt
from ..builtins import files
from ..builtins.asynchronous import generator_hooks
from ..builtins.frames import running_frame
from ..builtins.importing import meta_path as meta_path
from ..builtins.importing import modules as modules
from . import sys
from ._structures import _Structure
from ._sys_records import flags as flags
from ._sys_records import float_info as float_info
from ._sys_records import hash_info as hash_info
from ._sys_records import int_info as int_info
from ._sys_records import version_info as version_info
from .types import SimpleNamespace


def _implementation() -> Any:
    namespace = rt.new_instance(SimpleNamespace)
    namespace.name = "minipython"
    namespace.cache_tag = None
    namespace.version = version_info
    namespace.hexversion = hexversion
    return namespace


_recursion_limit = [1000]
_switch_interval = [0.005]
_interned: dict[str, str] = {}

argv = [rt.script_path()] + rt.command_line()[1:]
orig_argv = rt.command_line()
stdin = files.standard_input
stdout = files.standard_output
stderr = files.standard_errors
__stdin__ = files.standard_input
__stdout__ = files.standard_output
__stderr__ = files.standard_errors

version = "3.11.7 (minipython) [minipython]"
hexversion = 0x030B07F0
api_version = 1013
implementation = _implementation()
platform = "linux"
byteorder = "little"
maxsize = 9223372036854775807
maxunicode = 1114111
float_repr_style = "short"
abiflags = ""
copyright = "The standard library is in part Copyright (c) Python Software Foundation."
builtin_module_names = ("builtins", "itertools", "sys", "time")

# A compiled program has no interpreter to name, and has found its imports already.
executable = ""
prefix = ""
exec_prefix = ""
base_prefix = ""
base_exec_prefix = ""
platlibdir = "lib"
pycache_prefix = None
dont_write_bytecode = False
path = [""]
path_hooks: list[Any] = []
path_importer_cache: dict[str, Any] = {}
warnoptions: list[str] = []


def exit(status: Any = None, /) -> NoReturn:
    if status is None:
        raise SystemExit
    if isinstance(status, tuple):
        raise SystemExit(*status)
    raise SystemExit(status)


def exception() -> Any:
    return rt.handled()


def exc_info() -> Any:
    handled = rt.handled()
    if handled is None:
        return None, None, None
    return type(handled), handled, handled.__traceback__


def excepthook(kind: Any, value: Any, traceback: Any, /) -> None:
    if not isinstance(value, BaseException):
        found = rt.type_name(value)
        _complain(f"TypeError: print_exception(): Exception expected for value, {found} found\n")
        return
    if value.__traceback__ is None:
        value.__traceback__ = traceback
    _complain(rt.describe_exception(value))


def _complain(text: str) -> None:
    # The program may have replaced the stream, in the module's object.
    if sys.stderr is not None:
        sys.stderr.write(text)


def _getframe_(depth: Any = 0, /) -> Any:
    frame = running_frame(rt.index(depth))
    if frame is None:
        raise ValueError("call stack is not deep enough")
    return frame


def displayhook(value: Any, /) -> None:
    if value is not None:
        print(repr(value))


__excepthook__ = excepthook
__displayhook__ = displayhook


def getrecursionlimit() -> int:
    return _recursion_limit[0]


def setrecursionlimit(limit: Any, /) -> None:
    """Only the size of the stack limits recursion."""
    depth = rt.index(limit)
    if depth >= 2**31:
        raise OverflowError("Python int too large to convert to C int")
    if depth < 1:
        raise ValueError("recursion limit must be greater or equal than 1")
    _recursion_limit[0] = depth


def getswitchinterval() -> float:
    return _switch_interval[0]


def setswitchinterval(interval: Any, /) -> None:
    seconds = rt.float_of(interval)
    if seconds <= 0.0:
        raise ValueError("switch interval must be strictly positive")
    _switch_interval[0] = seconds


def get_int_max_str_digits() -> Any:
    return rt.digit_limit()


def set_int_max_str_digits(maxdigits: Any) -> None:
    rt.set_digit_limit(maxdigits)


def getdefaultencoding() -> str:
    return "utf-8"


def getfilesystemencoding() -> str:
    return "utf-8"


def getfilesystemencodeerrors() -> str:
    return "surrogateescape"


def gettrace() -> None:
    return None


def settrace(function: Any, /) -> None:
    if function is not None:
        rt.give_up("tracing")


def getprofile() -> None:
    return None


def get_asyncgen_hooks() -> Any:
    return _AsyncgenHooks((generator_hooks._first_step, generator_hooks._finalizer))


def set_asyncgen_hooks(firstiter: Any = rt.OMITTED, finalizer: Any = rt.OMITTED) -> None:
    if firstiter is not rt.OMITTED:
        generator_hooks._first_step = firstiter
    if finalizer is not rt.OMITTED:
        generator_hooks._finalizer = finalizer


class _AsyncgenHooks(_Structure):
    __name__ = "asyncgen_hooks"
    __match_args__ = ("firstiter", "finalizer")

    def _name_fields(self, fields: Any) -> None:
        self.firstiter, self.finalizer = fields


def setprofile(function: Any, /) -> None:
    if function is not None:
        rt.give_up("profiling")


def is_finalizing() -> bool:
    return False


def audit(event: str, /, *arguments: Any) -> None:
    """No hook can be added, so nothing listens."""


def intern(text: Any, /) -> str:
    if not isinstance(text, str):
        raise TypeError(f"intern() argument must be str, not {rt.type_name(text)}")
    if type(text) is not str:
        raise TypeError("can't intern subclass of string")
    return _interned.setdefault(text, text)


def getsizeof(object: Any, default: Any = rt.OMITTED) -> Any:
    """About what CPython would use, leaving out the spare room of containers."""
    if isinstance(object, float):
        return 24
    if isinstance(object, str):
        return _size_of_text(object)
    if isinstance(object, bytes):
        return 33 + len(object)
    if isinstance(object, tuple):
        return 40 + 8 * len(object)
    if isinstance(object, list):
        return 56 + 8 * len(object)
    if isinstance(object, dict):
        return max(224, 40 * len(object)) if object else 64
    if isinstance(object, (set, frozenset)):
        return 216 if len(object) < 5 else 216 + 64 * len(object)
    if isinstance(object, int):
        return object.__sizeof__()
    if object is None:
        return 16
    measure = rt.special(object, "__sizeof__")
    return 56 if measure is rt.OMITTED else 32 + rt.index(measure())


def _size_of_text(text: str) -> int:
    if text.isascii():
        return 49 + len(text)
    widest = ord(max(text))
    return 72 + (len(text) + 1) * (1 if widest < 0x100 else 2 if widest < 0x10000 else 4)
