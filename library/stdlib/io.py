"""Streams: files, streams in memory, and the abstract classes that all of them belong to."""

from typing import Any

from .. import _runtime as rt
from ..builtins.binary_streams import BufferedRandom as BufferedRandom
from ..builtins.binary_streams import BufferedReader as BufferedReader
from ..builtins.binary_streams import BufferedWriter as BufferedWriter
from ..builtins.binary_streams import FileIO as FileIO
from ..builtins.files import open_ as open_
from ..builtins.os_errors import BlockingIOError_ as BlockingIOError_
from ..builtins.streams import UnsupportedOperation as UnsupportedOperation
from ..builtins.text_streams import TextIOWrapper as TextIOWrapper
from ._bytes_io import BytesIO as BytesIO
from ._io_bases import DEFAULT_BUFFER_SIZE as DEFAULT_BUFFER_SIZE
from ._io_bases import BufferedRWPair as BufferedRWPair
from ._io_bases import _BufferedIOBase, _IOBase, _RawIOBase, _TextIOBase
from ._newlines import IncrementalNewlineDecoder as IncrementalNewlineDecoder
from ._string_io import StringIO as StringIO

__all__ = """BlockingIOError open open_code IOBase RawIOBase FileIO BytesIO StringIO BufferedIOBase
    BufferedReader BufferedWriter BufferedRWPair BufferedRandom TextIOBase TextIOWrapper
    UnsupportedOperation SEEK_SET SEEK_CUR SEEK_END DEFAULT_BUFFER_SIZE text_encoding
    IncrementalNewlineDecoder""".split()

SEEK_SET = 0
SEEK_CUR = 1
SEEK_END = 2


def open_code(path: Any) -> Any:
    if not isinstance(path, str):
        raise TypeError(f"open_code() argument 'path' must be str, not {rt.type_name(path)}")
    return open_(path, "rb")


def text_encoding(encoding: Any, stacklevel: Any = 2, /) -> Any:
    return "locale" if encoding is None else encoding


def _abstract_class(name: str, bases: Any, members: Any) -> Any:
    """The concrete classes are only registered, so a program that uses them needs no metaclass."""
    from abc import ABCMeta

    cls = ABCMeta(name, bases, {"__module__": "io"})
    for member in members:
        cls.register(member)
    return cls


_RAW = (FileIO,)
_BUFFERED = (BytesIO, BufferedReader, BufferedWriter, BufferedRandom, BufferedRWPair)
_TEXT = (StringIO, TextIOWrapper)

# It names every class itself, as the three below it may never be made.
IOBase = _abstract_class("IOBase", (_IOBase,), _RAW + _BUFFERED + _TEXT)
RawIOBase = _abstract_class("RawIOBase", (_RawIOBase, IOBase), _RAW)
BufferedIOBase = _abstract_class("BufferedIOBase", (_BufferedIOBase, IOBase), _BUFFERED)
TextIOBase = _abstract_class("TextIOBase", (_TextIOBase, IOBase), _TEXT)
