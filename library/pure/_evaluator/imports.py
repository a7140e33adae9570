"""The rules of `import`."""

from __future__ import annotations

import sys
from typing import Any

from _syntax import nodes as ast

from .frames import MISSING, Frame, look_up, rule


def _offer_library() -> None:
    """Never runs. An import by a computed name finds only what some compiled statement imports."""
    # isort: off
    import __future__, abc, ast, bisect, collections.abc, contextlib, copy  # noqa: E401, F401, F811
    import functools, heapq, itertools, math, operator, string, time, types, typing  # noqa: E401, F401


@rule(ast.Import)
def import_statement(node: Any, frame: Frame) -> None:
    for alias in node.names:
        module = _import(alias.name, None, 0, frame)
        first, *rest = alias.name.split(".")
        for name in rest if alias.asname else ():
            module = _member(module, name)
        frame.store(alias.asname or first, module)


@rule(ast.ImportFrom)
def import_from(node: Any, frame: Frame) -> None:
    names = tuple([alias.name for alias in node.names])
    module = _import(node.module or "", names, node.level or 0, frame)
    if names != ("*",):
        for alias in node.names:
            frame.store(alias.asname or alias.name, _member(module, frame.scope.mangle(alias.name)))
        return
    public = getattr(module, "__all__", None)
    if public is None:
        public = [name for name in module.__dict__ if not name.startswith("_")]
    for name in public:
        frame.locals[name] = getattr(module, name)


def _import(name: str, members: Any, level: int, frame: Frame) -> Any:
    function = look_up(frame.builtins, "__import__")
    if function is MISSING:
        raise ImportError("__import__ not found")
    locals = None if frame.scope.is_function else frame.locals
    return function(frame.scope.mangle(name), frame.globals, locals, members, level)


def _member(module: Any, name: str) -> Any:
    value = getattr(module, name, MISSING)
    if value is not MISSING:
        return value
    package, path = getattr(module, "__name__", None), getattr(module, "__file__", None)
    if f"{package}.{name}" in sys.modules:
        return sys.modules[f"{package}.{name}"]
    origin = f"{package or '<unknown module name>'!r} ({path or 'unknown location'})"
    raise ImportError(f"cannot import name {name!r} from {origin}", name=package, path=path)
