"""Turns statements back into source text."""

from __future__ import annotations

from typing import Any

from . import nodes as ast
from .operators import TUPLE, YIELD
from .trees import docstring
from .unparse_expressions import TRIPLE_QUOTES, Writer, quoted, symbol


def unparse(ast_obj: Any) -> str:
    """Source text that parses to the same tree."""
    writer = _StatementWriter()
    if isinstance(ast_obj, ast.Expression):
        return writer.text(ast_obj.body)
    if isinstance(ast_obj, (ast.Module, ast.Interactive)):
        writer.statements(ast_obj.body, may_have_docstring=isinstance(ast_obj, ast.Module))
    elif isinstance(ast_obj, (list, ast.stmt, ast.excepthandler, ast.match_case)):
        writer.statements(ast_obj if isinstance(ast_obj, list) else [ast_obj])
    else:
        return writer.text(ast_obj)
    return "\n".join(writer.lines)


class _StatementWriter(Writer):
    def __init__(self) -> None:
        super().__init__()
        self.lines: list[str] = []
        self.depth = 0

    def line(self, text: str) -> None:
        self.lines.append("    " * self.depth + text)

    def statements(self, body: list[Any], may_have_docstring: bool = False) -> None:
        text = docstring(body) if may_have_docstring else None
        if text is not None:
            self.line((body[0].value.kind or "") + quoted(text, TRIPLE_QUOTES))
            body = body[1:]
        for node in body:
            self.statement(node)

    def block(self, header: str, body: list[Any], may_have_docstring: bool = False) -> None:
        if body or header not in ("else", "finally"):
            self.line(header + ":")
            self.depth += 1
            self.statements(body, may_have_docstring)
            self.depth -= 1

    def definition(self, header: str, node: Any) -> None:
        if self.lines:
            self.lines.append("")
        for decorator in node.decorator_list:
            self.line("@" + self.text(decorator))
        self.block(header, node.body, may_have_docstring=True)

    def handler(self, keyword: str, node: Any) -> None:
        name = f" as {node.name}" if node.name else ""
        self.block(keyword + self.optional(" ", node.type) + name, node.body)

    def statement(self, node: Any) -> None:
        text, block = self.text, self.block
        prefix = "async " * isinstance(node, (ast.AsyncFunctionDef, ast.AsyncFor, ast.AsyncWith))
        match node:
            case ast.FunctionDef() | ast.AsyncFunctionDef():
                returns = self.optional(" -> ", node.returns)
                self.definition(f"{prefix}def {node.name}({text(node.args)}){returns}", node)
            case ast.ClassDef():
                bases = self.listed(node.bases + node.keywords)
                self.definition(f"class {node.name}{bases and f'({bases})'}", node)
            case ast.If():
                block(f"if {text(node.test)}", node.body)
                while len(node.orelse) == 1 and isinstance(node.orelse[0], ast.If):
                    node = node.orelse[0]
                    block(f"elif {text(node.test)}", node.body)
                block("else", node.orelse)
            case ast.While():
                block(f"while {text(node.test)}", node.body)
                block("else", node.orelse)
            case ast.For() | ast.AsyncFor():
                block(f"{prefix}for {text(node.target, TUPLE)} in {text(node.iter)}", node.body)
                block("else", node.orelse)
            case ast.With() | ast.AsyncWith():
                block(f"{prefix}with {self.listed(node.items)}", node.body)
            case ast.Try() | ast.TryStar():
                block("try", node.body)
                for handler in node.handlers:
                    self.handler("except*" if isinstance(node, ast.TryStar) else "except", handler)
                block("else", node.orelse)
                block("finally", node.finalbody)
            case ast.ExceptHandler():
                self.handler("except", node)
            case ast.Match():
                block(f"match {text(node.subject)}", node.cases)
            case ast.match_case():
                block(f"case {text(node.pattern)}{self.optional(' if ', node.guard)}", node.body)
            case _:
                self.line(self.simple_statement(node))

    def simple_statement(self, node: Any) -> str:
        text, optional = self.text, self.optional
        keyword = type(node).__name__.lower()
        match node:
            case ast.Expr():
                return text(node.value, YIELD)
            case ast.Assign():
                return f"{self.listed(node.targets, TUPLE, ' = ')} = {text(node.value)}"
            case ast.AugAssign():
                return f"{text(node.target)} {symbol(node.op)}= {text(node.value)}"
            case ast.AnnAssign():
                target = text(node.target)
                if isinstance(node.target, ast.Name) and not node.simple:
                    target = f"({target})"
                return f"{target}: {text(node.annotation)}{optional(' = ', node.value)}"
            case ast.Return():
                return "return" + optional(" ", node.value)
            case ast.Delete():
                return f"del {self.listed(node.targets)}"
            case ast.Raise():
                return "raise" + optional(" ", node.exc) + optional(" from ", node.cause)
            case ast.Assert():
                return f"assert {text(node.test)}{optional(', ', node.msg)}"
            case ast.Import():
                return f"import {self.listed(node.names)}"
            case ast.ImportFrom():
                module = "." * (node.level or 0) + (node.module or "")
                return f"from {module} import {self.listed(node.names)}"
            case ast.Global() | ast.Nonlocal():
                return f"{keyword} {', '.join(node.names)}"
        return keyword
