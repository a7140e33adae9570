# Where evaluated code finds its names, and what `eval`, `exec` and `compile` refuse.


def show(action):
    try:
        print(repr(action()))
    except SyntaxError as error:
        print(type(error).__name__, error.msg, error.lineno, error.offset, repr(error.text))
    except Exception as error:
        print(type(error).__name__, error)


total = 10
print(eval(" total * 2 + len('abc')"), eval(b"-2 ** 2"), eval("total", None, {"total": 1}))
exec("total += 1")
print(total)


def with_locals(width):
    height = 3
    return eval("width * height + total")


print(with_locals(4))


class Shouting:
    def __getitem__(self, name):
        if name == "len":
            raise KeyError(name)
        return name.upper()

    def __setitem__(self, name, value):
        print("set", name, value)


exec("size = len(word + other)", {}, Shouting())

outer, inner = {}, {}
exec("global a\na = 1\nb = 2\nc: int = eval('a + b')", outer, inner)
print(sorted(outer), inner)
show(lambda: eval("len", {"__builtins__": {}}))
show(lambda: eval("[b for _ in 'x']", outer, inner))
show(lambda: eval("(lambda x, y=2: locals())(1)"))

doubled = compile("n * 2", "formula", "eval")
print([eval(doubled, {"n": n}) for n in (1, "ab")], doubled.co_filename, doubled.co_names)
exec(compile("1 + 1", "input", "single"))
exec(compile("assert False; print(__debug__)", "quiet", "exec", optimize=1))
exec("from __future__ import annotations\ndef f(x: list[ Absent ]): pass", outer)
print(outer["f"].__annotations__)

show(lambda: eval(1))
show(lambda: eval("1", []))
show(lambda: exec("1", {}, 2))
show(lambda: compile("1", "name", "run"))
for source in [
    "x = (1,\n2",
    "x = 'é' +* 2",
    "f(a b)",
    "f() = 1",
    "if x:\npass",
    "x = 0o8",
    "x = 'open",
    "f'{a!z}'",
    "def f(a, a): pass",
    "def f():\n  nonlocal y",
    "for x in y:\n  pass\nelse:\n  break",
    "class C:\n  return 1",
    "[i := 0 for i in x]",
    "match x:\n  case a: pass\n  case b: pass",
]:
    show(lambda: exec(source))
