"""The values of literals and of displays of literals."""

from __future__ import annotations

from typing import Any, NoReturn

from . import nodes as ast


def literal(node: Any) -> Any:
    match node:
        case ast.Constant():
            return node.value
        case ast.Tuple():
            return tuple([literal(element) for element in node.elts])
        case ast.List():
            return [literal(element) for element in node.elts]
        case ast.Set():
            return {literal(element) for element in node.elts}
        case ast.Call(ast.Name("set"), [], []):
            return set()
        case ast.Dict() if len(node.keys) == len(node.values):
            return {literal(key): literal(value) for key, value in zip(node.keys, node.values)}
        case ast.BinOp(op=ast.Add() | ast.Sub()):
            real, imaginary = _signed_number(node.left), _number(node.right)
            if isinstance(imaginary, complex) and not isinstance(real, complex):
                return real + imaginary if isinstance(node.op, ast.Add) else real - imaginary
            _malformed(node)
    return _signed_number(node)


def _signed_number(node: Any) -> Any:
    if isinstance(node, ast.UnaryOp) and isinstance(node.op, (ast.UAdd, ast.USub)):
        return -_number(node.operand) if isinstance(node.op, ast.USub) else _number(node.operand)
    return _number(node)


def _number(node: Any) -> Any:
    if not (isinstance(node, ast.Constant) and type(node.value) in (int, float, complex)):
        _malformed(node)
    return node.value


def _malformed(node: Any) -> NoReturn:
    lineno = getattr(node, "lineno", None)
    raise ValueError(f"malformed node or string{f' on line {lineno}' if lineno else ''}: {node!r}")
