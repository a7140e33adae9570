"""Turns an expression into the target of an assignment or a `del`."""

from __future__ import annotations

from typing import Any

from . import nodes as ast
from .cursor import Cursor

LOAD, STORE, DELETE = ast.Load(), ast.Store(), ast.Del()
SINGLE_TARGETS = (ast.Name, ast.Attribute, ast.Subscript)

_DESCRIPTIONS = {
    ast.Attribute: "attribute",
    ast.Subscript: "subscript",
    ast.Starred: "starred",
    ast.Name: "name",
    ast.List: "list",
    ast.Tuple: "tuple",
    ast.Lambda: "lambda",
    ast.Call: "function call",
    ast.GeneratorExp: "generator expression",
    ast.Yield: "yield expression",
    ast.YieldFrom: "yield expression",
    ast.Await: "await expression",
    ast.ListComp: "list comprehension",
    ast.SetComp: "set comprehension",
    ast.DictComp: "dict comprehension",
    ast.Dict: "dict literal",
    ast.Set: "set display",
    ast.JoinedStr: "f-string expression",
    ast.Compare: "comparison",
    ast.IfExp: "conditional expression",
    ast.NamedExpr: "named expression",
}


def describe(node: Any) -> str:
    """What error messages call the expression."""
    if type(node) is not ast.Constant:
        return _DESCRIPTIONS.get(type(node), "expression")
    if node.value is None or isinstance(node.value, bool):
        return str(node.value)
    return "ellipsis" if node.value is ... else "literal"


def as_target(p: Cursor, node: Any, context: Any = STORE) -> Any:
    if isinstance(node, (ast.Tuple, ast.List)):
        for element in node.elts:
            as_target(p, element, context)
    elif type(node) is ast.Starred and context is STORE:
        as_target(p, node.value)
    elif not isinstance(node, SINGLE_TARGETS):
        p.fail(f"cannot {'assign to' if context is STORE else 'delete'} {describe(node)}", node)
    node.ctx = context
    return node
