"""The context of the running thread or task."""

from contextvars import ContextVar
from typing import Any

from .context import Context, DefaultContext
from .digits import ROUND_HALF_UP
from .signals import Clamped, DivisionByZero, InvalidOperation, Overflow, Underflow

BasicContext = Context(
    9, ROUND_HALF_UP, traps=[Clamped, InvalidOperation, DivisionByZero, Overflow, Underflow]
)
ExtendedContext = Context(9, traps=[])

_current: ContextVar[Context] = ContextVar("current_context")


def getcontext() -> Context:
    context = _current.get(None)
    if context is None:
        context = Context()
        _current.set(context)
    return context


def setcontext(context: Any, /) -> None:
    if not isinstance(context, Context):
        raise TypeError("argument must be a context")
    if context is DefaultContext or context is BasicContext or context is ExtendedContext:
        context = context.copy()
        context.clear_flags()
    _current.set(context)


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
        _current.set(self._inner)
        return self._inner

    def __exit__(self, *failure: Any) -> None:
        _current.set(self._outer)


def localcontext(ctx: Any = None, **changes: Any) -> ContextManager:
    inner = chosen(ctx).copy()
    inner._change(**changes)
    return ContextManager(inner)
