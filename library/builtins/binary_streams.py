"""Binary files."""

from typing import Any

from .. import _runtime as rt
from .buffers import needed_data
from .bytes_ import new_bytes
from .streams import _Stream, checked, limit_of


class _BinaryStream(_Stream):
    __slots__ = ()

    def __init__(self: Any, handle: Any) -> None:
        self._handle = handle

    def _checked_handle(self: Any, attempt: str) -> Any:
        if self._handle._is_closed():
            subject = "I/O operation on" if isinstance(self, FileIO) else attempt
            raise ValueError(f"{subject} closed file")
        return self._handle

    def __repr__(self) -> str:
        return f"<_io.{rt.type_name(self)} name={self.name!r}>"

    @property
    def mode(self: Any) -> Any:
        access = self._handle._access
        return "rb+" if access == "w+" else access[0] + "b" + access[1:]

    def read(self: Any, size: Any = -1, /) -> Any:
        most = limit_of(size)
        if most < -1 and not isinstance(self, FileIO):
            raise ValueError("read length must be non-negative or -1")
        return new_bytes(rt.file_read_bytes(self._checked_handle("read of")._source("read"), most))

    def readline(self: Any, size: Any = -1, /) -> Any:
        file = self._checked_handle("readline of")._source("read")
        return new_bytes(rt.file_read_line_of_bytes(file, limit_of(size)))

    def _read_ready(self: Any, most: int) -> Any:
        """It waits for input once at most."""
        file = self._checked_handle("read of")._source("read")
        ready = rt.buffer_size(rt.file_peek(file)) if most else 0
        return new_bytes(rt.file_read_bytes(file, ready if most < 0 else min(most, ready)))

    def readinto(self, buffer: Any, /) -> int:
        return self._fill(buffer, "readinto", self.read)

    def _fill(self, buffer: Any, method: str, read: Any) -> int:
        self._checked_handle("readinto of")
        with memoryview(buffer) as view, view.cast("B") as target:
            if target.readonly:
                raise TypeError(
                    f"{method}() argument must be read-write bytes-like object, "
                    f"not {rt.type_name(buffer)}"
                )
            taken = read(len(target))
            target[: len(taken)] = taken
        return len(taken)

    def write(self: Any, buffer: Any, /) -> Any:
        data = needed_data(buffer)
        self._checked_handle("write to")._send(data, "write")
        return rt.buffer_size(data)

    def tell(self: Any) -> int:
        return checked(rt.file_tell(self._checked_handle("I/O operation on")._open_file()))

    def seek(self: Any, target: Any, whence: Any = 0, /) -> int:
        if not 0 <= rt.index(whence) <= 4:
            raise ValueError(f"whence value {whence} unsupported")
        return checked(rt.file_seek(self._checked_handle("seek of")._open_file(), target, whence))


class FileIO(_BinaryStream):
    __slots__ = ()
    __module__ = "_io"

    def __repr__(self: Any) -> str:
        if self.closed:
            return "<_io.FileIO [closed]>"
        return f"<_io.FileIO name={self.name!r} mode={self.mode!r} closefd={self.closefd}>"

    @property
    def closefd(self: Any) -> Any:
        return self._handle._owns_descriptor

    def readall(self) -> Any:
        return self.read()

    def write(self, buffer: Any, /) -> Any:
        size = _BinaryStream.write(self, buffer)
        self.flush()
        return size


class _BufferedStream(_BinaryStream):
    __slots__ = ()

    @property
    def raw(self: Any) -> Any:
        return FileIO(self._handle)

    def read1(self, size: Any = -1, /) -> Any:
        return self._read_ready(rt.index(size))

    def readinto1(self, buffer: Any, /) -> int:
        return self._fill(buffer, "readinto1", self._read_ready)

    def peek(self: Any, size: Any = 0, /) -> Any:
        return new_bytes(rt.file_peek(self._checked_handle("peek of")._source("peek")))


class BufferedReader(_BufferedStream):
    __slots__ = ()
    __module__ = "_io"


class BufferedWriter(_BufferedStream):
    __slots__ = ()
    __module__ = "_io"


class BufferedRandom(_BufferedStream):
    __slots__ = ()
    __module__ = "_io"


def buffered(handle: Any) -> Any:
    if len(handle._access) > 1:
        return BufferedRandom(handle)
    return BufferedReader(handle) if handle._access == "r" else BufferedWriter(handle)
