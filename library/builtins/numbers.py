"""The builtin functions on numbers."""

from typing import Any

from .. import _runtime as rt


def _divide(a: Any, b: Any) -> Any:
    if isinstance(a, float) or isinstance(b, float):
        x, y = rt.float_of(a), rt.float_of(b)
        if y == 0.0:
            raise ZeroDivisionError("float divmod()")
        return x // y, x % y
    return a // b, a % b


def _modular_float() -> TypeError:
    return TypeError("pow() 3rd argument not allowed unless all arguments are integers")


def abs_(x: Any, /) -> Any:
    if hasattr(x, "__abs__"):
        return x.__abs__()
    raise TypeError(f"bad operand type for abs(): '{rt.type_name(x)}'")


def divmod_(a: Any, b: Any, /) -> Any:
    if isinstance(a, (int, float)) and isinstance(b, (int, float)):
        return _divide(a, b)
    result = a.__divmod__(b) if hasattr(a, "__divmod__") else NotImplemented
    if result is NotImplemented and type(a) is not type(b) and hasattr(b, "__rdivmod__"):
        result = b.__rdivmod__(a)
    if result is NotImplemented:
        raise TypeError(
            f"unsupported operand type(s) for divmod(): '{rt.type_name(a)}' and '{rt.type_name(b)}'"
        )
    return result


def pow_(base: Any, exp: Any, mod: Any = None) -> Any:
    if mod is None:
        return base**exp
    if isinstance(base, int) and isinstance(exp, int) and isinstance(mod, int):
        return rt.int_power_modulo(base, exp, mod)
    return _power_by_method(base, exp, mod)


def _power_by_method(base: Any, exp: Any, mod: Any) -> Any:
    result = base.__pow__(exp, mod) if hasattr(base, "__pow__") else NotImplemented
    if result is not NotImplemented:
        return result
    if isinstance(exp, float) or isinstance(mod, float):
        raise _modular_float()
    raise TypeError(
        "unsupported operand type(s) for ** or pow(): "
        f"'{rt.type_name(base)}', '{rt.type_name(exp)}', '{rt.type_name(mod)}'"
    )


def round_(number: Any, ndigits: Any = None) -> Any:
    if hasattr(number, "__round__"):
        return number.__round__() if ndigits is None else number.__round__(ndigits)
    raise TypeError(f"type {rt.type_name(number)} doesn't define __round__ method")


def bin_(n: Any, /) -> Any:
    return rt.int_in_radix(n, 2)


def oct_(n: Any, /) -> Any:
    return rt.int_in_radix(n, 8)


def hex_(n: Any, /) -> Any:
    return rt.int_in_radix(n, 16)
