# The whole language, run by the evaluator.

exec(
    '''
def attempt(action):
    try:
        print(action())
    except Exception as error:
        print(type(error).__name__, error)

def counter(start, /, step=1, *, label: str):
    "Counts."
    def advance():
        nonlocal start
        start += step
        return f"{label!r:>{step + 4}}{start=}"
    return advance

advance = counter(1, 2, label="n")
print(advance(), advance(), advance.__qualname__, counter.__doc__, counter.__annotations__)
attempt(lambda: counter())
attempt(lambda: counter(1, 2, 3, label=""))
attempt(lambda: counter(start=1))
first, *middle, (last, _) = 1, 2, 3, "ab"
print(first, middle, last, {n: n * n for n in range(4) if n % 2}, 1 < 2 < 2, {**{1: 2}, 3: 4})

class Registered(type):
    def __new__(cls, name, bases, namespace, tag=None):
        print(name, tag, list(namespace))
        return super().__new__(cls, name, bases, namespace)

class Base(metaclass=Registered):
    __hidden = 1
    def describe(self):
        return [self.__hidden]

class Derived(Base, tag="t"):
    def describe(self):
        return super().describe() + [__class__.__name__]

print(Derived().describe())

class Noisy:
    def __enter__(self):
        print("enter")
    def __exit__(self, kind, error, traceback):
        print("exit", kind)
        return kind is KeyError
    async def __aenter__(self):
        return await Pause()
    async def __aexit__(self, *details):
        print("left", await Pause())

class Pause:
    def __await__(self):
        return (yield "pause")

def conversation():
    with Noisy():
        print([print("once"), (yield 1), *iter("ab"), (yield 2)])
        try:
            yield 3
        except ValueError:
            yield 4
            raise KeyError
        finally:
            yield 5
    return (yield from (n for n in (6, 7)))

talk = conversation()
print(next(talk), talk.send("x"), talk.send("y"), talk.throw(ValueError), *talk)

async def numbers():
    for n in range(2):
        yield n, await Pause()

async def main():
    async with Noisy() as given:
        return given, [pair async for pair in numbers()]

task = main()
try:
    for reply in [None, *range(9)]:
        task.send(reply)
except StopIteration as stop:
    print(stop.value)

for subject in [0, [1, 2, 3], {"k": 1, "z": 2}, "text", 2.5]:
    match subject:
        case 0 | None:
            print("nothing")
        case [head, *tail] if tail:
            print(head, tail)
        case {"k": value, **rest}:
            print(value, rest)
        case str(text):
            continue
        case _:
            break
else:
    print("unreached")

try:
    try:
        raise ExceptionGroup("all", [KeyError(1), ValueError(2), OSError(3)])
    except* KeyError as group:
        print(repr(group))
    except* ValueError:
        raise
except ExceptionGroup as group:
    print(repr(group))

try:
    try:
        1 / 0
    finally:
        next(iter(()))
except StopIteration as error:
    print(repr(error.__context__))
attempt(lambda: error)

import sys as system
from math import *
print(system.maxsize > 0, floor(2.5))
''',
    {"__name__": "evaluated"},
)
