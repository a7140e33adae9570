def attempt(action):
    try:
        print(action())
    except Exception as error:
        print(type(error).__name__, error)


total = 0


def add(amount):
    global total, created
    total += amount
    created = "by add"


def shadow():
    total = "local"
    return total


attempt(lambda: created)
add(2)
add(0.5)
print(total, shadow(), created)


def counter(start):
    def step(by=1):
        nonlocal start
        start += by
        return start

    return step, lambda: start


step, peek = counter(10)
other, _ = counter(0)
print(step(), step(5), other(), peek())


def three_deep():
    word = "outer"

    def middle():
        def inner():
            nonlocal word
            word += " and inner"

        inner()

    middle()
    return word


def siblings(n):
    def even(k):
        return k == 0 or odd(k - 1)

    def odd(k):
        return k != 0 and even(k - 1)

    return even(n)


print(three_deep(), siblings(10), siblings(7))
late = [lambda: i for i in range(3)]
early = [lambda i=i: i for i in range(3)]
print([f() for f in late], [f() for f in early])


def read_before_write():
    print(total)
    total = 1


def not_yet():
    def read():
        return value

    attempt(read)
    value = "ready"
    return read()


def after_loop(items):
    for item in items:
        pass
    return item


attempt(read_before_write)
attempt(not_yet)
attempt(lambda: after_loop([1, 2]))
attempt(lambda: after_loop([]))

place = "global"


class Scope:
    place = "class"
    copied = place
    listed = [place for _ in range(1)]

    def method(self):
        return place


print(Scope.copied, Scope.listed, Scope().method())


def parameters(list, len=3):
    return list * len


print(parameters("a"), sum([1, 2]), max(1, 2))
sum = 5
print(sum)
del sum
print(sum([3, 4]))


def max(*values):
    return "mine"


def range(n):
    return [n, n]


print(max(1, 2), [i for i in range(7)])
