"""`super` as an object. The compiler does `super().name` without one."""

from typing import Any

from .. import _runtime as rt
from .reflection import attribute_name


def _start_for(cls: Any, instance: Any) -> Any:
    """The class whose order is followed."""
    if isinstance(instance, type) and rt.inherits(instance, cls):
        return instance
    if rt.inherits(type(instance), cls):
        return type(instance)
    claimed = getattr(instance, "__class__", None)
    if isinstance(claimed, type) and rt.inherits(claimed, cls):
        return claimed
    raise TypeError("super(type, obj): obj must be an instance or subtype of type")


class super_:
    __slots__ = ("_class", "_instance", "_start")

    def __init__(self, cls: Any = rt.OMITTED, instance: Any = None, /, *rest: Any) -> None:
        if rest:
            raise TypeError(f"super() expected at most 2 arguments, got {2 + len(rest)}")
        if cls is rt.OMITTED:
            raise RuntimeError("super(): no arguments")
        if not isinstance(cls, type):
            raise TypeError(f"super() argument 1 must be a type, not {rt.type_name(cls)}")
        self._class = cls
        self._instance = instance
        self._start = None if instance is None else _start_for(cls, instance)

    @property
    def __thisclass__(self) -> Any:
        return self._class

    @property
    def __self__(self) -> Any:
        return self._instance

    @property
    def __self_class__(self) -> Any:
        return self._start

    def __getattribute__(self, name: Any, /) -> Any:
        name = attribute_name(self, name)
        is_past = False
        is_own = self._start is None or name == "__class__"
        for cls in () if is_own else rt.class_order(self._start):
            if is_past and rt.class_member(cls, name, rt.OMITTED) is not rt.OMITTED:
                return rt.get_inherited(self._instance, self._class, name)
            is_past = is_past or cls is self._class
        return rt.plain_get(self, name)

    def __get__(self, instance: Any, owner: Any = None, /) -> Any:
        is_bound = instance is None or self._instance is not None
        return self if is_bound else type(self)(self._class, instance)

    def __repr__(self) -> str:
        bound = "NULL" if self._start is None else f"<{rt.class_name(self._start)} object>"
        return f"<super: <class '{rt.class_name(self._class)}'>, {bound}>"
