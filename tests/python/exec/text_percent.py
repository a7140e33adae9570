def show(template, operand):
    try:
        print(f"[{template % operand}]")
    except (ValueError, TypeError, KeyError, OverflowError) as error:
        print(type(error).__name__, error)


for n in [0, 42, -42, True, 10**20]:
    show("%d %i %u %5d %-5d| %05d %+d % d %.4d %8.4d %-05d|", (n,) * 11)
    show("%x %X %#x %#X %o %#o %#08x %#.4x %ld %.1f", (n,) * 10)
for x in [0.0, -1.5, 1234.5678, 1e-7, 1e20, float("inf"), float("nan")]:
    show("%f %.2f %10.3f %-10.1f| %010.2f %+.0f %#.0f %F", (x,) * 8)
    show("%e %.2E %g %G %#g %.3g %.0g %s %r", (x,) * 9)
show("%d %d", (3.99, -3.99))
show("%s|%5s|%-5s|%.2s|%05s|%r|%a", ("é", "é", "é", "été", "é", "é", "é"))
show("%c%c%3c", (65, "é", 9731))
show("%*d|%-*d|%*d|%.*f", (5, 1, 5, 2, -5, 3, 2, 3.14159))
show("100%% of %s", "it")
show("%s", [1, 2])
show("%s", ((1, 2),))
show("%s", {"a": 1})
show("%s", None)
show("nothing", ())
show("nothing", {})
show("nothing", [])
show("%(a)s %(b)05.1f %(a)r %(c(d))s", {"a": "x", "b": 2, "c(d)": None})


class Echo:
    def __getitem__(self, key):
        return key.upper()


show("%(one)s %(two)s", Echo())

show("%s %s", (1,))
show("%s", (1, 2))
show("%s", ())
show("nothing", 5)
show("%", 1)
show("%5", 1)
show("é%y", 1)
show("%5%", 1)
show("%é", 1)
show("%(a)s", {})
show("%(a)s", (1,))
show("%(a", {"a": 1})
show("%(a)s %s", {"a": 1})
show("%*d", ("5", 1))
show("%d", "5")
show("%x", 1.0)
show("%f", "1")
show("%c", "ab")
show("%c", -1)
show("%d", float("inf"))
