"""Parses the statements that have no block."""

from __future__ import annotations

from typing import Any

from . import expressions
from . import nodes as ast
from .cursor import Cursor
from .operators import BINARY
from .targets import DELETE, SINGLE_TARGETS, as_target, describe

_BARE = {"pass": ast.Pass, "break": ast.Break, "continue": ast.Continue}
_DECLARATIONS = {"global": ast.Global, "nonlocal": ast.Nonlocal}


def simple_statements(p: Cursor) -> list[Any]:
    """simple_statement (';' simple_statement)* ';'? NEWLINE"""
    statements = [_simple_statement(p)]
    while p.accept(";") and not p.at("NEWLINE"):
        statements.append(_simple_statement(p))
    p.expect("NEWLINE")
    return statements


def _simple_statement(p: Cursor) -> Any:
    start, expression = p.token, expressions.expression
    if p.kind in _BARE:
        return p.node(_BARE[p.advance().kind], start)
    if p.kind in _DECLARATIONS:
        return p.node(_DECLARATIONS[p.advance().kind], start, p.separated(Cursor.name))
    if p.accept("return"):
        value = expressions.star_expressions(p) if p.kind in expressions.STARTS else None
        return p.node(ast.Return, start, value)
    if p.accept("raise"):
        error = expression(p) if p.kind in expressions.STARTS else None
        return p.node(
            ast.Raise, start, error, expression(p) if error and p.accept("from") else None
        )
    if p.accept("assert"):
        return p.node(ast.Assert, start, expression(p), expression(p) if p.accept(",") else None)
    if p.accept("del"):
        targets = [expressions.star_expression(p)]
        while p.accept(",") and p.kind in expressions.STARTS:
            targets.append(expressions.star_expression(p))
        return p.node(ast.Delete, start, [as_target(p, target, DELETE) for target in targets])
    if p.accept("import"):
        return p.node(ast.Import, start, p.separated(_module_alias))
    if p.accept("from"):
        return _import_from(p, start)
    return _assignment_or_expression(p)


def _assignment_or_expression(p: Cursor) -> Any:
    start, index = p.token, p.index
    value = expressions.yield_or_expressions(p)
    if p.at(":=") and start.kind != "yield" and type(value) not in (ast.Name, ast.Tuple):
        p.fail(f"cannot use assignment expressions with {describe(value)}", value)
    if p.at(":"):
        return _annotated_assignment(p, start, value)
    if p.kind.endswith("=") and p.kind[:-1] in BINARY:
        if not isinstance(value, SINGLE_TARGETS):
            p.fail(f"'{describe(value)}' is an illegal expression for augmented assignment", value)
        operator = BINARY[p.advance().kind[:-1]][0]
        target = as_target(p, value)
        return p.node(ast.AugAssign, start, target, operator, expressions.yield_or_expressions(p))
    targets, first = [], start
    while p.accept("="):
        if first.kind == "yield":
            p.fail("assignment to yield expression not possible", value)
        if p.attempt(lambda p, value=value: as_target(p, value)) is None:
            # Read as an expression, the statement may give an error with a better hint.
            p.move_to(index)
            expressions.tuple_of(p, expressions.star_named_expression)
        targets.append(as_target(p, value))
        first = p.token
        value = expressions.yield_or_expressions(p)
    if targets:
        return p.node(ast.Assign, start, targets, value, None)
    return p.node(ast.Expr, start, value)


def _annotated_assignment(p: Cursor, start: Any, target: Any) -> Any:
    """target ':' expression ['=' yield_or_expressions]"""
    colon = p.advance()
    if not isinstance(target, SINGLE_TARGETS):
        if type(target) is ast.Starred or p.attempt(expressions.expression) is None:
            p.fail("", colon)
        if isinstance(target, (ast.List, ast.Tuple)):
            p.fail(f"only single target (not {describe(target)}) can be annotated", target)
        p.fail("illegal target for annotation", target)
    annotation = expressions.expression(p)
    value = expressions.yield_or_expressions(p) if p.accept("=") else None
    is_simple = int(type(target) is ast.Name and start.kind == "NAME")
    return p.node(ast.AnnAssign, start, as_target(p, target), annotation, value, is_simple)


def _import_from(p: Cursor, start: Any) -> Any:
    """'.'* dotted_name? 'import' ('*' | '(' aliases ','? ')' | aliases)"""
    level = 0
    while p.at(".", "..."):
        level += len(p.advance().kind)
    module = None if level and p.at("import") else _dotted_name(p)
    p.expect("import")
    if p.at("*"):
        names = [p.node(ast.alias, p.advance(), "*", None)]
    elif p.peek() != ")" and p.accept("("):
        names = p.until(")", _alias)
    else:
        names = [_alias(p)]
        while p.accept(","):
            if p.at("NEWLINE"):
                p.fail("trailing comma not allowed without surrounding parentheses")
            names.append(_alias(p))
    return p.node(ast.ImportFrom, start, module, names, level)


def _dotted_name(p: Cursor) -> str:
    return ".".join(p.separated(Cursor.name, "."))


def _alias(p: Cursor, rule: Any = Cursor.name) -> Any:
    """rule ['as' NAME]"""
    return p.node(ast.alias, p.token, rule(p), p.name() if p.accept("as") else None)


def _module_alias(p: Cursor) -> Any:
    return _alias(p, _dotted_name)
