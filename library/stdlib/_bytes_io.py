"""`io.BytesIO`."""

from typing import Any

from .. import _runtime as rt
from ..builtins.binary_streams import fill
from ..builtins.buffers import needed_data
from ..builtins.bytes_ import new_bytes
from ..builtins.streams import limit_of
from ._io_bases import _BufferedIOBase, checked_state


class BytesIO(_BufferedIOBase):
    __module__ = "_io"
    __slots__ = ("_contents", "_position", "_is_open")

    def __new__(cls, /, *arguments: Any, **keywords: Any) -> Any:
        stream = rt.new_instance(cls)
        stream._contents, stream._position, stream._is_open = bytearray(), 0, True
        return stream

    def __init__(self, initial_bytes: Any = None) -> None:
        contents: Any = bytearray()
        if initial_bytes is not None:
            contents._extend(needed_data(initial_bytes))
        self._contents, self._position = contents, 0

    def _open_contents(self) -> Any:
        if not self._is_open:
            raise ValueError("I/O operation on closed file.")
        return self._contents

    def __iter__(self) -> Any:
        return self

    def __next__(self) -> Any:
        line = BytesIO.readline(self)
        if not line:
            raise StopIteration
        return line

    def __getstate__(self) -> Any:
        return BytesIO.getvalue(self), self._position, dict(self.__dict__) or None

    def __setstate__(self, state: Any, /) -> None:
        contents, position, attributes = checked_state(self, state, 3)
        self._open_contents()
        self._contents, self._position = bytearray(memoryview(contents)), position
        if attributes is not None:
            self.__dict__.update(attributes)

    @property
    def closed(self) -> bool:
        return not self._is_open

    def close(self) -> None:
        self._contents = bytearray()
        self._is_open: bool = False

    def flush(self) -> None:
        self._open_contents()

    def readable(self) -> bool:
        self._open_contents()
        return True

    writable = readable
    seekable = readable

    def getvalue(self) -> bytes:
        return bytes(self._open_contents())

    def getbuffer(self) -> Any:
        return memoryview(self._open_contents())

    def write(self, b: Any, /) -> int:
        contents, data = self._open_contents(), needed_data(b)
        start = self._position
        count: int = rt.buffer_size(data)
        if count:
            if start > len(contents):
                contents.extend(bytes(start - len(contents)))
            contents._splice(start, min(start + count, len(contents)), data)
            self._position += count
        return count

    def writelines(self, lines: Any, /) -> None:
        self._open_contents()
        for line in lines:
            BytesIO.write(self, line)

    def _take(self, end: int, most: int) -> Any:
        start = self._position
        self._position = max(start, end if most < 0 else min(end, start + most))
        return new_bytes(rt.buffer_part(self._contents._data, start, self._position))

    def read(self, size: Any = -1, /) -> Any:
        return self._take(len(self._open_contents()), limit_of(size))

    read1 = read

    def readinto(self, buffer: Any, /) -> Any:
        return fill(buffer, "readinto", lambda size: BytesIO.read(self, size))

    def readline(self, size: Any = -1, /) -> Any:
        contents = self._open_contents()
        return self._take(contents.find(b"\n", self._position) + 1 or len(contents), limit_of(size))

    def readlines(self, size: Any = None, /) -> Any:
        """Unlike other streams, it stops as soon as it has the size that was asked for."""
        most, lines, start = limit_of(size), [], self._position
        while line := BytesIO.readline(self):
            lines.append(line)
            if 0 < most <= self._position - start:
                break
        return lines

    def tell(self) -> int:
        self._open_contents()
        return self._position

    def seek(self, pos: Any, whence: Any = 0, /) -> int:
        offset, origin, size = rt.index(pos), rt.index(whence), len(self._open_contents())
        if origin == 0 and offset < 0:
            raise ValueError(f"negative seek value {offset}")
        if not 0 <= origin <= 2:
            raise ValueError(f"invalid whence ({origin}, should be 0, 1 or 2)")
        self._position = max(offset + (0, self._position, size)[origin], 0)
        return self._position

    def truncate(self, size: Any = None, /) -> int:
        kept: int = self._position if size is None else limit_of(size)
        contents = self._open_contents()
        if kept < 0:
            raise ValueError(f"negative size value {kept}")
        del contents[kept:]
        return kept
