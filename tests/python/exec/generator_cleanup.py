import sys


def guarded(label):
    try:
        while True:
            try:
                print(label, "got", (yield label))
            except KeyError as error:
                print(label, "caught", repr(error))
    finally:
        print(label, "cleans up")


def delegating():
    try:
        yield from guarded("inner")
    except ValueError:
        yield "recovered"
    return "result"


outer = delegating()
print(next(outer), outer.send(1), outer.throw(KeyError(2)), outer.throw(ValueError))
try:
    next(outer)
except StopIteration as stop:
    print(stop.value)
outer = delegating()
next(outer)
outer.close()


def stubborn():
    try:
        yield
    except GeneratorExit:
        yield


def handling():
    try:
        raise KeyError("own")
    except KeyError:
        yield sys.exc_info()[1]
        yield sys.exc_info()[1]


def stopping():
    yield next(iter([]))


def reentering():
    yield next(itself)


itself = reentering()
started = stubborn()
next(started)
for action in (started.close, stopping().__next__, itself.__next__, lambda: stopping().send(1)):
    try:
        action()
    except (RuntimeError, ValueError, TypeError) as error:
        print(repr(error), repr(error.__cause__))
try:
    print(list(next(iter([])) for _ in "a"))
except RuntimeError as error:
    print(error)

paused = handling()
print(repr(next(paused)), sys.exc_info())
try:
    paused.throw(ValueError)
except ValueError as error:
    print(repr(error.__context__))


def raise_again():
    raise


try:
    try:
        1 / 0
    except ZeroDivisionError:
        try:
            raise_again()
        finally:
            [][0]
except IndexError as error:
    print(repr(error.__context__), error.__suppress_context__)

try:
    raise ExceptionGroup("all", [KeyError(1), ValueError(2), KeyError(3)])
except* KeyError as group:
    print(group.exceptions)
except* ValueError as group:
    print(repr(group))
