"""References to bound methods, and calls that are made when an object dies."""

from __future__ import annotations

from typing import Any
from weakref import ref


class WeakMethod(ref):  # type: ignore[type-arg]
    __module__ = "weakref"
    __slots__ = ("_function",)
    _function: Any

    def __new__(cls, method: Any, callback: Any = None) -> Any:
        if not hasattr(method, "__self__") or not hasattr(method, "__func__"):
            raise TypeError(f"argument should be a bound method, not {type(method)}")
        made = super().__new__(cls, method.__self__, callback)
        made._function = method.__func__
        return made

    def __call__(self) -> Any:
        receiver = super().__call__()
        return None if receiver is None else self._function.__get__(receiver)

    def __eq__(self, other: Any) -> Any:
        if not isinstance(other, WeakMethod):
            return NotImplemented
        return super().__eq__(other) and self._function == other._function

    def __hash__(self) -> int:
        return super().__hash__()


class _Pending:
    """The calls still to be made. Its own finaliser runs at exit."""

    def __init__(self) -> None:
        self.calls: dict[finalize, Any] = {}

    def __del__(self) -> None:
        for call in reversed(list(self.calls)):
            if call.atexit:
                call()


_pending = _Pending()


class finalize:
    __module__ = "weakref"

    def __init__(self, target: Any, function: Any, /, *args: Any, **kwargs: Any) -> None:
        _pending.calls[self] = (ref(target, self), function, args, kwargs)
        self.atexit = True

    def __call__(self, _: Any = None) -> Any:
        call = _pending.calls.pop(self, None)
        self.atexit = False
        return None if call is None else call[1](*call[2], **call[3])

    @property
    def alive(self) -> bool:
        return self in _pending.calls

    def peek(self) -> Any:
        call = _pending.calls.get(self)
        target = call and call[0]()
        return None if call is None or target is None else (target, *call[1:])

    def detach(self) -> Any:
        call = self.peek()
        if call is not None:
            del _pending.calls[self]
        return call
