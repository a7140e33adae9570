"""What a code object says of an evaluated scope."""

from __future__ import annotations

from typing import Any

from _syntax import nodes as ast
from _syntax.scopes import GLOBAL, NAMED

FUTURE_ANNOTATIONS = 0x1000000
_MAKES = ("", "generator", "coroutine", "async_generator")


def code_of(scope: Any, host: Any) -> Any:
    node = scope.node
    parameters = node.args if scope.is_function else ast.arguments([], [], None, [], [], None, [])
    positional = parameters.posonlyargs + parameters.args
    facts = (
        tuple([parameter.arg for parameter in positional + parameters.kwonlyargs]),
        len(parameters.posonlyargs),
        len(positional),
        scope.name,
        scope.qualname,
        getattr(node, "lineno", 1),
        _MAKES[scope.is_generator + 2 * scope.is_async],
        parameters.vararg and parameters.vararg.arg,
        parameters.kwarg and parameters.kwarg.arg,
        tuple(sorted(scope.owners)),
    )
    code = host.make_code(facts, scope)
    code.co_filename = scope.options.filename
    code.co_flags |= FUTURE_ANNOTATIONS * scope.options.postpones_annotations
    if not scope.is_function:
        # The lowest flags are those of a function's own variables.
        code.co_flags &= ~3
    code.co_names = tuple(dict.fromkeys(_looked_up_names(scope)))
    return code


def _looked_up_names(scope: Any) -> list[str]:
    variables = [name for name, place in scope.places.items() if place in (GLOBAL, NAMED)]
    return variables + [node.attr for node in scope.nodes if type(node) is ast.Attribute]
