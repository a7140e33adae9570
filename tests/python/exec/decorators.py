def traced(function):
    def wrapper(*args, **named):
        print("calling", function.__name__, args, named)
        result = function(*args, **named)
        wrapper.calls += 1
        return result

    wrapper.calls = 0
    return wrapper


def tagged(tag):
    print("making", tag)

    def decorate(function):
        print("applying", tag)
        return lambda *args: f"<{tag}>{function(*args)}</{tag}>"

    return decorate


def memoised(function):
    known = {}

    def wrapper(n):
        if n not in known:
            known[n] = function(n)
        return known[n]

    return wrapper


class Counted:
    def __init__(self, function):
        self.function = function
        self.count = 0

    def __call__(self, *args):
        self.count += 1
        return self.function(*args)


registry = {}


def registered(thing):
    registry[thing.__name__] = thing
    return thing


def with_greeting(cls):
    cls.greet = lambda self: "hello from " + type(self).__name__
    return cls


@traced
def area(width, height=1):
    return width * height


@tagged("b")
@tagged("i")
def text(word):
    return word


@memoised
def fibonacci(n):
    return n if n < 2 else fibonacci(n - 1) + fibonacci(n - 2)


@Counted
@registered
def factorial(n):
    return 1 if n == 0 else n * factorial(n - 1)


@lambda function: function()
def answer():
    return 42


@registered
@with_greeting
class Account:
    def __repr__(self):
        return "Account()"

    @traced
    def deposit(self, amount):
        return amount


print(area(2, height=3), area(4), area.calls, area.__name__)
print(text("x"), fibonacci(100), factorial(5), factorial.count, answer)
print(list(registry), registry["Account"]().greet(), Account().deposit(5))
