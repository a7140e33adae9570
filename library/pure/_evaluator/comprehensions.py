"""The rules of comprehensions and generator expressions, each of which has a frame of its own."""

from __future__ import annotations

from typing import Any

from _syntax import nodes as ast

from .control import for_each, open_iterator
from .expressions import holds
from .frames import AWAIT, YIELD, Frame, rule
from .functions import start


@rule(ast.GeneratorExp)
def generator_expression(node: Any, frame: Frame) -> Any:
    return _begin(node, frame, lambda inner: inner.suspend(YIELD, inner.run(node.elt)))


@rule(ast.ListComp)
def list_comprehension(node: Any, frame: Frame) -> Any:
    return _collect(node, frame, list, list.append, [node.elt])


@rule(ast.SetComp)
def set_comprehension(node: Any, frame: Frame) -> Any:
    return _collect(node, frame, set, set.add, [node.elt])


@rule(ast.DictComp)
def dict_comprehension(node: Any, frame: Frame) -> Any:
    return _collect(node, frame, dict, dict.__setitem__, [node.key, node.value])


def _collect(node: Any, frame: Frame, kind: type, add: Any, parts: list[Any]) -> Any:
    result = frame.step(kind)
    begun = frame.step(
        _begin, node, frame, lambda inner: add(result, *[inner.run(part) for part in parts])
    )
    if node.scope.is_async:
        frame.suspend(AWAIT, begun)
    return result


def _begin(node: Any, frame: Frame, produce: Any) -> Any:
    """Only the first iterable is evaluated in the enclosing frame."""
    first = node.generators[0]
    iterator = open_iterator(first.iter, first.is_async, frame)
    return start(
        frame.enter(node.scope, {}), lambda inner: _loop(node.generators, iterator, produce, inner)
    )


def _loop(clauses: list[Any], iterator: Any, produce: Any, frame: Frame) -> None:
    clause, *rest = clauses

    def body() -> None:
        for condition in clause.ifs:
            if not holds(condition, frame):
                return
        if rest:
            _loop(rest, open_iterator(rest[0].iter, rest[0].is_async, frame), produce, frame)
        else:
            produce(frame)

    for_each(clause.target, iterator, clause.is_async, body, frame)
