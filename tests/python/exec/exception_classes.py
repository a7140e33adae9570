for error in (
    Exception(),
    ValueError("text"),
    ValueError(1, "two"),
    TypeError((1, 2)),
    KeyError(),
    KeyError("key"),
    KeyError("a", "b"),
    StopIteration(5),
    SystemExit("bye"),
    OSError("plain"),
    OSError(999, "odd"),
    FileNotFoundError(2, "No such file or directory", "a.txt"),
    UserWarning(None),
):
    print(repr(error), "|", error, "|", error.args)

print(StopIteration().value, StopIteration(1, 2).value)
print(SystemExit().code, SystemExit(2).code, SystemExit(1, 2).code)
denied = PermissionError(13, "Permission denied", "b.txt")
print(denied.errno, denied.strerror, denied.filename, OSError("x").errno, OSError().filename)
print(IOError is OSError, ValueError, KeyError.__name__)

bases = (ArithmeticError, LookupError, OSError, RuntimeError, NameError, ValueError, Exception)
for kind in (
    ZeroDivisionError,
    OverflowError,
    IndexError,
    KeyError,
    BrokenPipeError,
    TimeoutError,
    RecursionError,
    NotImplementedError,
    UnboundLocalError,
    UnicodeError,
    EOFError,
    DeprecationWarning,
    GeneratorExit,
    KeyboardInterrupt,
):
    print(kind.__name__, [base.__name__ for base in bases if issubclass(kind, base)])


class Quiet(Exception):
    def __init__(self, code, detail=None):
        self.code = code


class Worded(KeyError):
    def __str__(self):
        return "worded " + super().__str__()


class Carrying(StopIteration):
    def __init__(self, value):
        self.value = value * 2


print(repr(Quiet(1, "x")), repr(Quiet(2, detail="y")), Quiet(3).code)
print(Worded("k"), repr(Worded("k")), Carrying(2).value)
changed = ValueError("before")
changed.args = ("after", 1)
changed.extra = "more"
print(changed, changed.extra, changed == changed, changed == ValueError("after", 1))
try:
    {}[1, 2]
except KeyError as error:
    print(error, error.args)
