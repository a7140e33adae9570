"""Text files. The runtime reads and writes strict UTF-8 itself, and a transcoder does the rest."""

from typing import Any

from .. import _runtime as rt
from . import codecs
from .binary_streams import buffered, runtime_handle_of
from .object_handles import BufferHandle, detached_handle
from .streams import OutputHandle, UnsupportedOperation, _Stream, checked, limit_of
from .transcoder import Transcoder


class _TextStream(_Stream):
    __slots__ = (
        "_transcoder",
        "_encoding",
        "_errors",
        "_newline",
        "_buffer",
        "_flushes_lines",
        "_writes_through",
    )

    def _set_up(self: Any, handle: Any, encoding: str, errors: str, newline: Any) -> None:
        self._handle = handle
        self._encoding, self._errors, self._newline = encoding, errors, newline
        self._transcoder = self._buffer = self._flushes_lines = None
        self._writes_through = False

    def _transcode(self: Any) -> None:
        codec = codecs.codec_named(self._encoding)
        self._transcoder = Transcoder(self._handle, codec, self._errors, self._newline)

    def __repr__(self: Any) -> str:
        name = f" name={self.name!r}" if hasattr(self, "name") else ""
        mode = f" mode={self.mode!r}" if hasattr(self, "mode") else ""
        return f"<_io.TextIOWrapper{name}{mode} encoding={self.encoding!r}>"

    @property
    def encoding(self: Any) -> Any:
        return self._encoding

    @property
    def errors(self: Any) -> Any:
        return self._errors

    @property
    def line_buffering(self: Any) -> Any:
        if self._flushes_lines is not None:
            return self._flushes_lines
        return self.fileno() == 2 or self.isatty()

    @property
    def write_through(self: Any) -> Any:
        return self._writes_through

    @property
    def buffer(self: Any) -> Any:
        if self._buffer is None:
            self._buffer = buffered(self._handle)
        return self._buffer

    def detach(self: Any) -> Any:
        self.flush()
        buffer = self.buffer
        self._handle = detached_handle("underlying buffer")
        # With a transcoder, no shortcut goes past the handle.
        self._transcoder = Transcoder(self._handle, codecs.UTF_8, "strict", None)
        return buffer

    def reconfigure(
        self: Any,
        *,
        encoding: Any = None,
        errors: Any = None,
        newline: Any = rt.OMITTED,
        line_buffering: Any = None,
        write_through: Any = None,
    ) -> None:
        if encoding is not None:
            codecs.codec_named(encoding)
            self._encoding, self._errors = encoding, "strict"
        if errors is not None:
            self._errors = errors
        if newline is not rt.OMITTED:
            self._newline = checked_newline(newline)
        if line_buffering is not None:
            self._flushes_lines = bool(line_buffering)
        if write_through is not None:
            self._writes_through = bool(write_through)
        if encoding is not None or errors is not None or newline is not rt.OMITTED:
            self._transcode()
        elif line_buffering and self._handle._writes:
            self._transcode()

    def _write_transcoded(self: Any, text: Any) -> Any:
        count = self._transcoder._write(text)
        if self._flushes_lines and ("\n" in text or "\r" in text):
            self.flush()
        return count

    def read(self: Any, size: Any = None, /) -> Any:
        file = self._handle._source()
        if self._transcoder is not None:
            return self._transcoder._read(limit_of(size))
        return rt.file_read(file, limit_of(size)) or nothing_read(file)

    def readline(self: Any, size: Any = -1, /) -> Any:
        file = self._handle._source()
        if self._transcoder is not None:
            return self._transcoder._read_line(rt.index(size))
        return rt.file_read_line(file, size) or nothing_read(file)

    def tell(self: Any) -> Any:
        if not self.seekable():
            raise UnsupportedOperation("underlying stream is not seekable")
        offset = self._handle._tell()
        return offset if self._transcoder is None else offset - self._transcoder._size_ahead()

    def seek(self: Any, cookie: Any, whence: Any = 0, /) -> int:
        here = self.tell()
        if whence not in (0, 1, 2):
            raise ValueError(f"invalid whence ({whence}, should be 0, 1 or 2)")
        if whence != 0 and cookie != 0:
            origin = "cur" if whence == 1 else "end"
            raise UnsupportedOperation(f"can't do nonzero {origin}-relative seeks")
        if cookie < 0:
            raise ValueError(f"negative seek position {cookie!r}")
        offset = self._handle._seek(here, 0) if whence == 1 else self._handle._seek(cookie, whence)
        if self._transcoder is not None:
            self._transcoder._restart(offset)
        return checked(offset)


class TextIOWrapper(_TextStream):
    __slots__ = ("mode",)
    __module__ = "_io"

    def __init__(
        self: Any,
        buffer: Any,
        encoding: Any = None,
        errors: Any = None,
        newline: Any = None,
        line_buffering: Any = False,
        write_through: Any = False,
    ) -> None:
        handle = runtime_handle_of(buffer) or BufferHandle(buffer, bool(write_through))
        name = "UTF-8" if encoding is None or encoding == "locale" else encoding
        self._set_up(handle, name, errors or "strict", checked_newline(newline))
        self._buffer = buffer
        self._flushes_lines, self._writes_through = bool(line_buffering), bool(write_through)
        # A file of the runtime keeps the line endings that it was opened with.
        self._transcode()

    def write(self: Any, text: Any, /) -> Any:
        if self._transcoder is None:
            return rt.file_write(self._handle._target(), text)
        return self._write_transcoded(text)


class StandardOutput(TextIOWrapper):
    __slots__ = ()
    __name__ = "TextIOWrapper"
    __module__ = "_io"

    def __init__(self) -> None:
        self._set_up(OutputHandle(), "utf-8", "strict", "\n")
        self.mode = "w"

    def write(self: Any, text: Any, /) -> Any:
        if self._transcoder is not None:
            return self._write_transcoded(text)
        return rt.output_write(text)


def text_file(handle: Any, mode: str, encoding: str, errors: str, newline: Any) -> Any:
    stream = rt.new_instance(TextIOWrapper)
    stream._set_up(handle, encoding, errors, newline)
    stream.mode = mode
    return stream


def nothing_read(file: Any) -> str:
    """The runtime gives no text at the end, for an empty line, and for what is not UTF-8."""
    size = rt.file_undecodable(file)
    if size > 0:
        data = rt.file_read_bytes(file, size)
        raise codecs.cannot_decode(data, rt.decoding_end(data, 0, codecs.UTF_8), codecs.UTF_8)
    return ""


def checked_newline(newline: Any) -> Any:
    if newline is not None and newline not in ("", "\n", "\r", "\r\n"):
        raise ValueError(f"illegal newline value: {newline}")
    return newline
