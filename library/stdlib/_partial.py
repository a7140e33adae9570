"""`functools.partial` and `functools.partialmethod`."""

from typing import Any

from .. import _runtime as rt
from ..builtins.aliases import generic_alias
from ..builtins.reprs import show_call, unless_nested


class partial:
    __module__ = "functools"
    __slots__ = ("_function", "_arguments", "_named", "__dict__")

    def __new__(cls, function: Any = rt.OMITTED, /, *arguments: Any, **named: Any) -> Any:
        if function is rt.OMITTED:
            raise TypeError("type 'partial' takes at least one argument")
        if not callable(function):
            raise TypeError("the first argument must be callable")
        made = rt.new_instance(cls)
        if type(function) is partial:
            inner: Any = function
            made._function = inner._function
            made._arguments = inner._arguments + arguments
            made._named = inner._named | named
        else:
            made._function = function
            made._arguments = arguments
            made._named = named
        return made

    @classmethod
    def __class_getitem__(cls, arguments: Any, /) -> Any:
        return generic_alias(cls, arguments)

    @property
    def func(self: Any) -> Any:
        return self._function

    @property
    def args(self: Any) -> Any:
        return self._arguments

    @property
    def keywords(self: Any) -> Any:
        return self._named

    def __call__(self: Any, /, *arguments: Any, **named: Any) -> Any:
        if named:
            return self._function(*(self._arguments + arguments), **(self._named | named))
        if self._named:
            return self._function(*(self._arguments + arguments), **self._named)
        return self._function(*(self._arguments + arguments))

    def __repr__(self: Any) -> Any:
        name = "functools.partial" if type(self) is partial else rt.type_name(self)
        arguments = (self._function, *self._arguments)
        return unless_nested(self, "...", lambda: show_call(name, arguments, self._named))

    def __reduce__(self: Any) -> Any:
        state = self._function, self._arguments, self._named, self.__dict__ or None
        return type(self), (self._function,), state

    def __setstate__(self: Any, state: Any, /) -> None:
        if not isinstance(state, tuple) or len(state) != 4:
            raise TypeError("invalid partial state")
        function, arguments, named, attributes = state
        are_dicts = all(each is None or isinstance(each, dict) for each in (named, attributes))
        if not (callable(function) and isinstance(arguments, tuple) and are_dicts):
            raise TypeError("invalid partial state")
        self._function = function
        self._arguments = tuple(arguments)
        self._named = named if type(named) is dict else dict(named or ())
        self.__dict__.clear()
        self.__dict__.update(attributes or ())


class partialmethod:
    __module__ = "functools"
    __slots__ = ("func", "args", "keywords", "__dict__")

    def __init__(self, func: Any, /, *args: Any, **keywords: Any) -> None:
        if not callable(func) and not hasattr(func, "__get__"):
            raise TypeError(f"{func!r} is not callable or a descriptor")
        is_nested = isinstance(func, partialmethod)
        self.func: Any = func.func if is_nested else func
        self.args: Any = func.args + args if is_nested else args
        self.keywords: Any = func.keywords | keywords if is_nested else keywords

    @classmethod
    def __class_getitem__(cls, arguments: Any, /) -> Any:
        return generic_alias(cls, arguments)

    def __get__(self, obj: Any, cls: Any = None) -> Any:
        bound = self.func.__get__(obj, cls) if hasattr(self.func, "__get__") else self.func
        if bound is self.func:
            return self._as_function().__get__(obj, cls)
        made = partial(bound, *self.args, **self.keywords)
        if hasattr(bound, "__self__"):
            made.__self__ = bound.__self__
        return made

    def _as_function(self) -> Any:
        def method(receiver: Any, /, *arguments: Any, **named: Any) -> Any:
            return self.func(receiver, *self.args, *arguments, **(self.keywords | named))

        made: Any = method
        made.__isabstractmethod__ = self.__isabstractmethod__
        return made

    @property
    def __isabstractmethod__(self) -> Any:
        return getattr(self.func, "__isabstractmethod__", False)

    def __repr__(self) -> str:
        arguments = ", ".join([repr(each) for each in self.args])
        named = ", ".join([f"{name}={value!r}" for name, value in self.keywords.items()])
        cls = type(self)
        return f"{cls.__module__}.{cls.__qualname__}({self.func}, {arguments}, {named})"
