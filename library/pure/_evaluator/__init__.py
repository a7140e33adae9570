"""Runs code that arrives at run time, by walking its tree.

Each construct has one rule, a function that applies the language's own operation to the values of
its parts. `frames` says how rules are found, and how a generator stops and goes on.
"""

from __future__ import annotations

import builtins
from typing import Any

from _syntax import checks, parser, scopes, validation
from _syntax import nodes as ast

# Importing a module registers its rules.
from . import (  # noqa: F401
    assignments,
    calls,
    classes,
    comprehensions,
    control,
    exceptions,
    expressions,
    functions,
    imports,
    matching,
)
from .frames import Frame

_FUTURE_ANNOTATIONS = 0x1000000
_KNOWN_FLAGS = 0x1FE7610
_COROUTINE = 0x80


class code:
    """What `compile` gives: a checked tree, by way of its outermost scope."""

    __module__ = "builtins"

    def __init__(self, scope: scopes.Scope) -> None:
        self._scope = scope
        self.co_filename = scope.options.filename
        self.co_name = self.co_qualname = scope.name
        self.co_firstlineno = 1
        self.co_flags = _COROUTINE * scope.is_async
        self.co_flags |= _FUTURE_ANNOTATIONS * scope.options.postpones_annotations
        used = [node for node in scope.nodes if type(node) is ast.Attribute]
        self.co_names = tuple(dict.fromkeys([*scope.uses, *[node.attr for node in used]]))

    def __repr__(self) -> str:
        return f'<code object {self.co_name} at {id(self):#x}, file "{self.co_filename}", line 1>'


def compile_source(
    source: Any, filename: str, mode: str, flags: int, dont_inherit: Any, optimize: int
) -> Any:
    if flags & ~_KNOWN_FLAGS:
        raise ValueError("compile(): unrecognised flags")
    if not -1 <= optimize <= 2:
        raise ValueError("compile(): invalid optimize value")
    is_tree = isinstance(source, ast.AST) and mode in parser.ROOTS
    tree = source if is_tree else parser.parse(source, filename, mode)
    if flags & ast.PyCF_ONLY_AST:
        return tree
    if is_tree:
        root = parser.ROOTS[mode]
        if not isinstance(tree, root):
            raise TypeError(f"expected {root.__name__} node, got {type(tree).__name__}")
        tree = validation.checked_copy(tree)
    options = scopes.Options(filename, optimize, bool(flags & ast.PyCF_ALLOW_TOP_LEVEL_AWAIT))
    options.postpones_annotations = bool(flags & _FUTURE_ANNOTATIONS)
    futures = checks.future_imports(tree, options)
    scope = scopes.analyze(tree, options)
    checks.check(scope, futures)
    return code(scope)


def evaluate(source: Any, globals: Any, locals: Any) -> Any:
    return _run(source, "eval", globals, locals)


def execute(source: Any, globals: Any, locals: Any) -> None:
    _run(source, "exec", globals, locals)


def _run(source: Any, mode: str, globals: Any, locals: Any) -> Any:
    found = dict.setdefault(globals, "__builtins__", builtins.__dict__)
    if not isinstance(source, code):
        if not isinstance(source, (str, bytes, bytearray, memoryview)):
            raise TypeError(f"{mode}() arg 1 must be a string, bytes or code object")
        if mode == "eval":
            source = (
                source.lstrip(" \t") if isinstance(source, str) else bytes(source).lstrip(b" \t")
            )
        source = compile_source(source, "<string>", mode, 0, False, -1)
    names = found.__dict__ if isinstance(found, type(builtins)) else found
    return functions.start(Frame(source._scope, None, globals, names, locals), functions.run_body)
