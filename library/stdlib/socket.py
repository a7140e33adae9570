"""Sockets of the families `AF_INET`, `AF_INET6` and `AF_UNIX`."""

from typing import Any

from .. import _runtime as rt
from ._addresses import EAI_NONAME as EAI_NONAME
from ._addresses import EAI_SERVICE as EAI_SERVICE
from ._addresses import enums
from ._addresses import gaierror as gaierror
from ._addresses import getaddrinfo as getaddrinfo
from ._addresses import getfqdn as getfqdn
from ._addresses import gethostbyname as gethostbyname
from ._addresses import gethostname as gethostname
from ._addresses import herror as herror
from ._addresses import inet_aton as inet_aton
from ._addresses import inet_ntoa as inet_ntoa
from ._addresses import inet_ntop as inet_ntop
from ._addresses import inet_pton as inet_pton
from ._descriptors import dup
from ._sockets import SO_DOMAIN as SO_DOMAIN
from ._sockets import SO_ERROR as SO_ERROR
from ._sockets import SO_PROTOCOL as SO_PROTOCOL
from ._sockets import SO_TYPE as SO_TYPE
from ._sockets import SOL_SOCKET as SOL_SOCKET
from ._sockets import SocketIO as SocketIO
from ._sockets import getdefaulttimeout as getdefaulttimeout
from ._sockets import setdefaulttimeout as setdefaulttimeout
from ._sockets import socket as socket
from ._sockets import socketpair as socketpair

AddressFamily = enums().AddressFamily
AF_UNSPEC = AddressFamily.AF_UNSPEC
AF_UNIX = AddressFamily.AF_UNIX
AF_INET = AddressFamily.AF_INET
AF_INET6 = AddressFamily.AF_INET6

SocketKind = enums().SocketKind
SOCK_STREAM = SocketKind.SOCK_STREAM
SOCK_DGRAM = SocketKind.SOCK_DGRAM
SOCK_RAW = SocketKind.SOCK_RAW
SOCK_RDM = SocketKind.SOCK_RDM
SOCK_SEQPACKET = SocketKind.SOCK_SEQPACKET
SOCK_NONBLOCK = SocketKind.SOCK_NONBLOCK
SOCK_CLOEXEC = SocketKind.SOCK_CLOEXEC

MsgFlag = enums().MsgFlag
MSG_OOB = MsgFlag.MSG_OOB
MSG_PEEK = MsgFlag.MSG_PEEK
MSG_TRUNC = MsgFlag.MSG_TRUNC
MSG_DONTWAIT = MsgFlag.MSG_DONTWAIT
MSG_WAITALL = MsgFlag.MSG_WAITALL
MSG_NOSIGNAL = MsgFlag.MSG_NOSIGNAL

AddressInfo = enums().AddressInfo
AI_PASSIVE = AddressInfo.AI_PASSIVE
AI_CANONNAME = AddressInfo.AI_CANONNAME
AI_NUMERICHOST = AddressInfo.AI_NUMERICHOST
AI_ADDRCONFIG = AddressInfo.AI_ADDRCONFIG

SO_REUSEADDR = 2
SO_BROADCAST = 6
SO_SNDBUF = 7
SO_RCVBUF = 8
SO_KEEPALIVE = 9
SO_LINGER = 13
SO_REUSEPORT = 15
SO_RCVTIMEO = 20
SO_SNDTIMEO = 21
SOMAXCONN = 4096
SHUT_RD = 0
SHUT_WR = 1
SHUT_RDWR = 2
IPPROTO_IP = 0
IPPROTO_ICMP = 1
IPPROTO_TCP = 6
IPPROTO_UDP = 17
IPPROTO_IPV6 = 41
SOL_TCP = 6
TCP_NODELAY = 1
TCP_KEEPIDLE = 4
TCP_KEEPINTVL = 5
TCP_KEEPCNT = 6
TCP_QUICKACK = 12
IP_TOS = 1
IP_TTL = 2
IPV6_V6ONLY = 26
INADDR_ANY = 0

has_ipv6 = True
error = OSError
timeout = TimeoutError
SocketType = socket
_GLOBAL_DEFAULT_TIMEOUT_ = object()


def htons(number: Any, /) -> int:
    return int.from_bytes(rt.index(number).to_bytes(2, "little"))


def htonl(number: Any, /) -> int:
    return int.from_bytes(rt.index(number).to_bytes(4, "little"))


ntohs = htons
ntohl = htonl


def fromfd(fd: Any, family: Any, type: Any, proto: Any = 0) -> socket:
    return socket(family, type, proto, dup(fd))


def create_connection(
    address: Any, timeout: Any = rt.OMITTED, source_address: Any = None, *, all_errors: Any = False
) -> socket:
    failures = []
    for family, kind, protocol, _, target in getaddrinfo(address[0], address[1], 0, 1):
        sock = socket(family, kind, protocol)
        try:
            if timeout is not rt.OMITTED and timeout is not _GLOBAL_DEFAULT_TIMEOUT_:
                sock.settimeout(timeout)
            if source_address:
                sock.bind(source_address)
            sock.connect(target)
            return sock
        except OSError as failure:
            sock.close()
            failures.append(failure)
    raise ExceptionGroup("create_connection failed", failures) if all_errors else failures[-1]


def create_server(
    address: Any,
    *,
    family: Any = 2,
    backlog: Any = None,
    reuse_port: Any = False,
    dualstack_ipv6: Any = False,
) -> socket:
    sock = socket(family)
    try:
        sock.setsockopt(SOL_SOCKET, SO_REUSEADDR, 1)
        if reuse_port:
            sock.setsockopt(SOL_SOCKET, SO_REUSEPORT, 1)
        if family == AF_INET6:
            sock.setsockopt(IPPROTO_IPV6, IPV6_V6ONLY, 0 if dualstack_ipv6 else 1)
        sock.bind(address)
        sock.listen(128 if backlog is None else backlog)
    except OSError:
        sock.close()
        raise
    return sock
