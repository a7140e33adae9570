"""The error handlers that a program registers. Only then does it reach the rest of this."""

from typing import Any

from .. import _runtime as rt

registered: dict[str, Any] = {}


@rt.shared
def recover(fault: Any, handler: Any) -> Any:
    """The replacement that the handler gives, and where to go on."""
    answer, is_encoding = handler(fault), isinstance(fault, UnicodeEncodeError)
    is_pair = isinstance(answer, tuple) and len(answer) == 2
    if not (is_pair and isinstance(answer[0], (str, bytes) if is_encoding else str)):
        action, kind = ("encoding", "str/bytes") if is_encoding else ("decoding", "str")
        raise TypeError(f"{action} error handler must return ({kind}, int) tuple")
    place, size = rt.index(answer[1]), len(source_of(fault))
    if place < 0:
        place += size
    if not 0 <= place <= size:
        raise IndexError(f"position {place} from error handler out of bounds")
    return answer[0], place


def source_of(fault: Any) -> Any:
    source = fault.object
    if isinstance(fault, UnicodeDecodeError):
        if not isinstance(source, bytes):
            raise TypeError("object attribute must be bytes")
    elif not isinstance(source, str):
        raise TypeError("object attribute must be unicode")
    return source
