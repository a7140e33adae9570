"""The settings of terminals."""

from typing import Any

from .. import _runtime as rt
from ..builtins.os_errors import system_error
from ._descriptors import IOCTL
from ._kernel import attempt, c_int, descriptor_of, number_at

# Flags of input, output, the line, and editing.
IGNBRK = 1
BRKINT = 2
IGNPAR = 4
PARMRK = 8
INPCK = 0x10
ISTRIP = 0x20
INLCR = 0x40
IGNCR = 0x80
ICRNL = 0x100
IXON = 0x400
IXANY = 0x800
IXOFF = 0x1000
IMAXBEL = 0x2000

OPOST = 1
ONLCR = 4
OCRNL = 8
ONOCR = 0x10
ONLRET = 0x20

CSIZE = 0x30
CS5 = 0
CS6 = 0x10
CS7 = 0x20
CS8 = 0x30
CSTOPB = 0x40
CREAD = 0x80
PARENB = 0x100
PARODD = 0x200
HUPCL = 0x400
CLOCAL = 0x800
CBAUD = 0x100F
CRTSCTS = 0x80000000

ISIG = 1
ICANON = 2
ECHO = 8
ECHOE = 0x10
ECHOK = 0x20
ECHONL = 0x40
NOFLSH = 0x80
TOSTOP = 0x100
ECHOCTL = 0x200
ECHOKE = 0x800
IEXTEN = 0x8000

# The places of the control characters.
VINTR = 0
VQUIT = 1
VERASE = 2
VKILL = 3
VEOF = 4
VTIME = 5
VMIN = 6
VSTART = 8
VSTOP = 9
VSUSP = 10
VEOL = 11
VREPRINT = 12
VDISCARD = 13
VWERASE = 14
VLNEXT = 15
VEOL2 = 16
NCCS = 32

B0 = 0
B300 = 7
B1200 = 9
B2400 = 11
B4800 = 12
B9600 = 13
B19200 = 14
B38400 = 15
B57600 = 4097
B115200 = 4098
B230400 = 4099

TCSANOW = 0
TCSADRAIN = 1
TCSAFLUSH = 2
TCIFLUSH = 0
TCOFLUSH = 1
TCIOFLUSH = 2
TCOOFF = 0
TCOON = 1
TCIOFF = 2
TCION = 3

TCGETS = 0x5401
TCSETS = 0x5402
TCSBRK = 0x5409
TCXONC = 0x540A
TCFLSH = 0x540B
TIOCSCTTY = 0x540E
TIOCGPGRP = 0x540F
TIOCSPGRP = 0x5410
TIOCOUTQ = 0x5411
TIOCGWINSZ = 0x5413
TIOCSWINSZ = 0x5414
FIONREAD = 0x541B
FIONBIO = 0x5421
TIOCNOTTY = 0x5422

# The kernel's record has four words of flags and a byte before the control characters.
_CHARACTERS_AT = 17


class error(Exception):
    __module__ = "termios"


def _control(fd: Any, request: int, argument: Any) -> Any:
    outcome = attempt(IOCTL, descriptor_of(fd), request, argument)
    if outcome < 0:
        raise error(*system_error(-outcome, None, None).args)
    return argument


def _settings(fd: Any) -> Any:
    return _control(fd, TCGETS, bytearray(_CHARACTERS_AT + NCCS))


def tcgetattr(fd: Any, /) -> Any:
    record = _settings(fd)
    flags = [number_at(record, offset, 4, False) for offset in range(0, 16, 4)]
    characters: Any = [bytes([code]) for code in record[_CHARACTERS_AT:]]
    if not flags[3] & ICANON:
        characters[VMIN], characters[VTIME] = characters[VMIN][0], characters[VTIME][0]
    speed = flags[2] & CBAUD
    return [*flags, speed, speed, characters]


def _character_code(character: Any) -> Any:
    if isinstance(character, int):
        return character & 0xFF
    if not isinstance(character, bytes) or len(character) != 1:
        raise TypeError("tcsetattr: elements of attributes must be characters or integers")
    return character[0]


def tcsetattr(fd: Any, when: Any, attributes: Any, /) -> None:
    if not isinstance(attributes, list) or len(attributes) != 7:
        raise TypeError("tcsetattr, arg 3: must be 7 element list")
    record, characters = _settings(fd), attributes[6]
    if not isinstance(characters, list) or len(characters) != NCCS:
        raise TypeError(f"tcsetattr: attributes[6] must be {NCCS} element list")
    flags, speed = [rt.index(each) for each in attributes[:4]], rt.index(attributes[5])
    if speed & ~CBAUD or not TCSANOW <= c_int(when) <= TCSAFLUSH:
        raise error(22, "Invalid argument")
    flags[2] = flags[2] & ~CBAUD | speed
    record[:16] = b"".join([(each & 0xFFFFFFFF).to_bytes(4, "little") for each in flags])
    record[_CHARACTERS_AT:] = bytes([_character_code(each) for each in characters])
    _control(fd, TCSETS + c_int(when), record)


def tcdrain(fd: Any, /) -> None:
    _control(fd, TCSBRK, 1)


def tcflush(fd: Any, queue: Any, /) -> None:
    _control(fd, TCFLSH, c_int(queue))


def tcflow(fd: Any, action: Any, /) -> None:
    _control(fd, TCXONC, c_int(action))


def tcgetwinsize(fd: Any, /) -> Any:
    window = _control(fd, TIOCGWINSZ, bytearray(8))
    return number_at(window, 0, 2, False), number_at(window, 2, 2, False)


def tcsetwinsize(fd: Any, winsize: Any, /) -> None:
    if len(winsize) != 2:
        raise TypeError("tcsetwinsize, arg 2: must be a two-item sequence")
    sizes = [rt.index(each) for each in winsize]
    if not all([0 <= each <= 0xFFFF for each in sizes]):
        raise OverflowError("winsize value(s) out of range.")
    window = _control(fd, TIOCGWINSZ, bytearray(8))
    window[:4] = b"".join([each.to_bytes(2, "little") for each in sizes])
    _control(fd, TIOCSWINSZ, window)
