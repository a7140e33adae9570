"""Parses the patterns of `match`."""

from __future__ import annotations

from typing import Any

from . import atoms, expressions, strings
from . import nodes as ast
from .cursor import Cursor, spanning
from .operators import BINARY, UNARY
from .targets import LOAD


def patterns(p: Cursor) -> Any:
    """What follows `case`: a pattern, or a sequence without brackets."""
    start = p.token
    items = [_star_or_pattern(p)]
    if not p.at(",") and type(items[0]) is not ast.MatchStar:
        return items[0]
    if not p.at(","):
        p.fail()
    while p.accept(",") and not p.at(":", "if", ")"):
        items.append(_star_or_pattern(p))
    return p.node(ast.MatchSequence, start, items)


def _star_or_pattern(p: Cursor) -> Any:
    start = p.token
    if not p.accept("*"):
        return _pattern(p)
    name = p.name()
    return p.node(ast.MatchStar, start, None if name == "_" else name)


def _pattern(p: Cursor) -> Any:
    """closed_pattern ('|' closed_pattern)* ['as' NAME]"""
    start = p.token
    options = p.separated(_closed_pattern, "|")
    node = p.node(ast.MatchOr, start, options) if len(options) > 1 else options[0]
    if not p.accept("as"):
        return node
    if p.token.text == "_":
        p.fail("cannot use '_' as a target")
    if not p.at("NAME"):
        p.fail("invalid pattern target", expressions.expression(p))
    return p.node(ast.MatchAs, start, node, p.name())


def _closed_pattern(p: Cursor) -> Any:
    start = p.token
    if p.at("None", "True", "False"):
        return p.node(ast.MatchSingleton, start, atoms.CONSTANTS[p.advance().kind])
    if p.accept("["):
        return p.node(ast.MatchSequence, start, p.until("]", _star_or_pattern))
    if p.accept("("):
        items = p.until(")", _star_or_pattern)
        if len(items) != 1 or p.tokens[p.index - 2].kind == ",":
            return p.node(ast.MatchSequence, start, items)
        if type(items[0]) is ast.MatchStar:
            p.fail("", p.previous())
        return items[0]
    if p.accept("{"):
        return _mapping_pattern(p, start)
    if start.text == "_" or (p.at("NAME") and p.peek() not in (".", "(")):
        p.advance()
        return p.node(ast.MatchAs, start, None, None if start.text == "_" else start.text)
    value = _value(p)
    if start.kind == "NAME" and p.accept("("):
        return _class_pattern(p, start, value)
    return p.node(ast.MatchValue, start, value)


def _value(p: Cursor) -> Any:
    """strings | NAME ('.' NAME)* | '-'? NUMBER [('+' | '-') NUMBER]"""
    start = p.token
    if p.at("STRING"):
        return strings.strings(p)
    if p.at("NAME", "None", "True", "False"):
        node = atoms.atom(p)
        while start.kind == "NAME" and p.accept("."):
            node = p.node(ast.Attribute, start, node, p.name(), LOAD)
        return node
    is_negative = p.accept("-")
    real = atoms.number(p)
    node = p.node(ast.UnaryOp, start, UNARY["-"], real) if is_negative else real
    if not p.at("+", "-"):
        return node
    if isinstance(real.value, complex):
        p.fail("real number required in complex literal", real)
    operator = BINARY[p.advance().kind][0]
    imaginary = atoms.number(p)
    if not isinstance(imaginary.value, complex):
        p.fail("imaginary number required in complex literal", imaginary)
    return p.node(ast.BinOp, start, node, operator, imaginary)


def _mapping_pattern(p: Cursor, start: Any) -> Any:
    """(value ':' pattern ',')* ['**' NAME ','] '}', where the last comma is optional."""
    keys, values, rest = [], [], None
    while rest is None and not p.at("}"):
        if p.accept("**"):
            if p.token.text == "_":
                p.fail()
            rest = p.name()
        else:
            keys.append(_value(p))
            if type(keys[-1]) is ast.Name:
                p.fail()
            p.expect(":")
            values.append(_pattern(p))
        if not p.accept(","):
            break
    p.expect("}")
    return p.node(ast.MatchMapping, start, keys, values, rest)


def _class_pattern(p: Cursor, start: Any, cls: Any) -> Any:
    node = ast.MatchClass(cls, [], [], [])
    for name, pattern in p.until(")", _class_argument):
        if name is not None:
            node.kwd_attrs.append(name)
            node.kwd_patterns.append(pattern)
        elif node.kwd_attrs:
            p.fail("positional patterns follow keyword patterns", pattern)
        else:
            node.patterns.append(pattern)
    return spanning(node, start, p.previous())


def _class_argument(p: Cursor) -> tuple[str | None, Any]:
    """[NAME '='] pattern"""
    name = None
    if p.peek() == "=":
        name = p.name()
        p.advance()
    return name, _pattern(p)
