"""What a regular expression reads. A *subject* is a plain string or a buffer.

The runtime counts in bytes of UTF-8, and programs in characters: *offsets* and *indices*.
"""

from typing import Any

from .. import _runtime as rt
from ..builtins.buffers import data_of, data_of_text, text_of_data
from ..builtins.bytes_ import new_bytes
from ..builtins.sequences import as_size


def subject_of(string: Any, is_text: bool) -> Any:
    if isinstance(string, str):
        if not is_text:
            raise TypeError("cannot use a bytes pattern on a string-like object")
        return rt.plain(string)
    data = data_of(string)
    if data is None:
        raise TypeError(f"expected string or bytes-like object, got '{rt.type_name(string)}'")
    if is_text:
        raise TypeError("cannot use a string pattern on a bytes-like object")
    return data


def length_of(subject: Any) -> Any:
    return len(subject) if isinstance(subject, str) else rt.buffer_size(subject)


def clamped(index: Any, subject: Any, default: int) -> Any:
    if index is rt.OMITTED:
        return default
    return max(0, min(as_size(index), length_of(subject)))


def offset_at(subject: Any, index: int) -> Any:
    return rt.str_offset(subject, index) if isinstance(subject, str) else index


def index_at(subject: Any, offset: int) -> Any:
    return rt.str_index(subject, offset) if isinstance(subject, str) else offset


def part(subject: Any, start: int, end: int) -> Any:
    if isinstance(subject, str):
        return rt.str_between_offsets(subject, start, end)
    return new_bytes(rt.buffer_part(subject, start, end))


def rest_of(subject: Any, start: int) -> Any:
    return part(subject, start, offset_at(subject, length_of(subject)))


def captured(subject: Any, marks: int, group: int, default: Any) -> Any:
    end = rt.marked_end(marks, group)
    return default if end < 0 else part(subject, rt.marked_start(marks, group), end)


def nothing_like(subject: Any) -> Any:
    return "" if isinstance(subject, str) else b""


def as_text(source: Any) -> Any:
    """How the runtime takes a pattern or a template."""
    if isinstance(source, str):
        return rt.plain(source)
    data = data_of(source)
    if data is None:
        raise TypeError(f"decoding to str: need a bytes-like object, {rt.type_name(source)} found")
    return text_of_data(data)


def text_like(source: Any, text: str) -> Any:
    """The reverse of `as_text`."""
    return text if isinstance(source, str) else new_bytes(data_of_text(text))
