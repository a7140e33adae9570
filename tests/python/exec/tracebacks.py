import sys
import types


def entries(error):
    traceback, found = error.__traceback__, []
    while traceback is not None:
        found.append(f"{traceback.tb_frame.f_code.co_name}:{traceback.tb_lineno}")
        traceback = traceback.tb_next
    return " ".join(found)


def show(action):
    try:
        action()
    except Exception as error:
        print(type(error).__name__, entries(error))


def divide(a, b):
    return a // b


def inlined():
    total = 0
    for k in range(3, -1, -1):
        total += divide(6, k)
    return total


def through_the_library():
    return sorted([2, 1, 0], key=lambda k: divide(1, k))


def through_an_operator():
    class Broken:
        def __add__(self, other):
            raise KeyError(other)

    return [Broken(), 1][len(sys.argv) - 1] + 1


def cleaned():
    try:
        inlined()
    finally:
        divide(1, 1)


def not_matched():
    try:
        try:
            inlined()
        except KeyError:
            pass
    except IndexError:
        pass


def raised_again():
    try:
        divide(1, 0)
    except ZeroDivisionError as error:
        raise error


def bare():
    try:
        divide(1, 0)
    except ZeroDivisionError:
        raise


def numbers():
    yield 1
    yield divide(1, 0)


def delegating():
    yield from numbers()


def comprehensions():
    return {k: [sum(divide(k, n) for n in (1, 0)) for _ in "a"] for k in (1,)}


def in_a_class():
    class Table:
        size = divide(1, 0)


def thrown():
    def waiting():
        try:
            yield
        finally:
            pass

    generator = waiting()
    next(generator)
    generator.throw(ValueError())


def recursive(depth=3):
    return 1 + (recursive(depth - 1) if depth else int("x"))


class Watching:
    def __enter__(self):
        return self

    def __exit__(self, kind, error, traceback):
        print("exit sees", entries(error), traceback is error.__traceback__)


def managed():
    with Watching():
        divide(1, 0)


for action in [
    inlined, through_the_library, through_an_operator, cleaned, not_matched, raised_again, bare,
    comprehensions, in_a_class, thrown, recursive, managed, lambda: list(delegating()),
]:
    show(action)


def caught_nearby():
    try:
        return divide(1, 0)
    except ZeroDivisionError as error:
        return entries(error)


print(caught_nearby())


def callers():
    frame, names = sys._getframe(1), []
    while frame:
        names.append((frame.f_code.co_qualname, frame.f_lineno))
        frame = frame.f_back
    return names


class Caller:
    def method(self):
        return [callers() for _ in "a"][0]


print(Caller().method(), sys._getframe().f_code.co_filename == __file__ == show.__code__.co_filename)
show(lambda: sys._getframe(50))

made = types.TracebackType(None, sys._getframe(), 0, 99)
print(entries(KeyError().with_traceback(made)), KeyError().__traceback__)
try:
    made.tb_next = made
except ValueError as error:
    print(error)
