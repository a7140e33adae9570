import types


def first(a, b=1, *, c=2):
    return "first", a, b, c


def second(a, b=10, *, c=20, d=30):
    return "second", a, b, c, d


print([first(k) for k in range(2)])
first.__kwdefaults__["c"] = 3
first.__kwdefaults__.update(d=4)
print(first(0), first.__kwdefaults__ is first.__kwdefaults__)

own = first.__code__
print(own is first.__code__)
first.__code__=second.__code__
print([first(k) for k in range(2)], first(0, 5, d=6), first.__name__, first.__code__.co_name)
first.__defaults__ = (7,)
first.__code__ = own
print(first(0), second(0))


def counter(start):
    def step(by=1):
        nonlocal start
        start += by
        return start

    return step


step, other = counter(0), counter(100)
twin = types.FunctionType(step.__code__, globals(), "twin", (5,), other.__closure__)
print(twin(), other(), step(), twin.__name__)
try:
    first.__code__ = step.__code__
except ValueError as error:
    print(error)
