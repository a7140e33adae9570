def show(template, *args, **kwargs):
    try:
        print(f"[{template.format(*args, **kwargs)}]")
    except (ValueError, TypeError, LookupError, AttributeError) as error:
        print(type(error).__name__, error)


class Point:
    def __init__(self, x, y):
        self.x = x
        self.y = y

    @property
    def total(self):
        return self.x + self.y


class Defaults(dict):
    def __missing__(self, key):
        return f"<{key}>"


point = Point(1, 2.5)
print(point.x, point.y, point.total)
print("{} and {}".format(1, "two"), "{1}{0}{1}".format("a", "b"), "{n:03}".format(n=7))
show("")
show("{{}} {{{}}} }}{{", 1)
show("{!r} {!s} {!a:>8}", "é", "é", "é")
show("{:{}.{}f}|{}", 3.14159, 8, 2, "end")
show("{0:{fill}{align}{width}}", "x", fill="*", align="^", width=5)
show("{self} {args}", self=1, args=2)
show("{0[1]} {0[0][k]} {d[a b]} {d[2]} {d[:]}", [{"k": 1}, 2], d={"a b": 3, 2: 4, ":": 5})
show("{0.x} {p.y:.2f} {0.total} {1[0].x}", point, [point], p=point)
show("{.x} {[0]}", point, "abc")
show("{:}{!r:}", None, [1])
print("{a} {b}".format_map({"a": 1, "b": 2}), "{a} {b}".format_map(Defaults(a=1)))

for template in ["{", "}", "a}b", "{0", "{0:", "{0!", "{0!r", "{0!rr}", "{0!x}", "{a{}", "{0[}"]:
    show(template, [1])
for template in ["{}{0}", "{0}{}", "{}{}", "{3}", "{name}", "{0.}", "{0[]}", "{0[0]x}"]:
    show(template, [1])
for template in ["{0[5]}", "{0[-1]}", "{0:5}", "{0:{0:{0}}}"]:
    show(template, [1])
try:
    "{}".format_map({})
except ValueError as error:
    print(error)
