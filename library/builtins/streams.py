"""What text files and binary files share."""

from typing import Any, NoReturn

from .. import _runtime as rt
from .os_errors import system_error
from .sequences import is_index


class UnsupportedOperation(OSError, ValueError):
    __module__ = "io"


def checked(offset: int) -> int:
    """The runtime gives minus the `errno` in place of an offset."""
    if offset < 0:
        raise system_error(-offset)
    return offset


def fail_transfer(number: Any) -> NoReturn:
    """The runtime calls it when a read or a write fails."""
    raise system_error(rt.index(number))


def limit_of(size: Any) -> Any:
    if size is None:
        return -1
    if not is_index(size):
        raise TypeError(f"argument should be integer or None, not '{rt.type_name(size)}'")
    return rt.index(size)


class _RuntimeHandle:
    """Reading bytes and seeking, in a file of the runtime. An offset may be minus an `errno`."""

    __slots__ = ()

    def _read(self: Any, most: int, complaint: str) -> Any:
        return rt.file_read_bytes(self._source(complaint), most)

    def _read_line(self: Any, most: int, complaint: str) -> Any:
        return rt.file_read_line_of_bytes(self._source(complaint), most)

    def _peek(self: Any, complaint: str) -> Any:
        return rt.file_peek(self._source(complaint))

    def _tell(self: Any) -> Any:
        return rt.file_tell(self._open_file())

    def _seek(self: Any, offset: Any, whence: Any) -> Any:
        return rt.file_seek(self._open_file(), offset, whence)

    def _truncate(self: Any, size: Any) -> Any:
        return rt.file_truncate(self._target("truncate"), size)

    def _is_seekable(self) -> Any:
        return self._tell() >= 0

    def _is_terminal(self: Any) -> Any:
        return rt.is_terminal(self._descriptor())


class Handle(_RuntimeHandle):
    """An open file of the runtime. A text file shares it with its `buffer`."""

    __slots__ = ("_file", "_name", "_access", "_reads", "_writes", "_owns_descriptor")

    def __init__(self, file: Any, name: Any, access: str, owns_descriptor: bool) -> None:
        self._file = file
        self._name = name
        self._access = access
        self._reads = access[0] == "r" or len(access) > 1
        self._writes = access != "r"
        self._owns_descriptor = owns_descriptor

    def _is_closed(self) -> bool:
        return not (self._reads or self._writes)

    def _open_file(self) -> Any:
        if self._is_closed():
            raise ValueError("I/O operation on closed file.")
        return self._file

    def _fail(self, message: str) -> NoReturn:
        self._open_file()
        raise UnsupportedOperation(message)

    def _source(self, complaint: str = "not readable") -> Any:
        if not self._reads:
            self._fail(complaint)
        return self._file

    def _target(self, complaint: str = "not writable") -> Any:
        if not self._writes:
            self._fail(complaint)
        return self._file

    def _send(self, data: int, complaint: str) -> None:
        rt.file_write_bytes(self._target(complaint), data)

    def _descriptor(self) -> Any:
        return rt.file_descriptor(self._open_file())

    def _flush(self) -> None:
        rt.file_flush(self._open_file())

    def _close(self) -> None:
        self._reads = self._writes = False
        if self._owns_descriptor:
            rt.file_close(self._file)
        else:
            rt.file_release(self._file)


class OutputHandle(_RuntimeHandle):
    """Standard output has no state here, so a program that only prints has no code for files."""

    __slots__ = ()
    _name = "<stdout>"
    _access = "w"
    _reads = False
    _writes = True
    _owns_descriptor = False

    def _is_closed(self) -> Any:
        return rt.output_is_closed()

    def _open_file(self) -> Any:
        rt.output_flush()
        return _output_file

    def _source(self, complaint: str = "not readable") -> NoReturn:
        raise UnsupportedOperation(complaint)

    def _target(self, complaint: str = "not writable") -> Any:
        return self._open_file()

    def _send(self, data: int, complaint: str) -> None:
        rt.output_write_bytes(data)

    def _descriptor(self) -> int:
        return 1

    def _flush(self) -> None:
        rt.output_flush()

    def _close(self) -> None:
        rt.output_close()


# Only for seeking: what is written goes through the runtime's own buffer.
_output_file = rt.file_open(1, "w", None)


class _Stream:
    __slots__ = ("_handle",)

    def _check_open(self: Any) -> None:
        if self._handle._is_closed():
            raise ValueError("I/O operation on closed file.")

    def __enter__(self: Any) -> Any:
        self._check_open()
        return self

    def __exit__(self: Any, kind: Any, exception: Any, traceback: Any, /) -> None:
        self.close()

    def __iter__(self: Any) -> Any:
        self._check_open()
        return self

    def __next__(self: Any) -> Any:
        line = self.readline()
        if not line:
            raise StopIteration
        return line

    @property
    def name(self: Any) -> Any:
        return self._handle._name

    @property
    def closed(self: Any) -> Any:
        return self._handle._is_closed()

    def fileno(self: Any) -> Any:
        if self._handle._is_closed():
            raise ValueError("I/O operation on closed file")
        return self._handle._descriptor()

    def isatty(self: Any) -> Any:
        if self._handle._is_closed():
            raise ValueError("I/O operation on closed file")
        return self._handle._is_terminal()

    def readable(self: Any) -> Any:
        self._check_open()
        return self._handle._reads

    def writable(self: Any) -> Any:
        self._check_open()
        return self._handle._writes

    def seekable(self: Any) -> Any:
        return self._handle._is_seekable()

    def readlines(self: Any, hint: Any = None, /) -> Any:
        self._check_open()
        lines = []
        total = 0
        while line := self.readline():
            lines.append(line)
            total += len(line)
            if hint is not None and 0 < hint < total:
                break
        return lines

    def writelines(self: Any, lines: Any, /) -> None:
        self._check_open()
        for line in lines:
            self.write(line)

    def truncate(self: Any, pos: Any = None, /) -> int:
        self._handle._target("truncate")
        return checked(self._handle._truncate(self.tell() if pos is None else pos))

    def flush(self: Any) -> None:
        self._handle._flush()

    def close(self: Any) -> None:
        self._handle._close()
