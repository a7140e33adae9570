"""The exceptions of `asyncio`."""

from builtins import TimeoutError as TimeoutError
from typing import Any


class CancelledError(BaseException):
    pass


class InvalidStateError(Exception):
    pass


class BrokenBarrierError(RuntimeError):
    pass


class QueueEmpty(Exception):
    __module__ = "asyncio.queues"


class QueueFull(Exception):
    __module__ = "asyncio.queues"


class IncompleteReadError(EOFError):
    def __init__(self, partial: bytes, expected: Any) -> None:
        total = "undefined" if expected is None else expected
        super().__init__(f"{len(partial)} bytes read on a total of {total} expected bytes")
        self.partial, self.expected = partial, expected


class LimitOverrunError(Exception):
    def __init__(self, message: str, consumed: int) -> None:
        super().__init__(message)
        self.consumed = consumed
