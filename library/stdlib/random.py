"""`random`. A seed gives the same numbers as it does in CPython."""

from typing import Any, NoReturn

from .. import _runtime as rt
from ..builtins.bytes_ import new_bytes
from . import _distributions, _sampling, _twister
from .math import cos, exp, log, sin, sqrt, tau

__all__ = """Random SystemRandom betavariate choice choices expovariate gammavariate gauss
    getrandbits getstate lognormvariate normalvariate paretovariate randbytes randint random
    randrange sample seed setstate shuffle triangular uniform vonmisesvariate
    weibullvariate""".split()

BPF = 53
RECIP_BPF = 2.0**-BPF
LOG4 = log(4.0)
NV_MAGICCONST = 4 * exp(-0.5) / sqrt(2.0)
SG_MAGICCONST = 1.0 + log(4.5)
TWOPI = tau


class Random:
    """Random(x=None): a generator of numbers with a state of its own, seeded by x."""

    VERSION = 3
    # A subclass may never seed itself. Its place is then beyond the end, and its words are zeros.
    _place = 625
    _has_only_floats: Any = None

    def __init__(self, x: Any = None) -> None:
        self.seed(x)
        self.gauss_next: Any = None

    def seed(self, a: Any = None, version: Any = 2) -> None:
        self._words = _twister.words_of_key(_twister.key_of(a, version))
        self._place = _twister.SIZE
        self.gauss_next = None

    def getstate(self) -> Any:
        vector = [0] * 625 if self._place > 624 else self._words + [self._place]
        return self.VERSION, tuple(vector), self.gauss_next

    def setstate(self, state: Any) -> None:
        version = state[0]
        if version != 3 and version != 2:
            raise ValueError(
                f"state with version {version} passed to Random.setstate() "
                f"of version {self.VERSION}"
            )
        _, vector, self.gauss_next = state
        words = _checked_state(vector if version == 3 else _unsigned(vector))
        self._place = words.pop()
        self._words = words

    def __getstate__(self) -> Any:
        return self.getstate()

    def __setstate__(self, state: Any) -> None:
        self.setstate(state)

    def __reduce__(self) -> Any:
        return type(self), (), self.getstate()

    def _word(self) -> int:
        place = self._place
        if place >= 624:
            if place > 624:
                return 0
            _twister.twist(self._words)
            place = 0
        self._place = place + 1
        return _twister.tempered(self._words[place])

    def random(self) -> float:
        high = self._word() >> 5
        return ((high << 26) | (self._word() >> 6)) * 1.1102230246251565e-16

    def getrandbits(self, k: Any, /) -> Any:
        width = rt.index(k)
        return self._word() >> (32 - width) if 0 < width <= 32 else self._many_bits(width)

    def _many_bits(self, width: int) -> Any:
        if not -0x80000000 <= width <= 0x7FFFFFFF:
            raise OverflowError("Python int too large to convert to C int")
        if width < 0:
            raise ValueError("number of bits must be non-negative")
        if 0 < width <= 64:
            low = self._word()
            return low | (self._word() >> (64 - width) << 32)
        data = rt.buffer_growable(None)
        for left in range(width, 0, -32):
            rt.buffer_extend(data, rt.buffer_of_int(self._word() >> max(32 - left, 0), 4))
        return rt.buffer_to_int(data, 0, rt.buffer_size(data), False)

    def _below(self, limit: int) -> Any:
        if type(self) is not Random:
            if self._has_only_floats is None:
                self._has_only_floats = _has_only_floats(type(self))
            if self._has_only_floats:
                return _sampling.below_by_floats(self, limit)
        return _sampling.below_by_bits(self, limit)

    def randbytes(self, n: Any) -> Any:
        return self.getrandbits(n * 8).to_bytes(n, "little")

    def randrange(self, start: Any, stop: Any = None, step: Any = rt.OMITTED) -> Any:
        first = _sampling.whole(start, "arg 1")
        if stop is None:
            if step is not rt.OMITTED and not (type(step) is int and step == 1):
                raise TypeError("Missing a non-None stop argument")
            if first <= 0:
                raise ValueError("empty range for randrange()")
            return self._below(first)
        width = _sampling.whole(stop, "stop") - first
        if step is not rt.OMITTED:
            stride = _sampling.whole(step, "step")
            if stride == 0:
                raise ValueError("zero step for randrange()")
            if stride != 1:
                count = -(-width // stride)
                if count <= 0:
                    raise ValueError("empty range for randrange()")
                return first + stride * self._below(count)
        if width <= 0:
            _fail_empty(first, width)
        return first + self._below(width)

    def randint(self, a: Any, b: Any) -> Any:
        return self.randrange(a, b + 1)

    def choice(self, seq: Any) -> Any:
        size = len(seq)
        if size == 0:
            raise IndexError("Cannot choose from an empty sequence")
        return seq[self._below(size)]

    def shuffle(self, x: Any) -> None:
        for last in range(len(x) - 1, 0, -1):
            other = self._below(last + 1)
            x[last], x[other] = x[other], x[last]

    def sample(self, population: Any, k: Any, *, counts: Any = None) -> Any:
        return _sampling.sample(self, population, k, counts)

    def choices(
        self, population: Any, weights: Any = None, *, cum_weights: Any = None, k: Any = 1
    ) -> Any:
        return _sampling.choices(self, population, weights, cum_weights, k)

    def uniform(self, a: Any, b: Any) -> Any:
        return a + (b - a) * self.random()

    def triangular(self, low: Any = 0.0, high: Any = 1.0, mode: Any = None) -> Any:
        draw = self.random()
        if mode is not None and high - low == 0:
            return low
        peak = 0.5 if mode is None else (mode - low) / (high - low)
        if draw > peak:
            return high + (low - high) * sqrt((1.0 - draw) * (1.0 - peak))
        return low + (high - low) * sqrt(draw * peak)

    def normalvariate(self, mu: Any = 0.0, sigma: Any = 1.0) -> Any:
        return mu + _distributions.standard_normal(self) * sigma

    def gauss(self, mu: Any = 0.0, sigma: Any = 1.0) -> Any:
        """Box and Muller's transform gives two numbers, and one waits for the next call."""
        waiting = self.gauss_next
        if waiting is not None:
            self.gauss_next = None
            return mu + waiting * sigma
        angle = self.random() * tau
        radius = sqrt(-2.0 * log(1.0 - self.random()))
        self.gauss_next = sin(angle) * radius
        return mu + cos(angle) * radius * sigma

    def lognormvariate(self, mu: Any, sigma: Any) -> Any:
        return exp(self.normalvariate(mu, sigma))

    def expovariate(self, lambd: Any) -> Any:
        return -log(1.0 - self.random()) / lambd

    def vonmisesvariate(self, mu: Any, kappa: Any) -> Any:
        return tau * self.random() if kappa <= 1e-6 else _distributions.von_mises(self, mu, kappa)

    def gammavariate(self, alpha: Any, beta: Any) -> Any:
        if alpha <= 0.0 or beta <= 0.0:
            raise ValueError("gammavariate: alpha and beta must be > 0.0")
        if alpha > 1.0:
            return _distributions.gamma_above_one(self, alpha) * beta
        if alpha == 1.0:
            return -log(1.0 - self.random()) * beta
        return _distributions.gamma_below_one(self, alpha) * beta

    def betavariate(self, alpha: Any, beta: Any) -> Any:
        part = self.gammavariate(alpha, 1.0)
        return part / (part + self.gammavariate(beta, 1.0)) if part else 0.0

    def paretovariate(self, alpha: Any) -> Any:
        return (1.0 - self.random()) ** (-1.0 / alpha)

    def weibullvariate(self, alpha: Any, beta: Any) -> Any:
        return alpha * (-log(1.0 - self.random())) ** (1.0 / beta)


class SystemRandom(Random):
    """A generator that draws on the system's entropy, and so has no seed and no state."""

    def seed(self, *args: Any, **kwds: Any) -> None:
        pass

    def getstate(self, *args: Any, **kwds: Any) -> NoReturn:
        raise NotImplementedError("System entropy source does not have state.")

    setstate = getstate

    def random(self) -> Any:
        return (_system_bytes(7) >> 3) * 1.1102230246251565e-16

    def getrandbits(self, k: Any) -> Any:
        if k < 0:
            raise ValueError("number of bits must be non-negative")
        return _system_bytes((k + 7) // 8) >> (-k % 8)

    def randbytes(self, n: Any) -> Any:
        return new_bytes(rt.buffer_of_int(_system_bytes(n), n))


def _system_bytes(count: Any) -> Any:
    size = rt.index(count)
    if size < 0:
        raise ValueError("negative argument not allowed")
    drawn = _twister.entropy(size)
    if drawn < 0:
        raise NotImplementedError("/dev/urandom (or equivalent) not found")
    return drawn


def _unsigned(vector: Any) -> Any:
    try:
        return tuple([n % (1 << 32) for n in vector])
    except ValueError as error:
        raise TypeError from error


def _has_only_floats(cls: Any) -> bool:
    """Whether a subclass has replaced `random` later than `getrandbits`."""
    for owner in rt.class_order(cls):
        if rt.class_member(owner, "getrandbits", None) is not None:
            return False
        if rt.class_member(owner, "random", None) is not None:
            return True
    return False


def _fail_empty(first: int, width: int) -> NoReturn:
    raise ValueError(f"empty range for randrange() ({first}, {first + width}, {width})")


def _checked_state(vector: Any) -> list[int]:
    if not isinstance(vector, tuple):
        raise TypeError("state vector must be a tuple")
    if len(vector) != _twister.SIZE + 1:
        raise ValueError("state vector is the wrong size")
    words = [_checked_word(word) for word in vector[:-1]]
    place = rt.index(vector[-1])
    if not 0 <= place <= _twister.SIZE:
        raise ValueError("invalid state")
    return words + [place]


def _checked_word(word: Any) -> Any:
    if not isinstance(word, int):
        raise TypeError("an integer is required")
    if word < 0:
        raise OverflowError("can't convert negative value to unsigned int")
    if word >> 64:
        raise OverflowError("Python int too large to convert to C unsigned long")
    return rt.index(word) & 0xFFFFFFFF


_shared = Random()
_inst_ = _shared

betavariate = _shared.betavariate
choice = _shared.choice
choices = _shared.choices
expovariate = _shared.expovariate
gammavariate = _shared.gammavariate
gauss = _shared.gauss
getrandbits = _shared.getrandbits
getstate = _shared.getstate
lognormvariate = _shared.lognormvariate
normalvariate = _shared.normalvariate
paretovariate = _shared.paretovariate
randbytes = _shared.randbytes
randint = _shared.randint
random = _shared.random
randrange = _shared.randrange
sample = _shared.sample
seed = _shared.seed
setstate = _shared.setstate
shuffle = _shared.shuffle
triangular = _shared.triangular
uniform = _shared.uniform
vonmisesvariate = _shared.vonmisesvariate
weibullvariate = _shared.weibullvariate
