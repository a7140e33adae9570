"""`re.error`."""

from typing import Any

from .. import _runtime as rt
from ._re_subjects import as_text


class error(Exception):
    """A pattern or a template is not valid."""

    __module__ = "re"

    def __init__(self, msg: Any, pattern: Any = None, pos: Any = None) -> None:
        self.msg = msg
        self.pattern = pattern
        self.pos = pos
        self.lineno = self.colno = None
        if pattern is not None and pos is not None:
            text = as_text(pattern)
            self.lineno = text.count("\n", 0, pos) + 1
            self.colno = pos - text.rfind("\n", 0, pos)
            msg = f"{msg} at position {pos}"
            if "\n" in text:
                msg = f"{msg} (line {self.lineno}, column {self.colno})"
        super().__init__(msg)


def error_from(fault: Any, source: Any) -> error:
    """`fault` is the message and the index that the runtime reported."""
    message = rt.str_of(fault[0])
    if not isinstance(source, str):
        message = "".join([each if each.isascii() else ascii(each)[1:-1] for each in message])
    return error(message) if fault[1] is None else error(message, source, rt.int_of(fault[1]))
