"""Parses names, literals, and what stands in brackets."""

from __future__ import annotations

from typing import Any

from . import expressions, strings
from . import nodes as ast
from .cursor import Cursor
from .targets import LOAD

CONSTANTS = {"None": None, "True": True, "False": False, "...": ...}


def atom(p: Cursor) -> Any:
    start = p.token
    if p.accept("NAME"):
        return p.node(ast.Name, start, start.text, LOAD)
    if p.kind in CONSTANTS:
        return p.node(ast.Constant, start, CONSTANTS[p.advance().kind], None)
    if p.at("NUMBER"):
        return number(p)
    if p.at("STRING"):
        return strings.strings(p)
    if p.accept("("):
        return _parenthesized(p, start)
    if p.accept("["):
        if p.accept("]"):
            return p.node(ast.List, start, [], LOAD)
        first = expressions.star_named_expression(p)
        if p.at("for", "async"):
            return _comprehension(p, ast.ListComp, start, "]", first)
        return p.node(ast.List, start, _elements(p, first, "]"), LOAD)
    p.expect("{")
    return _braced(p, start)


def number(p: Cursor) -> Any:
    token = p.expect("NUMBER")
    text = token.text.lower().replace("_", "")
    value: Any
    if text.endswith("j"):
        value = complex(0.0, float(text[:-1]))
    elif not text.startswith("0x") and ("." in text or "e" in text):
        value = float(text)
    else:
        try:
            value = int(text, 0)
        except ValueError as error:
            hint = "Consider hexadecimal for huge integer literals"
            p.fail(f"{error} - {hint} to avoid decimal conversion limits.", token)
    return p.node(ast.Constant, token, value, None)


def _parenthesized(p: Cursor, start: Any) -> Any:
    """A tuple, a generator expression, or one expression in parentheses."""
    if p.accept(")"):
        return p.node(ast.Tuple, start, [], LOAD)
    if p.at("**"):
        p.fail("cannot use double starred expression here")
    if p.at("yield"):
        first = expressions.yield_or_expressions(p)
    else:
        first = expressions.star_named_expression(p)
        if p.at("for", "async"):
            return _comprehension(p, ast.GeneratorExp, start, ")", first)
        if p.at(","):
            return p.node(ast.Tuple, start, _elements(p, first, ")"), LOAD)
    p.expect(")")
    if type(first) is ast.Starred:
        p.fail("cannot use starred expression here", first)
    return first


def _elements(p: Cursor, first: Any, closer: str) -> list[Any]:
    """The rest of a display, with its closer."""
    elements = [first]
    while p.accept(",") and p.kind in expressions.STARTS:
        elements.append(expressions.star_named_expression(p))
    if p.at("for") and closer != ")":
        p.fail("did you forget parentheses around the comprehension target?", first, p.previous())
    p.expect(closer)
    return elements


def _braced(p: Cursor, start: Any) -> Any:
    """A dict or a set, as a display or a comprehension."""
    if p.accept("}"):
        return p.node(ast.Dict, start, [], [])
    key = None
    if not p.at("**"):
        is_walrus = p.peek() == ":="
        key = expressions.star_named_expression(p)
        if p.at("for", "async"):
            return _comprehension(p, ast.SetComp, start, "}", key)
        if not p.at(":") or is_walrus or type(key) is ast.Starred:
            return p.node(ast.Set, start, _elements(p, key, "}"))
    marker = p.token
    keys, values = [key], [_dict_value(p, key)]
    if p.at("for", "async"):
        if key is None:
            p.fail("dict unpacking cannot be used in dict comprehension", marker)
        return _comprehension(p, ast.DictComp, start, "}", key, values[0])
    while p.accept(",") and not p.at("}"):
        keys.append(None if p.at("**") else expressions.expression(p))
        values.append(_dict_value(p, keys[-1]))
    p.expect("}")
    return p.node(ast.Dict, start, keys, values)


def _dict_value(p: Cursor, key: Any) -> Any:
    """'**' arithmetic, or after a key, ':' expression"""
    if key is None:
        p.advance()
        return expressions.arithmetic(p)
    if not p.at(":"):
        p.fail("':' expected after dictionary key", key)
    colon = p.advance()
    if p.at("*"):
        starred = expressions.star_expression(p)
        p.fail("cannot use a starred expression in a dictionary value", starred)
    if p.at("}", ","):
        p.fail("expression expected after dictionary key and ':'", colon)
    return expressions.expression(p)


def _comprehension(p: Cursor, node_class: Any, start: Any, closer: str, *results: Any) -> Any:
    clauses = clauses_after(p, results[0])
    p.expect(closer)
    return p.node(node_class, start, *results, clauses)


def clauses_after(p: Cursor, element: Any) -> list[Any]:
    """('async'? 'for' loop_target disjunction ('if' disjunction)*)+"""
    if type(element) is ast.Starred:
        p.fail("iterable unpacking cannot be used in comprehension", element)
    if type(element) is ast.keyword:
        p.fail()
    clauses = []
    while p.at("for", "async"):
        is_async = int(p.accept("async"))
        p.expect("for")
        target = expressions.loop_target(p)
        iterable, *conditions = p.separated(expressions.disjunction, "if")
        clauses.append(ast.comprehension(target, iterable, conditions, is_async))
    return clauses
