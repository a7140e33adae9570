"""Parses a whole source, and the statements that have blocks."""

from __future__ import annotations

from typing import Any

from . import nodes as ast
from .cursor import Cursor
from .expressions import (
    arguments,
    expression,
    loop_target,
    named_expression,
    star_expression,
    star_expressions,
    star_named_expression,
    tuple_of,
)
from .parameters import parameters
from .patterns import patterns
from .simple_statements import simple_statements
from .source import Source, decode
from .targets import as_target
from .tokens import Token

ROOTS = {"exec": ast.Module, "eval": ast.Expression, "single": ast.Interactive}


def parse(source: Any, filename: str, mode: str) -> Any:
    if mode not in ROOTS:
        raise ValueError("compile() mode must be 'exec', 'eval' or 'single'")
    if not isinstance(source, (str, bytes, bytearray, memoryview)):
        raise TypeError("compile() arg 1 must be a string, bytes or AST object")
    text = decode(source if isinstance(source, str) else bytes(source), filename)
    p = Cursor(Source(text, filename, mode))
    if mode == "exec":
        return ast.Module(_statements(p, "END"), [])
    if mode == "single":
        tree = ast.Interactive(_statement(p))
        if not p.at("END"):
            p.fail("multiple statements found while compiling a single statement", p.previous())
    else:
        tree = ast.Expression(tuple_of(p, expression))
        p.expect("NEWLINE")
        if not p.at("END"):
            p.fail()
    return tree


def _statements(p: Cursor, closer: str) -> list[Any]:
    body = []
    while not p.at(closer):
        body += _statement(p)
    return body


def _statement(p: Cursor) -> list[Any]:
    start = p.token
    if p.kind in _COMPOUND:
        return [_COMPOUND[p.advance().kind](p, start)]
    if start.text == "match":
        subject = p.attempt(_match_subject)
        if subject is not None:
            return [_match(p, start, subject)]
    return simple_statements(p)


def _block(p: Cursor, what: str, header: Token) -> list[Any]:
    """':' (simple_statements | NEWLINE INDENT statement+ DEDENT)"""
    needs_colon = p.at("NEWLINE") or header.kind in ("def", "try", "else", "finally")
    p.expect(":", "expected ':'" if needs_colon else "")
    if not p.at("NEWLINE"):
        return simple_statements(p)
    _indent(p, what, header)
    body = _statements(p, "DEDENT")
    p.advance()
    return body


def _indent(p: Cursor, what: str, header: Token) -> None:
    p.expect("NEWLINE")
    if not p.accept("INDENT"):
        message = f"expected an indented block after {what} on line {header.lineno}"
        p.fail(message, kind=IndentationError)


def _suite(p: Cursor, header: Token) -> list[Any]:
    return _block(p, f"'{header.text}' statement", header)


def _optional_suite(p: Cursor, keyword: str) -> list[Any]:
    return _suite(p, p.advance()) if p.at(keyword) else []


def _if(p: Cursor, start: Token) -> Any:
    """named_expression block ('elif' if | ['else' block])"""
    test, body = named_expression(p), _suite(p, start)
    otherwise = [_if(p, p.advance())] if p.at("elif") else _optional_suite(p, "else")
    return p.node(ast.If, start, test, body, otherwise)


def _while(p: Cursor, start: Token) -> Any:
    """named_expression block ['else' block]"""
    test, body = named_expression(p), _suite(p, start)
    return p.node(ast.While, start, test, body, _optional_suite(p, "else"))


def _async(p: Cursor, start: Token) -> Any:
    """'def' function | 'for' for | 'with' with"""
    if not p.at("def", "for", "with"):
        p.fail()
    return _COMPOUND[p.advance().kind](p, start)


def _for(p: Cursor, start: Token) -> Any:
    """loop_target star_expressions block ['else' block]"""
    header = p.previous()
    fields = loop_target(p), star_expressions(p), _suite(p, header), _optional_suite(p, "else")
    return p.node(ast.For if start is header else ast.AsyncFor, start, *fields, None)


def _with(p: Cursor, start: Token) -> Any:
    """('(' with_items ','? ')' | with_items) block"""
    header = p.previous()
    items = (p.at("(") and p.attempt(_parenthesized_items)) or p.separated(_with_item)
    for item in items:
        if item.optional_vars is not None:
            as_target(p, item.optional_vars)
    body = _suite(p, header)
    return p.node(ast.With if start is header else ast.AsyncWith, start, items, body, None)


def _parenthesized_items(p: Cursor) -> list[Any]:
    p.advance()
    items = p.until(")", _with_item)
    if not items or not p.at(":", "NEWLINE"):
        p.fail()
    return items


def _with_item(p: Cursor) -> Any:
    """expression ['as' target]"""
    return ast.withitem(expression(p), star_expression(p) if p.accept("as") else None)


def _try(p: Cursor, start: Token) -> Any:
    """block handler* ['else' block] ['finally' block]"""
    body = _suite(p, start)
    if not p.at("except", "finally"):
        p.fail("expected 'except' or 'finally' block")
    is_star = p.at("except") and p.peek() == "*"
    handlers = []
    while p.at("except"):
        handlers.append(_handler(p, is_star))
    otherwise, final = _optional_suite(p, "else"), _optional_suite(p, "finally")
    return p.node(ast.TryStar if is_star else ast.Try, start, body, handlers, otherwise, final)


def _handler(p: Cursor, is_star: bool) -> Any:
    """'except' '*'? [expression ['as' NAME]] block"""
    start = p.advance()
    if p.accept("*") != is_star:
        p.fail("cannot have both 'except' and 'except*' on the same 'try'", start, p.previous())
    kind = name = None
    if not p.at(":", "NEWLINE"):
        kind = expression(p)
        if p.accept(","):
            p.fail("multiple exception types must be parenthesized", kind, star_expressions(p))
        name = p.name() if p.accept("as") else None
    elif is_star:
        p.fail("expected one or more exception types")
    body = _block(p, "'except*' statement" if is_star else "'except' statement", start)
    return p.node(ast.ExceptHandler, start, kind, name, body)


def _function(p: Cursor, start: Token) -> Any:
    """NAME '(' parameters ['->' expression] block"""
    header, name = p.previous(), p.name()
    p.expect("(", "expected '('")
    signature = parameters(p, ")")
    returns = expression(p) if p.accept("->") else None
    body = _block(p, "function definition", header)
    node_class = ast.FunctionDef if start is header else ast.AsyncFunctionDef
    return p.node(node_class, start, name, signature, body, [], returns, None)


def _class(p: Cursor, start: Token) -> Any:
    """NAME arguments? block"""
    name = p.name()
    bases, keywords = arguments(p, allow_generator=False) if p.at("(") else ([], [])
    body = _block(p, "class definition", start)
    return p.node(ast.ClassDef, start, name, bases, keywords, body, [])


def _decorated(p: Cursor, start: Token) -> Any:
    """named_expression NEWLINE definition"""
    decorator = named_expression(p)
    p.expect("NEWLINE")
    if not (p.at("@", "def", "class") or (p.at("async") and p.peek() == "def")):
        p.fail()
    definition = _statement(p)[0]
    definition.decorator_list.insert(0, decorator)
    return definition


def _match_subject(p: Cursor) -> Any:
    """Fails where `match` is an ordinary name."""
    p.advance()
    is_operand = p.at("(", "[", "*", "+", "-", "not")
    subject = tuple_of(p, star_named_expression)
    has_block = p.at(":") and p.peek() == "NEWLINE"
    if type(subject) is ast.Starred or not (has_block or (p.at("NEWLINE") and not is_operand)):
        p.fail()
    return subject


def _match(p: Cursor, start: Token, subject: Any) -> Any:
    """':' NEWLINE INDENT ('case' patterns ['if' named_expression] block)+ DEDENT"""
    p.expect(":", "expected ':'")
    _indent(p, "'match' statement", start)
    cases = []
    while not p.accept("DEDENT"):
        if p.token.text != "case":
            p.fail()
        header, pattern = p.advance(), patterns(p)
        guard = named_expression(p) if p.accept("if") else None
        cases.append(ast.match_case(pattern, guard, _suite(p, header)))
    return p.node(ast.Match, start, subject, cases)


# Each rule starts after its keyword.
_COMPOUND = {
    "if": _if,
    "while": _while,
    "async": _async,
    "for": _for,
    "with": _with,
    "try": _try,
    "def": _function,
    "class": _class,
    "@": _decorated,
}
