"""The builtin exceptions, but for `OSError`, the warnings, the groups and those of codecs.

The runtime sets only `args` in the exceptions that it raises, so a slot may be unset.
"""

from typing import Any

from .. import _runtime as rt
from .base_exception import BaseException_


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
    __slots__ = ("_name", "_obj")

    def __init__(self, *args: Any, name: Any = None, obj: Any = None) -> None:
        self._args = args
        self._name = name
        self._obj = obj

    @property
    def name(self) -> Any:
        if hasattr(self, "_name"):
            return self._name
        return _name_in_message(self.args, " has no attribute '", "'")

    @name.setter
    def name(self, name: Any) -> None:
        self._name = name

    @property
    def obj(self) -> Any:
        return getattr(self, "_obj", None)

    @obj.setter
    def obj(self, obj: Any) -> None:
        self._obj = obj


def _name_in_message(args: Any, before: str, after: str) -> Any:
    """The runtime's own errors hold the missing name only there."""
    message = args[0] if args else None
    if not isinstance(message, str) or before not in message:
        return None
    name, found, _ = message.partition(before)[2].partition(after)
    return name if found else None


class BufferError_(Exception_):
    pass


class EOFError_(Exception_):
    pass


class ImportError_(Exception_):
    __slots__ = ("_msg", "_name", "_path")

    def __init__(self, *args: Any, name: Any = None, path: Any = None, **others: Any) -> None:
        for keyword in others:
            raise TypeError(f"'{keyword}' is an invalid keyword argument for ImportError()")
        self._args = args
        self._msg = args[0] if len(args) == 1 else None
        self._name = name
        self._path = path

    @property
    def msg(self) -> Any:
        return getattr(self, "_msg", self.args[0] if len(self.args) == 1 else None)

    @msg.setter
    def msg(self, msg: Any) -> None:
        self._msg = msg

    @property
    def name(self) -> Any:
        return getattr(self, "_name", None)

    @name.setter
    def name(self, name: Any) -> None:
        self._name = name

    @property
    def path(self) -> Any:
        return getattr(self, "_path", None)

    @path.setter
    def path(self, path: Any) -> None:
        self._path = path

    def __str__(self) -> Any:
        return self.msg if type(self.msg) is str else BaseException_.__str__(self)

    def __reduce__(self) -> Any:
        state = self.__dict__.copy()
        if self.name is not None:
            state["name"] = self.name
        if self.path is not None:
            state["path"] = self.path
        return (type(self), self.args, state) if state else (type(self), self.args)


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
    __slots__ = ("_name",)

    def __init__(self, *args: Any, name: Any = None) -> None:
        self._args = args
        self._name = name

    @property
    def name(self) -> Any:
        if hasattr(self, "_name"):
            return self._name
        name = _name_in_message(self.args, "name '", "' is not defined")
        return name or _name_in_message(self.args, "free variable '", "'")

    @name.setter
    def name(self, name: Any) -> None:
        self._name = name


class UnboundLocalError_(NameError_):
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
    __slots__ = ("_value",)

    def __init__(self, *args: Any) -> None:
        self._args = args
        self._value = args[0] if args else None

    @property
    def value(self) -> Any:
        if hasattr(self, "_value"):
            return self._value
        return self.args[0] if self.args and type(self) is StopIteration_ else None

    @value.setter
    def value(self, value: Any) -> None:
        self._value = value


class SyntaxError_(Exception_):
    __slots__ = (
        "msg",
        "filename",
        "lineno",
        "offset",
        "text",
        "end_lineno",
        "end_offset",
        "print_file_and_line",
    )

    def __new__(cls, /, *args: Any, **keywords: Any) -> Any:
        error = rt.new_instance(cls)
        error.args = args
        error.msg = error.filename = error.lineno = error.offset = error.text = None
        error.end_lineno = error.end_offset = error.print_file_and_line = None
        return error

    def __init__(self, *args: Any) -> None:
        self._args = args
        if args:
            self.msg = args[0]
        if len(args) == 2:
            self._locate(tuple(args[1]))

    def _locate(self: Any, place: Any) -> None:
        count = len(place)
        if not 4 <= count <= 6:
            bound = "least 4" if count < 4 else "most 6"
            raise TypeError(f"function takes at {bound} arguments ({count} given)")
        if count == 5:
            raise TypeError("end_offset must be provided when end_lineno is provided")
        self.filename, self.lineno, self.offset, self.text = place[:4]
        end: Any = place[4:] if count == 6 else (None, None)
        self.end_lineno, self.end_offset = end

    def __str__(self: Any) -> str:
        place = []
        if isinstance(self.filename, str):
            place.append(self.filename.rpartition("/")[2])
        if type(self.lineno) is int:
            place.append(f"line {self.lineno}")
        return f"{self.msg!s} ({', '.join(place)})" if place else str(self.msg)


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


class GeneratorExit_(BaseException_):
    pass


class KeyboardInterrupt_(BaseException_):
    pass


class SystemExit_(BaseException_):
    __slots__ = ("_code",)

    def __init__(self, *args: Any) -> None:
        self._args = args
        self._code = args[0] if len(args) == 1 else args or None

    @property
    def code(self) -> Any:
        return getattr(self, "_code", None)

    @code.setter
    def code(self, code: Any) -> None:
        self._code = code
