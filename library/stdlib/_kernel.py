"""Linux's system calls on x86-64, and the C structures that they take.

An argument is an int, or a `bytes` or `bytearray` whose address is passed. So a number from the
program goes through `c_int` or `rt.index` first. Arguments past the sixth are only kept alive.
"""

from typing import Any

from .. import _runtime as rt
from ..builtins.buffers import needed_data
from ..builtins.os_errors import system_error
from . import errno
from ._waiting import handle_signals


@rt.shared
def _outcome(number: int, arguments: Any) -> Any:
    words = [each if isinstance(each, int) else address_of(each) for each in arguments]
    while True:
        outcome = rt.system_call(number, words, arguments)
        handle_signals()
        if outcome != -errno.EINTR:
            return outcome


def attempt(number: int, *arguments: Any) -> Any:
    """Gives minus the `errno` on failure."""
    return _outcome(number, arguments)


def call(number: int, *arguments: Any) -> Any:
    return checked(_outcome(number, arguments))


def checked(outcome: int, path: Any = None, second_path: Any = None) -> int:
    if outcome < 0:
        raise system_error(-outcome, path, second_path)
    return outcome


def address_of(record: Any) -> Any:
    return rt.address_of(needed_data(record))


def c_int(value: Any) -> Any:
    number = rt.index(value)
    if not -0x80000000 <= number <= 0x7FFFFFFF:
        raise OverflowError("Python int too large to convert to C int")
    return number


def descriptor_of(file: Any) -> Any:
    if not isinstance(file, int) and not hasattr(file, "fileno"):
        raise TypeError("argument must be an int, or have a fileno() method.")
    number = file if isinstance(file, int) else file.fileno()
    if not isinstance(number, int):
        raise TypeError("fileno() returned a non-integer")
    if number < 0:
        raise ValueError(f"file descriptor cannot be a negative integer ({number})")
    return c_int(number)


@rt.shared
def packed(size: int, numbers: Any) -> Any:
    """An array of signed integers with `size` bytes each."""
    record = bytearray()
    for number in numbers:
        rt.buffer_extend(needed_data(record), rt.buffer_of_int(number, size))
    return record


def number_at(record: Any, offset: int, size: int = 8, is_signed: bool = True) -> Any:
    return rt.buffer_to_int(needed_data(record), offset, offset + size, is_signed)


def string_at(record: Any, offset: int) -> bytes:
    end = record.find(b"\0", offset)
    return bytes(record[offset : None if end < 0 else end])


def nanoseconds_at(record: Any, offset: int) -> Any:
    """Of a `timespec`."""
    return number_at(record, offset) * 1_000_000_000 + number_at(record, offset + 8)


def seconds_at(record: Any, offset: int) -> Any:
    """Of a `timeval`."""
    return number_at(record, offset) + number_at(record, offset + 8) / 1e6
