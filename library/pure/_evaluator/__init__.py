"""Runs code that arrives at run time, by walking its tree.

Each construct has one rule, a function that applies the language's own operation to the values of
its parts. `frames` says how rules are found, and how a generator stops and goes on. The
`host` does what needs the library's private parts; `builtins/evaluating.py` defines it.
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
from .code import FUTURE_ANNOTATIONS, code_of
from .frames import Frame

_KNOWN_FLAGS = 0x1FE7610


def compile_source(
    source: Any, filename: str, mode: str, flags: int, dont_inherit: Any, optimize: int, host: Any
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
    options.postpones_annotations = bool(flags & FUTURE_ANNOTATIONS)
    futures = checks.future_imports(tree, options)
    scope = scopes.analyze(tree, options)
    checks.check(scope, futures)
    return code_of(scope, host)


def evaluate(source: Any, globals: Any, locals: Any, host: Any) -> Any:
    return _run(source, "eval", globals, locals, host)


def execute(source: Any, globals: Any, locals: Any, host: Any) -> None:
    _run(source, "exec", globals, locals, host)


def _run(source: Any, mode: str, globals: Any, locals: Any, host: Any) -> Any:
    found = dict.setdefault(globals, "__builtins__", builtins.__dict__)
    if isinstance(source, (str, bytes, bytearray, memoryview)):
        if mode == "eval":
            source = (
                source.lstrip(" \t") if isinstance(source, str) else bytes(source).lstrip(b" \t")
            )
        source = compile_source(source, "<string>", mode, 0, False, -1, host)
    scope = host.scope_of(source)
    if scope is None:
        raise TypeError(f"{mode}() arg 1 must be a string, bytes or code object")
    names = found.__dict__ if isinstance(found, type(builtins)) else found
    return functions.start(Frame(scope, None, globals, names, locals, host), functions.run_body)
