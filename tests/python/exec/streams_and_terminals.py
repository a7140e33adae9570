# The C modules that packages import as they load: _bz2, marshal, fcntl, termios and _string.
import _bz2
import _string
import fcntl
import marshal
import os
import termios


def attempt(function, *args):
    try:
        print(function(*args))
    except Exception as error:
        print(type(error).__name__, error)


def compression():
    data = b"".join([b"%d," % (n * n % 1009) for n in range(200)])
    packer, unpacker = _bz2.BZ2Compressor(1), _bz2.BZ2Decompressor()
    packed = packer.compress(data) + packer.compress(b"") + packer.flush()
    print(len(packed), packed[:12], packed[-6:])
    print(unpacker.decompress(packed[:20]), unpacker.needs_input)
    print(unpacker.decompress(packed[20:] + b"rest", 9), unpacker.needs_input, unpacker.eof)
    print(unpacker.decompress(b"") == data[9:], unpacker.eof, unpacker.unused_data)
    attempt(unpacker.decompress, b"")
    attempt(packer.flush)
    attempt(_bz2.BZ2Compressor, 10)
    attempt(_bz2.BZ2Decompressor().decompress, b"not bzip2")


def marshalling():
    values = [1, -(2**70), 2**31, 1.5, 2j, "é", b"x", (None, True, ...), {1: {2}}, frozenset()]
    print(marshal.dumps(values, 2))
    print([marshal.loads(marshal.dumps(values, edition)) == values for edition in range(5)])
    values.append(values)
    back = marshal.loads(marshal.dumps(values))
    print(back[-1] is back, marshal.loads(b"\xa9\x02\xda\x01ar\x01\x00\x00\x00"))
    attempt(marshal.dumps, object())
    for wrong in (b"", b"i\x01", b"?", b"r\x00\x00\x00\x00"):
        attempt(marshal.loads, wrong)


def descriptors():
    reader, writer = os.pipe()
    os.write(writer, b"abc")
    count = bytearray(4)
    print(fcntl.ioctl(reader, termios.FIONREAD, count), count)
    print(fcntl.ioctl(reader, termios.FIONREAD, bytes(4)), fcntl.fcntl(writer, fcntl.F_GETFL))
    attempt(fcntl.flock, reader, 0)
    attempt(fcntl.lockf, reader, 0)
    attempt(termios.tcgetattr, reader)
    master, terminal = os.openpty()
    settings = termios.tcgetattr(terminal)
    settings[3] &= ~(termios.ICANON | termios.ECHO)
    settings[6][termios.VMIN] = 2
    termios.tcsetattr(terminal, termios.TCSADRAIN, settings)
    settings = termios.tcgetattr(terminal)
    print(settings[3] & termios.ECHO, settings[6][termios.VMIN], len(settings[6]))
    termios.tcsetwinsize(terminal, (24, 80))
    print(termios.tcgetwinsize(master), os.ttyname(terminal).startswith("/dev/pts/"))


compression()
marshalling()
descriptors()
first, steps = _string.formatter_field_name_split("a.b[0][c]")
print(first, list(steps), list(_string.formatter_parser("a{b!r:3}")))
