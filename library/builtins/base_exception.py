"""`BaseException`, and what `raise` needs of it."""

from typing import Any

from .. import _runtime as rt
from .frames import _traceback_, _traceback_of_


def _checked(exception: Any, role: str) -> Any:
    if exception is not None and not isinstance(exception, BaseException):
        raise TypeError(f"exception {role} must be None or derive from BaseException")
    return exception


def _fail_deletion(name: str) -> None:
    raise TypeError(f"{name} may not be deleted")


class BaseException_:
    """The runtime knows these slots, makes an exception with only the first, and owns the last."""

    __slots__ = ("_args", "_context", "_cause", "_suppresses", "_traceback", "_trail")

    def __new__(cls, /, *args: Any, **kwargs: Any) -> Any:
        exception = rt.new_instance(cls)
        exception._args = args
        return exception

    def __init__(self, /, *args: Any) -> None:
        self._args = args

    @property
    def args(self) -> Any:
        return self._args

    @args.setter
    def args(self, args: Any) -> None:
        self._args = tuple(args)

    @args.deleter
    def args(self) -> None:
        _fail_deletion("args")

    @property
    def __context__(self) -> Any:
        return getattr(self, "_context", None)

    @__context__.setter
    def __context__(self, context: Any) -> None:
        self._context = _checked(context, "context")

    @__context__.deleter
    def __context__(self) -> None:
        _fail_deletion("__context__")

    @property
    def __cause__(self) -> Any:
        return getattr(self, "_cause", None)

    @__cause__.setter
    def __cause__(self, cause: Any) -> None:
        self._cause = _checked(cause, "cause")
        self._suppresses = True

    @__cause__.deleter
    def __cause__(self) -> None:
        _fail_deletion("__cause__")

    @property
    def __suppress_context__(self) -> Any:
        return getattr(self, "_suppresses", hasattr(self, "_cause"))

    @__suppress_context__.setter
    def __suppress_context__(self, suppresses: Any) -> None:
        if type(suppresses) is not bool:
            raise TypeError("attribute value type must be bool")
        self._suppresses = suppresses

    @property
    def __traceback__(self) -> Any:
        return _traceback_of_(self)

    @__traceback__.setter
    def __traceback__(self, traceback: Any) -> None:
        if traceback is not None and type(traceback) is not _traceback_:
            raise TypeError("__traceback__ must be a traceback or None")
        self._traceback = traceback
        rt.forget_trail(self)

    @__traceback__.deleter
    def __traceback__(self) -> None:
        _fail_deletion("__traceback__")

    def with_traceback(self, traceback: Any, /) -> Any:
        self.__traceback__ = traceback
        return self

    def add_note(self: Any, note: Any, /) -> None:
        if not isinstance(note, str):
            raise TypeError(f"note must be a str, not '{rt.type_name(note)}'")
        if not hasattr(self, "__notes__"):
            self.__notes__ = []
        if not isinstance(self.__notes__, list):
            raise TypeError("Cannot add note: __notes__ is not a list")
        self.__notes__.append(note)

    def __reduce__(self) -> Any:
        return (type(self), self._args, self.__dict__)[: 3 if self.__dict__ else 2]

    def __setstate__(self, state: Any, /) -> None:
        if state is None:
            return
        if not isinstance(state, dict):
            raise TypeError("state is not a dictionary")
        for name in state:
            setattr(self, name, state[name])

    def __str__(self) -> Any:
        if len(self._args) == 1:
            return rt.str_of(self._args[0])
        return rt.repr(self._args) if self._args else ""

    def __repr__(self) -> str:
        if len(self._args) == 1:
            return f"{rt.type_name(self)}({self._args[0]!r})"
        return f"{rt.type_name(self)}{self._args!r}"


def _made(raised: Any) -> Any:
    is_class = isinstance(raised, type) and issubclass(raised, BaseException)
    return raised() if is_class else raised


def _with_cause_(exception: Any, cause: Any) -> Any:
    """`raise exception from cause`"""
    exception = _made(exception)
    if isinstance(exception, BaseException):
        cause = _made(cause)
        if cause is not None and not isinstance(cause, BaseException):
            raise TypeError("exception causes must derive from BaseException")
        exception._cause, exception._suppresses = cause, True  # type: ignore[attr-defined]
    return exception


def _active_exception_() -> Any:
    """What a bare `raise` raises, outside `except`."""
    exception = rt.handled()
    return RuntimeError("No active exception to reraise") if exception is None else exception
