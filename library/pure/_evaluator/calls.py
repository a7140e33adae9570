"""The rule of calls, and the builtins that look at their caller's frame."""

from __future__ import annotations

import builtins
from typing import Any

from _syntax import nodes as ast

from .expressions import elements, mapping_items
from .frames import MISSING, Frame, is_iterable, rule


@rule(ast.Call)
def call(node: Any, frame: Frame) -> Any:
    function = frame.run(node.func)
    if len(node.args) == 1 and type(node.args[0]) is ast.Starred:
        # A lone `*iterable` is read after the keywords.
        positional = frame.run(node.args[0].value)
    else:
        positional = elements(node.args, frame)
    keywords = keyword_arguments(node.keywords, function, frame)
    if type(positional) is not list:
        if not is_iterable(positional):
            found = type(positional).__name__
            raise TypeError(f"{_title(function)} argument after * must be an iterable, not {found}")
        positional = list(positional)
    name = _FRAME_READERS.get(id(function))
    if name in ("eval", "exec"):
        positional = _with_namespaces(frame, *positional) if 0 < len(positional) < 4 else positional
    elif name is not None and not positional and not keywords:
        return _read_frame(name, frame)
    return function(*positional, **keywords)


def keyword_arguments(nodes: list[Any], function: Any, frame: Frame) -> dict[Any, Any]:
    keywords = {}
    for node in nodes:
        value = frame.run(node.value)
        if node.arg is None and not hasattr(value, "keys"):
            found = type(value).__name__
            raise TypeError(f"{_title(function)} argument after ** must be a mapping, not {found}")
        for name, item in [(node.arg, value)] if node.arg else frame.step(mapping_items, value):
            if name in keywords:
                raise TypeError(
                    f"{_title(function)} got multiple values for keyword argument '{name}'"
                )
            keywords[name] = item
    return keywords


def _title(function: Any) -> str:
    if not hasattr(function, "__qualname__"):
        return str(function)
    module = getattr(function, "__module__", None)
    return f"{'' if module in (None, 'builtins') else f'{module}.'}{function.__qualname__}()"


_FRAME_READERS = {
    id(getattr(builtins, name)): name
    for name in ("super", "globals", "locals", "vars", "dir", "eval", "exec")
}


def _with_namespaces(frame: Frame, source: Any, globals: Any = None, locals: Any = None) -> Any:
    if globals is not None:
        return source, globals, locals
    return source, frame.globals, frame.visible_locals() if locals is None else locals


def _read_frame(name: str, frame: Frame) -> Any:
    if name == "super":
        return _implicit_super(frame)
    if name == "globals":
        return frame.globals
    return sorted(frame.visible_locals().keys()) if name == "dir" else frame.visible_locals()


def _implicit_super(frame: Frame) -> Any:
    scope = frame.scope
    has_parameters = scope.is_function and not scope.is_comprehension
    parameters = scope.node.args.posonlyargs + scope.node.args.args if has_parameters else []
    if not parameters:
        raise RuntimeError("super(): no arguments")
    if parameters[0].arg not in frame.locals:
        raise RuntimeError("super(): arg[0] deleted")
    if "__class__" not in scope.owners:
        raise RuntimeError("super(): __class__ cell not found")
    cls = frame.captured("__class__")
    if cls is MISSING:
        raise RuntimeError("super(): empty __class__ cell")
    if not isinstance(cls, type):
        raise RuntimeError(f"super(): __class__ is not a type ({type(cls).__name__})")
    return super(cls, frame.locals[parameters[0].arg])
