"""Finds the signature of whatever can be called."""

from __future__ import annotations

import functools
import types
from collections import namedtuple

from .kinds import CO_VARARGS, CO_VARKEYWORDS, isbuiltin, iscode, ismethod
from .members import get_annotations, unwrap
from .parameters import (
    DOUBLE_STAR,
    EITHER_WAY,
    KEYWORD_ONLY,
    POSITIONAL_ONLY,
    STAR,
    Parameter,
    Signature,
    _empty,
)

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

__name__ = "inspect"

Arguments = namedtuple("Arguments", "args varargs varkw")
FullArgSpec = namedtuple(
    "FullArgSpec", "args varargs varkw defaults kwonlyargs kwonlydefaults annotations"
)


def _names_by_kind(function: Any) -> list[Any]:
    # A method of a data class binds its arguments itself.
    made = getattr(function, "_signature", None)
    if made is not None:
        either_way = made.positional[len(made.positional_only) :]
        return [made.positional_only, either_way, [], made.keyword_only, []]
    code = function.__code__
    names, end = code.co_varnames, code.co_argcount + code.co_kwonlyargcount
    after_star = end + bool(code.co_flags & CO_VARARGS)
    return [
        names[: code.co_posonlyargcount],
        names[code.co_posonlyargcount : code.co_argcount],
        names[end:after_star],
        names[code.co_argcount : end],
        names[after_star : after_star + bool(code.co_flags & CO_VARKEYWORDS)],
    ]


def _of_function(function: Any, evaluation: Any) -> Signature:
    by_kind, annotations = _names_by_kind(function), get_annotations(function, **evaluation)
    positional = [*by_kind[POSITIONAL_ONLY], *by_kind[EITHER_WAY]]
    defaults = dict(zip(positional[::-1], (function.__defaults__ or ())[::-1]))
    defaults.update(function.__kwdefaults__ or {})
    parameters = [
        Parameter(
            name, kind, default=defaults.get(name, _empty), annotation=annotations.get(name, _empty)
        )
        for kind, names in enumerate(by_kind)
        for name in names
    ]
    return Signature(parameters, return_annotation=annotations.get("return", _empty))


def _without_receiver(whole: Any) -> Any:
    parameters = list(whole.parameters.values())
    if not parameters or parameters[0].kind > STAR:
        raise ValueError("invalid method signature")
    return whole.replace(parameters=parameters[parameters[0].kind != STAR :])


def _of_partial(whole: Any, partial: Any) -> Any:
    try:
        given = whole.bind_partial(*partial.args, **partial.keywords).arguments
    except TypeError as error:
        raise ValueError(f"partial object {partial!r} has incorrect arguments") from error
    parameters, needs_keywords = [], False
    for name, parameter in whole.parameters.items():
        if name in partial.keywords and parameter.kind in (EITHER_WAY, KEYWORD_ONLY):
            needs_keywords = needs_keywords or parameter.kind == EITHER_WAY
            parameter = parameter.replace(default=given[name])
        elif (name in given and parameter.kind < STAR) or (
            needs_keywords and parameter.kind == STAR
        ):
            continue
        if needs_keywords and parameter.kind == EITHER_WAY:
            parameter = parameter.replace(kind=KEYWORD_ONLY)
        parameters.append(parameter)
    return whole.replace(parameters=parameters)


def _written_method(cls: Any, name: str) -> Any:
    method = getattr(cls, name, None)
    return None if isbuiltin(method) or isinstance(method, types.MethodDescriptorType) else method


def _maker(cls: Any) -> Any:
    """The method, written in Python, that takes the arguments of a call of the class."""
    own = [(base, name) for base in cls.__mro__ for name in ("__new__", "__init__")]
    methods = [_written_method(cls, name) for base, name in own if name in base.__dict__]
    return next(filter(None, [_written_method(type(cls), "__call__"), *methods]), None)


def _signature(obj: Any, follows: bool, skips_receiver: bool, evaluation: Any) -> Any:
    def of(inner: Any, has_receiver: bool) -> Any:
        found = _signature(inner, follows, skips_receiver, evaluation)
        return _without_receiver(found) if has_receiver and skips_receiver else found

    if not callable(obj):
        raise TypeError(f"{obj!r} is not a callable object")
    if follows:
        obj = unwrap(obj, stop=lambda it: hasattr(it, "__signature__") or ismethod(it))
    if ismethod(obj):
        return of(obj.__func__, True)
    declared = getattr(obj, "__signature__", None)
    if declared is not None and not isinstance(declared, Signature):
        raise TypeError(f"unexpected object {declared!r} in __signature__ attribute")
    if declared is not None:
        return declared
    if isinstance(obj, functools.partial):
        return _of_partial(of(obj.func, False), obj)
    if not isinstance(obj, type) and iscode(getattr(obj, "__code__", None)):
        return _of_function(obj, evaluation)
    method = _maker(obj) if isinstance(obj, type) else _written_method(type(obj), "__call__")
    if method is not None:
        return of(method, True)
    if isinstance(obj, type) and obj.__init__ is object.__init__ and obj.__new__ is object.__new__:  # type: ignore[misc,comparison-overlap]
        return Signature()
    raise ValueError(f"no signature found for builtin {'type ' * isinstance(obj, type)}{obj!r}")


def signature(
    obj: Any,
    *,
    follow_wrapped: bool = True,
    globals: Any = None,
    locals: Any = None,
    eval_str: bool = False,
) -> Any:
    evaluation = {"globals": globals, "locals": locals, "eval_str": eval_str}
    return _signature(obj, follow_wrapped, True, evaluation)


def getfullargspec(func: Any) -> FullArgSpec:
    try:
        whole = _signature(func, False, False, {})
    except (TypeError, ValueError) as error:
        raise TypeError("unsupported callable") from error
    parameters = whole.parameters.values()
    positional = [it for it in parameters if it.kind < STAR]
    named = [it for it in parameters if it.kind == KEYWORD_ONLY]
    variadic = {it.kind: it.name for it in parameters}
    annotations = {"return": whole.return_annotation} | {
        it.name: it.annotation for it in parameters
    }
    return FullArgSpec(
        [it.name for it in positional],
        variadic.get(STAR),
        variadic.get(DOUBLE_STAR),
        tuple([it.default for it in positional if it.default is not _empty]) or None,
        [it.name for it in named],
        {it.name: it.default for it in named if it.default is not _empty} or None,
        {name: value for name, value in annotations.items() if value is not _empty},
    )


def getcallargs(func: Any, /, *positional: Any, **named: Any) -> Any:
    if ismethod(func):
        func, positional = func.__func__, (func.__self__, *positional)
    bound = _signature(func, False, False, {}).bind(*positional, **named)
    bound.apply_defaults()
    return bound.arguments


def getargs(co: Any) -> Arguments:
    if not iscode(co):
        raise TypeError(f"{co!r} is not a code object")
    count = co.co_argcount + co.co_kwonlyargcount
    rest = iter(co.co_varnames[count:])
    star = next(rest) if co.co_flags & CO_VARARGS else None
    double_star = next(rest) if co.co_flags & CO_VARKEYWORDS else None
    return Arguments(list(co.co_varnames[:count]), star, double_star)
