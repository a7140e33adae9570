import sys

for arguments in ((), ("text",), (2, "gone"), (13, "no", "a"), (17, "is", "a", None, "b"), (99, "x")):
    error = OSError(*arguments)
    print(repr(error), error, error.errno, error.strerror, error.filename, error.filename2)
print(BlockingIOError(11, "later", 5).characters_written, IOError is OSError)


class Refused(OSError):
    def __init__(self, who):
        super().__init__(2, f"{who} refused")


print(repr(Refused("disk")), Refused("disk").errno)

print(StopIteration().value, StopIteration(1, 2).value, SystemExit(1, 2).code, SystemExit().code)
stop = SystemExit(3)
stop.code = 4
print(stop.code, stop.args)

error = ImportError("lost", name="m", path="p")
print(error, error.msg, error.name, error.path)
print(AttributeError("a", name="n", obj=1).obj, NameError("a").name)
try:
    error.nothing
except AttributeError as caught:
    print(caught.name, sys.exc_info()[0].__name__, sys.exception() is caught)
try:
    nowhere
except NameError as caught:
    print(caught.name)
print(sys.exc_info())

error = SyntaxError("bad", ("dir/file.py", 3, 1, "x ="))
print(error, error.offset, error.text, error.end_lineno, IndentationError("deep"), TabError().msg)

print(sys.version_info[:2], sys.version_info >= (3, 8), sys.float_info.max == sys.float_info[0])
print(sys.int_info, sys.getdefaultencoding())
