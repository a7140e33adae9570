class Managed:
    def __init__(self, name, swallows=False):
        self.name = name
        self.swallows = swallows

    def __enter__(self):
        print("enter", self.name)
        return self.name, len(self.name)

    def __exit__(self, kind, error, traceback):
        print("exit", self.name, kind, repr(error), traceback is None)
        return self.swallows


class Refusing(Managed):
    def __enter__(self):
        raise KeyError("cannot enter")


class Failing(Managed):
    def __exit__(self, *details):
        raise TypeError("cannot leave")


with Managed("plain"):
    print("body")
with Managed("outer") as pair, Managed("inner") as (name, size):
    print(pair, name, size)
with (
    Managed("first") as first,
    Managed("second"),
):
    print(first)

with Managed("swallowing", True):
    with Managed("passing"):
        raise ValueError("boom")
    print("never")
print("after")

with Managed("around", True), Refusing("refusing"):
    print("never")
with Managed("around", 1), Failing("failing"):
    raise ValueError("replaced")


def returning():
    with Managed("returning", True):
        return "value"


def swallowed():
    with Managed("swallowed", True):
        return 1 // 0
    return "fell through"


print(returning(), swallowed())
for n in range(3):
    with Managed(f"loop {n}"):
        if n == 0:
            continue
        break

try:
    with Managed("unpacking") as (a, b, c):
        print("never")
except ValueError as error:
    print(error)
try:
    with 5:
        print("never")
except TypeError as error:
    print(error)
