"""The rules of `raise`, `assert`, `try` and `with`."""

from __future__ import annotations

from typing import Any

from _syntax import nodes as ast

from .assignments import assign
from .expressions import elements, holds
from .frames import (
    AWAIT,
    Frame,
    is_awaitable,
    raise_again,
    rule,
    special_method,
    while_handling,
)


@rule(ast.Raise)
def raise_statement(node: Any, frame: Frame) -> None:
    if node.exc is None:
        raise
    error = frame.last_raised = frame.run(node.exc)
    if node.cause is None:
        raise error
    raise error from frame.run(node.cause)


@rule(ast.Assert)
def assertion(node: Any, frame: Frame) -> None:
    if frame.scope.options.optimize <= 0 and not holds(node.test, frame):
        raise AssertionError(*elements([node.msg] if node.msg else [], frame))


@rule(ast.Try, ast.TryStar)
def try_statement(node: Any, frame: Frame) -> Any:
    if not node.finalbody:
        return _try_except(node, frame)
    jump, error = frame.attempt(_try_except, node, frame)
    if error is None:
        return frame.run_block(node.finalbody) or jump
    return while_handling(error, frame.run_block, node.finalbody) or raise_again(error)


def _try_except(node: Any, frame: Frame) -> Any:
    jump, error = frame.attempt(frame.run_block, node.body)
    if error is None:
        return jump or frame.run_block(node.orelse)
    clauses = except_clauses if type(node) is ast.Try else except_star_clauses
    return while_handling(error, clauses, node.handlers, error, frame)


def except_clauses(handlers: list[Any], error: Any, frame: Frame) -> Any:
    for handler in handlers:
        if handler.type is None or _catches(frame.run(handler.type), error):
            return _run_handler(handler, error, frame)
    raise


def _catches(kinds: Any, error: Any) -> bool:
    kinds = kinds if isinstance(kinds, tuple) else (kinds,)
    if not all(isinstance(kind, type) and BaseException in kind.__mro__ for kind in kinds):
        raise TypeError("catching classes that do not inherit from BaseException is not allowed")
    return any(kind in type(error).__mro__ for kind in kinds)


def _run_handler(handler: Any, error: Any, frame: Frame) -> Any:
    if handler.name is None:
        return frame.run_block(handler.body)
    frame.step(frame.store, handler.name, error)
    jump, raised = frame.attempt(frame.run_block, handler.body)
    frame.store(handler.name, None)
    frame.delete(handler.name)
    return jump if raised is None else raise_again(raised)


def except_star_clauses(handlers: list[Any], error: Any, frame: Frame) -> None:
    rest, raised, unhandled = error, [], []
    for handler in handlers:
        caught, rest = frame.step(_split, rest, frame.run(handler.type))
        if caught is not None:
            frame.last_raised = None
            _, new = frame.attempt(while_handling, caught, _run_handler, handler, caught, frame)
            if new is caught and frame.step(lambda: frame.last_raised) is not caught:
                unhandled.append(new)
            elif new is not None:
                raised.append(new)
    unhandled += [] if rest is None else [rest]
    if unhandled and isinstance(error, BaseExceptionGroup):
        kept = {id(leaf) for part in unhandled for leaf in _leaves(part)}
        unhandled = [BaseExceptionGroup.subgroup(error, lambda leaf: id(leaf) in kept)]
    raised += unhandled
    if raised:
        raise_again(raised[0] if len(raised) == 1 else BaseExceptionGroup("", raised))


def _split(error: Any, kinds: Any) -> Any:
    """The part that a clause catches, as a group, and the rest. Either may be None."""
    is_whole, is_group = _catches(kinds, error), isinstance(error, BaseExceptionGroup)
    for kind in kinds if isinstance(kinds, tuple) else (kinds,):
        if issubclass(kind, BaseExceptionGroup):
            raise TypeError(
                "catching ExceptionGroups with except* is not allowed. Use except instead."
            )
    if is_whole:
        return error if is_group else BaseExceptionGroup("", (error,)), None
    caught, rest = error.split(kinds) if is_group else (None, error)
    return caught, error if caught is None else rest


def _leaves(error: Any) -> list[Any]:
    if not isinstance(error, BaseExceptionGroup):
        return [error]
    return [leaf for part in error.exceptions for leaf in _leaves(part)]


@rule(ast.With, ast.AsyncWith)
def with_statement(node: Any, frame: Frame, index: int = 0) -> Any:
    if index == len(node.items):
        return frame.run_block(node.body)
    item, is_async = node.items[index], type(node) is ast.AsyncWith

    def call(method: Any, *arguments: Any) -> Any:
        result = frame.step(method, *arguments)
        if is_async and not is_awaitable(result):
            origin = "__aexit__" if arguments else "__aenter__"
            fault = f"does not implement __await__: {type(result).__name__}"
            raise TypeError(f"'async with' received an object from {origin} that {fault}")
        return frame.suspend(AWAIT, result) if is_async else result

    def body() -> Any:
        if item.optional_vars is not None:
            assign(item.optional_vars, value, frame)
        return with_statement(node, frame, index + 1)

    def leave_with_error() -> None:
        if not call(leave, type(error), error, error.__traceback__):
            raise

    enter, leave = frame.step(_context_methods, frame.run(item.context_expr), is_async)
    value = call(enter)
    jump, error = frame.attempt(body)
    if error is None:
        call(leave, None, None, None)
    else:
        while_handling(error, leave_with_error)
    return jump


def _context_methods(manager: Any, is_async: bool) -> tuple[Any, Any]:
    names = ("__aenter__", "__aexit__") if is_async else ("__enter__", "__exit__")
    enter, leave = [special_method(manager, name) for name in names]
    if enter is None or leave is None:
        protocol = f"{'asynchronous ' * is_async}context manager protocol"
        missed = "" if enter is None else f" (missed {names[1]} method)"
        raise TypeError(
            f"'{type(manager).__name__}' object does not support the {protocol}{missed}"
        )
    return enter, leave
