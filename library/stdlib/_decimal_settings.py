"""What a context holds: a precision, limits, a way of rounding, flags and traps."""

from typing import Any

from ._decimal_signals import SignalDict, bits_of, names_in, raise_trapped, signals_in

MAX_PREC = 999999999999999999
MAX_EMAX = 999999999999999999
MIN_EMIN = -999999999999999999
MIN_ETINY = -1999999999999999997

_WAYS = ("CEILING", "FLOOR", "UP", "DOWN", "HALF_UP", "HALF_DOWN", "HALF_EVEN", "05UP")
_ROUNDINGS = ["ROUND_" + way for way in _WAYS]


def checked_rounding(rounding: Any) -> str:
    if not isinstance(rounding, str) or rounding not in _ROUNDINGS:
        raise TypeError(
            "valid values for rounding are:\n  [ROUND_CEILING, ROUND_FLOOR, ROUND_UP, ROUND_DOWN,\n"
            "   ROUND_HALF_UP, ROUND_HALF_DOWN, ROUND_HALF_EVEN,\n   ROUND_05UP]"
        )
    return rounding


def _checked(value: Any, least: int, most: int, complaint: str) -> int:
    if not isinstance(value, int):
        raise TypeError("an integer is required")
    if not least <= value <= most:
        raise ValueError(complaint)
    return int(value)


class Settings:
    __slots__ = ("_prec", "_rounding", "_emin", "_emax", "_capitals", "_clamp", "_flags", "_traps")

    def __init__(self, prec: int, rounding: str, emin: int, emax: int, clamp: int = 0) -> None:
        self._prec = prec
        self._rounding = rounding
        self._emin = emin
        self._emax = emax
        self._capitals = 1
        self._clamp = clamp
        self._flags = SignalDict(0)
        self._traps = SignalDict(0)

    def _signal(self, bits: int, condition: Any = None) -> None:
        """`condition` tells what kind of invalid operation it was."""
        self._flags._bits |= bits
        if bits & self._traps._bits:
            raise_trapped(bits & self._traps._bits, condition)

    def _quiet(self, rounding: str) -> "Settings":
        """A copy without flags or traps."""
        return Settings(self._prec, rounding, self._emin, self._emax, self._clamp)

    @property
    def prec(self) -> int:
        return self._prec

    @prec.setter
    def prec(self, value: Any) -> None:
        self._prec = _checked(value, 1, MAX_PREC, "valid range for prec is [1, MAX_PREC]")

    @property
    def rounding(self) -> str:
        return self._rounding

    @rounding.setter
    def rounding(self, value: Any) -> None:
        self._rounding = checked_rounding(value)

    @property
    def Emin(self) -> int:
        return self._emin

    @Emin.setter
    def Emin(self, value: Any) -> None:
        self._emin = _checked(value, MIN_EMIN, 0, "valid range for Emin is [MIN_EMIN, 0]")

    @property
    def Emax(self) -> int:
        return self._emax

    @Emax.setter
    def Emax(self, value: Any) -> None:
        self._emax = _checked(value, 0, MAX_EMAX, "valid range for Emax is [0, MAX_EMAX]")

    @property
    def capitals(self) -> int:
        return self._capitals

    @capitals.setter
    def capitals(self, value: Any) -> None:
        self._capitals = _checked(value, 0, 1, "valid values for capitals are 0 or 1")

    @property
    def clamp(self) -> int:
        return self._clamp

    @clamp.setter
    def clamp(self, value: Any) -> None:
        self._clamp = _checked(value, 0, 1, "valid values for clamp are 0 or 1")

    @property
    def flags(self) -> Any:
        return self._flags

    @flags.setter
    def flags(self, signals: Any) -> None:
        self._flags._bits = bits_of(signals)

    @property
    def traps(self) -> Any:
        return self._traps

    @traps.setter
    def traps(self, signals: Any) -> None:
        self._traps._bits = bits_of(signals)

    def Etiny(self) -> int:
        return self._emin - self._prec + 1

    def Etop(self) -> int:
        return self._emax - self._prec + 1

    def clear_flags(self) -> None:
        self._flags._bits = 0

    def clear_traps(self) -> None:
        self._traps._bits = 0

    def _change(
        self,
        prec: Any = None,
        rounding: Any = None,
        Emin: Any = None,
        Emax: Any = None,
        capitals: Any = None,
        clamp: Any = None,
        flags: Any = None,
        traps: Any = None,
    ) -> None:
        if prec is not None:
            self.prec = prec
        if rounding is not None:
            self.rounding = rounding
        if Emin is not None:
            self.Emin = Emin
        if Emax is not None:
            self.Emax = Emax
        if capitals is not None:
            self.capitals = capitals
        if clamp is not None:
            self.clamp = clamp
        if flags is not None:
            self.flags = flags
        if traps is not None:
            self.traps = traps

    def _take_from(self, other: "Settings") -> None:
        self._prec, self._rounding = other._prec, other._rounding
        self._emin, self._emax = other._emin, other._emax
        self._capitals, self._clamp = other._capitals, other._clamp
        self._flags._bits, self._traps._bits = other._flags._bits, other._traps._bits

    def __reduce__(self) -> Any:
        limits = self._prec, self._rounding, self._emin, self._emax, self._capitals, self._clamp
        return type(self), (*limits, signals_in(self._flags._bits), signals_in(self._traps._bits))

    def __repr__(self) -> str:
        return (
            f"Context(prec={self._prec}, rounding={self._rounding}, Emin={self._emin}, "
            f"Emax={self._emax}, capitals={self._capitals}, clamp={self._clamp}, "
            f"flags=[{names_in(self._flags._bits)}], traps=[{names_in(self._traps._bits)}])"
        )
