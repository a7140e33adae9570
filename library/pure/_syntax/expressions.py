"""Parses expressions, from the loosest operator down to calls and subscripts."""

from __future__ import annotations

from typing import Any

from . import atoms, parameters
from . import nodes as ast
from .cursor import Cursor
from .operators import BINARY, BIT_OR, BOOLEAN, COMPARISONS, POWER, UNARY
from .targets import LOAD, STORE, as_target, describe

STARTS = frozenset("NAME NUMBER STRING ( [ { + - ~ * ... None True False not lambda await".split())
_MEANT_COMPARISON = "invalid syntax. Maybe you meant '==' or ':=' instead of '='?"


def tuple_of(p: Cursor, rule: Any) -> Any:
    """rule (',' rule)* ','?, which is a tuple if it has a comma."""
    start = p.token
    items = [rule(p)]
    if not p.at(","):
        return items[0]
    while p.accept(",") and (p.kind in STARTS or (rule is _slice and p.at(":"))):
        items.append(rule(p))
    return p.node(ast.Tuple, start, items, LOAD)


def star_expressions(p: Cursor) -> Any:
    return tuple_of(p, star_expression)


def starred(p: Cursor, rule: Any) -> Any:
    """'*' rule"""
    return p.node(ast.Starred, p.advance(), rule(p), LOAD)


def star_expression(p: Cursor) -> Any:
    return starred(p, arithmetic) if p.at("*") else expression(p)


def star_named_expression(p: Cursor) -> Any:
    return starred(p, arithmetic) if p.at("*") else named_expression(p)


def star_arithmetic(p: Cursor) -> Any:
    """A target, which stops before `in`."""
    return starred(p, arithmetic) if p.at("*") else arithmetic(p)


def loop_target(p: Cursor) -> Any:
    """star_targets 'in'"""
    target = as_target(p, tuple_of(p, star_arithmetic))
    p.expect("in")
    return target


def yield_or_expressions(p: Cursor) -> Any:
    """'yield' 'from' expression | 'yield' star_expressions? | star_expressions"""
    start = p.token
    if not p.accept("yield"):
        return star_expressions(p)
    if p.accept("from"):
        return p.node(ast.YieldFrom, start, expression(p))
    return p.node(ast.Yield, start, star_expressions(p) if p.kind in STARTS else None)


def walrus_or_expression(p: Cursor) -> Any:
    """NAME ':=' expression | expression"""
    start = p.token
    if p.at("NAME") and p.peek() == ":=":
        target = p.node(ast.Name, start, p.name(), STORE)
        p.advance()
        return p.node(ast.NamedExpr, start, target, expression(p))
    return expression(p)


def named_expression(p: Cursor) -> Any:
    start = p.token
    node = walrus_or_expression(p)
    if p.at(":=") and type(node) is not ast.NamedExpr:
        p.fail(f"cannot use assignment expressions with {describe(node)}", node)
    if p.at("="):
        _explain_equals_sign(p, start, node)
    return node


def _explain_equals_sign(p: Cursor, start: Any, node: Any) -> None:
    is_bare = (node.lineno, node.col_offset) == (start.lineno, start.col_offset)
    loose = (ast.Compare, ast.BoolOp, ast.IfExp, ast.Lambda, ast.NamedExpr)
    if start.kind in ("True", "False", "None", "not") or (is_bare and isinstance(node, loose)):
        return
    if isinstance(node, (ast.List, ast.Tuple, ast.GeneratorExp)):
        return
    index = p.index
    p.advance()
    value = p.attempt(arithmetic)
    if value is not None and not p.at("=", ":="):
        if is_bare and type(node) is ast.Name:
            p.fail(_MEANT_COMPARISON, node, value)
        hint = "Maybe you meant '==' instead of '='?"
        p.fail(f"cannot assign to {describe(node)} here. {hint}", node)
    p.move_to(index)


def expression(p: Cursor) -> Any:
    """'lambda' parameters ':' expression | disjunction ['if' disjunction 'else' expression]"""
    start = p.token
    if p.accept("lambda"):
        return p.node(ast.Lambda, start, parameters.parameters(p, ":"), expression(p))
    node = disjunction(p)
    if p.accept("if"):
        test = disjunction(p)
        if not p.at("else", ":"):
            p.fail("expected 'else' after 'if' expression", node, test)
        p.expect("else")
        return p.node(ast.IfExp, start, test, node, expression(p))
    if p.kind in STARTS:
        _explain_adjacent_expression(p, node)
    return node


def _explain_adjacent_expression(p: Cursor, node: Any) -> None:
    index, previous = p.index, p.previous()
    is_name_and_string = type(node) is ast.Name and p.at("STRING")
    following = p.attempt(disjunction)
    if following is not None:
        if type(node) is ast.Name and node.id in ("print", "exec"):
            message = f"Missing parentheses in call to '{node.id}'. Did you mean {node.id}(...)?"
            p.fail(message, node, following)
        if previous.in_brackets and not is_name_and_string:
            p.fail("invalid syntax. Perhaps you forgot a comma?", node, following)
    p.move_to(index)


def disjunction(p: Cursor) -> Any:
    return _boolean_chain(p, "or", _conjunction)


def _conjunction(p: Cursor) -> Any:
    return _boolean_chain(p, "and", _inversion)


def _boolean_chain(p: Cursor, word: str, rule: Any) -> Any:
    start = p.token
    values = p.separated(rule, word)
    return p.node(ast.BoolOp, start, BOOLEAN[word], values) if len(values) > 1 else values[0]


def _inversion(p: Cursor) -> Any:
    """'not' inversion | arithmetic (comparison_operator arithmetic)*"""
    start = p.token
    if p.accept("not"):
        return p.node(ast.UnaryOp, start, UNARY["not"], _inversion(p))
    left = arithmetic(p)
    operators, operands = [], []
    while p.kind in COMPARISONS or (p.kind == "not" and p.peek() == "in"):
        symbol = p.advance().kind
        if symbol == "not" or (symbol == "is" and p.at("not")):
            symbol += " " + p.advance().kind
        operators.append(COMPARISONS[symbol])
        operands.append(arithmetic(p))
    return p.node(ast.Compare, start, left, operators, operands) if operators else left


def arithmetic(p: Cursor, loosest: int = BIT_OR) -> Any:
    """Signs and binary operators, by precedence climbing."""
    start = p.token
    if p.kind in ("+", "-", "~"):
        node = p.node(ast.UnaryOp, start, UNARY[p.advance().kind], arithmetic(p, POWER))
    elif p.accept("await"):
        node = p.node(ast.Await, start, _primary(p))
    else:
        node = _primary(p)
    while p.kind in BINARY and BINARY[p.kind][1] >= loosest:
        operator, precedence = BINARY[p.advance().kind]
        node = p.node(ast.BinOp, start, node, operator, arithmetic(p, min(precedence + 1, POWER)))
    return node


def _primary(p: Cursor) -> Any:
    """atom ('.' NAME | arguments | '[' slices ']')*"""
    start = p.token
    node = atoms.atom(p)
    while True:
        if p.accept("."):
            node = p.node(ast.Attribute, start, node, p.name(), LOAD)
        elif p.kind == "(":
            node = p.node(ast.Call, start, node, *arguments(p, allow_generator=True))
        elif p.accept("["):
            first = p.token
            index = tuple_of(p, _slice)
            if type(index) is ast.Starred:
                index = p.node(ast.Tuple, first, [index], LOAD)
            p.expect("]")
            node = p.node(ast.Subscript, start, node, index, LOAD)
        else:
            return node


def _slice(p: Cursor) -> Any:
    """'*' expression | named_expression | expression? ':' expression? [':' expression?]"""
    start = p.token
    if p.at("*"):
        return starred(p, expression)
    is_walrus = p.peek() == ":="
    lower = None if p.at(":") else named_expression(p)
    if is_walrus or not p.accept(":"):
        return lower
    upper = expression(p) if p.kind in STARTS else None
    step = expression(p) if p.accept(":") and p.kind in STARTS else None
    return p.node(ast.Slice, start, lower, upper, step)


def arguments(p: Cursor, allow_generator: bool) -> tuple[list[Any], list[Any]]:
    """'(' [argument (',' argument)* ','?] ')', as the positional ones and the keywords."""
    opener = p.advance()
    positional: list[Any] = []
    keywords: list[Any] = []
    misplaced = ""
    while not p.at(")"):
        argument = _argument(p)
        if p.at("for", "async"):
            after = p.token
            clauses = atoms.clauses_after(p, argument)
            if positional or keywords or p.at(","):
                p.fail("Generator expression must be parenthesized", argument, p.previous())
            if not allow_generator:
                p.fail("", after)
            p.expect(")")
            return [p.node(ast.GeneratorExp, opener, argument, clauses)], []
        if type(argument) is ast.keyword:
            keywords.append(argument)
        else:
            positional.append(argument)
            follows_unpacking = any(keyword.arg is None for keyword in keywords)
            if type(argument) is ast.Starred and follows_unpacking:
                p.fail("iterable argument unpacking follows keyword argument unpacking", argument)
            if type(argument) is not ast.Starred and keywords and not misplaced:
                misplaced = (
                    "keyword argument unpacking" if follows_unpacking else "keyword argument"
                )
        if not p.accept(","):
            break
    if misplaced:
        p.fail(f"positional argument follows {misplaced}")
    p.expect(")")
    return positional, keywords


def _argument(p: Cursor) -> Any:
    """'*' expression | '**' expression | NAME '=' expression | walrus_or_expression"""
    start = p.token
    if p.at("*"):
        return starred(p, expression)
    if p.accept("**"):
        return p.node(ast.keyword, start, None, expression(p))
    if p.at("NAME", "True", "False", "None") and p.peek() == "=":
        p.advance()
        equals = p.advance()
        if start.kind != "NAME":
            p.fail(f"cannot assign to {start.text}", start, equals)
        value = expression(p)
        if p.at("for"):
            p.fail(_MEANT_COMPARISON, start, equals)
        return p.node(ast.keyword, start, start.text, value)
    value = walrus_or_expression(p)
    if p.at("="):
        p.fail('expression cannot contain assignment, perhaps you meant "=="?', value, p.token)
    return value
