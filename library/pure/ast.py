"""Syntax trees of Python source: parsing, inspecting, changing and printing them."""

from __future__ import annotations

from typing import Any

from _syntax import deprecated as _deprecated
from _syntax import literals as _literals
from _syntax import nodes as _nodes
from _syntax import parser as _parser
from _syntax import trees as _trees
from _syntax.deprecated import Bytes, Ellipsis, ExtSlice, Index, NameConstant, Num, Str  # noqa: F401
from _syntax.nodes import *  # noqa: F403
from _syntax.trees import iter_child_nodes, iter_fields, walk
from _syntax.unparse_statements import unparse  # noqa: F401

_POSITION = ("lineno", "col_offset", "end_lineno", "end_col_offset")
_ABSENT = object()


def parse(
    source: Any,
    filename: Any = "<unknown>",
    mode: str = "exec",
    *,
    type_comments: bool = False,
    feature_version: Any = None,
) -> Any:
    """The tree of the source, which is text or bytes."""
    if type_comments:
        raise NotImplementedError("type comments are not parsed")
    return source if isinstance(source, _nodes.AST) else _parser.parse(source, str(filename), mode)


def literal_eval(node_or_string: Any) -> Any:
    """The value of a literal, or of a display of literals. Runs no code."""
    node = node_or_string
    if isinstance(node, str):
        node = parse(node.lstrip(" \t"), mode="eval")
    return _literals.literal(node.body if isinstance(node, _nodes.Expression) else node)


def dump(
    node: Any, annotate_fields: bool = True, include_attributes: bool = False, *, indent: Any = None
) -> str:
    """The tree written as calls of its classes."""
    if not isinstance(node, _nodes.AST):
        raise TypeError(f"expected AST, got {type(node).__name__!r}")
    step = indent if indent is None or isinstance(indent, str) else " " * indent

    def shown(value: Any, depth: int) -> tuple[str, bool]:
        """The text, and whether it holds no node with fields and no list with items."""
        if isinstance(value, list):
            opener, closer, parts = "[", "]", [("", item) for item in value]
        elif isinstance(value, _nodes.AST):
            opener, closer = f"{type(value).__name__}(", ")"
            parts = _labelled_fields(value, annotate_fields, include_attributes)
        else:
            return repr(value), True
        inner = [shown(part, depth + 1) for _, part in parts]
        texts = [label + text for (label, _), (text, _) in zip(parts, inner)]
        is_short = closer == ")" and len(parts) <= 3 and all(is_flat for _, is_flat in inner)
        if step is None or is_short or not parts:
            return opener + ", ".join(texts) + closer, not parts
        margin = "\n" + step * depth
        return opener + margin + f",{margin}".join(texts) + closer, False

    return shown(node, 1)[0]


def _labelled_fields(node: Any, are_labelled: bool, with_attributes: bool) -> list[tuple[str, Any]]:
    parts = []
    for name in (*node._fields, *(node._attributes if with_attributes else ())):
        value = getattr(node, name, _ABSENT)
        if value is _ABSENT or (value is None and getattr(type(node), name, _ABSENT) is None):
            are_labelled = True
        else:
            parts.append((f"{name}=" if are_labelled or name not in node._fields else "", value))
    return parts


def copy_location(new_node: Any, old_node: Any) -> Any:
    """Gives the new node the position of the old, and returns it."""
    for name in _POSITION:
        if name in old_node._attributes and name in new_node._attributes:
            value = getattr(old_node, name, None)
            if value is not None or name.startswith("end_"):
                setattr(new_node, name, value)
    return new_node


def fix_missing_locations(node: Any) -> Any:
    """Gives each node that lacks a position that of its parent."""
    pending = [(node, [1, 0, 1, 0])]
    for child, inherited in pending:
        position = list(inherited)
        for index, name in enumerate(_POSITION):
            if name in child._attributes:
                if getattr(child, name, None) is None:
                    setattr(child, name, position[index])
                position[index] = getattr(child, name)
        pending += [(grandchild, position) for grandchild in iter_child_nodes(child)]
    return node


def increment_lineno(node: Any, n: int = 1) -> Any:
    """Moves the tree down by `n` lines."""
    for child in walk(node):
        if "lineno" in child._attributes:
            child.lineno = getattr(child, "lineno", 0) + n
            if child.end_lineno is not None:
                child.end_lineno += n
    return node


def get_docstring(node: Any, clean: bool = True) -> str | None:
    """The docstring of a module, class or function; if `clean`, without its indentation."""
    holders = (_nodes.Module, _nodes.ClassDef, _nodes.FunctionDef, _nodes.AsyncFunctionDef)
    if not isinstance(node, holders):
        raise TypeError(f"{type(node).__name__!r} can't have docstrings")
    text: str | None = _trees.docstring(node.body)
    if text is None or not clean:
        return text
    first, *rest = text.expandtabs().split("\n")
    margin = min([len(line) - len(line.lstrip()) for line in rest if line.strip()], default=0)
    return "\n".join([first.lstrip(), *[line[margin:] for line in rest]]).strip("\n")


def get_source_segment(source: str, node: Any, *, padded: bool = False) -> str | None:
    """The text of the node; if `padded`, with its first line in line with the others."""
    position: list[Any] = [getattr(node, name, None) for name in _POSITION]
    if None in position:
        return None
    first, start, last, end = position
    lines = source.encode().splitlines(keepends=True)[first - 1 : last]
    lines[-1] = lines[-1][:end]
    before = lines[0][:start].decode() if padded and first != last else ""
    padding = "".join([character if character in "\t\f" else " " for character in before])
    return padding + b"".join(lines)[start:].decode()


class NodeVisitor:
    """Calls `visit_Name` for a `Name`, and so on, or else `generic_visit`."""

    def visit(self, node: Any) -> Any:
        return getattr(self, f"visit_{type(node).__name__}", self.generic_visit)(node)

    def generic_visit(self, node: Any) -> Any:
        for child in iter_child_nodes(node):
            self.visit(child)

    def visit_Constant(self, node: Any) -> Any:
        return getattr(self, f"visit_{_deprecated.old_name(node.value)}", self.generic_visit)(node)


class NodeTransformer(NodeVisitor):
    """Replaces each node with what its visit returns. None removes it; a list is spliced in."""

    def generic_visit(self, node: Any) -> Any:
        for name, value in iter_fields(node):
            if isinstance(value, list):
                value[:] = [new for old in value for new in _replacements(self, old)]
            elif isinstance(value, _nodes.AST):
                new = self.visit(value)
                if new is None:
                    delattr(node, name)
                else:
                    setattr(node, name, new)
        return node


def _replacements(transformer: NodeTransformer, item: Any) -> Any:
    if not isinstance(item, _nodes.AST):
        return [item]
    new = transformer.visit(item)
    return [new] if isinstance(new, _nodes.AST) else new or []
