"""Bases that packages derive from as they load. The loop itself offers only streams."""

from typing import Any


def _ignore(self: Any, *arguments: Any) -> None:
    """A subclass handles the events that concern it."""


class BaseProtocol:
    __slots__ = ()
    connection_made = connection_lost = pause_writing = resume_writing = _ignore


class Protocol(BaseProtocol):
    __slots__ = ()
    data_received = eof_received = _ignore


class BufferedProtocol(BaseProtocol):
    __slots__ = ()
    get_buffer = buffer_updated = eof_received = _ignore


class DatagramProtocol(BaseProtocol):
    __slots__ = ()
    datagram_received = error_received = _ignore
