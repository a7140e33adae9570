"""Parses the parameters of `def` and `lambda`."""

from __future__ import annotations

from typing import Any

from . import expressions
from . import nodes as ast
from .cursor import Cursor


def parameters(p: Cursor, closer: str) -> Any:
    """Takes the closer too: `)` for a `def`, `:` for a `lambda`."""
    found = ast.arguments([], [], None, [], [], None, [])
    is_def = closer == ")"
    star = None
    while not p.at(closer):
        if found.kwarg is not None and p.at("NAME", "*", "**", "/"):
            p.fail("arguments cannot follow var-keyword argument")
        if p.at("/"):
            _slash(p, found, star)
        elif p.at("*"):
            if star is not None:
                p.fail("* argument may appear only once")
            star = p.advance()
            if not p.at(",", closer):
                found.vararg = _parameter(p, is_def, expressions.star_expression)
                if p.at("="):
                    p.fail("var-positional argument cannot have default value")
        elif p.accept("**"):
            found.kwarg = _parameter(p, is_def, expressions.expression)
            if p.at("="):
                p.fail("var-keyword argument cannot have default value")
        else:
            _named_parameter(p, found, is_def, is_keyword_only=star is not None)
        if not p.accept(","):
            break
    if star is not None and found.vararg is None and not found.kwonlyargs:
        p.fail("named arguments must follow bare *", star if is_def else None)
    p.expect(closer)
    return found


def _slash(p: Cursor, found: Any, star: Any) -> None:
    if star is not None:
        p.fail("/ must be ahead of *")
    if found.posonlyargs:
        p.fail("/ may appear only once")
    if not found.args:
        p.fail("at least one argument must precede /" if p.peek() == "," else "")
    p.advance()
    if p.at("*"):
        p.fail("expected comma between / and *")
    found.posonlyargs, found.args = found.args, []


def _named_parameter(p: Cursor, found: Any, is_def: bool, is_keyword_only: bool) -> None:
    """parameter ['=' expression]"""
    if p.at("(") and p.peek() == "NAME" and not (is_keyword_only or found.defaults):
        p.fail(
            f"{'Function' if is_def else 'Lambda expression'} parameters cannot be parenthesized"
        )
    parameter = _parameter(p, is_def, expressions.expression)
    if p.at("=") and p.peek() in (")", ","):
        p.fail("expected default value expression")
    default = expressions.expression(p) if p.accept("=") else None
    if is_keyword_only:
        found.kwonlyargs.append(parameter)
        found.kw_defaults.append(default)
        return
    found.args.append(parameter)
    if default is not None:
        found.defaults.append(default)
    elif found.defaults and p.at(",", ")", ":"):
        p.fail("non-default argument follows default argument", parameter)


def _parameter(p: Cursor, is_def: bool, annotation: Any) -> Any:
    """NAME [':' annotation]"""
    start = p.token
    return p.node(
        ast.arg, start, p.name(), annotation(p) if is_def and p.accept(":") else None, None
    )
