"""The node classes of older Pythons, which `Constant` and `Tuple` have replaced."""

from __future__ import annotations

from typing import Any

from . import nodes as ast


def old_name(value: Any) -> str:
    """The class that a constant with this value used to have."""
    if value is None or isinstance(value, bool):
        return "NameConstant"
    if isinstance(value, (int, float, complex)):
        return "Num"
    if isinstance(value, (str, bytes)):
        return "Str" if isinstance(value, str) else "Bytes"
    return "Ellipsis" if value is ... else ""


class _OldConstant(type):
    """The metaclass of classes that make, and stand for, some of the constants."""

    def __call__(cls, *values: Any, **named: Any) -> Any:
        return ast.Constant(*((...,) if cls is Ellipsis else values), **named)

    def __instancecheck__(cls, node: Any) -> bool:
        return (
            isinstance(node, ast.Constant) and old_name(getattr(node, "value", ())) == cls.__name__
        )


def _old_class(name: str, *fields: str) -> Any:
    return _OldConstant(name, (ast.Constant,), {"__module__": "ast", "_fields": fields})


Num = _old_class("Num", "n")
Str = _old_class("Str", "s")
Bytes = _old_class("Bytes", "s")
NameConstant = _old_class("NameConstant", "value", "kind")
Ellipsis = _old_class("Ellipsis")

ast.Constant.n = ast.Constant.s = property(
    lambda node: node.value, lambda node, value: setattr(node, "value", value)
)


class Index(ast.AST):
    def __new__(cls, value: Any, **named: Any) -> Any:
        return value


class ExtSlice(ast.AST):
    def __new__(cls, dims: Any = (), **named: Any) -> Any:
        return ast.Tuple(list(dims), ast.Load(), **named)
