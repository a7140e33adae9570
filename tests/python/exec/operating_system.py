# os, os.path, time, warnings, atexit, contextvars, and files that fail.
import atexit
import contextvars
import io
import os
import os.path
import stat
import time
import warnings
from os import path


def fails(action, *arguments):
    try:
        print("no failure", action(*arguments))
    except Exception as error:
        print(type(error).__name__, error)


class Place(os.PathLike):
    def __fspath__(self):
        return "a/b"


def paths():
    for text in ["", "/", "//a//b/", "a/./b/../../..", "///x.tar.gz", ".rc", "a.b/c", "é/ü.txt"]:
        print(path.split(text), path.splitext(text), path.normpath(text), path.isabs(text))
    print(path.join("a", "", "b/", "c"), path.join("a", "/b"), path.join(b"a", b"b"))
    print(path.relpath("/a/b/c", "/a/d"), path.commonpath(["/a/b", "/a/bc"]), os.sep, os.name)
    print(path.commonprefix(["abc", "abd"]), os.fspath(Place()), path.basename(Place()))
    print(isinstance(Place(), os.PathLike), isinstance("a", os.PathLike), os.fsdecode(b"\xff") == "\udcff")
    fails(path.join, "a", b"b")
    fails(path.join, "a", 1)
    fails(os.fspath, 1)


def environment():
    os.environ["HOME"] = "/home/x/"
    os.environ.update(ONE="1")
    print(path.expanduser("~/a"), path.expandvars("$ONE-${ONE}-$NO_SUCH-${"), os.getenv("ONE"))
    print(os.system('test "$ONE" = 1 && exit 3') >> 8, os.environ.pop("ONE"), os.getenv("ONE", 0))
    fails(os.environ.__setitem__, "A", 1)
    fails(os.environ.__getitem__, "NO_SUCH")


def files():
    os.makedirs("a/b/c")
    os.makedirs("a/b", exist_ok=True)
    with open("a/b/file", "w") as file:
        file.write("hello")
    os.symlink("b", "a/link")
    os.chmod("a/b/file", 0o640)
    os.utime("a/b/file", (1, 2.5))
    status = os.stat("a/link/file")
    print(stat.filemode(status.st_mode), status.st_size, status.st_mtime, status[8], len(status))
    print([(top, sorted(folders), names) for top, folders, names in os.walk("a")])
    print([top for top, _, _ in os.walk(Place(), topdown=False)], os.listdir(b"a/b/c"))
    with os.scandir("a") as entries:
        print(sorted((it.path, it.is_dir(), it.is_symlink(), repr(it)) for it in entries))
    print(path.relpath(path.realpath("a/link/c/..")), os.readlink("a/link"), path.isfile("a"))
    fails(os.mkdir, "a")
    fails(os.rmdir, "a")
    fails(os.rename, "x", "y")
    fails(os.listdir, "a/b/file")
    fails(os.stat, None)
    fails(os.stat, "a\0")
    descriptor = os.open("a/b/file", os.O_RDWR)
    print(os.lseek(descriptor, 1, os.SEEK_SET), os.read(descriptor, 2), os.write(descriptor, b"XY"))
    with os.fdopen(descriptor) as file:
        print(file.seek(0), file.read(), os.fstat(file.fileno()).st_size)
    fails(os.close, descriptor)
    os.remove("a/b/file")
    os.unlink("a/link")
    os.removedirs("a/b/c")
    print(os.listdir(), len(os.urandom(5)), os.terminal_size((80, 24)))


def failing_files():
    reading, writing = os.pipe()
    with open(reading, "rb", buffering=0) as source:
        os.write(writing, b"abc")
        print(source.read(100))
        os.set_blocking(reading, False)
        print(source.read(100))
    sink = open(writing, "w")
    sink.write("lost")
    fails(sink.close)
    print(sink.closed)
    with open("/dev/full", "wb", buffering=0) as full:
        fails(full.write, b"x")
    pipes = [[open(end, mode) for end, mode in zip(os.pipe(), "rw")] for _ in range(50)]
    for source, sink in pipes:
        print("x", file=sink, flush=True)
    print({source.readline() for source, _ in pipes})
    print(io.TextIOWrapper(io.BytesIO(b"a\r\nb")).readlines())


def dates():
    date = time.gmtime(1234567890.5)
    print(date, date.tm_zone, time.asctime(date), time.strftime("%Y-%m-%d %j %a é", date))
    os.environ["TZ"] = "EST5EDT,M3.2.0,M11.1.0"
    time.tzset()
    print(time.tzname, time.timezone, time.altzone, time.daylight, time.ctime(1720000000))
    print(time.mktime((2024, 7, 3, 5, 46, 40, 0, 0, -1)), time.localtime(0).tm_gmtoff)
    fails(time.strftime, "", (2000, 13, 1, 0, 0, 0, 0, 1, 0))
    fails(time.struct_time, (1, 2))
    fails(time.sleep, -1)


def warned():
    with warnings.catch_warnings(record=True) as log:
        warnings.simplefilter("always")
        warnings.warn("first")
        warnings.warn(DeprecationWarning("second"))
        warnings.simplefilter("ignore", UserWarning)
        warnings.warn("unseen")
        warnings.simplefilter("error", FutureWarning)
        fails(warnings.warn, "raised", FutureWarning)
    print([(it.category.__name__, str(it.message)) for it in log])
    warnings.showwarning = lambda message, *place: print("shown", message)
    for _ in range(2):
        warnings.warn("once here")


def contexts():
    variable = contextvars.ContextVar("variable", default=0)
    token = variable.set(1)
    context = contextvars.copy_context()
    context.run(variable.set, 2)
    print(variable.get(), context[variable], token.old_value is contextvars.Token.MISSING)
    variable.reset(token)
    print(variable.get(), len(contextvars.copy_context()))


atexit.register(print, "last")
atexit.register(print, "first", end="!\n")
paths()
environment()
folder = f"/tmp/minipython-os-{os.getpid()}"
os.mkdir(folder)
os.chdir(folder)
files()
os.rmdir(folder)
failing_files()
dates()
warned()
contexts()
