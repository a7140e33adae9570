"""The rules of assignments and of `del`."""

from __future__ import annotations

import operator
from typing import Any

from _syntax import nodes as ast

from .expressions import BINARY
from .frames import MISSING, Frame, is_iterable, rule

# How to read, write and delete each kind of place, given its holder and its key.
_ACCESS: dict[Any, Any] = {
    ast.Name: (Frame.load, Frame.store, Frame.delete),
    ast.Attribute: (getattr, setattr, delattr),
    ast.Subscript: (operator.getitem, operator.setitem, operator.delitem),
}
_READ, _WRITE, _DELETE = range(3)


def _place(target: Any, frame: Frame) -> tuple[Any, Any]:
    if type(target) is ast.Name:
        return frame, target.id
    holder = frame.run(target.value)
    return holder, target.attr if type(target) is ast.Attribute else frame.run(target.slice)


def assign(target: Any, value: Any, frame: Frame) -> None:
    if type(target) in _ACCESS:
        holder, key = _place(target, frame)
        frame.step(_ACCESS[type(target)][_WRITE], holder, key, value)
    else:
        for element, item in zip(target.elts, frame.step(_unpack, value, target.elts)):
            assign(element.value if type(element) is ast.Starred else element, item, frame)


def _unpack(value: Any, targets: list[Any]) -> list[Any]:
    if not is_iterable(value):
        raise TypeError(f"cannot unpack non-iterable {type(value).__name__} object")
    kinds, count = [type(target) for target in targets], len(targets)
    if ast.Starred in kinds:
        items, star = list(value), kinds.index(ast.Starred)
        if len(items) < count - 1:
            expected = f"expected at least {count - 1}, got {len(items)}"
            raise ValueError(f"not enough values to unpack ({expected})")
        return gather_star(items, star, count)
    iterator = iter(value)
    items = []
    while (item := next(iterator, MISSING)) is not MISSING:
        if len(items) == count:
            raise ValueError(f"too many values to unpack (expected {count})")
        items.append(item)
    if len(items) < count:
        raise ValueError(f"not enough values to unpack (expected {count}, got {len(items)})")
    return items


def gather_star(items: list[Any], star: int, count: int) -> list[Any]:
    """`count` items, of which the one at `star` is a list of all that are left over."""
    end = star + len(items) - count + 1
    return [*items[:star], items[star:end], *items[end:]]


@rule(ast.Assign)
def assignment(node: Any, frame: Frame) -> None:
    value = frame.run(node.value)
    for target in node.targets:
        assign(target, value, frame)


@rule(ast.AugAssign)
def augmented_assignment(node: Any, frame: Frame) -> None:
    access = _ACCESS[type(node.target)]
    holder, key = _place(node.target, frame)
    old = frame.step(access[_READ], holder, key)
    access[_WRITE](holder, key, BINARY[type(node.op)][1](old, frame.run(node.value)))


@rule(ast.AnnAssign)
def annotated_assignment(node: Any, frame: Frame) -> None:
    if node.value is None:
        _place(node.target, frame)
    else:
        assign(node.target, frame.run(node.value), frame)
    if not frame.scope.is_function:
        annotation = frame.run(node.annotation)
        if node.simple:
            frame.load("__annotations__")[node.target.id] = annotation


@rule(ast.Delete)
def deletion(node: Any, frame: Frame) -> None:
    _delete(node.targets, frame)


def _delete(targets: list[Any], frame: Frame) -> None:
    for target in targets:
        if type(target) in _ACCESS:
            frame.step(_ACCESS[type(target)][_DELETE], *_place(target, frame))
        else:
            _delete(target.elts, frame)
