# Too slow under GC stress.
import sys


def for_ever(n):
    return for_ever(n + 1) + 1


class Endless:
    def __repr__(self):
        return repr(self)


for action in (lambda: for_ever(0), lambda: repr(Endless()), lambda: for_ever(0)):
    try:
        action()
    except RecursionError:
        print("too deep")

sys.setrecursionlimit(300_000)


def depth(n):
    return 0 if n == 0 else 1 + depth(n - 1)


def is_even(n):
    return n == 0 or is_odd(n - 1)


def is_odd(n):
    return n != 0 and is_even(n - 1)


class Link:
    def __init__(self, rest):
        self.rest = rest

    def length(self):
        return 1 + (self.rest.length() if self.rest else 0)


def build(n):
    return None if n == 0 else (str(n), build(n - 1))


def count_digits(chain):
    return 0 if chain is None else len(chain[0]) + count_digits(chain[1])


def unwinding(n, log):
    try:
        if n == 0:
            raise ValueError("bottom")
        unwinding(n - 1, log)
    finally:
        log.append(n)


chain = None
for _ in range(100_000):
    chain = Link(chain)
print(depth(200_000), is_even(100_001), chain.length(), count_digits(build(100_000)))
log = []
try:
    unwinding(20_000, log)
except ValueError as error:
    print(error, len(log), log[:3])
