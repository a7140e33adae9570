import contextlib
import copy
import errno
import io
import sys


def attempt(*actions):
    for action in actions:
        try:
            print(repr(action()))
        except Exception as error:
            print(type(error).__name__, error)


text = io.StringIO("one\ntwö\nthree")
print(text.readline(), text.read(2), text.tell(), list(text), text.write("!"), text.getvalue())
print(text.seek(2), text.write("E"), text.seek(16), text.write("x"), repr(text.getvalue()))
print(text.seek(0), text.readlines(4), text.truncate(5), text.seek(0, io.SEEK_END), text.encoding)
twin = copy.copy(text)
text.label = "kept"
print(1, 2, sep="-", file=text)
print(repr(text.getvalue()), repr(twin.getvalue()), copy.deepcopy(text).label, type(text))
for newline in (None, "", "\n", "\r", "\r\n"):
    lines = io.StringIO("a\rb\nc\r\nd", newline)
    print(lines.readlines(), repr(lines.newlines))
with contextlib.redirect_stdout(io.StringIO()) as captured:
    print("captured")
sys.stdin = io.StringIO("typed\n")
print(captured.getvalue(), input())
attempt(
    lambda: text.write(b"x"),
    lambda: text.seek(-1),
    lambda: text.seek(1, io.SEEK_CUR),
    lambda: text.read(1.5),
    text.fileno,
    lambda: io.StringIO(5),
    lambda: io.StringIO(newline="x"),
    text.close,
    text.getvalue,
    text.__enter__,
)

data = io.BytesIO(b"ab\ncd\nef")
space = bytearray(2)
print(data.readline(), data.readinto(space), space, list(data), data.seek(-3, 2), data.read1(1))
print(data.seek(10), data.read(), data.write(memoryview(b"zz")), data.getvalue(), data.tell())
with data.getbuffer() as view:
    view[0] = 65
    attempt(lambda: data.write(b"more"))
print(data.truncate(6), data.seek(0), data.readlines(3), copy.copy(data).read())
attempt(lambda: data.write("x"), lambda: data.seek(-1), data.detach, data.close, data.read)

under = io.BytesIO()
wrapper = io.TextIOWrapper(under, encoding="utf-16", newline="\r\n")
print(wrapper, wrapper.write("é\nz"), under.getvalue(), wrapper.flush(), under.getvalue())
print(wrapper.seek(0), wrapper.readlines(), wrapper.buffer is under, wrapper.detach() is under)
attempt(wrapper.read, lambda: under.closed)
with io.TextIOWrapper(io.BytesIO(b"a\r\n\xe9\n"), "latin-1") as wrapper:
    print(repr(wrapper.readline()), wrapper.tell(), repr(wrapper.read()), wrapper.line_buffering)
print(wrapper.closed, wrapper.buffer.closed)


class Trickle(io.RawIOBase):
    def __init__(self, contents=b""):
        self.contents = contents

    def readable(self):
        return True

    writable = readable

    def readinto(self, buffer):
        piece = self.contents[: min(3, len(buffer))]
        self.contents = self.contents[len(piece) :]
        buffer[: len(piece)] = piece
        return len(piece)

    def write(self, buffer):
        self.contents += bytes(buffer[:2])
        return len(buffer[:2])


raw = Trickle(b"first\nsecond\nthird")
print(raw.read(5), raw.readline(), raw.readlines(), raw.seekable(), raw.closed)
reader = io.BufferedReader(Trickle(b"first\nsecond\nthird"))
print(reader, reader.peek(), reader.read(4), reader.readline(), reader.read1(), reader.read())
print(list(io.TextIOWrapper(io.BufferedReader(Trickle("à\nb".encode())), "utf-8")))
with io.BufferedWriter(raw) as writer:
    print(writer.write(b"hello"), raw.contents, writer.raw is raw)
print(raw.contents, raw.closed)
pair = io.BufferedRWPair(Trickle(b"in\nput"), Trickle())
both = io.BufferedRandom(io.BytesIO(b"abcdef"))
print(pair.readline(), pair.write(b"out"), both.read(2), both.write(b"X"), both.seek(0), both.read())
attempt(raw.flush, Trickle().tell, lambda: reader.write(b""), lambda: io.BufferedRandom(Trickle()))


class Shouting(io.TextIOBase):
    def write(self, text):
        return sys.stdout.write(text.upper())


class Counting(io.StringIO):
    def __init__(self, start):
        super().__init__()
        self.count = start

    def write(self, text):
        self.count += 1
        return super().write(text)


counting = Counting(10)
print("quiet", file=Shouting())
counting.writelines(["a", "b"])
print(counting.count, counting.getvalue())
attempt(Shouting().read, io.IOBase().fileno, io.RawIOBase().read, io.BufferedIOBase().read1)
try:
    Shouting().tell()
except ValueError as error:
    print(repr(error), isinstance(error, OSError), error.errno)

decoder = io.IncrementalNewlineDecoder(None, translate=True)
print([decoder.decode(piece) for piece in ("a\r", "\nb\r", "c")], decoder.newlines)

kinds = io.IOBase, io.RawIOBase, io.BufferedIOBase, io.TextIOBase, io.TextIOWrapper
with io.FileIO("/dev/null", "r+") as null, io.open("/dev/null") as opened:
    for stream in (twin, data, raw, reader, null, opened, opened.buffer, sys.stdout, "text"):
        print(type(stream).__name__, [isinstance(stream, kind) for kind in kinds])
    print(null, io.BufferedReader(null), io.TextIOWrapper(opened.buffer, "ascii"), io.open is open)

try:
    io.FileIO("/no/such/file")
except OSError as error:
    print(error.errno == errno.ENOENT, errno.errorcode[error.errno])
print(errno.EWOULDBLOCK, errno.errorcode[errno.ERFKILL], len(errno.errorcode), io.DEFAULT_BUFFER_SIZE)

sys.stdout = io.TextIOWrapper(sys.stdout.detach(), encoding="ascii", errors="backslashreplace")
print("déjà")
