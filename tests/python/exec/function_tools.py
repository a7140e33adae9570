from functools import cache, cmp_to_key, lru_cache, partial, reduce, total_ordering, wraps


def attempt(action):
    try:
        print(action())
    except Exception as error:
        print(type(error).__name__, error)


print(reduce(lambda a, b: a * b, range(1, 6)), reduce(max, [], 0), reduce(lambda a, b: [a, b], "abc"))
attempt(lambda: reduce(max, []))


@cache
def fibonacci(n):
    return n if n < 2 else fibonacci(n - 1) + fibonacci(n - 2)


@lru_cache(maxsize=None)
def paths(x, y):
    return 1 if x == 0 or y == 0 else paths(x - 1, y) + paths(x, y - 1)


@lru_cache(2)
def echo(*args, **named):
    print("computing", args, named)


class Grid:
    @lru_cache
    def cell(self, n):
        return [n]


print(fibonacci(90), fibonacci.cache_info(), fibonacci.__name__, fibonacci.__wrapped__(3))
print(paths(16, 16), paths.cache_info().currsize, paths(x=1, y=1))
paths.cache_clear()
print(paths.cache_info(), tuple(paths.cache_info()), echo.cache_parameters())
for args in [(1,), (2,), (1,), (3,), (2,), (), ((1, 2),), (1, 2), (1, 2), tuple(range(7))]:
    echo(*args)
echo(1, k=2)
echo(1, k=2)
print(echo.cache_info())
attempt(lambda: echo([]))
grid = Grid()
print(grid.cell(1) is grid.cell(1), grid.cell(1) is Grid().cell(1))
typed = lru_cache(typed=True)(lambda a, b: a + b)
print(typed(1, 2), typed(1.0, 2))

by_joining = cmp_to_key(lambda a, b: int(b + a) - int(a + b))
print(sorted(["3", "30", "34", "9"], key=by_joining), max(["1", "2"], key=by_joining))

binary = partial(int, base=2)
listed = partial(partial(lambda *args, **named: (args, named), 1, k=0), 2)
print(binary("101"), binary("17", base=8), listed(3, j=1), listed.args, partial(pow, 2)(5))
attempt(lambda: partial(1))


def doubled(function):
    @wraps(function)
    def wrapper(*args):
        return 2 * function(*args)

    return wrapper


@doubled
def add(a, b):
    return a + b


print(add(1, 2), add.__name__, add.__wrapped__(1, 2))


@total_ordering
class Version:
    def __init__(self, number):
        self.number = number

    def __eq__(self, other):
        return self.number == other.number

    def __lt__(self, other):
        return self.number < other.number


for number in (1, 2, 3):
    a, b = Version(number), Version(2)
    print(a < b, a <= b, a > b, a >= b)
