# A `__next__` or a short function that is compiled into its caller raises as it would in a call.
class Stop(StopIteration):
    pass


class Steps:
    def __init__(self, count, ending):
        self.count, self.ending = count, ending

    def __iter__(self):
        return self

    def __next__(self):
        if self.count == 0:
            raise self.ending
        self.count -= 1
        return 6 // (self.count - 4)


class Refused(ValueError):
    def __init__(self, code):
        self.code = code


def parse(text):
    if text == "?":
        raise Refused(7)
    return int(text)


def relay(source):
    result = yield from source
    yield result


def endless(depth):
    return endless(depth + 1) + 1


def start(depth):
    return endless(depth)


for count, ending in ((3, StopIteration), (2, Stop), (2, KeyError), (1, Stop("why")), (6, Stop), (1, 5)):
    seen = []
    try:
        for item in Steps(count, ending):
            seen.append(item)
        else:
            seen.append("ended")
    except (KeyError, ZeroDivisionError) as error:
        seen.append(repr(error))
    except Exception as error:
        seen.append(str(error))
    print(seen)
print(list(relay(Steps(2, Stop("result")))), next(Steps(0, Stop), "default"))
for text in ("12", "x", "?", None):
    try:
        print(parse(text))
    except Refused as error:
        print(error.code, error.args, isinstance(error, ValueError), isinstance(error, Stop))
    except (ValueError, TypeError) as error:
        print(type(error).__name__, isinstance(error, Refused))
try:
    start(0)
except RecursionError:
    print("too deep")


def leaking():
    yield next(Steps(0, Stop(3)))


try:
    next(leaking())
except RuntimeError as error:
    print(error, repr(error.__cause__))
