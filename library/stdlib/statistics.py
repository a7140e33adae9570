"""Averages, measures of spread, and relations between two series."""

from typing import Any

from ._exact_sums import Sums
from ._normal import NormalDist as NormalDist
from ._normal import StatisticsError as StatisticsError
from .bisect import bisect_left, bisect_right
from .collections import Counter, namedtuple
from .math import exp, fsum, log, sqrt

LinearRegression = namedtuple("LinearRegression", ("slope", "intercept"), module="statistics")


def _require(count: int, least: int, subject: str) -> None:
    if count < least:
        points = "one data point" if least == 1 else "two data points"
        raise StatisticsError(f"{subject} requires at least {points}")


def mean(data: Any) -> Any:
    sums = Sums(data, False)
    _require(sums._count, 1, "mean")
    return sums._share(sums._total, sums._unit, sums._count)


def fmean(data: Any, weights: Any = None) -> Any:
    values = list(data)
    if weights is None:
        _require(len(values), 1, "fmean")
        return fsum(values) / len(values)
    factors = list(weights)
    total = fsum([x * weight for x, weight in zip(values, factors)])
    if len(values) != len(factors):
        raise StatisticsError("data and weights must be the same length")
    if not (weight := fsum(factors)):
        raise StatisticsError("sum of weights must be non-zero")
    return total / weight


def geometric_mean(data: Any) -> Any:
    try:
        return exp(fmean([log(x) for x in data]))
    except ValueError:
        raise StatisticsError(
            "geometric mean requires a non-empty dataset containing positive numbers"
        ) from None


def _not_negative(x: Any) -> Any:
    if x < 0:
        raise StatisticsError("harmonic mean does not support negative values")
    return x


def harmonic_mean(data: Any, weights: Any = None) -> Any:
    values = list(data)
    _require(len(values), 1, "harmonic_mean")
    if weights is None and len(values) == 1:
        if not hasattr(values[0], "as_integer_ratio"):
            raise TypeError("unsupported type")
        return _not_negative(values[0])
    factors = [1] * len(values) if weights is None else list(weights)
    if len(factors) != len(values):
        raise StatisticsError("Number of weights does not match data size")
    whole = Sums([_not_negative(weight) for weight in factors], False)
    try:
        pairs = zip(factors, (_not_negative(x) for x in values))
        sums = Sums([weight / x if weight else 0 for weight, x in pairs], False)
    except ZeroDivisionError:
        return 0
    if sums._unbounded is not None:
        return sums._class(whole._total / whole._unit / sums._unbounded)
    if sums._total <= 0:
        raise StatisticsError("Weighted sum must be positive")
    return sums._number(whole._total * sums._unit, whole._unit * sums._total)


def _in_order(data: Any) -> Any:
    values = sorted(data)
    if not values:
        raise StatisticsError("no median for empty data")
    return values


def median(data: Any) -> Any:
    values = _in_order(data)
    middle = len(values) // 2
    return values[middle] if len(values) % 2 else (values[middle - 1] + values[middle]) / 2


def median_low(data: Any) -> Any:
    values = _in_order(data)
    return values[(len(values) - 1) // 2]


def median_high(data: Any) -> Any:
    values = _in_order(data)
    return values[len(values) // 2]


def median_grouped(data: Any, interval: Any = 1.0) -> Any:
    values = _in_order(data)
    middle = values[len(values) // 2]
    below, through = bisect_left(values, middle), bisect_right(values, middle)
    try:
        width, centre = float(interval), float(middle)
    except ValueError:
        raise TypeError("Value cannot be converted to a float")
    return centre - width / 2 + width * (len(values) / 2 - below) / (through - below)


def multimode(data: Any) -> Any:
    counts = Counter(iter(data))
    most = max(counts.values(), default=0)
    return [value for value, count in counts.items() if count == most]


def mode(data: Any) -> Any:
    for value in multimode(data):
        return value
    raise StatisticsError("no mode for empty data")


def quantiles(data: Any, *, n: Any = 4, method: Any = "exclusive") -> Any:
    if n < 1:
        raise StatisticsError("n must be at least 1")
    values = sorted(data)
    if len(values) < 2:
        raise StatisticsError("must have at least two data points")
    if method != "inclusive" and method != "exclusive":
        raise ValueError(f"Unknown method: {method!r}")
    cuts, last = [], len(values) - 1
    for cut in range(1, n):
        # In steps of which `n` lie between two values.
        position = cut * last if method == "inclusive" else cut * (last + 2) - n
        place = max(0, min(position // n, last - 1))
        past = position - place * n
        cuts.append((values[place] * (n - past) + values[place + 1] * past) / n)
    return cuts


def _deviations(data: Any, centre: Any, least: int, subject: str) -> Any:
    """The sums, and the total of the squared distances from the centre as a ratio."""
    if centre is None:
        sums = Sums(data, True)
        top, bottom = sums._spread()
    else:
        sums = Sums([(x - centre) * (x - centre) for x in data], False)
        top, bottom = sums._total, sums._unit
    _require(sums._count, least, subject)
    return sums, top, bottom


def variance(data: Any, xbar: Any = None) -> Any:
    sums, top, bottom = _deviations(data, xbar, 2, "variance")
    return sums._share(top, bottom, sums._count - 1)


def pvariance(data: Any, mu: Any = None) -> Any:
    sums, top, bottom = _deviations(data, mu, 1, "pvariance")
    return sums._share(top, bottom, sums._count)


def stdev(data: Any, xbar: Any = None) -> Any:
    sums, top, bottom = _deviations(data, xbar, 2, "stdev")
    return sums._root(top, bottom, sums._count - 1)


def pstdev(data: Any, mu: Any = None) -> Any:
    sums, top, bottom = _deviations(data, mu, 1, "pstdev")
    return sums._root(top, bottom, sums._count)


def _check_paired(x: Any, y: Any, subject: str) -> None:
    if len(x) != len(y):
        raise StatisticsError(
            f"{subject} requires that both inputs have same number of data points"
        )
    _require(len(x), 2, subject)


def _centred(values: Any) -> Any:
    centre = fsum(values) / len(values)
    return [x - centre for x in values]


def _dot(x: Any, y: Any) -> Any:
    return fsum([a * b for a, b in zip(x, y)])


def covariance(x: Any, y: Any, /) -> Any:
    _check_paired(x, y, "covariance")
    return _dot(_centred(x), _centred(y)) / (len(x) - 1)


def correlation(x: Any, y: Any, /) -> Any:
    _check_paired(x, y, "correlation")
    a, b = _centred(x), _centred(y)
    scale = sqrt(_dot(a, a) * _dot(b, b))
    if scale == 0:
        raise StatisticsError("at least one of the inputs is constant")
    return _dot(a, b) / scale


def linear_regression(x: Any, y: Any, /, *, proportional: Any = False) -> Any:
    _check_paired(x, y, "linear regression")
    a, b = (x, y) if proportional else (_centred(x), _centred(y))
    scale = _dot(a, a)
    if scale == 0:
        raise StatisticsError("x is constant")
    slope = _dot(a, b) / scale
    intercept = 0.0 if proportional else fsum(y) / len(y) - slope * (fsum(x) / len(x))
    return LinearRegression(slope, intercept)
