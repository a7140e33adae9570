"""The rules of branches, loops and jumps."""

from __future__ import annotations

import sys
from typing import Any

from _syntax import nodes as ast

from .assignments import assign
from .expressions import holds
from .frames import (
    AWAIT,
    BREAK,
    CONTINUE,
    EXHAUSTED,
    MISSING,
    Frame,
    Jump,
    is_awaitable,
    raise_again,
    rule,
    special_method,
)


@rule(ast.Expr)
def expression_statement(node: Any, frame: Frame) -> None:
    value = frame.run(node.value)
    if type(frame.scope.node) is ast.Interactive:
        sys.displayhook(value)
        if value is not None and sys.displayhook is sys.__displayhook__:
            frame.builtins["_"] = value


@rule(ast.Pass, ast.Global, ast.Nonlocal)
def no_operation(node: Any, frame: Frame) -> None:
    pass


@rule(ast.Break)
def break_statement(node: Any, frame: Frame) -> Any:
    return BREAK


@rule(ast.Continue)
def continue_statement(node: Any, frame: Frame) -> Any:
    return CONTINUE


@rule(ast.Return)
def return_statement(node: Any, frame: Frame) -> Any:
    return Jump(frame.run_optional(node.value))


@rule(ast.If)
def if_statement(node: Any, frame: Frame) -> Any:
    return frame.run_block(node.body if holds(node.test, frame) else node.orelse)


@rule(ast.While)
def while_loop(node: Any, frame: Frame) -> Any:
    def turn() -> Any:
        return frame.run_block(node.body) if holds(node.test, frame) else EXHAUSTED

    return _after_loop(frame.repeat(turn), node, frame)


@rule(ast.For, ast.AsyncFor)
def for_loop(node: Any, frame: Frame) -> Any:
    is_async = type(node) is ast.AsyncFor
    iterator = open_iterator(node.iter, is_async, frame)
    jump = for_each(node.target, iterator, is_async, lambda: frame.run_block(node.body), frame)
    return _after_loop(jump, node, frame)


def _after_loop(jump: Jump, node: Any, frame: Frame) -> Any:
    if jump is EXHAUSTED:
        return frame.run_block(node.orelse)
    return None if jump is BREAK else jump


def open_iterator(node: Any, is_async: bool, frame: Frame) -> Any:
    return frame.step(_async_iterator if is_async else iter, frame.run(node))


def for_each(target: Any, iterator: Any, is_async: bool, body: Any, frame: Frame) -> Any:
    def turn() -> Any:
        item = _next_async(iterator, frame) if is_async else frame.step(next, iterator, MISSING)
        if item is MISSING:
            return EXHAUSTED
        assign(target, item, frame)
        return body()

    return frame.repeat(turn)


def _async_iterator(iterable: Any) -> Any:
    method = special_method(iterable, "__aiter__")
    if method is None:
        found = type(iterable).__name__
        raise TypeError(f"'async for' requires an object with __aiter__ method, got {found}")
    iterator = method()
    if not hasattr(type(iterator), "__anext__"):
        fault = f"does not implement __anext__: {type(iterator).__name__}"
        raise TypeError(f"'async for' received an object from __aiter__ that {fault}")
    return iterator


def _next_async(iterator: Any, frame: Frame) -> Any:
    def advance() -> Any:
        pending = frame.step(anext, iterator)
        if not is_awaitable(pending):
            found = type(pending).__name__
            raise TypeError(f"'async for' received an invalid object from __anext__: {found}")
        return frame.suspend(AWAIT, pending)

    item, error = frame.attempt(advance)
    if error is not None and not isinstance(error, StopAsyncIteration):
        raise_again(error)
    return item if error is None else MISSING
