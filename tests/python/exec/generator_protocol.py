# The states of a generator, and what ends an iteration.
def reenters():
    yield 1
    yield from running


running = reenters()
print(next(running))
try:
    next(running)
except ValueError as error:
    print(error)
print(list(running), list(running))


def fails():
    yield 1
    raise KeyError("inside")


failing = fails()
try:
    list(failing)
except KeyError as error:
    print(error, next(failing, "ended"), next(failing, "ended"))


class Countdown:
    def __init__(self):
        self.left = 2

    def __iter__(self):
        return self

    def __next__(self):
        if self.left == 0:
            raise StopIteration("lift-off")
        self.left -= 1
        return self.left


def delegates():
    print((yield from Countdown()))


print(list(delegates()))


class Unfinished:
    def __enter__(self):
        print("entered")


try:
    with Unfinished():
        pass
except TypeError as error:
    print(error)


def countdown(n):
    return "done" if n == 0 else countdown(n - 1)


def endless(n):
    return endless(n + 1)


try:
    print(countdown(500), endless(0))
except RecursionError:
    print("too deep")
