"""The flags of `re`. They act as members of an `enum.IntFlag`, which is costly to import."""

from typing import Any, final

from .. import _runtime as rt
from .operator import or_

UNICODE_BIT = 32
DEBUG_BIT = 128
# In the order of `RegexFlag`.
NAMES = {
    256: "ASCII",
    2: "IGNORECASE",
    4: "LOCALE",
    32: "UNICODE",
    8: "MULTILINE",
    16: "DOTALL",
    64: "VERBOSE",
    1: "TEMPLATE",
    128: "DEBUG",
}
_KNOWN_BITS = 511

_made: dict[int, Any] = {}


@rt.shared
def flag(bits: int) -> Any:
    if bits not in _made:
        _made[bits] = rt.wrap(RegexFlag, bits)
    return _made[bits]


def spelled(bits: int, order: Any, prefix: str) -> str:
    names = [prefix + NAMES[bit] for bit in order if bits & bit]
    if bits & ~_KNOWN_BITS:
        names.append(hex(bits & ~_KNOWN_BITS))
    return "|".join(names)


@final
class RegexFlag(int):
    __module__ = "re"
    __slots__ = ()

    def __new__(cls, value: Any) -> Any:
        return flag(rt.index(value))

    @property
    def value(self) -> Any:
        return rt.int_of(self)

    @property
    def name(self) -> Any:
        bits = rt.int_of(self)
        return spelled(bits, NAMES, "") if bits & _KNOWN_BITS else None if bits else "NOFLAG"

    def __or__(self, other: Any, /) -> Any:
        if not isinstance(other, int):
            return NotImplemented
        return flag(rt.int_of(self) | rt.int_of(other))

    def __and__(self, other: Any, /) -> Any:
        if not isinstance(other, int):
            return NotImplemented
        return flag(rt.int_of(self) & rt.int_of(other))

    def __xor__(self, other: Any, /) -> Any:
        if not isinstance(other, int):
            return NotImplemented
        return flag(rt.int_of(self) ^ rt.int_of(other))

    __ror__ = __or__
    __rand__ = __and__
    __rxor__ = __xor__

    def __invert__(self) -> Any:
        bits = rt.int_of(self)
        return flag(~bits & (_KNOWN_BITS | (1 << bits.bit_length()) - 1))

    def __contains__(self, other: Any, /) -> Any:
        return rt.int_of(other) & ~rt.int_of(self) == 0

    def __iter__(self) -> Any:
        return iter([flag(bit) for bit in NAMES if rt.int_of(self) & bit])

    def __len__(self) -> Any:
        return rt.int_of(self).bit_count()

    def __reduce_ex__(self, protocol: Any, /) -> Any:
        """This class is not the one that `re` names, so a pickle holds a sum with a named flag."""
        bits = rt.int_of(self)
        return (or_, (flag(0), bits)) if bits else "NOFLAG"

    def __repr__(self) -> str:
        bits = rt.int_of(self)
        if bits & _KNOWN_BITS:
            return spelled(bits, NAMES, "re.")
        return f"re.RegexFlag({bits})" if bits else "re.NOFLAG"

    __str__ = __repr__

    def __format__(self, specification: Any, /) -> str:
        return format(rt.int_of(self), specification) if specification else repr(self)
