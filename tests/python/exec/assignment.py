def noisy(value):
    print("evaluating", value)
    return value


class Box:
    pass


a = b = c = []
a.append(1)
print(a, b, c)
a, b = 1, 2
a, b = b, a + b
print(a, b)
(a, b), [c, d] = "xy", range(2)
print(a, b, c, d)
(only,) = {"key": 1}
[] = ()
print(only)
first, *middle, last = range(5)
print(first, middle, last)
*most, last = "a"
print(most, last)
head, *(second, *tail) = (n * n for n in range(4))
print(head, second, tail)
whole = left, right = 1, 2
print(whole, left, right)
print([*"ab", 0, *range(2)], (*[1], 2), {**{"a": 1}, "b": 2, **{"a": 3}}, {*[1, 1], 2})

items = [0, 1, 2]
i = 0
i, items[i] = 2, 9
print(i, items)
items[0], items[-1] = items[-1], items[0]
print(items)
noisy(items)[noisy(1)] = noisy("value")
noisy(items)[noisy(0)] += noisy(5)
print(items)

box = Box()
box.x, box.y = box.pair = 3, 4
box.x **= 2
box.pair += (5,)
print(box.x, box.y, box.pair)

n = 100
n += 5
n -= 1
n *= 3
n //= 7
n %= 30
n <<= 4
n >>= 1
n |= 3
n &= 62
n ^= 9
print(n)
n /= 2
print(n)
n = "now a string"
n *= 2
print(n)

shared = alias = [1]
shared += "ab"
shared *= 2
print(alias)
holder = ([1],)
try:
    holder[0] += [2]
except TypeError as error:
    print(error, holder)

count: int = 3
unset: str
box.z: "list[int]" = [count]
print(box.z)

for source in ([1], (1, 2, 3), "abc", 5, None, iter([7, 8])):
    try:
        a, b = source
        print(a, b)
    except (TypeError, ValueError) as error:
        print(type(error).__name__, error)
try:
    a, *b, c = [1]
except ValueError as error:
    print(error)
