"""Handles that stand for another stream object, where the usual ones stand for an open file.

They let `TextIOWrapper` and the buffered classes wrap a `BytesIO`, or a stream of the program's.
"""

from typing import Any, NoReturn

from .. import _runtime as rt
from .buffers import copy_of, needed_data
from .bytes_ import new_bytes
from .streams import UnsupportedOperation

_CHUNK_SIZE = 8192


class _ObjectHandle:
    """`_ahead` is fetched, and taken up to `_place`. `_behind` is written, and not yet passed on.

    A subclass has `_fetch`, `_fetch_rest` and `_pass_on`. A negative `most` is no limit.
    """

    __slots__ = ("_stream", "_reads", "_writes", "_size", "_ahead", "_place", "_behind")

    def __init__(self, stream: Any, reads: Any, writes: Any, size: int) -> None:
        self._stream, self._reads, self._writes, self._size = stream, reads, writes, size
        self._ahead, self._place, self._behind = b"", 0, bytearray()

    def __del__(self) -> None:
        if self._behind and not self._is_closed():
            self._flush()

    @property
    def _name(self) -> Any:
        return self._stream.name

    def _is_closed(self) -> Any:
        return self._stream.closed

    def _check(self, is_allowed: Any, complaint: str) -> None:
        if self._is_closed():
            raise ValueError("I/O operation on closed file.")
        if not is_allowed:
            raise UnsupportedOperation(complaint)

    def _source(self, complaint: str = "not readable") -> None:
        self._check(self._reads, complaint)
        self._drain()

    def _target(self, complaint: str = "not writable") -> None:
        self._check(self._writes, complaint)

    def _unread(self) -> int:
        return len(self._ahead) - self._place

    def _take(self, most: int) -> bytes:
        taken = self._ahead[self._place : None if most < 0 else self._place + most]
        self._place += len(taken)
        return taken

    def _has_more(self: Any) -> bool:
        if not self._unread():
            self._ahead, self._place = self._fetch(), 0
        return bool(self._unread())

    def _read(self: Any, most: int, complaint: str) -> Any:
        self._source(complaint)
        if most < 0:
            return needed_data(self._take(-1) + self._fetch_rest())
        gathered = bytearray()
        while len(gathered) < most and self._has_more():
            gathered += self._take(most - len(gathered))
        return copy_of(needed_data(gathered))

    def _read_line(self, most: int, complaint: str) -> Any:
        self._source(complaint)
        line = bytearray()
        while len(line) != most and not line.endswith(b"\n") and self._has_more():
            count = (self._ahead.find(b"\n", self._place) + 1 or len(self._ahead)) - self._place
            line += self._take(count if most < 0 else min(count, most - len(line)))
        return copy_of(needed_data(line))

    def _peek(self, complaint: str) -> Any:
        self._source(complaint)
        return needed_data(self._ahead[self._place :] if self._has_more() else b"")

    def _send(self, data: int, complaint: str) -> None:
        self._target(complaint)
        self._give_back()
        self._behind += new_bytes(copy_of(data))
        if len(self._behind) > self._size:
            self._drain()

    def _give_back(self) -> None:
        """Forgets what was read ahead."""
        if self._unread():
            self._stream.seek(-self._unread(), 1)
        self._ahead, self._place = b"", 0

    def _drain(self: Any) -> None:
        if self._behind:
            written = bytes(self._behind)
            self._behind.clear()
            self._pass_on(written)

    def _tell(self) -> Any:
        return self._stream.tell() - self._unread() + len(self._behind)

    def _seek(self, offset: Any, whence: Any) -> Any:
        self._check(self._is_seekable(), "File or stream is not seekable.")
        self._drain()
        reached = self._stream.seek(offset - self._unread() if whence == 1 else offset, whence)
        self._ahead, self._place = b"", 0
        return reached

    def _truncate(self, size: Any) -> Any:
        self._drain()
        self._give_back()
        return self._stream.truncate(size)

    def _is_seekable(self) -> Any:
        return self._stream.seekable()

    def _is_terminal(self) -> Any:
        return self._stream.isatty()

    def _descriptor(self) -> Any:
        return self._stream.fileno()

    def _flush(self) -> None:
        self._check(True, "")
        self._drain()

    def _close(self) -> None:
        if not self._is_closed():
            try:
                self._flush()
            finally:
                self._stream.close()


class RawHandle(_ObjectHandle):
    """A raw stream may read or write less than it is asked to."""

    __slots__ = ()

    def _fetch(self) -> bytes:
        space = bytearray(self._size)
        count = self._stream.readinto(memoryview(space))
        return bytes(space[: _unless_blocked(count)])

    def _fetch_rest(self) -> Any:
        raw = self._stream
        return _unless_blocked(raw.readall() if hasattr(raw, "readall") else raw.read())

    def _pass_on(self, written: bytes) -> None:
        done = 0
        while done < len(written):
            done += _unless_blocked(self._stream.write(memoryview(written)[done:]))


def _unless_blocked(result: Any) -> Any:
    if result is None:
        rt.give_up("buffering a stream that would block")
    return result


class BufferHandle(_ObjectHandle):
    """The binary stream under a text stream."""

    __slots__ = ()

    def __init__(self, buffer: Any, writes_through: bool) -> None:
        size = 0 if writes_through else _CHUNK_SIZE
        _ObjectHandle.__init__(self, buffer, buffer.readable(), buffer.writable(), size)

    def _fetch(self) -> bytes:
        buffer = self._stream
        read = buffer.read1 if hasattr(buffer, "read1") else buffer.read
        return bytes(read(_CHUNK_SIZE))

    def _fetch_rest(self) -> Any:
        return self._stream.read()

    def _pass_on(self, written: bytes) -> None:
        self._stream.write(written)

    def _flush(self) -> None:
        _ObjectHandle._flush(self)
        self._stream.flush()


class _Detached:
    """Every use of a stream starts by asking one of these."""

    __slots__ = ("_part",)

    def __init__(self, part: str) -> None:
        self._part = part

    def seekable(self) -> NoReturn:
        raise ValueError(f"{self._part} has been detached")

    @property
    def closed(self) -> NoReturn:
        self.seekable()

    @property
    def name(self) -> NoReturn:
        self.seekable()


def detached_handle(part: str) -> RawHandle:
    return RawHandle(_Detached(part), False, False, 0)
