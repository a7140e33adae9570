"""Sockets as streams of bytes."""

import socket
from typing import Any

from .coroutines import iscoroutine
from .events import get_running_loop
from .exceptions import IncompleteReadError, LimitOverrunError
from .locks import Event
from .tasks import sleep

_DEFAULT_LIMIT = 1 << 16
_LARGEST_READ = 1 << 18


class StreamReader:
    def __init__(self, limit: Any = _DEFAULT_LIMIT, loop: Any = None) -> None:
        if limit <= 0:
            raise ValueError("Limit cannot be <= 0")
        self._limit, self._buffer, self._has_ended, self._news = limit, bytearray(), False, Event()
        self._exception: Any = None
        self._source: Any = None

    def exception(self) -> Any:
        return self._exception

    def set_exception(self, exc: Any) -> None:
        self._exception = exc
        self._news.set()

    def feed_data(self, data: Any) -> None:
        self._buffer += data
        self._news.set()

    def feed_eof(self) -> None:
        self._has_ended = True
        self._news.set()

    def at_eof(self) -> bool:
        return self._has_ended and not self._buffer

    async def _has_more(self) -> bool:
        """Waits for it, unless the stream has ended."""
        if self._exception is not None:
            raise self._exception
        if self._has_ended:
            return False
        if self._source is not None:
            self._source._listen()
        self._news.clear()
        await self._news.wait()
        return True

    def _take(self, count: int) -> bytes:
        taken = bytes(self._buffer[:count])
        del self._buffer[:count]
        return taken

    async def read(self, n: Any = -1) -> bytes:
        while (n < 0 or n > 0 and not self._buffer) and await self._has_more():
            pass
        return self._take(len(self._buffer) if n < 0 else n)

    async def readexactly(self, n: Any) -> bytes:
        if n < 0:
            raise ValueError("readexactly size can not be less than zero")
        while len(self._buffer) < n:
            if not await self._has_more():
                raise IncompleteReadError(self._take(n), n)
        return self._take(n)

    async def readuntil(self, separator: Any = b"\n") -> bytes:
        if not separator:
            raise ValueError("Separator should be at least one-byte string")
        while (place := self._buffer.find(separator)) < 0:
            searched = len(self._buffer) + 1 - len(separator)
            if searched > self._limit:
                raise LimitOverrunError(
                    "Separator is not found, and chunk exceed the limit", searched
                )
            if not await self._has_more():
                raise IncompleteReadError(self._take(len(self._buffer)), None)
        if place > self._limit:
            raise LimitOverrunError("Separator is found, but chunk is longer than limit", place)
        return self._take(place + len(separator))

    async def readline(self) -> bytes:
        try:
            return await self.readuntil()
        except IncompleteReadError as end:
            return end.partial
        except LimitOverrunError as overrun:
            self._take(overrun.consumed + 1)
            raise ValueError(overrun.args[0])

    def __aiter__(self) -> Any:
        return self

    async def __anext__(self) -> bytes:
        line = await self.readline()
        if not line:
            raise StopAsyncIteration
        return line


class StreamWriter:
    """It owns the socket, and feeds the reader too."""

    def __init__(self, sock: Any, reader: StreamReader) -> None:
        self._socket, self._reader, self._loop = sock, reader, get_running_loop()
        self._unsent, self._progress, self._closed = bytearray(), Event(), Event()
        self._is_closing = self._is_ending = False
        self._facts = {"socket": sock, "sockname": sock.getsockname()}
        try:
            self._facts["peername"] = sock.getpeername()
        except OSError:
            pass
        sock.setblocking(False)
        if sock.family != socket.AF_UNIX:
            sock.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        reader._source = self
        self._listen()

    def _listen(self) -> None:
        if not self._is_closing:
            self._loop.add_reader(self._socket, self._receive)

    def _receive(self) -> None:
        try:
            data = self._socket.recv(_LARGEST_READ)
        except BlockingIOError:
            return
        except OSError as error:
            return self._finish(error)
        self._reader.feed_data(data)
        if not data:
            self._reader.feed_eof()
        if not data or len(self._reader._buffer) > 2 * self._reader._limit:
            self._loop.remove_reader(self._socket)

    def _send(self) -> None:
        try:
            if self._unsent:
                del self._unsent[: self._socket.send(self._unsent[:_LARGEST_READ])]
            if self._is_ending and not self._unsent and not self._is_closing:
                self._socket.shutdown(socket.SHUT_WR)
        except BlockingIOError:
            pass
        except OSError as error:
            return self._finish(error)
        self._progress.set()
        if self._unsent:
            self._loop.add_writer(self._socket, self._send)
        elif self._is_closing:
            self._finish(None)
        else:
            self._loop.remove_writer(self._socket)

    def _finish(self, error: Any) -> None:
        self._loop.remove_reader(self._socket)
        self._loop.remove_writer(self._socket)
        self._socket.close()
        self._unsent.clear()
        self._is_closing = True
        self._reader.set_exception(error)
        self._reader.feed_eof()
        self._progress.set()
        self._closed.set()

    def get_extra_info(self, name: Any, default: Any = None) -> Any:
        return self._facts.get(name, default)

    def write(self, data: Any) -> None:
        if self._is_ending:
            raise RuntimeError("Cannot call write() after write_eof()")
        if not self._closed.is_set():
            self._unsent += data
            self._send()

    def writelines(self, data: Any) -> None:
        self.write(b"".join(data))

    def can_write_eof(self) -> bool:
        return True

    def write_eof(self) -> None:
        if not self._is_closing and not self._is_ending:
            self._is_ending = True
            self._send()

    async def drain(self) -> None:
        while len(self._unsent) > _DEFAULT_LIMIT:
            self._progress.clear()
            await self._progress.wait()
        if self._closed.is_set():
            await sleep(0)
            raise self._reader.exception() or ConnectionResetError("Connection lost")

    def is_closing(self) -> bool:
        return self._is_closing

    def close(self) -> None:
        if not self._is_closing:
            self._is_closing = True
            self._send()

    async def wait_closed(self) -> None:
        await sleep(0)
        await self._closed.wait()


def _streams_of(sock: Any, limit: int) -> Any:
    reader = StreamReader(limit)
    return reader, StreamWriter(sock, reader)


async def open_connection(
    host: Any = None, port: Any = None, *, limit: Any = _DEFAULT_LIMIT, sock: Any = None
) -> Any:
    if sock is not None:
        return _streams_of(sock, limit)
    choices = socket.getaddrinfo(host, port, type=socket.SOCK_STREAM)
    for choice in choices:
        sock = socket.socket(choice[0])
        try:
            sock.setblocking(False)
            await get_running_loop().sock_connect(sock, choice[4])
            return _streams_of(sock, limit)
        except BaseException as error:
            sock.close()
            if choice is choices[-1] or not isinstance(error, OSError):
                raise


class Server:
    def __init__(self, sockets: Any, welcome: Any) -> None:
        self.sockets, self._loop, self._welcome = tuple(sockets), get_running_loop(), welcome
        self._forever: Any = None
        for sock in self.sockets:
            sock.setblocking(False)
            self._loop.add_reader(sock, self._accept, sock)

    def _accept(self, sock: Any) -> None:
        try:
            connection = sock.accept()[0]
        except (BlockingIOError, ConnectionAbortedError):
            return
        self._welcome(connection)

    def get_loop(self) -> Any:
        return self._loop

    def is_serving(self) -> bool:
        return bool(self.sockets)

    async def start_serving(self) -> None:
        await sleep(0)

    async def serve_forever(self) -> None:
        if not self.sockets:
            raise RuntimeError(f"server {self!r} is closed")
        self._forever = self._loop.create_future()
        try:
            await self._forever
        finally:
            self.close()

    def close(self) -> None:
        sockets, self.sockets = self.sockets, ()
        for sock in sockets:
            self._loop.remove_reader(sock)
            sock.close()
        if self._forever is not None:
            self._forever.cancel()

    async def wait_closed(self) -> None:
        pass

    async def __aenter__(self) -> Any:
        return self

    async def __aexit__(self, *exception: Any) -> None:
        self.close()


async def start_server(
    client_connected_cb: Any,
    host: Any = None,
    port: Any = None,
    *,
    limit: Any = _DEFAULT_LIMIT,
    sock: Any = None,
    backlog: Any = 100,
) -> Server:
    def welcome(connection: Any) -> None:
        outcome = client_connected_cb(*_streams_of(connection, limit))
        if iscoroutine(outcome):
            get_running_loop().create_task(outcome)

    if sock is None:
        choices = socket.getaddrinfo(
            host or None, port, 0, socket.SOCK_STREAM, 0, socket.AI_PASSIVE
        )
        sock = socket.create_server(choices[0][4], family=choices[0][0])
    sock.listen(backlog)
    await sleep(0)
    return Server([sock], welcome)
