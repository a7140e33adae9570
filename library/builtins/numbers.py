"""The builtin functions on numbers, and what `int` and `float` share."""

from typing import Any

from .. import _runtime as rt


def divide_with_rest(a: Any, b: Any) -> Any:
    """Of ints and floats, whatever their subclasses override."""
    if isinstance(a, float) or isinstance(b, float):
        x, y = rt.float_of(rt.plain(a)), rt.float_of(rt.plain(b))
        if y == 0.0:
            raise ZeroDivisionError("float divmod()")
        return x // y, x % y
    m, n = rt.int_of(a), rt.int_of(b)
    return m // n, m % n


def format_number(number: Any, specification: Any) -> Any:
    if not isinstance(specification, str):
        raise TypeError(f"__format__() argument must be str, not {rt.type_name(specification)}")
    return rt.format(rt.plain(number), specification) if specification else rt.str_of(number)


def modular_float() -> TypeError:
    return TypeError("pow() 3rd argument not allowed unless all arguments are integers")


def abs_(x: Any, /) -> Any:
    if rt.is_plain_number(x):
        return x.__abs__()
    method = rt.special(x, "__abs__")
    if method is rt.OMITTED:
        raise TypeError(f"bad operand type for abs(): '{rt.type_name(x)}'")
    return method()


def divmod_(a: Any, b: Any, /) -> Any:
    if rt.is_plain_number(a) and rt.is_plain_number(b):
        return divide_with_rest(a, b)
    return _divmod_by_method(a, b)


def _divmod_by_method(a: Any, b: Any) -> Any:
    direct = rt.special(a, "__divmod__")
    reflected = rt.OMITTED if type(a) is type(b) else rt.special(b, "__rdivmod__")
    result = NotImplemented
    if reflected is not rt.OMITTED and _overrides_reflected(type(b), type(a)):
        result = reflected(a)
        reflected = rt.OMITTED
    if result is NotImplemented and direct is not rt.OMITTED:
        result = direct(b)
    if result is NotImplemented and reflected is not rt.OMITTED:
        result = reflected(a)
    if result is NotImplemented:
        raise TypeError(
            f"unsupported operand type(s) for divmod(): '{rt.type_name(a)}' and '{rt.type_name(b)}'"
        )
    return result


def _overrides_reflected(derived: Any, base: Any) -> bool:
    if not issubclass(derived, base):
        return False
    return derived.__rdivmod__ is not getattr(base, "__rdivmod__", None)


def pow_(base: Any, exp: Any, mod: Any = None) -> Any:
    if mod is None:
        return base**exp
    if type(base) is int and isinstance(exp, int) and isinstance(mod, int):
        return rt.int_power_modulo(base, exp, mod)
    return _power_by_method(base, exp, mod)


def _power_by_method(base: Any, exp: Any, mod: Any) -> Any:
    method = rt.special(base, "__pow__")
    result = NotImplemented if method is rt.OMITTED else method(exp, mod)
    if result is not NotImplemented:
        return result
    if isinstance(exp, float) or isinstance(mod, float):
        raise modular_float()
    if isinstance(base, int) and (isinstance(exp, complex) or isinstance(mod, complex)):
        raise ValueError("complex modulo")
    raise TypeError(
        "unsupported operand type(s) for ** or pow(): "
        f"'{rt.type_name(base)}', '{rt.type_name(exp)}', '{rt.type_name(mod)}'"
    )


def round_(number: Any, ndigits: Any = None) -> Any:
    if rt.is_plain_number(number):
        return number.__round__() if ndigits is None else number.__round__(ndigits)
    method = rt.special(number, "__round__")
    if method is rt.OMITTED:
        raise TypeError(f"type {rt.type_name(number)} doesn't define __round__ method")
    return method() if ndigits is None else method(ndigits)


def bin_(n: Any, /) -> Any:
    return rt.int_in_radix(rt.index(n), 2)


def oct_(n: Any, /) -> Any:
    return rt.int_in_radix(rt.index(n), 8)


def hex_(n: Any, /) -> Any:
    return rt.int_in_radix(rt.index(n), 16)
