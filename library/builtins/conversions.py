"""What `int` and `float` make of text, of bytes and of objects with special methods."""

from typing import Any

from .. import _runtime as rt
from .buffers import text_of_buffer


def int_from_object(x: Any) -> Any:
    convert = rt.special(x, "__int__")
    if convert is not rt.OMITTED:
        result = convert()
        if not isinstance(result, int):
            raise TypeError(f"__int__ returned non-int (type {rt.type_name(result)})")
        return rt.int_of(result)
    if has_index(x):
        return rt.index(x)
    truncate = rt.special(x, "__trunc__")
    if truncate is not rt.OMITTED:
        result = truncate()
        if not has_index(result):
            raise TypeError(f"__trunc__ returned non-Integral (type {rt.type_name(result)})")
        return rt.index(result)
    if isinstance(x, str):
        return rt.int_from_str(x, 10)
    return _int_from_buffer(x, 10)


def int_in_base(text: Any, base: Any) -> Any:
    if text is rt.OMITTED:
        raise TypeError("int() missing string argument")
    radix = rt.index(base)
    if radix != 0 and not 2 <= radix <= 36:
        raise ValueError("int() base must be >= 2 and <= 36, or 0")
    if isinstance(text, str):
        return rt.int_from_str(text, radix)
    if isinstance(text, (bytes, bytearray)):
        return _int_from_buffer(text, radix)
    raise TypeError("int() can't convert non-string with explicit base")


def _int_from_buffer(source: Any, radix: int) -> Any:
    text = text_of_buffer(source)
    if text is None:
        raise TypeError(
            "int() argument must be a string, a bytes-like object or a real number, "
            f"not '{rt.type_name(source)}'"
        )
    if text.isascii():
        try:
            return rt.int_from_str(text, radix)
        except ValueError as error:
            if not error.args[0].startswith("invalid literal"):
                raise
    shown = f"b{text[:200]!a}"[:200]
    raise ValueError(f"invalid literal for int() with base {radix}: {shown}")


def has_index(x: Any) -> bool:
    return rt.special(x, "__index__") is not rt.OMITTED


def converts_to_float(x: Any) -> bool:
    return rt.special(x, "__float__") is not rt.OMITTED or has_index(x)


def float_by_method(x: Any) -> Any:
    """For an `x` that `converts_to_float`."""
    convert = rt.special(x, "__float__")
    if convert is rt.OMITTED:
        return rt.float_of(rt.index(x))
    result = convert()
    if isinstance(result, float):
        return rt.float_of(rt.plain(result))
    raise TypeError(f"{rt.type_name(x)}.__float__ returned non-float (type {rt.type_name(result)})")


def float_from_object(x: Any) -> Any:
    if converts_to_float(x):
        return float_by_method(x)
    if isinstance(x, str):
        return rt.float_from_str(x)
    text = text_of_buffer(x)
    if text is None:
        raise TypeError(
            f"float() argument must be a string or a real number, not '{rt.type_name(x)}'"
        )
    if text.isascii():
        try:
            return rt.float_from_str(text)
        except ValueError:
            pass
    raise ValueError(f"could not convert string to float: {x!r}")


def real(x: Any) -> float:
    """An argument that must be a real number."""
    converted: float = rt.float_of(x) if rt.is_plain_number(x) else _other_real(x)
    return converted


def _other_real(x: Any) -> Any:
    if isinstance(x, float):
        return rt.float_of(rt.plain(x))
    if converts_to_float(x):
        return float_by_method(x)
    raise TypeError(f"must be real number, not {rt.type_name(x)}")
