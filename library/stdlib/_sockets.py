"""`socket.socket`. A call is made so that it cannot block, and is repeated when it may succeed."""

from typing import Any

from .. import _runtime as rt
from ..builtins.binary_streams import BufferedReader, BufferedWriter, fill
from ..builtins.text_streams import TextIOWrapper
from . import errno
from ._addresses import address_in, c_address, enums, named
from ._descriptors import O_CLOEXEC, O_NONBLOCK, bytes_of, dup, filled_part, set_blocking
from ._descriptors import get_inheritable as is_inheritable
from ._descriptors import set_inheritable as make_inheritable
from ._io_bases import BufferedRWPair, _RawIOBase
from ._kernel import attempt, c_int, call, checked, number_at, packed
from ._signals import ignore_broken_pipes
from ._waiting import TO_READ, TO_WRITE, deadline_after, nanoseconds_of, wait_for_events

SOL_SOCKET = 1
SO_TYPE = 3
SO_ERROR = 4
SO_PROTOCOL = 38
SO_DOMAIN = 39

_CLOSE = 3
_SOCKET = 41
_CONNECT = 42
_SENDTO = 44
_RECVFROM = 45
_SHUTDOWN = 48
_BIND = 49
_LISTEN = 50
_GETSOCKNAME = 51
_GETPEERNAME = 52
_SOCKETPAIR = 53
_SETSOCKOPT = 54
_GETSOCKOPT = 55
_ACCEPT4 = 288
_DONT_WAIT = 64
_WAIT_FOR_ALL = 256
_ADDRESS_SIZE = 128
_LARGEST_PIECE = 1 << 18

_default_timeout: Any = [None]


def _checked_timeout(seconds: Any) -> Any:
    if seconds is not None and nanoseconds_of(seconds) < 0:
        raise ValueError("Timeout value out of range")
    return None if seconds is None else float(seconds)


def getdefaulttimeout() -> Any:
    return _default_timeout[0]


def setdefaulttimeout(timeout: Any, /) -> None:
    _default_timeout[0] = _checked_timeout(timeout)


class socket:
    """It stays open until the files of `makefile` are closed too. `_files` counts them."""

    __module__ = "socket"
    __slots__ = ("_descriptor", "_family", "_kind", "_protocol", "_timeout", "_files", "_is_closed")

    def __init__(
        self, family: Any = -1, type: Any = -1, proto: Any = -1, fileno: Any = None
    ) -> None:
        ignore_broken_pipes()
        if fileno is None:
            kind = 1 if type == -1 else c_int(type)
            self._descriptor = call(
                _SOCKET,
                2 if family == -1 else c_int(family),
                kind | O_CLOEXEC,
                max(c_int(proto), 0),
            )
        else:
            kind, self._descriptor = 0, c_int(fileno)
        self._files, self._is_closed = 0, False
        self._family = self.getsockopt(SOL_SOCKET, SO_DOMAIN)
        self._kind, self._protocol = self.getsockopt(SOL_SOCKET, SO_TYPE), max(c_int(proto), 0)
        self._timeout: Any = None
        if kind & O_NONBLOCK or getdefaulttimeout() is not None:
            self.settimeout(0 if kind & O_NONBLOCK else getdefaulttimeout())

    def __enter__(self) -> Any:
        return self

    def __exit__(self, /, *exception: Any) -> None:
        self.close()

    def __repr__(self) -> str:
        facts = f"fd={self._descriptor}, family={self._family}, type={self._kind}"
        facts += f", proto={self._protocol}"
        for label, number in (("laddr", _GETSOCKNAME), ("raddr", _GETPEERNAME)):
            try:
                facts += f", {label}={address}" if (address := self._address(number)) else ""
            except OSError:
                pass
        state = " [closed]" if self._is_closed else ""
        return f"<{type(self).__module__}.{type(self).__qualname__}{state} {facts}>"

    def __del__(self) -> None:
        if getattr(self, "_descriptor", -1) >= 0:
            attempt(_CLOSE, self._descriptor)

    @property
    def family(self) -> Any:
        return named(enums().AddressFamily, self._family)

    @property
    def type(self) -> Any:
        return named(enums().SocketKind, self._kind)

    @property
    def proto(self) -> Any:
        return self._protocol

    def fileno(self) -> Any:
        return self._descriptor

    def detach(self) -> Any:
        descriptor, self._descriptor, self._is_closed = self._descriptor, -1, True
        return descriptor

    def close(self) -> None:
        self._is_closed = True
        if self._files == 0 and self._descriptor >= 0:
            call(_CLOSE, self.detach())

    def dup(self) -> Any:
        twin = socket(proto=self._protocol, fileno=dup(self._descriptor))
        twin.settimeout(self._timeout)
        return twin

    def get_inheritable(self) -> Any:
        return is_inheritable(self._descriptor)

    def set_inheritable(self, inheritable: Any) -> None:
        make_inheritable(self._descriptor, inheritable)

    def gettimeout(self) -> Any:
        return self._timeout

    def settimeout(self, timeout: Any, /) -> None:
        self._timeout = _checked_timeout(timeout)
        set_blocking(self._descriptor, timeout is None)

    def getblocking(self) -> Any:
        return self._timeout != 0

    def setblocking(self, flag: Any, /) -> None:
        self.settimeout(None if flag else 0)

    def getsockopt(self, level: Any, option: Any, buflen: Any = None, /) -> Any:
        room = bytearray(4 if buflen is None else c_int(buflen))
        size = packed(4, [len(room)])
        call(_GETSOCKOPT, self._descriptor, c_int(level), c_int(option), room, size)
        return number_at(room, 0, 4) if buflen is None else filled_part(room, number_at(size, 0, 4))

    def setsockopt(self, level: Any, option: Any, value: Any, /) -> None:
        data = packed(4, [c_int(value)]) if isinstance(value, int) else bytes_of(value)
        call(_SETSOCKOPT, self._descriptor, c_int(level), c_int(option), data, len(data))

    def _address(self, number: int) -> Any:
        room, size = bytearray(_ADDRESS_SIZE), packed(4, [_ADDRESS_SIZE])
        call(number, self._descriptor, room, size)
        return address_in(room[: number_at(size, 0, 4)])

    def getsockname(self) -> Any:
        return self._address(_GETSOCKNAME)

    def getpeername(self) -> Any:
        return self._address(_GETPEERNAME)

    def bind(self, address: Any, /) -> None:
        record = c_address(self._family, address, "bind")
        call(_BIND, self._descriptor, record, len(record))

    def listen(self, backlog: Any = 128, /) -> None:
        call(_LISTEN, self._descriptor, max(c_int(backlog), 0))

    def shutdown(self, how: Any, /) -> None:
        call(_SHUTDOWN, self._descriptor, c_int(how))

    def _wait(self, events: int, deadline: Any) -> None:
        if not wait_for_events([(self._descriptor, events)], deadline)[0]:
            raise TimeoutError("timed out")

    @rt.shared
    def _patiently(self, events: int, flags: int, action: Any) -> int:
        deadline = deadline_after(self._timeout)
        while (outcome := action()) == -errno.EAGAIN and self._timeout != 0:
            if flags & _DONT_WAIT and self._timeout is None:
                break
            self._wait(events, deadline)
        return checked(outcome)

    def _at_once(self, number: int, *arguments: Any) -> Any:
        """For the calls that have no flag against waiting."""
        if self._timeout is not None:
            return attempt(number, self._descriptor, *arguments)
        set_blocking(self._descriptor, False)
        try:
            return attempt(number, self._descriptor, *arguments)
        finally:
            set_blocking(self._descriptor, True)

    def _connect(self, address: Any, function: str) -> Any:
        record = c_address(self._family, address, function)
        number = -self._at_once(_CONNECT, record, len(record))
        if number != errno.EINPROGRESS or self._timeout == 0:
            return number
        self._wait(TO_WRITE, deadline_after(self._timeout))
        return self.getsockopt(SOL_SOCKET, SO_ERROR)

    def connect(self, address: Any, /) -> None:
        checked(-self._connect(address, "connect"))

    def connect_ex(self, address: Any, /) -> Any:
        try:
            return self._connect(address, "connect_ex")
        except TimeoutError:
            return errno.EAGAIN

    def accept(self) -> Any:
        room, size = bytearray(_ADDRESS_SIZE), packed(4, [_ADDRESS_SIZE])
        accepted = self._patiently(
            TO_READ, 0, lambda: self._at_once(_ACCEPT4, room, size, O_CLOEXEC)
        )
        address = address_in(room[: number_at(size, 0, 4)])
        return socket(proto=self._protocol, fileno=accepted), address

    def recvfrom(self, bufsize: Any, flags: Any = 0, /) -> Any:
        if c_int(bufsize) < 0:
            raise ValueError("negative buffersize in recv")
        room, how = bytearray(c_int(bufsize)), c_int(flags) & ~_WAIT_FOR_ALL | _DONT_WAIT
        source, size = bytearray(_ADDRESS_SIZE), packed(4, [_ADDRESS_SIZE])
        count = self._patiently(
            TO_READ,
            c_int(flags),
            lambda: attempt(_RECVFROM, self._descriptor, room, len(room), how, source, size),
        )
        return filled_part(room, count), address_in(source[: number_at(size, 0, 4)])

    def recv(self, bufsize: Any, flags: Any = 0, /) -> Any:
        data = piece = self.recvfrom(bufsize, flags)[0] if bufsize else b""
        while flags & _WAIT_FOR_ALL and self._kind == 1 and piece and len(data) < bufsize:
            piece = self.recvfrom(bufsize - len(data), flags)[0]
            data += piece
        return data

    def recv_into(self, buffer: Any, nbytes: Any = 0, flags: Any = 0) -> Any:
        def receive(room: int) -> Any:
            if not 0 <= nbytes <= room:
                raise ValueError("buffer too small for requested bytes")
            return self.recv(nbytes or room, flags)

        return fill(buffer, "recv_into", receive)

    def _send(self, data: bytes, flags: int, record: Any) -> int:
        target, how = record or 0, flags | _DONT_WAIT
        return self._patiently(
            TO_WRITE,
            flags,
            lambda: attempt(_SENDTO, self._descriptor, data, len(data), how, target, len(record)),
        )

    def send(self, data: Any, flags: Any = 0, /) -> int:
        whole = bytes_of(data)
        if self._timeout is not None or flags & _DONT_WAIT:
            return self._send(whole, c_int(flags), b"")
        self.sendall(whole, flags)
        return len(whole)

    def sendall(self, data: Any, flags: Any = 0, /) -> None:
        whole = bytes_of(data)
        done = self._send(whole, c_int(flags), b"")
        while done < len(whole):
            done += self._send(whole[done : done + _LARGEST_PIECE], c_int(flags), b"")

    def sendto(self, data: Any, flags: Any, address: Any = rt.OMITTED, /) -> int:
        how, target = (0, flags) if address is rt.OMITTED else (c_int(flags), address)
        return self._send(bytes_of(data), how, c_address(self._family, target, "sendto"))

    def makefile(
        self,
        mode: Any = "r",
        buffering: Any = None,
        *,
        encoding: Any = None,
        errors: Any = None,
        newline: Any = None,
    ) -> Any:
        if mode.strip("rwb"):
            raise ValueError(f"invalid mode {mode!r} (only r, w, b allowed)")
        if buffering == 0 and "b" not in mode:
            raise ValueError("unbuffered streams must be binary")
        raw, size = SocketIO(self, mode), 8192 if buffering is None or buffering < 0 else buffering
        if buffering == 0:
            return raw
        if raw.readable() and raw.writable():
            stream: Any = BufferedRWPair(raw, raw, size)
        else:
            stream = BufferedReader(raw, size) if raw.readable() else BufferedWriter(raw, size)
        return stream if "b" in mode else TextIOWrapper(stream, encoding, errors, newline)


class SocketIO(_RawIOBase):
    __module__ = "socket"
    __slots__ = ("_socket", "mode")

    def __init__(self, sock: Any, mode: str) -> None:
        self._socket, self.mode = sock, mode
        sock._files += 1

    def readable(self) -> Any:
        return "r" in self.mode or "w" not in self.mode

    def writable(self) -> Any:
        return "w" in self.mode

    def fileno(self) -> Any:
        self._check_open()
        return self._socket.fileno()

    def readinto(self, buffer: Any, /) -> Any:
        self._check_open()
        try:
            return self._socket.recv_into(buffer)
        except BlockingIOError:
            return None

    def write(self, buffer: Any, /) -> Any:
        self._check_open()
        try:
            return self._socket.send(buffer)
        except BlockingIOError:
            return None

    def close(self) -> None:
        if not self.closed:
            _RawIOBase.close(self)
            self._socket._files -= 1
            if self._socket._is_closed:
                self._socket.close()


def socketpair(family: Any = None, type: Any = 1, proto: Any = 0) -> Any:
    ends, kind = bytearray(8), c_int(type) | O_CLOEXEC
    call(_SOCKETPAIR, 1 if family is None else c_int(family), kind, c_int(proto), ends)
    return socket(fileno=number_at(ends, 0, 4)), socket(fileno=number_at(ends, 4, 4))
