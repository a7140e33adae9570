"""What a stream does unless its class says otherwise, in terms of the methods that it has."""

from typing import Any, NoReturn

from .. import _runtime as rt
from ..builtins.binary_streams import BufferedReader, BufferedWriter, fill
from ..builtins.streams import UnsupportedOperation, limit_of

DEFAULT_BUFFER_SIZE = 8192


def checked_state(stream: Any, state: Any, size: int) -> Any:
    """That of a stream in memory, which ends with its position and its attributes."""
    if not isinstance(state, tuple) or len(state) < size:
        subject = f"{rt.type_name(stream)}.__setstate__ argument"
        raise TypeError(f"{subject} should be {size}-tuple, got {rt.type_name(state)}")
    if rt.index(state[size - 2]) < 0:
        raise ValueError("position value cannot be negative")
    if state[size - 1] is not None and not isinstance(state[size - 1], dict):
        raise TypeError(
            f"last item of state should be a dict, got a {rt.type_name(state[size - 1])}"
        )
    return state[:size]


class _IOBase:
    __slots__ = ("_is_closed", "__dict__")

    def _check_open(self) -> None:
        if self.closed:
            raise ValueError("I/O operation on closed file.")

    def __enter__(self) -> Any:
        self._check_open()
        return self

    def __exit__(self, /, *exception: Any) -> None:
        self.close()

    def __iter__(self) -> Any:
        self._check_open()
        return self

    def __next__(self) -> Any:
        line = self.readline()
        if not line:
            raise StopIteration
        return line

    @property
    def closed(self) -> Any:
        # A subclass need not call any `__init__`, so the slot may be unset.
        return hasattr(self, "_is_closed")

    def close(self: Any) -> None:
        if not hasattr(self, "_is_closed"):
            try:
                self.flush()
            finally:
                self._is_closed = True

    def flush(self) -> None:
        if hasattr(self, "_is_closed"):
            raise ValueError("I/O operation on closed file.")

    def fileno(self) -> NoReturn:
        raise UnsupportedOperation("fileno")

    def isatty(self) -> Any:
        self._check_open()
        return False

    def readable(self) -> Any:
        return False

    def writable(self) -> Any:
        return False

    def seekable(self) -> Any:
        return False

    def seek(self, offset: Any, whence: Any = 0, /) -> Any:
        raise UnsupportedOperation("seek")

    def tell(self) -> Any:
        return self.seek(0, 1)

    def truncate(self, size: Any = None, /) -> Any:
        raise UnsupportedOperation("truncate")

    def readline(self: Any, size: Any = -1, /) -> Any:
        most, line = limit_of(size), bytearray()
        while len(line) != most and not line.endswith(b"\n") and (byte := self.read(1)):
            if not isinstance(byte, bytes):
                found = rt.type_name(byte)
                raise OSError(f"read() should have returned a bytes object, not '{found}'")
            line += byte
        return bytes(line)

    def readlines(self, hint: Any = -1, /) -> Any:
        most, lines, total = limit_of(hint), [], 0
        for line in self:
            lines.append(line)
            total += len(line)
            if 0 < most < total:
                break
        return lines

    def writelines(self: Any, lines: Any, /) -> None:
        self._check_open()
        for line in lines:
            self.write(line)


class _RawIOBase(_IOBase):
    __slots__ = ()

    def read(self, size: Any = -1, /) -> Any:
        if rt.index(size) < 0:
            return self.readall()
        space = bytearray(rt.index(size))
        count = self.readinto(space)
        return None if count is None else bytes(space[:count])

    def readall(self) -> Any:
        gathered = bytearray()
        while chunk := self.read(DEFAULT_BUFFER_SIZE):
            gathered += chunk
        return None if chunk is None and not gathered else bytes(gathered)

    def readinto(self, buffer: Any, /) -> Any:
        raise NotImplementedError

    def write(self, buffer: Any, /) -> Any:
        raise NotImplementedError


class _BufferedIOBase(_IOBase):
    __slots__ = ()

    def detach(self) -> Any:
        raise UnsupportedOperation("detach")

    def read(self, size: Any = -1, /) -> Any:
        raise UnsupportedOperation("read")

    def read1(self, size: Any = -1, /) -> Any:
        raise UnsupportedOperation("read1")

    def readinto(self, buffer: Any, /) -> Any:
        return fill(buffer, "readinto", self.read)

    def readinto1(self, buffer: Any, /) -> Any:
        return fill(buffer, "readinto1", self.read1)

    def write(self, buffer: Any, /) -> Any:
        raise UnsupportedOperation("write")


class _TextIOBase(_IOBase):
    __slots__ = ()

    @property
    def encoding(self) -> Any:
        return None

    @property
    def errors(self) -> Any:
        return None

    @property
    def newlines(self) -> Any:
        return None

    def detach(self) -> Any:
        raise UnsupportedOperation("detach")

    def read(self, size: Any = -1, /) -> Any:
        raise UnsupportedOperation("read")

    def readline(self, size: Any = -1, /) -> Any:
        raise UnsupportedOperation("readline")

    def write(self, text: Any, /) -> Any:
        raise UnsupportedOperation("write")


class BufferedRWPair(_BufferedIOBase):
    __module__ = "_io"
    __slots__ = ("_reader", "_writer")

    def __init__(self, reader: Any, writer: Any, buffer_size: Any = 8192, /) -> None:
        self._reader = BufferedReader(reader, buffer_size)
        self._writer = BufferedWriter(writer, buffer_size)

    @property
    def closed(self) -> Any:
        return self._writer.closed

    def close(self) -> None:
        try:
            self._writer.close()
        finally:
            self._reader.close()

    def flush(self) -> None:
        self._writer.flush()

    def isatty(self) -> Any:
        return self._writer.isatty() or self._reader.isatty()

    def readable(self) -> Any:
        return self._reader.readable()

    def writable(self) -> Any:
        return self._writer.writable()

    def peek(self, size: Any = 0, /) -> Any:
        return self._reader.peek(size)

    def read(self, size: Any = -1, /) -> Any:
        return self._reader.read(size)

    def read1(self, size: Any = -1, /) -> Any:
        return self._reader.read1(size)

    def write(self, buffer: Any, /) -> Any:
        return self._writer.write(buffer)
