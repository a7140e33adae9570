"""The rule of `class`."""

from __future__ import annotations

from typing import Any

from _syntax import nodes as ast

from .calls import keyword_arguments
from .expressions import elements
from .frames import Frame, rule
from .functions import define, run_body


@rule(ast.ClassDef)
def class_definition(node: Any, frame: Frame) -> None:
    decorators = elements(node.decorator_list, frame)
    bases = tuple(elements(node.bases, frame))
    keywords = keyword_arguments(node.keywords, "__build_class__()", frame)

    def fill(namespace: Any, cell: Any) -> None:
        inner = frame.enter(node.scope, namespace)
        inner.class_cell = cell
        namespace["__module__"] = inner.load("__name__")
        namespace["__qualname__"] = node.scope.qualname
        run_body(inner)

    cls = frame.host.make_class(node.name, bases, keywords, node.scope.has_class_cell, fill)
    define(node.name, cls, decorators, frame)
