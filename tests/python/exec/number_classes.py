import keyword
import numbers
from collections.abc import Hashable

tower = numbers.Number, numbers.Complex, numbers.Real, numbers.Rational, numbers.Integral
for value in (1, True, 1.5, 2j, "1"):
    print(repr(value), [isinstance(value, cls) for cls in tower])
for cls in tower:
    print(cls, issubclass(cls, Hashable), sorted(cls.__abstractmethods__))


class Count(numbers.Integral):
    def __init__(self, number):
        self.number = number

    def __int__(self):
        return self.number

    def __eq__(self, other):
        return self.number == other

    def __pos__(self):
        return self.number

    def __add__(self, other):
        return self.number + other


try:
    numbers.Complex()
except TypeError as error:
    print(error)
Count.__abstractmethods__ = frozenset()
two = Count(2)
print(two - 5, "abc"[two], float(two), complex(two), bool(Count(0)))
print(two.real, two.imag, two.numerator, two.denominator, two.conjugate())
try:
    divmod(two, 1)
except NotImplementedError:
    print("left to the subclass")

print(keyword.kwlist, keyword.softkwlist)
print([(keyword.iskeyword(word), keyword.issoftkeyword(word)) for word in ("if", "match", "x", 1)])
