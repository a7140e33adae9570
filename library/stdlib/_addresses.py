"""The addresses of sockets, as text and as the kernel has them. Names come from `/etc/hosts`."""

from typing import Any

from .. import _runtime as rt
from ._identity import uname
from ._kernel import number_at, packed, string_at
from ._path_names import decoded, fsencode

UNIX = 1
INET = 2
INET6 = 10
EAI_NONAME = -2
EAI_SERVICE = -8

_PASSIVE = 1
_NUMERIC_HOST = 4
_LONGEST_PATH = 107


class gaierror(OSError):
    __module__ = "socket"


class herror(OSError):
    __module__ = "socket"


def enums() -> Any:
    import _socket_enums  # type: ignore[import-not-found]

    return _socket_enums


def named(enumeration: Any, number: int) -> Any:
    try:
        return enumeration(number)
    except ValueError:
        return number


def _version_4(text: str) -> Any:
    parts = text.split(".")
    if len(parts) == 4 and all(it.isascii() and it.isdigit() for it in parts):
        if all(str(int(it)) == it and int(it) < 256 for it in parts):
            return bytes([int(it) for it in parts])
    return None


def _groups(text: str, may_end_in_version_4: bool) -> Any:
    groups = text.split(":") if text else []
    tail = _version_4(groups[-1]) if groups and may_end_in_version_4 else None
    if tail is not None:
        groups.pop()
    if any(not 0 < len(it) <= 4 or it.strip("0123456789abcdefABCDEF") for it in groups):
        return None
    return b"".join([int(it, 16).to_bytes(2) for it in groups]) + (tail or b"")


def _version_6(text: str) -> Any:
    start, gap, end = text.partition("::")
    left, right = _groups(start, not gap), _groups(end, True)
    if left is None or right is None:
        return None
    missing = 16 - len(left) - len(right)
    return left + bytes(missing) + right if (missing > 0 if gap else missing == 0) else None


def _numeric(family: int, text: str) -> Any:
    return _version_4(text) if family == INET else _version_6(text)


def inet_pton(family: Any, text: Any, /) -> Any:
    if family != INET and family != INET6:
        raise OSError(97, rt.describe_error(97))
    address = _numeric(family, text)
    if address is None:
        raise OSError("illegal IP address string passed to inet_pton")
    return address


def inet_aton(text: Any, /) -> Any:
    """The last of fewer than four numbers fills the bytes that are left."""
    try:
        numbers = [
            int(it, 16 if it[:2].lower() == "0x" else 8 if it[:1] == "0" else 10)
            for it in text.split(".")
        ]
        if len(numbers) <= 4 and text.replace(".", "").isalnum():
            return bytes(numbers[:-1]) + numbers[-1].to_bytes(5 - len(numbers))
    except (ValueError, OverflowError):
        pass
    raise OSError("illegal IP address string passed to inet_aton")


def inet_ntop(family: Any, address: Any, /) -> str:
    if family != INET and family != INET6:
        raise ValueError(f"unknown address family {family}")
    data = bytes(address)
    if len(data) != (4 if family == INET else 16):
        raise ValueError("invalid length of packed IP address string")
    dotted = ".".join([str(byte) for byte in data[-4:]])
    if family == INET:
        return dotted
    if data[:12] == bytes(10) + b"\xff\xff":
        return "::ffff:" + dotted
    if data[:12] == bytes(12) and data[12:14] != bytes(2):
        return "::" + dotted
    text = ":" + "".join([f"{int.from_bytes(data[at : at + 2]):x}:" for at in range(0, 16, 2)])
    for length in range(8, 1, -1):
        before, zeros, after = text.partition(":" + "0:" * length)
        if zeros:
            return f"{before[1:]}::{after[:-1]}"
    return text[1:-1]


def inet_ntoa(address: Any, /) -> str:
    if len(address) != 4:
        raise OSError("packed IP wrong length")
    return inet_ntop(INET, address)


def _listed_hosts(name: str) -> Any:
    try:
        with open("/etc/hosts", "rb") as file:
            rows = [line.partition("#")[0].split() for line in decoded(file.read()).split("\n")]
    except OSError:
        rows = []
    found = [row[0] for row in rows if name.lower() in [alias.lower() for alias in row[1:]]]
    return found or (["127.0.0.1"] if name == "localhost" else [])


@rt.shared
def _resolved(host: str, family: int, flags: int) -> Any:
    """Pairs of a family and a packed address."""
    is_numeric = flags & _NUMERIC_HOST or _version_4(host) or _version_6(host)
    texts = [host] if is_numeric else _listed_hosts(host)
    families = [each for each in (INET, INET6) if family in (0, each)]
    found = [(each, _numeric(each, text)) for each in families for text in texts]
    usable = [pair for pair in dict.fromkeys(found) if pair[1] is not None]
    if not usable:
        hint = "" if is_numeric else " (only /etc/hosts is searched)"
        raise gaierror(EAI_NONAME, "Name or service not known" + hint)
    return usable


def getaddrinfo(
    host: Any, port: Any, family: Any = 0, type: Any = 0, proto: Any = 0, flags: Any = 0
) -> Any:
    service = decoded(port) if isinstance(port, bytes) else str(port or 0)
    if not service.isdigit():
        raise gaierror(EAI_SERVICE, "Servname not supported for ai_socktype")
    usual = "0.0.0.0" if flags & _PASSIVE else "127.0.0.1"
    if family == INET6:
        usual = "::" if flags & _PASSIVE else "::1"
    name = usual if host is None else decoded(fsencode(host))
    kinds = [it for it in ((1, 6), (2, 17), (3, 0)) if type in (0, it[0]) and proto in (0, it[1])]
    return [
        (
            named(enums().AddressFamily, found),
            named(enums().SocketKind, kind),
            protocol,
            "",
            (inet_ntop(found, address), int(service)) + ((0, 0) if found == INET6 else ()),
        )
        for found, address in _resolved(name, rt.index(family), rt.index(flags))
        for kind, protocol in kinds
    ]


def gethostname() -> Any:
    return uname().nodename


def gethostbyname(host: Any, /) -> str:
    return inet_ntoa(_resolved(host or "0.0.0.0", INET, 0)[0][1])


def getfqdn(name: Any = "") -> Any:
    return gethostname() if name.strip() in ("", "0.0.0.0", "::") else name.strip()


def c_address(family: int, address: Any, function: str) -> Any:
    if family == UNIX:
        path = fsencode(address)
        if len(path) > _LONGEST_PATH:
            raise OSError("AF_UNIX path too long")
        return packed(2, [UNIX]) + path
    if family != INET and family != INET6:
        raise OSError(f"{function}(): bad family")
    name = "AF_INET" if family == INET else "AF_INET6"
    if not isinstance(address, tuple):
        raise TypeError(f"{function}(): {name} address must be tuple, not {rt.type_name(address)}")
    if not 2 <= len(address) <= (2 if family == INET else 4):
        raise TypeError(f"{name} address must be a pair (host, port)")
    host, port = decoded(fsencode(address[0])), rt.index(address[1])
    if not 0 <= port <= 0xFFFF:
        raise OverflowError(f"{function}(): port must be 0-65535.")
    host = "255.255.255.255" if host == "<broadcast>" else host
    number = _resolved(host or ("0.0.0.0" if family == INET else "::"), family, 0)[0][1]
    start = packed(2, [family]) + port.to_bytes(2)
    if family == INET:
        return start + number + bytes(8)
    flow, scope = [rt.index(it) for it in (address[2:] + (0, 0))[:2]]
    return start + flow.to_bytes(4) + number + scope.to_bytes(4, "little")


def address_in(record: Any) -> Any:
    family, port = number_at(record, 0, 2), int.from_bytes(record[2:4])
    if not record:
        return None
    if family == INET:
        return inet_ntoa(record[4:8]), port
    if family == INET6:
        flow, scope = int.from_bytes(record[4:8]), number_at(record, 24, 4, False)
        return inet_ntop(INET6, record[8:24]), port, flow, scope
    if family != UNIX:
        return family, bytes(record[2:])
    return bytes(record[2:]) if record[2:3] == b"\0" else decoded(string_at(record, 2))
