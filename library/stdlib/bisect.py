"""Binary search in sorted sequences."""

from typing import Any

from .. import _runtime as rt


def bisect_left(a: Any, x: Any, lo: Any = 0, hi: Any = None, *, key: Any = None) -> int:
    low, high = _low(lo), _high(a, hi)
    while low < high:
        middle = (low + high) >> 1
        if (a[middle] if key is None else key(a[middle])) < x:
            low = middle + 1
        else:
            high = middle
    return low


def bisect_right(a: Any, x: Any, lo: Any = 0, hi: Any = None, *, key: Any = None) -> int:
    low, high = _low(lo), _high(a, hi)
    while low < high:
        middle = (low + high) >> 1
        if x < (a[middle] if key is None else key(a[middle])):
            high = middle
        else:
            low = middle + 1
    return low


def insort_left(a: Any, x: Any, lo: Any = 0, hi: Any = None, *, key: Any = None) -> None:
    place = bisect_left(a, x if key is None else key(x), lo, hi, key=key)
    a.insert(place, x)


def insort_right(a: Any, x: Any, lo: Any = 0, hi: Any = None, *, key: Any = None) -> None:
    place = bisect_right(a, x if key is None else key(x), lo, hi, key=key)
    a.insert(place, x)


bisect = bisect_right
insort = insort_right


def _low(bound: Any) -> int:
    low: int = rt.index(bound)
    if low < 0:
        raise ValueError("lo must be non-negative")
    return low


def _high(sequence: Any, bound: Any) -> int:
    high: int = -1 if bound is None else rt.index(bound)
    return len(sequence) if high == -1 else high
