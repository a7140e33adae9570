# Functions passed as arguments, and closures.
import math
from functools import reduce


def integrate(f, low, high, steps):
    width = (high - low) / steps
    total = 0
    for step in range(steps):
        total += f(low + (step + 0.5) * width)
    return total * width


def derivative(f, h=1e-5):
    return lambda x: (f(x + h) - f(x - h)) / (2 * h)


def polynomial(*coefficients):
    def value(x):
        result = 0.0
        for coefficient in coefficients:
            result = result * x + coefficient
        return result

    return value


def count_if(test, items):
    return len(list(filter(test, items)))


cubic = polynomial(2.0, -3.0, 0.5, 1.0)
for f in (cubic, derivative(cubic), lambda x: math.sqrt(1 + x * x), math.sin):
    print(f"{integrate(f, 0.0, 2.0, 3000000):.8f}")
numbers = list(range(1, 200001))
for k in range(2, 32):
    squares = map(lambda n: n * n % 1000, numbers)
    print(reduce(lambda a, b: (a * 31 + b) % 65521, squares), count_if(lambda n: n % k == 0, numbers))
