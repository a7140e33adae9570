# Decimal arithmetic under several contexts, and exact statistics.
# Too slow under GC stress.
import decimal
import numbers
import statistics
from decimal import Context, Decimal, localcontext
from fractions import Fraction

a, b = Decimal("-12.50"), Decimal(" 1_0e-3 ")
print(a + b, a - a, a * b, 1 / a, a // 3, a % 3, divmod(a, 4), a**2, a**-3, +a, abs(a), round(a))
print(Decimal(0.1), Decimal((1, (4, 2), -9)), a.as_tuple(), a.as_integer_ratio(), a.normalize())
print(a == -12.5, a < Fraction(-1, 3), hash(a) == hash(-12.5), isinstance(a, numbers.Number))
print(f"{a:08.1f} {b:e} {a * 1000:*^+16,} {b:.0%} {a:.2g}", Decimal("1e-7").to_eng_string())
print(Decimal(2).sqrt(), Decimal(1).exp(), b.ln(), b.log10(), Decimal(4) ** Decimal("0.5"))
print(a.next_plus(), a.max(Decimal("NaN")), Decimal(1100).logical_xor(1010), Decimal(12).rotate(-1))
print(len(str(Decimal(7**6000))), Decimal("1e999999") + Decimal("1e-999999"), pow(Decimal(3), 99, 7))

for rounding in "UP DOWN CEILING FLOOR HALF_UP HALF_DOWN HALF_EVEN 05UP".split():
    context = Context(3, "ROUND_" + rounding, -9, 9, traps=[])
    results = [context.create_decimal(text) for text in ("2.345", "-2.505", "1e10", "15e-12")]
    print(*results, a.quantize(Decimal(1), "ROUND_" + rounding))
print(context)

with localcontext(prec=5) as context:
    print(Decimal(1) / 3, context.flags[decimal.Inexact])
print(Decimal(1) / 3, issubclass(decimal.Overflow, decimal.Rounded))
for action in lambda: a / 0, lambda: Decimal("x"), lambda: b**-500000, lambda: a + 0.5:
    try:
        action()
    except (ZeroDivisionError, decimal.DecimalException, TypeError) as error:
        print(type(error).__name__, "" if isinstance(error, TypeError) else error)

for data in [1, 2, 2, 7], [0.1, 1e9, 2.5, 3], [Fraction(1, 3), 2, 5], [abs(a), b, Decimal(4)]:
    for measure in statistics.mean, statistics.harmonic_mean, statistics.variance, statistics.stdev:
        print(repr(measure(data)), end=" ")
    print(statistics.median(data), statistics.mode(data), statistics.quantiles(data))
x, y = [1, 2, 3, 5], [2.0, 4.5, 5.5, 11.0]
print(statistics.fmean(x, y), statistics.correlation(x, y), statistics.linear_regression(x, y))
normal = statistics.NormalDist.from_samples(y)
print(normal * 2 - 1, round(normal.cdf(4), 12), [round(normal.inv_cdf(p), 12) for p in (0.6, 1e-20)])
