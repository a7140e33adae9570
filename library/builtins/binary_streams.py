"""Binary files."""

from typing import Any

from .. import _runtime as rt
from .buffers import needed_data
from .bytes_ import new_bytes
from .files import access_of, open_handle
from .object_handles import RawHandle, detached_handle
from .streams import UnsupportedOperation, _Stream, checked, limit_of

_LONGEST_READ = 1 << 20


class _BinaryStream(_Stream):
    __slots__ = ()

    def _checked_handle(self: Any, attempt: str) -> Any:
        if self._handle._is_closed():
            subject = "I/O operation on" if isinstance(self, FileIO) else attempt
            raise ValueError(f"{subject} closed file")
        return self._handle

    def __repr__(self) -> str:
        name = f" name={self.name!r}" if hasattr(self, "name") else ""
        return f"<_io.{rt.type_name(self)}{name}>"

    def read(self: Any, size: Any = -1, /) -> Any:
        most = limit_of(size)
        if most < -1:
            raise ValueError("read length must be non-negative or -1")
        return new_bytes(self._checked_handle("read of")._read(most, "read"))

    def readline(self: Any, size: Any = -1, /) -> Any:
        return new_bytes(self._checked_handle("readline of")._read_line(limit_of(size), "read"))

    def _read_ready(self: Any, most: int) -> Any:
        """It waits for input once at most."""
        handle = self._checked_handle("read of")
        ready = rt.buffer_size(handle._peek("read")) if most else 0
        return new_bytes(handle._read(ready if most < 0 else min(most, ready), "read"))

    def readinto(self, buffer: Any, /) -> Any:
        self._checked_handle("readinto of")
        return fill(buffer, "readinto", self.read)

    def write(self: Any, buffer: Any, /) -> Any:
        data = needed_data(buffer)
        self._checked_handle("write to")._send(data, "write")
        return rt.buffer_size(data)

    def tell(self: Any) -> int:
        return checked(self._checked_handle("I/O operation on")._tell())

    def seek(self: Any, target: Any, whence: Any = 0, /) -> int:
        if not 0 <= rt.index(whence) <= 4:
            raise ValueError(f"whence value {whence} unsupported")
        return checked(self._checked_handle("seek of")._seek(target, whence))


class FileIO(_BinaryStream):
    __slots__ = ()
    __module__ = "_io"

    def __init__(
        self: Any, file: Any, mode: Any = "r", closefd: Any = True, opener: Any = None
    ) -> None:
        if "t" in mode:
            raise ValueError(f"invalid mode: {mode}")
        self._handle = open_handle(file, access_of(mode), None, closefd, opener)

    def __repr__(self: Any) -> str:
        if self.closed:
            return "<_io.FileIO [closed]>"
        return f"<_io.FileIO name={self.name!r} mode={self.mode!r} closefd={self.closefd}>"

    @property
    def mode(self: Any) -> Any:
        access = self._handle._access
        return "rb+" if access == "w+" else access[0] + "b" + access[1:]

    @property
    def closefd(self: Any) -> Any:
        return self._handle._owns_descriptor

    @property
    def name(self: Any) -> Any:
        return self._handle._name

    @name.setter
    def name(self: Any, name: Any) -> None:
        self._handle._name = name

    def read(self: Any, size: Any = -1, /) -> Any:
        """It gives what has come so far, and `None` if nothing has and it may not wait."""
        most, file = limit_of(size), self._checked_handle("read of")._source("read")
        try:
            data = rt.file_read_bytes(file, -1) if most < 0 else rt.file_read_raw(file, most)
        except BlockingIOError:
            return self.read(_LONGEST_READ) if most < 0 else None
        return new_bytes(data)

    def readall(self) -> Any:
        return self.read()

    def write(self, buffer: Any, /) -> Any:
        size = _BinaryStream.write(self, buffer)
        self.flush()
        return size


class _BufferedStream(_BinaryStream):
    __slots__ = ("_raw",)

    def __init__(self: Any, raw: Any, buffer_size: Any = 8192) -> None:
        reads, writes = not isinstance(self, BufferedWriter), not isinstance(self, BufferedReader)
        if reads and writes and not raw.seekable():
            raise UnsupportedOperation("File or stream is not seekable.")
        if reads and not raw.readable():
            raise UnsupportedOperation("File or stream is not readable.")
        if writes and not raw.writable():
            raise UnsupportedOperation("File or stream is not writable.")
        if rt.index(buffer_size) <= 0:
            raise ValueError("buffer size must be strictly positive")
        self._raw = raw
        if type(raw) is FileIO:
            self._handle = raw._handle
        else:
            self._handle = RawHandle(raw, reads, writes, rt.index(buffer_size))

    @property
    def raw(self: Any) -> Any:
        if self._raw is None:
            self._raw = unbuffered(self._handle)
        return self._raw

    @property
    def mode(self) -> Any:
        return self.raw.mode

    def detach(self: Any) -> Any:
        self.flush()
        raw = self.raw
        self._handle = detached_handle("raw stream")
        return raw

    def read1(self, size: Any = -1, /) -> Any:
        return self._read_ready(rt.index(size))

    def readinto1(self, buffer: Any, /) -> Any:
        self._checked_handle("readinto of")
        return fill(buffer, "readinto1", self._read_ready)

    def peek(self: Any, size: Any = 0, /) -> Any:
        return new_bytes(self._checked_handle("peek of")._peek("peek"))


class BufferedReader(_BufferedStream):
    __slots__ = ()
    __module__ = "_io"


class BufferedWriter(_BufferedStream):
    __slots__ = ()
    __module__ = "_io"


class BufferedRandom(_BufferedStream):
    __slots__ = ()
    __module__ = "_io"


def fill(buffer: Any, method: str, read: Any) -> Any:
    """`readinto`, by a function that reads at most a given number of bytes."""
    with memoryview(buffer) as view, view.cast("B") as target:
        if target.readonly:
            raise TypeError(
                f"{method}() argument must be read-write bytes-like object, "
                f"not {rt.type_name(buffer)}"
            )
        taken = read(len(target))
        if taken is None:
            return None
        target[: len(taken)] = taken
    return len(taken)


def unbuffered(handle: Any) -> Any:
    stream = rt.new_instance(FileIO)
    stream._handle = handle
    return stream


def buffered(handle: Any) -> Any:
    if len(handle._access) > 1:
        stream = rt.new_instance(BufferedRandom)
    elif handle._access == "r":
        stream = rt.new_instance(BufferedReader)
    else:
        stream = rt.new_instance(BufferedWriter)
    stream._handle, stream._raw = handle, None
    return stream


def runtime_handle_of(stream: Any) -> Any:
    """`None` unless it is a file of the runtime, with no methods of the program's."""
    cls = type(stream)
    if cls is FileIO or cls is BufferedReader or cls is BufferedWriter or cls is BufferedRandom:
        return None if isinstance(stream._handle, RawHandle) else stream._handle
    return None
