"""Variables whose values belong to a context: that of a thread, or of a task."""

from typing import Any, final

from .. import _runtime as rt
from ..builtins.aliases import generic_alias
from ._waiting import process


@final
class Context:
    __module__ = "_contextvars"
    __slots__ = ("_values", "_decimal", "_is_entered")

    def __init__(self) -> None:
        self._values: Any = {}
        # The context of `decimal`. Apart from the values, it keeps its type and needs no search.
        self._decimal: Any = None
        self._is_entered = False

    def run(self, function: Any, /, *arguments: Any, **named: Any) -> Any:
        if self._is_entered:
            raise RuntimeError(f"cannot enter context: {self!r} is already entered")
        strand = process._running
        outer, strand._context, self._is_entered = strand._context, self, True
        try:
            return function(*arguments, **named)
        finally:
            strand._context, self._is_entered = outer, False

    def copy(self) -> Any:
        """The two share their values, which are replaced and never changed."""
        made = Context()
        made._values, made._decimal = self._values, self._decimal
        return made

    def __getitem__(self, variable: Any, /) -> Any:
        return self._values[_checked(variable)]

    def __contains__(self, variable: Any, /) -> bool:
        return _checked(variable) in self._values

    def __len__(self) -> int:
        return len(self._values)

    def __iter__(self) -> Any:
        return iter(self._values)

    def __eq__(self, other: Any, /) -> Any:
        return self._values == other._values if isinstance(other, Context) else NotImplemented

    def get(self, variable: Any, default: Any = None, /) -> Any:
        return self._values.get(_checked(variable), default)

    def keys(self) -> Any:
        return self._values.keys()

    def values(self) -> Any:
        return self._values.values()

    def items(self) -> Any:
        return self._values.items()


def _checked(variable: Any) -> Any:
    if not isinstance(variable, ContextVar):
        raise TypeError(f"a ContextVar key was expected, got {variable!r}")
    return variable


def _current() -> Any:
    strand = process._running
    if strand._context is None:
        strand._context = Context()
    return strand._context


def copy_context() -> Any:
    return _current().copy()


@final
class ContextVar:
    """`_default` is a tuple of one value, or of none."""

    __module__ = "_contextvars"
    __slots__ = ("_name", "_default")

    def __init__(self, name: Any, /, *, default: Any = rt.OMITTED) -> None:
        if not isinstance(name, str):
            raise TypeError("context variable name must be a str")
        self._name = name
        self._default: Any = () if default is rt.OMITTED else (default,)

    @classmethod
    def __class_getitem__(cls, arguments: Any, /) -> Any:
        return generic_alias(cls, arguments)

    @property
    def name(self) -> str:
        return self._name

    def get(self, default: Any = rt.OMITTED, /) -> Any:
        values = _current()._values
        if self in values:
            return values[self]
        if default is not rt.OMITTED:
            return default
        if not self._default:
            raise LookupError(self)
        return self._default[0]

    def set(self, value: Any, /) -> Any:
        context, token = _current(), rt.new_instance(Token)
        token._context, token._variable, token._is_used = context, self, False
        token._old_value = context._values.get(self, Token.MISSING)
        context._values = context._values | {self: value}
        return token

    def reset(self, token: Any, /) -> None:
        if type(token) is not Token:
            raise TypeError(f"expected an instance of Token, got {token!r}")
        given: Any = token
        if given._is_used:
            raise RuntimeError(f"{token!r} has already been used once")
        if given._variable is not self:
            raise ValueError(f"{token!r} was created by a different ContextVar")
        if given._context is not _current():
            raise ValueError(f"{token!r} was created in a different Context")
        given._is_used = True
        values = given._context._values = given._context._values | {self: given._old_value}
        if given._old_value is Token.MISSING:
            del values[self]

    def __repr__(self) -> str:
        default = f" default={self._default[0]!r}" if self._default else ""
        return f"<ContextVar name={self._name!r}{default} at {id(self):#x}>"


class _Missing:
    __slots__ = ()

    def __repr__(self) -> str:
        return "<Token.MISSING>"


def _token_class() -> Any:
    """A lazy class can have only literals as its attributes."""

    class Token(_Token):
        __module__ = "_contextvars"
        __qualname__ = "Token"
        __slots__ = ()
        MISSING = _Missing()

    return Token


class _Token:
    __slots__ = ("_context", "_variable", "_old_value", "_is_used")

    def __new__(cls) -> Any:
        raise RuntimeError("Tokens can only be created by ContextVars")

    @classmethod
    def __class_getitem__(cls, arguments: Any, /) -> Any:
        return generic_alias(cls, arguments)

    @property
    def var(self: Any) -> Any:
        return self._variable

    @property
    def old_value(self: Any) -> Any:
        return self._old_value

    def __repr__(self: Any) -> str:
        return f"<Token{' used' if self._is_used else ''} var={self._variable!r} at {id(self):#x}>"


Token = _token_class()
