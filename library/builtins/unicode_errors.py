"""The exceptions of encoding, decoding and translating."""

from typing import Any

from .. import _runtime as rt
from .buffers import copy_of, needed_data
from .bytes_ import new_bytes
from .exceptions import UnicodeError_


class _TextFault(UnicodeError_):
    """The runtime raises one with `args` alone, so the attributes start out as those."""

    __slots__ = ("_assigned",)

    def _fields(self: Any) -> Any:
        """The encoding, the object, the start, the end and the reason."""
        if not hasattr(self, "_assigned"):
            self._assigned = list(self.args if len(self.args) == 5 else (None, None, 0, 0, None))
        return self._assigned

    def _set_up(self: Any, args: Any, kinds: str) -> None:
        """`kinds` has a letter for each argument: a str, an int, or a bytes-like object."""
        self.args = args
        if len(args) != len(kinds):
            raise TypeError(f"function takes exactly {len(kinds)} arguments ({len(args)} given)")
        fields = [None] * (5 - len(kinds))
        for place, value in enumerate(args):
            if kinds[place] == "i":
                value = rt.index(value)
            elif kinds[place] == "b" and not isinstance(value, bytes):
                value = new_bytes(copy_of(needed_data(value)))
            elif kinds[place] == "s" and not isinstance(value, str):
                found = "None" if value is None else rt.type_name(value)
                raise TypeError(f"argument {place + 1} must be str, not {found}")
            fields.append(value)
        self._assigned = fields

    def _describe(self, action: str, unit: str) -> str:
        _, source, start, end, reason = self._fields()
        if source is None:
            return ""
        if not (0 <= start < len(source) and end == start + 1):
            return f"{action} {unit}s in position {start}-{end - 1}: {reason}"
        code = source[start] if unit == "byte" else ord(source[start])
        shown = f"0x{code:02x}" if unit == "byte" else f"'{escape(code)}'"
        return f"{action} {unit} {shown} in position {start}: {reason}"

    @property
    def encoding(self) -> Any:
        return self._fields()[0]

    @encoding.setter
    def encoding(self, value: Any) -> None:
        self._fields()[0] = value

    @property
    def object(self) -> Any:
        return self._fields()[1]

    @object.setter
    def object(self, value: Any) -> None:
        self._fields()[1] = value

    @property
    def start(self) -> Any:
        return self._fields()[2]

    @start.setter
    def start(self, value: Any) -> None:
        self._fields()[2] = _position(value)

    @property
    def end(self) -> Any:
        return self._fields()[3]

    @end.setter
    def end(self, value: Any) -> None:
        self._fields()[3] = _position(value)

    @property
    def reason(self) -> Any:
        return self._fields()[4]

    @reason.setter
    def reason(self, value: Any) -> None:
        self._fields()[4] = value


class UnicodeEncodeError_(_TextFault):
    def __init__(self, *args: Any) -> None:
        self._set_up(args, "ssiis")

    def __str__(self) -> str:
        return self._describe(f"'{self.encoding}' codec can't encode", "character")


class UnicodeDecodeError_(_TextFault):
    def __init__(self, *args: Any) -> None:
        self._set_up(args, "sbiis")

    def __str__(self) -> str:
        return self._describe(f"'{self.encoding}' codec can't decode", "byte")


class UnicodeTranslateError_(_TextFault):
    def __init__(self, *args: Any) -> None:
        self._set_up(args, "siis")

    def __str__(self) -> str:
        return self._describe("can't translate", "character")


def _position(value: Any) -> Any:
    if not isinstance(value, int):
        raise TypeError("an integer is required")
    return rt.index(value)


def escape(code: int) -> str:
    if code < 0x100:
        return f"\\x{code:02x}"
    return f"\\u{code:04x}" if code < 0x10000 else f"\\U{code:08x}"
