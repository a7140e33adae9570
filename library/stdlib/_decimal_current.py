"""The context of the running thread or task."""

from typing import Any

from .. import _runtime as rt
from ._decimal_context import Context, DefaultContext
from ._decimal_digits import ROUND_HALF_EVEN, ROUND_HALF_UP
from ._decimal_signals import Clamped, DivisionByZero, InvalidOperation, Overflow, Underflow
from .contextvars import _current

_BASIC_TRAPS = [Clamped, InvalidOperation, DivisionByZero, Overflow, Underflow]
BasicContext = Context(9, ROUND_HALF_UP, -999999, 999999, 1, 0, [], _BASIC_TRAPS)
ExtendedContext = Context(9, ROUND_HALF_EVEN, -999999, 999999, 1, 0, [], [])


@rt.shared
def getcontext() -> Context:
    context: Context | None = _current()._decimal
    if context is None:
        context = _current()._decimal = Context()
    return context


def setcontext(context: Any, /) -> None:
    if not isinstance(context, Context):
        raise TypeError("argument must be a context")
    if context is DefaultContext or context is BasicContext or context is ExtendedContext:
        context = context.copy()
        context.clear_flags()
    _current()._decimal = context


def chosen(context: Any) -> Context:
    if context is None:
        return getcontext()
    if not isinstance(context, Context):
        raise TypeError("optional argument must be a context")
    return context


class ContextManager:
    __module__ = "decimal"

    def __init__(self, inner: Context) -> None:
        self._inner = inner
        self._outer = getcontext()

    def __enter__(self) -> Context:
        _current()._decimal = self._inner
        return self._inner

    def __exit__(self, *failure: Any) -> None:
        _current()._decimal = self._outer


def localcontext(ctx: Any = None, **changes: Any) -> ContextManager:
    inner = chosen(ctx).copy()
    inner._change(**changes)
    return ContextManager(inner)
