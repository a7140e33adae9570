import math
from math import inf, nan


def outcome(function, *arguments):
    try:
        return function(*arguments)
    except (ArithmeticError, ValueError, TypeError) as error:
        return f"{type(error).__name__}: {error}"


print(math.pi, math.tau, math.e, inf, nan, math.copysign(1, nan))

# Twelve digits, because the last ones depend on the version of the C library.
for function in [
    math.sqrt, math.cbrt, math.exp, math.exp2, math.expm1, math.log, math.log2, math.log10,
    math.log1p, math.sin, math.cos, math.tan, math.asin, math.acos, math.atan, math.sinh, math.cosh,
    math.tanh, math.asinh, math.acosh, math.atanh, math.erf, math.erfc, math.gamma, math.lgamma,
]:
    results = [outcome(function, x) for x in (0.3, -2.5, 7, -1, 0, 2000.5, inf, -inf, nan)]
    print([result[0] if isinstance(result, str) else f"{result:.12g}" for result in results])

for function in [math.fabs, math.modf, math.frexp, math.ulp, math.degrees, math.radians]:
    print([function(x) for x in (-0.0, -2.75, 8, 5e-324, 1.7976931348623157e308, -inf, nan)])
for function in [math.isnan, math.isinf, math.isfinite]:
    print([function(x) for x in (0, -1e308, -inf, nan)])
for function in [math.pow, math.fmod, math.remainder, math.copysign, math.nextafter, math.hypot]:
    print([outcome(function, x, y) for x, y in [(-7, 2), (0, -1), (-8, 0.5), (inf, 0), (9, 400)]])

print(math.atan2(0.0, -1), math.atan2(-0.0, 1), math.atan2(inf, inf))
print(math.log(8, 2), math.log10(10**400), math.log2(2**5000), round(math.log(7**900), 9))
print(outcome(math.log, 2, 1), outcome(math.log, -(10**400)), outcome(math.sqrt, 10**400))
print(outcome(math.sqrt, "4"), outcome(math.floor, None), outcome(math.exp, 1000))
print(math.ldexp(3, -1075), math.ldexp(1, -(10**30)), outcome(math.ldexp, 1, 1024))

print(math.hypot(), math.hypot(-3), math.hypot(1, 2, 2), math.hypot(0.1, 0.2, 0.3, 0.4))
print(math.hypot(3e-320, 4e-320), math.hypot(1e308, 1e308), math.hypot(nan, inf))
print(math.dist((1, 2), (4, 6.5)), math.dist([1, 2, 3], [3, 2, 1]), outcome(math.dist, [1], []))

print(math.fsum([0.1] * 10), math.fsum([1e100, 1, -1e100]), math.fsum([1e16, 1, 1e-16]))
print(math.fsum([]), math.fsum([inf, 1]), math.fsum(1 / n for n in range(1, 1000)))
print(outcome(math.fsum, [inf, -inf]), outcome(math.fsum, [1e308, 1e308]))
print(math.prod([]), math.prod(range(1, 30)), math.prod([0.5, 3], start=2))
print(math.isclose(0.1 + 0.2, 0.3), math.isclose(0, 1e-12), math.isclose(0, 1e-12, abs_tol=1e-9))
print(math.isclose(inf, inf), math.isclose(nan, nan), math.isclose(100, 101, rel_tol=0.01))

print(math.gcd(), math.gcd(-4), math.gcd(0, 0), math.gcd(12, -18), math.gcd(2**70, 6**30, 2**20))
print(math.gcd(-(2**62), 0), math.gcd(0, 10**30), math.gcd(35, 10**30), outcome(math.gcd, 1.0, 2))
print(math.lcm(), math.lcm(-4), math.lcm(0, 0), math.lcm(4, -6), math.lcm(*range(1, 50)))
for root in [1, 94906266, 2**31 - 1, 2**31, 10**40]:
    print(math.isqrt(root * root - 1), math.isqrt(root * root))
print([math.factorial(n) for n in (0, 1, 20, 21, 40)], math.factorial(1000) % (10**9 + 7))
print(math.comb(5, 2), math.comb(2, 5), math.comb(100, 50), math.comb(10**20, 2), math.comb(0, 0))
print(math.perm(5, 2), math.perm(5), math.perm(2, 5), math.perm(30, 25))
print(outcome(math.factorial, -1), outcome(math.factorial, 2.0), outcome(math.isqrt, -1))
print(outcome(math.comb, -1, 1), outcome(math.perm, 1, -1), outcome(math.factorial, 2**63))
