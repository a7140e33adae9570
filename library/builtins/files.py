"""Opening files, the standard streams, and the builtins that use them."""

from typing import Any, NoReturn

from .. import _runtime as rt
from ..stdlib import sys
from . import codecs
from .binary_streams import buffered, unbuffered
from .bytes_ import bytes_
from .os_errors import system_error
from .streams import Handle, fail_transfer
from .text_streams import StandardOutput, TextIOWrapper, checked_newline, nothing_read, text_file


def _standard_stream(descriptor: int, name: str, mode: str, errors: str) -> Any:
    handle = Handle(rt.file_open(descriptor, mode, "\n"), name, mode, True)
    return text_file(handle, mode, "utf-8", errors, "\n")


standard_input: Any = _standard_stream(0, "<stdin>", "r", "strict")
standard_output: Any = StandardOutput()
standard_errors: Any = _standard_stream(2, "<stderr>", "w", "backslashreplace")


def access_of(mode: Any) -> str:
    """The letter of a mode that says how the file is used, and its plus if it has one."""
    if not isinstance(mode, str):
        raise TypeError(f"open() argument 'mode' must be str, not {rt.type_name(mode)}")
    access = ""
    for letter in mode:
        if letter not in "rwxabt+" or mode.count(letter) > 1:
            raise ValueError(f"invalid mode: '{mode}'")
        if letter in "rwxa":
            access += letter
    if "b" in mode and "t" in mode:
        raise ValueError("can't have text and binary mode at once")
    if len(access) > 1:
        raise ValueError("must have exactly one of create/read/write/append mode")
    if not access:
        raise ValueError(
            "Must have exactly one of create/read/write/append mode and at most one plus"
        )
    return access + "+" if "+" in mode else access


def _check_option(option: Any, name: str) -> None:
    if option is not None and not isinstance(option, str):
        raise TypeError(f"open() argument '{name}' must be str or None, not {rt.type_name(option)}")


def _flags(access: str) -> int:
    """What an opener passes on to `os.open`."""
    close_on_exec = 0o2000000
    direction = 2 if len(access) > 1 else 0 if access == "r" else 1
    return close_on_exec | direction | (0, 0o1100, 0o300, 0o2100)["rwxa".index(access[0])]


def open_handle(file: Any, access: str, newline: Any, closefd: Any, opener: Any) -> Handle:
    to_path = rt.special(file, "__fspath__")
    name = file if to_path is rt.OMITTED else to_path()
    if not closefd and not isinstance(name, int):
        raise ValueError("Cannot use closefd=False with file name")
    source = name
    if opener is not None and not isinstance(name, int):
        source = opener(name, _flags(access))
        if not isinstance(source, int):
            raise TypeError("expected integer from opener")
        if source < 0:
            raise ValueError(f"opener returned {source}")
    elif isinstance(name, bytes_):
        source = name.decode("utf-8", "surrogateescape")
    rt.set_failure_hook(fail_transfer)
    opened = rt.file_open(rt.plain(source), access, newline)
    if not isinstance(opened, int):
        return Handle(opened, name, access, bool(closefd))
    raise system_error(opened, None if isinstance(name, int) else name)


def open_(
    file: Any,
    mode: Any = rt.OMITTED,
    buffering: Any = rt.OMITTED,
    encoding: Any = None,
    errors: Any = None,
    newline: Any = None,
    closefd: Any = True,
    opener: Any = None,
) -> Any:
    if mode is rt.OMITTED or not isinstance(mode, str) or "b" not in mode:
        return _open_text_(file, mode, buffering, encoding, errors, newline, closefd, opener)
    access = access_of(mode)
    if encoding is not None:
        raise ValueError("binary mode doesn't take an encoding argument")
    if errors is not None:
        raise ValueError("binary mode doesn't take an errors argument")
    if newline is not None:
        raise ValueError("binary mode doesn't take a newline argument")
    handle = open_handle(file, access, None, closefd, opener)
    is_raw = buffering is not rt.OMITTED and rt.index(buffering) == 0
    return unbuffered(handle) if is_raw else buffered(handle)


def _open_text_(
    file: Any,
    mode: Any = rt.OMITTED,
    buffering: Any = rt.OMITTED,
    encoding: Any = None,
    errors: Any = None,
    newline: Any = None,
    closefd: Any = True,
    opener: Any = None,
) -> Any:
    """`open` with a mode that has no `b`. Inference sees that what it reads is never bytes."""
    mode = "r" if mode is rt.OMITTED else mode
    _check_option(encoding, "encoding")
    _check_option(errors, "errors")
    _check_option(newline, "newline")
    handle = open_handle(file, access_of(mode), checked_newline(newline), closefd, opener)
    if buffering is not rt.OMITTED and rt.index(buffering) == 0:
        raise ValueError("can't have unbuffered text I/O")
    name = "UTF-8" if encoding is None or encoding == "locale" else encoding
    stream = text_file(handle, mode, name, "strict" if errors is None else errors, newline)
    if buffering is not rt.OMITTED and buffering == 1:
        stream._flushes_lines = True
    if (
        (buffering is not rt.OMITTED and buffering == 1)
        or (encoding is not None and rt.codec_named(name) != codecs.UTF_8)
        or (errors is not None and errors != "strict")
        or (newline is not None and "\r" in newline)
    ):
        stream._transcode()
    return stream


def print_(
    *values: Any, sep: Any = None, end: Any = None, file: Any = None, flush: Any = None
) -> None:
    stream: Any = sys.stdout if file is None else file
    if type(stream) is StandardOutput and stream._transcoder is None:
        rt.output_print(values, sep, end)
    elif type(stream) is TextIOWrapper and stream._transcoder is None:
        rt.file_print(stream._handle._target(), values, sep, end)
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
    stream: Any = sys.stdin
    if type(stream) is TextIOWrapper and stream._transcoder is None:
        source = stream._handle._source()
        if not rt.file_has_ended(source):
            return rt.file_read_bare_line(source) or nothing_read(source)
    elif line := stream.readline():
        return line.removesuffix("\n")
    raise EOFError("EOF when reading a line")


def breakpoint_(*args: Any, **keywords: Any) -> None:
    rt.give_up("breakpoint(), since compiled code cannot be traced")


def exit_(code: Any = None) -> NoReturn:
    raise SystemExit(code)


def quit_(code: Any = None) -> NoReturn:
    raise SystemExit(code)
