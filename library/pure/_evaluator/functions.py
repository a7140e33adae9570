"""The rules of `def` and `lambda`, and the running of a body."""

from __future__ import annotations

from typing import Any

from _binding import Signature
from _syntax import nodes as ast
from _syntax.trees import all_parameters, docstring

from .code import code_of
from .expressions import elements
from .frames import FINISHED, MISSING, YIELD, Frame, look_up, rule


@rule(ast.FunctionDef, ast.AsyncFunctionDef)
def function_definition(node: Any, frame: Frame) -> None:
    decorators = elements(node.decorator_list, frame)
    function = make_function(node, frame)
    annotated = [(parameter.arg, parameter.annotation) for parameter in all_parameters(node.args)]
    annotations = {}
    for name, annotation in [*annotated, ("return", node.returns)]:
        if annotation is not None:
            (annotations[name],) = elements([annotation], frame)
    function.__annotations__ = annotations
    function.__doc__ = _kept_docstring(node, frame)
    define(node.name, function, decorators, frame)


def define(name: str, value: Any, decorators: list[Any], frame: Frame) -> None:
    for decorator in reversed(decorators):
        value = decorator(value)
    frame.store(name, value)


@rule(ast.Lambda)
def make_function(node: Any, frame: Frame) -> Any:
    function = _without_defaults(node, frame)
    function.__defaults__ = tuple(elements(node.args.defaults, frame)) or None
    named = zip(node.args.kwonlyargs, node.args.kw_defaults)
    function.__kwdefaults__ = {name.arg: frame.run(part) for name, part in named if part} or None
    return function


def _without_defaults(node: Any, frame: Frame) -> Any:
    scope, signature, host = node.scope, _signature(node.args), frame.host

    def call(*positional: Any, **keywords: Any) -> Any:
        return start(frame.enter(scope, signature.bind(function, positional, keywords)), run_body)

    def with_globals(globals: Any) -> Any:
        return _without_defaults(
            node, Frame(frame.scope, None, globals, frame.builtins, globals, host)
        )

    function: Any = call
    function.__name__, function.__qualname__ = scope.name, scope.qualname
    function.__module__ = dict.get(frame.globals, "__name__")
    host.adopt(
        function, frame.globals, lambda: host.allow_functions(code_of(scope, host), with_globals)
    )
    return function


def _kept_docstring(node: Any, frame: Frame) -> str | None:
    is_dropped = frame.scope.options.optimize == 2 or type(node) is ast.Interactive
    return None if is_dropped else docstring(node.body)


def run_body(frame: Frame) -> Any:
    """Runs a function, a class body or a whole source."""
    node = frame.scope.node
    if not isinstance(node.body, list):
        return frame.run(node.body)
    if not frame.scope.is_function:
        frame.step(_prepare_namespace, node, frame)
    jump = frame.run_block(node.body)
    return None if jump is None else jump.value


def _prepare_namespace(node: Any, frame: Frame) -> None:
    if frame.scope.has_annotations and look_up(frame.locals, "__annotations__") is MISSING:
        frame.locals["__annotations__"] = {}
    text = _kept_docstring(node, frame)
    if text is not None:
        frame.locals["__doc__"] = text


def start(frame: Frame, body: Any) -> Any:
    """The result of the body or, if it can be suspended, the object that will run it."""
    scope = frame.scope
    if frame.log is None:
        return body(frame)
    runner: Any = _generator
    if scope.is_async:
        runner = _async_generator if scope.is_generator else _coroutine
    return runner(frame, body)


def _generator(frame: Frame, body: Any) -> Any:
    kind, operand = frame.resume(body, None)
    while kind != FINISHED:
        reply: Any
        try:
            reply = (yield operand) if kind == YIELD else (yield from operand), None
        except BaseException as error:
            reply = None, error
        kind, operand = frame.resume(body, reply)
    return operand


async def _coroutine(frame: Frame, body: Any) -> Any:
    kind, operand = frame.resume(body, None)
    while kind != FINISHED:
        reply: Any
        try:
            reply = await operand, None
        except BaseException as error:
            reply = None, error
        kind, operand = frame.resume(body, reply)
    return operand


async def _async_generator(frame: Frame, body: Any) -> Any:
    kind, operand = frame.resume(body, None)
    while kind != FINISHED:
        reply: Any
        try:
            reply = (yield operand) if kind == YIELD else await operand, None
        except BaseException as error:
            reply = None, error
        kind, operand = frame.resume(body, reply)


def _signature(parameters: Any) -> Signature:
    return Signature(
        [parameter.arg for parameter in parameters.posonlyargs],
        [parameter.arg for parameter in parameters.args],
        [parameter.arg for parameter in parameters.kwonlyargs],
        parameters.vararg and parameters.vararg.arg,
        parameters.kwarg and parameters.kwarg.arg,
    )
