def attempt(action):
    try:
        print(action())
    except Exception as error:
        print(type(error).__name__, error)


def noisy(value):
    print("evaluating", value)
    return value


def plain(a, b, c=3):
    return a, b, c


def everything(a, /, b, c=3, *rest, d, e=5, **named):
    return a, b, c, rest, d, e, named


def keywords_only(*, x, y):
    return x - y


def many(a, b, c, d, e, f, g, h, i=9.5):
    return [a, b, c, d, e, f, g, h, i]


def remember(item, seen=[]):
    seen.append(item)
    return seen


print(plain(1, 2), plain(1, c=0, b="b"), plain(*"xy"), plain(*[1], **{"c": 2, "b": 3}))
print(everything(1, 2, d=4))
print(everything(1, 2, 3, 4, 5, d=6, z=7, a=8))
print(everything(*range(2), *(2, 3), **{"d": 1}, **{"k": 2}))
print(keywords_only(y=1, x=3), many(*range(8)), many(1, 2, 3, 4, 5, 6, h=8, g=7, i=0))
print(remember(1), remember(2), remember(3, []))
print(plain(noisy(1), c=noisy(2), b=noisy(3)))

default = 1


def frozen(value=noisy(default)):
    return value


default = 2
print(frozen())


def forward(function, *args, **named):
    return function(*args, **named)


def compose(f, g):
    return lambda *args: f(g(*args))


print(forward(plain, 1, b=2), forward(sorted, "bca", reverse=True), compose(len, plain)(0, 0))
print((lambda: None)(), (lambda x, y=2, *z, **w: (x, y, z, w))(1, k=0))
table = {"add": lambda a, b: a + b, "max": max, "plain": plain}
print([function(1, 2) for function in table.values()])
push = [].append
print(push(1), plain.__name__, (lambda: 0).__name__, callable(plain), callable(1))

attempt(lambda: plain())
attempt(lambda: plain(1))
attempt(lambda: many(1, 2, 3, 4, 5))
attempt(lambda: plain(1, 2, 3, 4))
attempt(lambda: noisy(1, 2))
attempt(lambda: plain(1, 2, a=1))
attempt(lambda: plain(1, 2, z=1))
attempt(lambda: keywords_only(x=1))
attempt(lambda: keywords_only(1, 2))
attempt(lambda: everything(1, 2))
attempt(lambda: plain(**{1: 2}))
attempt(lambda: default())
attempt(lambda: print()())
