"""Text files, the standard streams, and the builtins that use them."""

from typing import Any, NoReturn

from .. import _runtime as rt
from ..stdlib import sys


class UnsupportedOperation(OSError):
    pass


class _Stream:
    _lacks = (
        "buffer detach errors line_buffering newlines reconfigure seek seekable tell truncate "
        "write_through"
    )

    def __repr__(self: Any) -> str:
        return (
            f"<_io.TextIOWrapper name={self.name!r} mode={self.mode!r} encoding={self.encoding!r}>"
        )

    def _check_open(self: Any) -> None:
        if self.closed:
            raise ValueError("I/O operation on closed file.")

    def __enter__(self: Any) -> Any:
        self._check_open()
        return self

    def __exit__(self: Any, kind: Any, exception: Any, traceback: Any, /) -> None:
        self.close()

    def isatty(self: Any) -> Any:
        return rt.is_terminal(self.fileno())

    def writelines(self: Any, lines: Any, /) -> None:
        for line in lines:
            self.write(line)


class StandardOutput(_Stream):
    """It has no state, so a program that only prints carries no code for files."""

    _lacks = "read readline readlines __iter__ __next__"

    name = "<stdout>"
    mode = "w"
    encoding = "utf-8"

    @property
    def closed(self) -> Any:
        return rt.output_is_closed()

    def fileno(self) -> int:
        return 1

    def readable(self) -> bool:
        return False

    def writable(self) -> bool:
        return True

    def write(self, text: Any, /) -> Any:
        return rt.output_write(text)

    def flush(self) -> None:
        rt.output_flush()

    def close(self) -> None:
        rt.output_close()


class TextIOWrapper(_Stream):
    def __init__(self, file: Any, name: Any, mode: str, encoding: str) -> None:
        self._file = file
        self._reads = "r" in mode
        self._writes = not self._reads
        self.name = name
        self.mode = mode
        self.encoding = encoding

    @property
    def closed(self) -> bool:
        return not (self._reads or self._writes)

    def _fail(self, message: str) -> NoReturn:
        self._check_open()
        raise UnsupportedOperation(message)

    def _source(self) -> Any:
        if not self._reads:
            self._fail("not readable")
        return self._file

    def _target(self) -> Any:
        if not self._writes:
            self._fail("not writable")
        return self._file

    def fileno(self) -> Any:
        self._check_open()
        return rt.file_descriptor(self._file)

    def readable(self) -> bool:
        self._check_open()
        return self._reads

    def writable(self) -> bool:
        self._check_open()
        return self._writes

    def read(self, size: Any = None, /) -> Any:
        return rt.file_read(self._source(), -1 if size is None else size)

    def readline(self, size: Any = -1, /) -> Any:
        return rt.file_read_line(self._source(), size)

    def readlines(self, hint: Any = None, /) -> Any:
        lines = []
        total = 0
        while line := self.readline():
            lines.append(line)
            total += len(line)
            if hint is not None and 0 < hint < total:
                break
        return lines

    def __iter__(self) -> Any:
        self._check_open()
        return self

    def __next__(self) -> Any:
        line = self.readline()
        if not line:
            raise StopIteration
        return line

    def write(self, text: Any, /) -> Any:
        return rt.file_write(self._target(), text)

    def flush(self) -> None:
        self._check_open()
        rt.file_flush(self._file)

    def close(self) -> None:
        self._reads = self._writes = False
        rt.file_close(self._file)


def _standard_stream(descriptor: int, name: str, mode: str) -> Any:
    return TextIOWrapper(rt.file_open(descriptor, mode, "\n"), name, mode, "utf-8")


standard_input: Any = _standard_stream(0, "<stdin>", "r")
standard_output: Any = StandardOutput()
standard_errors: Any = _standard_stream(2, "<stderr>", "w")


def _failure(code: int, path: Any) -> OSError:
    message = rt.describe_error(code)
    if not isinstance(path, str):
        return OSError(code, message)
    if code == 2:
        return FileNotFoundError(code, message, path)
    if code == 17:
        return FileExistsError(code, message, path)
    if code == 20:
        return NotADirectoryError(code, message, path)
    if code == 21:
        return IsADirectoryError(code, message, path)
    if code in (1, 13):
        return PermissionError(code, message, path)
    return OSError(code, message, path)


def _access(mode: Any) -> str:
    """The one letter of a mode that says how the file is used."""
    if not isinstance(mode, str):
        raise TypeError(f"open() argument 'mode' must be str, not {rt.type_name(mode)}")
    for letter in mode:
        if letter not in "rwxabt+" or mode.count(letter) > 1:
            raise ValueError(f"invalid mode: '{mode}'")
    if "b" in mode or "+" in mode:
        rt.give_up(f"the file mode '{mode}'")
    access = mode.replace("t", "")
    if len(access) > 1:
        raise ValueError("must have exactly one of create/read/write/append mode")
    if not access:
        raise ValueError(
            "Must have exactly one of create/read/write/append mode and at most one plus"
        )
    return access


def open_(
    file: Any,
    mode: Any = "r",
    buffering: Any = -1,
    encoding: Any = None,
    errors: Any = None,
    newline: Any = None,
    closefd: Any = rt.OMITTED,
    opener: Any = None,
) -> Any:
    if closefd is not rt.OMITTED or opener is not None:
        rt.refuse("`open` with `closefd` or `opener`")
    access = _access(mode)
    if encoding is not None and encoding.lower() not in ("utf-8", "utf8", "utf_8"):
        rt.give_up(f"the encoding '{encoding}'")
    if newline is not None and newline not in ("", "\n"):
        rt.give_up(f"`open` with newline={newline!r}")
    opened = rt.file_open(file, access, newline)
    if isinstance(opened, int):
        raise _failure(opened, file)
    if buffering == 0:
        raise ValueError("can't have unbuffered text I/O")
    return TextIOWrapper(opened, file, mode, "UTF-8" if encoding is None else encoding)


def print_(
    *values: Any, sep: Any = None, end: Any = None, file: Any = None, flush: Any = None
) -> None:
    stream = sys.stdout if file is None else file
    if type(stream) is StandardOutput:
        rt.output_print(values, sep, end)
    elif type(stream) is TextIOWrapper:
        rt.file_print(stream._target(), values, sep, end)
    elif stream is not None:
        _print_by_writing(stream, values, sep, end)
    if flush is not None and flush and stream is not None:
        stream.flush()


def _print_by_writing(stream: Any, values: Any, sep: Any, end: Any) -> None:
    if sep is not None and not isinstance(sep, str):
        raise TypeError(f"sep must be None or a string, not {rt.type_name(sep)}")
    if end is not None and not isinstance(end, str):
        raise TypeError(f"end must be None or a string, not {rt.type_name(end)}")
    for place, value in enumerate(values):
        if place:
            stream.write(" " if sep is None else sep)
        stream.write(str(value))
    stream.write("\n" if end is None else end)


def input_(prompt: Any = rt.OMITTED, /) -> Any:
    if prompt is not rt.OMITTED:
        sys.stdout.write(str(prompt))
    stream = sys.stdin
    if type(stream) is TextIOWrapper:
        source = stream._source()
        if not rt.file_has_ended(source):
            return rt.file_read_bare_line(source)
    elif line := stream.readline():
        return line.removesuffix("\n")
    raise EOFError("EOF when reading a line")


def exit_(code: Any = None) -> NoReturn:
    raise SystemExit(code)


def quit_(code: Any = None) -> NoReturn:
    raise SystemExit(code)
