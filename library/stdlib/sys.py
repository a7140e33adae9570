"""The standard streams, the command line and the interpreter's limits."""

from typing import Any, NoReturn

from .. import _runtime as rt
from ..builtins import files
from ..builtins.arguments import integer

_lacks = (
    "abiflags addaudithook api_version audit base_exec_prefix base_prefix breakpointhook "
    "builtin_module_names call_tracing copyright displayhook dont_write_bytecode exc_info "
    "excepthook exception exec_prefix executable flags float_repr_style get_asyncgen_hooks "
    "get_coroutine_origin_tracking_depth getallocatedblocks getdefaultencoding getdlopenflags "
    "getfilesystemencodeerrors getfilesystemencoding getprofile getrefcount getsizeof "
    "getswitchinterval gettrace hash_info hexversion implementation int_info is_finalizing "
    "meta_path modules orig_argv path path_hooks path_importer_cache platlibdir prefix "
    "pycache_prefix set_asyncgen_hooks set_coroutine_origin_tracking_depth setdlopenflags "
    "setprofile setswitchinterval settrace stdlib_module_names thread_info unraisablehook version "
    "version_info warnoptions last_type last_value last_traceback ps1 ps2 tracebacklimit"
)


class _FloatInfo:
    _lacks = """count index n_fields n_sequence_fields n_unnamed_fields __add__ __contains__
        __iter__ __len__ __mul__ __rmul__"""

    max = 1.7976931348623157e308
    max_exp = 1024
    max_10_exp = 308
    min = 2.2250738585072014e-308
    min_exp = -1021
    min_10_exp = -307
    dig = 15
    mant_dig = 53
    epsilon = 2.220446049250313e-16
    radix = 2
    rounds = 1

    def __repr__(self) -> str:
        return (
            f"sys.float_info(max={self.max}, max_exp={self.max_exp}, "
            f"max_10_exp={self.max_10_exp}, min={self.min}, min_exp={self.min_exp}, "
            f"min_10_exp={self.min_10_exp}, dig={self.dig}, mant_dig={self.mant_dig}, "
            f"epsilon={self.epsilon}, radix={self.radix}, rounds={self.rounds})"
        )

    def __getitem__(self, index: Any) -> Any:
        rt.give_up("`sys.float_info` as a tuple")


def _arguments() -> Any:
    with files.open_("/proc/self/cmdline", newline="") as file:
        return file.read().split("\0")[:-1]


_recursion_limit = [1000]
_interned: dict[str, str] = {}

argv = _arguments()
stdin = files.standard_input
stdout = files.standard_output
stderr = files.standard_errors
__stdin__ = files.standard_input
__stdout__ = files.standard_output
__stderr__ = files.standard_errors
float_info = _FloatInfo()
maxsize = 9223372036854775807
maxunicode = 1114111
byteorder = "little"
platform = "linux"


def exit(status: Any = None, /) -> NoReturn:
    if status is None:
        raise SystemExit
    if isinstance(status, tuple):
        raise SystemExit(*status)
    raise SystemExit(status)


def getrecursionlimit() -> int:
    return _recursion_limit[0]


def setrecursionlimit(limit: Any, /) -> None:
    """Only the size of the stack limits recursion."""
    if integer(limit) >= 2**31:
        raise OverflowError("Python int too large to convert to C int")
    if limit < 1:
        raise ValueError("recursion limit must be greater or equal than 1")
    _recursion_limit[0] = integer(limit)


def get_int_max_str_digits() -> Any:
    return rt.digit_limit()


def set_int_max_str_digits(maxdigits: Any) -> None:
    rt.set_digit_limit(maxdigits)


def intern(text: Any, /) -> str:
    if not isinstance(text, str):
        raise TypeError(f"intern() argument must be str, not {rt.type_name(text)}")
    return _interned.setdefault(text, text)
