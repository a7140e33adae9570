"""The rules of names, literals, operators and displays."""

from __future__ import annotations

import operator
from typing import Any

from _syntax import nodes as ast

from .frames import AWAIT, YIELD, YIELD_FROM, Frame, rule

# Each operator, and its form in place.
BINARY: dict[Any, Any] = {
    ast.Add: (operator.add, operator.iadd),
    ast.Sub: (operator.sub, operator.isub),
    ast.Mult: (operator.mul, operator.imul),
    ast.MatMult: (operator.matmul, operator.imatmul),
    ast.Div: (operator.truediv, operator.itruediv),
    ast.FloorDiv: (operator.floordiv, operator.ifloordiv),
    ast.Mod: (operator.mod, operator.imod),
    ast.Pow: (operator.pow, operator.ipow),
    ast.LShift: (operator.lshift, operator.ilshift),
    ast.RShift: (operator.rshift, operator.irshift),
    ast.BitOr: (operator.or_, operator.ior),
    ast.BitXor: (operator.xor, operator.ixor),
    ast.BitAnd: (operator.and_, operator.iand),
}
_UNARY: dict[Any, Any] = {
    ast.UAdd: operator.pos,
    ast.USub: operator.neg,
    ast.Invert: operator.invert,
    ast.Not: operator.not_,
}
_COMPARISONS: dict[Any, Any] = {
    ast.Eq: operator.eq,
    ast.NotEq: operator.ne,
    ast.Lt: operator.lt,
    ast.LtE: operator.le,
    ast.Gt: operator.gt,
    ast.GtE: operator.ge,
    ast.Is: operator.is_,
    ast.IsNot: operator.is_not,
    ast.In: lambda item, container: item in container,
    ast.NotIn: lambda item, container: item not in container,
}
_CONVERSIONS: dict[int, Any] = {ord("s"): str, ord("r"): repr, ord("a"): ascii}


def holds(node: Any, frame: Frame) -> Any:
    """The truth of a condition, which tests no operand twice."""
    if type(node) is ast.BoolOp:
        decisive = type(node.op) is ast.Or
        for operand in node.values:
            if holds(operand, frame) is decisive:
                return decisive
        return not decisive
    if type(node) is ast.UnaryOp and type(node.op) is ast.Not:
        return not holds(node.operand, frame)
    return frame.step(bool, frame.run(node))


@rule(ast.Constant)
def constant(node: Any, frame: Frame) -> Any:
    return node.value


@rule(ast.Name)
def variable(node: Any, frame: Frame) -> Any:
    return frame.scope.options.optimize <= 0 if node.id == "__debug__" else frame.load(node.id)


@rule(ast.NamedExpr)
def named_expression(node: Any, frame: Frame) -> Any:
    value = frame.run(node.value)
    frame.store(node.target.id, value)
    return value


@rule(ast.Attribute)
def attribute(node: Any, frame: Frame) -> Any:
    return getattr(frame.run(node.value), node.attr)


@rule(ast.Subscript)
def subscript(node: Any, frame: Frame) -> Any:
    return frame.run(node.value)[frame.run(node.slice)]


@rule(ast.Slice)
def slicing(node: Any, frame: Frame) -> Any:
    return slice(*[frame.run_optional(part) for part in (node.lower, node.upper, node.step)])


@rule(ast.UnaryOp)
def unary_operation(node: Any, frame: Frame) -> Any:
    return _UNARY[type(node.op)](frame.run(node.operand))


@rule(ast.BinOp)
def binary_operation(node: Any, frame: Frame) -> Any:
    return BINARY[type(node.op)][0](frame.run(node.left), frame.run(node.right))


@rule(ast.BoolOp)
def boolean_operation(node: Any, frame: Frame) -> Any:
    decisive = type(node.op) is ast.Or
    for operand in node.values[:-1]:
        value = frame.run(operand)
        if frame.step(bool, value) is decisive:
            return value
    return frame.run(node.values[-1])


@rule(ast.Compare)
def comparison(node: Any, frame: Frame) -> Any:
    left = frame.run(node.left)
    for kind, operand in zip(node.ops, node.comparators):
        right = frame.run(operand)
        result = frame.step(_COMPARISONS[type(kind)], left, right)
        if operand is node.comparators[-1] or not frame.step(bool, result):
            return result
        left = right


@rule(ast.IfExp)
def conditional(node: Any, frame: Frame) -> Any:
    return frame.run(node.body if holds(node.test, frame) else node.orelse)


@rule(ast.JoinedStr)
def f_string(node: Any, frame: Frame) -> Any:
    parts = [frame.run(part) for part in node.values]
    return parts[0] if len(parts) == 1 else "".join(parts)


@rule(ast.FormattedValue)
def replacement_field(node: Any, frame: Frame) -> Any:
    value, specification = frame.run(node.value), frame.run_optional(node.format_spec)
    if node.conversion in _CONVERSIONS:
        value = _CONVERSIONS[node.conversion](value)
    return format(value, specification or "")


@rule(ast.Starred)
def starred(node: Any, frame: Frame) -> Any:
    return [*frame.run(node.value)]


def elements(nodes: list[Any], frame: Frame) -> list[Any]:
    values = []
    for node in nodes:
        if type(node) is ast.Starred:
            values += frame.run(node)
        else:
            values.append(frame.run(node))
    return values


@rule(ast.List)
def list_display(node: Any, frame: Frame) -> Any:
    return elements(node.elts, frame)


@rule(ast.Tuple)
def tuple_display(node: Any, frame: Frame) -> Any:
    return tuple(elements(node.elts, frame))


@rule(ast.Set)
def set_display(node: Any, frame: Frame) -> Any:
    values = elements(node.elts, frame)
    if len(values) > 2 and all(type(element) is ast.Constant for element in node.elts):
        # CPython builds a set of constants three times, and that decides its order.
        return set(frozenset(tuple(frozenset(values))))
    return set(values)


@rule(ast.Dict)
def dict_display(node: Any, frame: Frame) -> Any:
    items = []
    for key, value in zip(node.keys, node.values):
        if key is None:
            items += frame.step(mapping_items, frame.run(value))
        else:
            items.append((frame.run(key), frame.run(value)))
    return dict(items)


def mapping_items(mapping: Any) -> Any:
    return {**mapping}.items()


@rule(ast.Yield)
def yield_expression(node: Any, frame: Frame) -> Any:
    return frame.suspend(YIELD, frame.run_optional(node.value))


@rule(ast.YieldFrom)
def yield_from(node: Any, frame: Frame) -> Any:
    return frame.suspend(YIELD_FROM, frame.run(node.value))


@rule(ast.Await)
def await_expression(node: Any, frame: Frame) -> Any:
    return frame.suspend(AWAIT, frame.run(node.value))
