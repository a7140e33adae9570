"""`statistics.NormalDist`."""

from typing import Any

from ._exact_sums import Sums, float_root
from .math import erf, exp, fabs, hypot, log, sqrt, tau
from .random import Random, gauss

# The rational functions of Wichura's algorithm AS 241. A row has the coefficients of one power,
# from the highest down, for the numerator and the denominator.
_CENTRE = (
    (2509.0809287301227, 5226.495278852854),
    (33430.57558358813, 28729.085735721943),
    (67265.7709270087, 39307.89580009271),
    (45921.95393154987, 21213.794301586597),
    (13731.69376550946, 5394.196021424751),
    (1971.5909503065513, 687.1870074920579),
    (133.14166789178438, 42.31333070160091),
    (3.3871328727963665, 1.0),
)
_NEAR_TAIL = (
    (0.0007745450142783414, 1.0507500716444169e-09),
    (0.022723844989269184, 0.0005475938084995345),
    (0.2417807251774506, 0.015198666563616457),
    (1.2704582524523684, 0.14810397642748008),
    (3.6478483247632045, 0.6897673349851),
    (5.769497221460691, 1.6763848301838038),
    (4.630337846156546, 2.053191626637759),
    (1.4234371107496835, 1.0),
)
_FAR_TAIL = (
    (2.0103343992922881e-07, 2.0442631033899397e-15),
    (2.7115555687434876e-05, 1.421511758316446e-07),
    (0.0012426609473880784, 1.8463183175100548e-05),
    (0.026532189526576124, 0.0007868691311456133),
    (0.29656057182850487, 0.014875361290850615),
    (1.7848265399172913, 0.1369298809227358),
    (5.463784911164114, 0.599832206555888),
    (6.657904643501103, 1.0),
)


class StatisticsError(ValueError):
    __module__ = "statistics"


def _rational(rows: Any, x: float, factor: float) -> float:
    top = bottom = 0.0
    for above, below in rows:
        top, bottom = top * x + above, bottom * x + below
    return top * factor / bottom


def _standard_quantile(p: float) -> float:
    offset = p - 0.5
    if abs(offset) <= 0.425:
        return _rational(_CENTRE, 0.180625 - offset * offset, offset)
    depth, sign = sqrt(-log(min(p, 1.0 - p))), -1.0 if offset < 0 else 1.0
    if depth <= 5.0:
        return _rational(_NEAR_TAIL, depth - 1.6, sign)
    return _rational(_FAR_TAIL, depth - 5.0, sign)


def _check_spread(spread: float, method: str) -> None:
    if not spread:
        raise StatisticsError(f"{method}() not defined when sigma is zero")


class NormalDist:
    """NormalDist(mu, sigma): the normal distribution with this mean and standard deviation."""

    __module__ = "statistics"
    __slots__ = ("_mu", "_sigma")

    def __init__(self, mu: Any = 0.0, sigma: Any = 1.0) -> None:
        if sigma < 0.0:
            raise StatisticsError("sigma must be non-negative")
        self._mu = float(mu)
        self._sigma = float(sigma)

    @classmethod
    def from_samples(cls, data: Any) -> Any:
        sums = Sums(data, True)
        if sums._count < 2:
            raise StatisticsError("stdev requires at least two data points")
        if sums._unbounded is not None:
            return cls(float(sums._unbounded), float("nan"))
        top, bottom = sums._spread()
        mean = sums._total / (sums._unit * sums._count)
        return cls(mean, float_root(top, bottom * (sums._count - 1)))

    @property
    def mean(self) -> float:
        return self._mu

    @property
    def median(self) -> float:
        return self._mu

    @property
    def mode(self) -> float:
        return self._mu

    @property
    def stdev(self) -> float:
        return self._sigma

    @property
    def variance(self) -> float:
        return self._sigma * self._sigma

    def samples(self, n: Any, *, seed: Any = None) -> Any:
        draw = gauss if seed is None else Random(seed).gauss
        return [draw(self._mu, self._sigma) for _ in range(n)]

    def pdf(self, x: Any) -> Any:
        _check_spread(self.variance, "pdf")
        distance = x - self._mu
        return exp(distance * distance / (-2.0 * self.variance)) / sqrt(tau * self.variance)

    def cdf(self, x: Any) -> Any:
        _check_spread(self._sigma, "cdf")
        return 0.5 * (1.0 + erf((x - self._mu) / (self._sigma * sqrt(2.0))))

    def inv_cdf(self, p: Any) -> Any:
        if p <= 0.0 or p >= 1.0:
            raise StatisticsError("p must be in the range 0.0 < p < 1.0")
        if self._sigma <= 0.0:
            raise StatisticsError("cdf() not defined when sigma at or below zero")
        return self._mu + _standard_quantile(float(p)) * self._sigma

    def quantiles(self, n: Any = 4) -> Any:
        return [self.inv_cdf(cut / n) for cut in range(1, n)]

    def zscore(self, x: Any) -> Any:
        _check_spread(self._sigma, "zscore")
        return (x - self._mu) / self._sigma

    def overlap(self, other: Any) -> Any:
        """The area under both densities, found from the points where they cross."""
        if not isinstance(other, NormalDist):
            raise TypeError("Expected another NormalDist instance")
        is_wider = (other._sigma, other._mu) < (self._sigma, self._mu)
        narrow, wide = (other, self) if is_wider else (self, other)
        _check_spread(narrow.variance, "overlap")
        excess, gap = wide.variance - narrow.variance, fabs(wide._mu - narrow._mu)
        if not excess:
            return 1.0 - erf(gap / (2.0 * narrow._sigma * sqrt(2.0)))
        middle = narrow._mu * wide.variance - wide._mu * narrow.variance
        square = gap * gap + excess * log(wide.variance / narrow.variance)
        reach = narrow._sigma * wide._sigma * sqrt(square)
        crossings = (middle + reach) / excess, (middle - reach) / excess
        return 1.0 - sum([fabs(wide.cdf(x) - narrow.cdf(x)) for x in crossings])

    def __add__(self, other: Any) -> Any:
        if isinstance(other, NormalDist):
            return NormalDist(self._mu + other._mu, hypot(self._sigma, other._sigma))
        return NormalDist(self._mu + other, self._sigma)

    def __sub__(self, other: Any) -> Any:
        return self + -other

    def __rsub__(self, other: Any) -> Any:
        return -(self - other)

    def __mul__(self, other: Any) -> Any:
        return NormalDist(self._mu * other, self._sigma * fabs(other))

    __radd__ = __add__
    __rmul__ = __mul__

    def __truediv__(self, other: Any) -> Any:
        return NormalDist(self._mu / other, self._sigma / fabs(other))

    def __pos__(self) -> Any:
        return NormalDist(self._mu, self._sigma)

    def __neg__(self) -> Any:
        return NormalDist(-self._mu, self._sigma)

    def __eq__(self, other: Any) -> Any:
        if not isinstance(other, NormalDist):
            return NotImplemented
        return self._mu == other._mu and self._sigma == other._sigma

    def __hash__(self) -> int:
        return hash((self._mu, self._sigma))

    def __repr__(self) -> str:
        return f"{type(self).__name__}(mu={self._mu!r}, sigma={self._sigma!r})"

    def __getstate__(self) -> Any:
        return self._mu, self._sigma

    def __setstate__(self, state: Any) -> None:
        self._mu, self._sigma = state
