"""What `hmac` takes from CPython's module of this name."""

from typing import Any


def _compare_digest(a: Any, b: Any, /) -> bool:
    """Its time depends on the length of `b`, and not on where the two differ."""
    if isinstance(a, str) and isinstance(b, str):
        if not (a.isascii() and b.isascii()):
            raise TypeError("comparing strings with non-ASCII characters is not supported")
        a, b = str.encode(a), str.encode(b)
    left, right = _bytes_of(a), _bytes_of(b)
    if left is None and right is None:
        names = f"'{type(a).__name__}' and '{type(b).__name__}'"
        raise TypeError(f"unsupported operand types(s) or combination of types: {names}")
    if left is None or right is None:
        found = type(a if left is None else b).__name__
        raise TypeError(f"a bytes-like object is required, not '{found}'")
    difference = len(left) ^ len(right)
    for one, other in zip(right if difference else left, right):
        difference |= one ^ other
    return difference == 0


def _bytes_of(value: Any) -> bytes | None:
    try:
        return memoryview(value).tobytes()
    except TypeError:
        return None
