"""Ways through a tree, and its docstrings."""

from __future__ import annotations

from typing import Any

from . import nodes as ast


def iter_fields(node: Any) -> Any:
    """Yields the name and value of each field that the node has."""
    for name in node._fields:
        if hasattr(node, name):
            yield name, getattr(node, name)


def iter_child_nodes(node: Any) -> Any:
    """Yields the nodes in the node's fields, and in those that are lists."""
    for _, value in iter_fields(node):
        for child in value if isinstance(value, list) else (value,):
            if isinstance(child, ast.AST):
                yield child


def walk(node: Any) -> Any:
    """Yields the node and all below it, breadth first."""
    found = [node]
    for node in found:
        found.extend(iter_child_nodes(node))
        yield node


def docstring(body: list[Any]) -> str | None:
    if body and isinstance(body[0], ast.Expr) and isinstance(body[0].value, ast.Constant):
        value = body[0].value.value
        if isinstance(value, str):
            return value
    return None


def all_parameters(arguments: Any) -> list[Any]:
    """In the order in which their annotations are evaluated."""
    found = [*arguments.args, *arguments.posonlyargs, arguments.vararg]
    found += [*arguments.kwonlyargs, arguments.kwarg]
    return [parameter for parameter in found if parameter is not None]
