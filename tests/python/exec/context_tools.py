import contextlib


@contextlib.contextmanager
def step(name, ignored=()):
    print("enter", name)
    try:
        yield name
    except ignored as error:
        print("ignored", repr(error))
    finally:
        print("leave", name)


with step("outer", KeyError) as name, step("inner"):
    raise KeyError(name)


@step("decorated")
def work():
    return "result"


print(work(), work.__name__)

try:
    with contextlib.ExitStack() as stack:
        stack.callback(print, "last")
        stack.callback(lambda: 1 / 0)
        stack.enter_context(step("stacked"))
        raise ValueError("first")
except ZeroDivisionError as error:
    print(repr(error.__context__))


class Sink:
    text = ""

    def write(self, text):
        self.text += text


with contextlib.redirect_stdout(Sink()) as sink, contextlib.suppress(IndexError):
    print("hidden")
    [][0]
print(repr(sink.text))
