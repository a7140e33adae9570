"""Files as mutable sequences of bytes.

A map reads and writes its file by position, which the kernel keeps in step with real maps. So it
is not bytes-like: `re` and `memoryview` need a slice of it.
"""

from __future__ import annotations

import errno
import os
import stat
from operator import index as _index

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

ACCESS_DEFAULT, ACCESS_READ, ACCESS_WRITE, ACCESS_COPY = 0, 1, 2, 3
PROT_READ, PROT_WRITE, PROT_EXEC = 1, 2, 4
MAP_SHARED, MAP_PRIVATE, MAP_ANON, MAP_ANONYMOUS = 1, 2, 32, 32
PAGESIZE = ALLOCATIONGRANULARITY = 4096

error = OSError

# Searches read this much at a time. Lines are mostly short.
_STRIDE = PAGESIZE


def _length_in(descriptor: int, length: int, offset: int) -> int:
    status = os.fstat(descriptor)
    if not stat.S_ISREG(status.st_mode):
        raise OSError(errno.ENODEV, os.strerror(errno.ENODEV))
    if length == 0 and status.st_size == 0:
        raise ValueError("cannot mmap an empty file")
    if length == 0 and offset >= status.st_size:
        raise ValueError("mmap offset is greater than file size")
    if offset + length > status.st_size:
        raise ValueError("mmap length is greater than file size")
    return length or status.st_size - offset


def _access_of(flags: int, prot: int, access: int) -> int:
    if access not in range(4):
        raise ValueError("mmap invalid access parameter.")
    if access and (flags, prot) != (MAP_SHARED, PROT_READ | PROT_WRITE):
        raise ValueError("mmap can't specify both access and flags, prot.")
    if not prot & PROT_WRITE:
        return ACCESS_READ
    return ACCESS_COPY if flags & MAP_PRIVATE else access


class mmap:
    _access: int
    _offset: int
    _position: int
    _length: int
    _file: Any
    # The bytes of a map that no file shares.
    _own: Any
    _is_closed: bool

    def __new__(
        cls,
        fileno: int,
        length: int,
        flags: int = MAP_SHARED,
        prot: int = PROT_READ | PROT_WRITE,
        access: int = ACCESS_DEFAULT,
        offset: int = 0,
    ) -> Any:
        if length < 0 or offset < 0:
            raise OverflowError(
                f"memory mapped {'length' if length < 0 else 'offset'} must be positive"
            )
        self = super().__new__(cls)
        self._access, self._offset, self._position = _access_of(flags, prot, access), offset, 0
        self._length = length if fileno == -1 else _length_in(fileno, length, offset)
        if offset % PAGESIZE or self._length == 0:
            raise OSError(errno.EINVAL, os.strerror(errno.EINVAL))
        self._file = None if fileno == -1 else open(os.dup(fileno), "rb", buffering=0)
        self._own = bytearray(length) if fileno == -1 else None
        self._is_closed = False
        if self._own is None and self._access == ACCESS_COPY:
            self._own = bytearray(self._get(0, self._length))
        return self

    def _get(self, start: int, stop: int) -> bytes:
        if self._own is not None:
            return bytes(self._own[start:stop])
        data = b""
        while len(data) < stop - start:
            place = start + len(data)
            part = os.pread(self._file.fileno(), stop - place, self._offset + place)
            if not part:
                raise OSError(errno.EIO, "the mapped file has shrunk")
            data += part
        return data

    def _put(self, start: int, data: bytes) -> None:
        if self._own is not None:
            self._own[start : start + len(data)] = data
            return
        done = 0
        while done < len(data):
            done += os.pwrite(self._file.fileno(), data[done:], self._offset + start + done)

    def _check_open(self) -> None:
        if self._is_closed:
            raise ValueError("mmap closed or invalid")

    def _check_writable(self) -> None:
        self._check_open()
        if self._access == ACCESS_READ:
            raise TypeError("mmap can't modify a readonly memory map.")

    def _place(self, key: Any) -> int:
        if not -len(self) <= _index(key) < len(self):
            raise IndexError("mmap index out of range")
        return _index(key) % len(self)

    def __len__(self) -> int:
        self._check_open()
        return self._length

    def __getitem__(self, key: Any) -> Any:
        if not isinstance(key, slice):
            return self._get(self._place(key), self._place(key) + 1)[0]
        places = range(len(self))[key]
        if not places:
            return b""
        low, high = sorted((places[0], places[-1]))
        return self._get(low, high + 1)[:: places.step]

    def __setitem__(self, key: Any, value: Any) -> None:
        self._check_writable()
        if not isinstance(key, slice):
            if not 0 <= _index(value) < 256:
                raise ValueError("mmap item value must be in range(0, 256)")
            return self._put(self._place(key), bytes([value]))
        places, data = range(len(self))[key], bytes(memoryview(value))
        if len(places) != len(data):
            raise IndexError("mmap slice assignment is wrong size")
        if places.step == 1:
            return self._put(places.start, data)
        for place, byte in zip(places, data):
            self._put(place, bytes([byte]))

    def __iter__(self) -> Any:
        return (self._get(place, place + 1) for place in range(len(self)))

    def __bytes__(self) -> bytes:
        return self._get(0, len(self))

    def __enter__(self) -> Any:
        self._check_open()
        return self

    def __exit__(self, *exception: Any) -> None:
        self.close()

    @property
    def closed(self) -> bool:
        return self._is_closed

    def close(self) -> None:
        self._is_closed, self._own = True, None
        if self._file is not None:
            self._file.close()

    def flush(self, offset: int = 0, size: Any = None, /) -> None:
        if not 0 <= offset <= offset + (len(self) if size is None else size) <= len(self):
            raise ValueError("flush values out of range")
        if self._own is None and self._access != ACCESS_READ:
            os.fsync(self._file.fileno())

    def size(self) -> int:
        self._check_open()
        return os.fstat(-1 if self._file is None else self._file.fileno()).st_size

    def resize(self, newsize: int, /) -> None:
        self._check_open()
        if self._access in (ACCESS_READ, ACCESS_COPY):
            raise TypeError("mmap can't resize a readonly or copy-on-write memory map.")
        if newsize <= 0:
            raise ValueError("new size out of range")
        if self._own is None:
            os.ftruncate(self._file.fileno(), self._offset + newsize)
        else:
            self._own = self._own[:newsize].ljust(newsize, b"\0")
        self._length = newsize

    def tell(self) -> int:
        self._check_open()
        return self._position

    def seek(self, pos: int, whence: int = 0, /) -> None:
        if whence not in range(3):
            raise ValueError("unknown seek type")
        place = pos + (0, self._position, len(self))[whence]
        if not 0 <= place <= len(self):
            raise ValueError("seek out of range")
        self._position = place

    def read(self, n: Any = None, /) -> Any:
        data = self[self._position : None if n is None or n < 0 else self._position + n]
        self._position += len(data)
        return data

    def read_byte(self) -> Any:
        if self._position >= len(self):
            raise ValueError("read byte out of range")
        return self.read(1)[0]

    def readline(self) -> Any:
        end = self.find(b"\n")
        return self.read(None if end < 0 else end + 1 - self._position)

    def write(self, source: Any, /) -> int:
        self._check_writable()
        data = bytes(memoryview(source))
        if self._position + len(data) > len(self):
            raise ValueError("data out of range")
        self._put(self._position, data)
        self._position += len(data)
        return len(data)

    def write_byte(self, byte: int, /) -> None:
        if self._position >= len(self):
            raise ValueError("write byte out of range")
        self.write(bytes([byte]))

    def move(self, dest: int, src: int, count: int, /) -> None:
        self._check_writable()
        if min(dest, src, count) < 0 or max(dest, src) + count > len(self):
            raise ValueError("source, destination, or count out of range")
        self._put(dest, self._get(src, src + count))

    def _search(self, sub: Any, start: Any, end: Any, is_forward: bool) -> int:
        wanted = bytes(memoryview(sub))
        start, end, _ = slice(self._position if start is None else start, end).indices(len(self))
        starts = range(start, end - len(wanted) + 1, _STRIDE)
        for low in starts if is_forward else starts[::-1]:
            part = self._get(low, min(low + _STRIDE + len(wanted), end))
            found = part.find(wanted) if is_forward else part.rfind(wanted)
            if found >= 0:
                return low + found
        return -1

    def find(self, sub: Any, start: Any = None, end: Any = None, /) -> int:
        return self._search(sub, start, end, True)

    def rfind(self, sub: Any, start: Any = None, end: Any = None, /) -> int:
        return self._search(sub, start, end, False)
