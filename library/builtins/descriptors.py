"""The builtin descriptors. The runtime does what those of exactly these classes do by itself, and
relies on the order of their slots."""

from typing import Any, final

from .. import _runtime as rt


def _is_abstract(function: Any) -> bool:
    return bool(getattr(function, "__isabstractmethod__", False))


class property_:
    __slots__ = ("_getter", "_setter", "_deleter", "_doc", "_name")

    def __init__(
        self, fget: Any = None, fset: Any = None, fdel: Any = None, doc: Any = None
    ) -> None:
        self._getter = fget
        self._setter = fset
        self._deleter = fdel
        self._doc = doc
        self._name = None
        # A subclass has a `__doc__` of its own, which would hide this class's.
        if type(self) is not property_ and doc is None and fget is not None:
            self.__doc__ = getattr(fget, "__doc__", None)

    @property
    def fget(self) -> Any:
        return getattr(self, "_getter", None)

    @property
    def fset(self) -> Any:
        return getattr(self, "_setter", None)

    @property
    def fdel(self) -> Any:
        return getattr(self, "_deleter", None)

    @property
    def __doc__(self) -> Any:
        doc = getattr(self, "_doc", None)
        return getattr(self.fget, "__doc__", None) if doc is None else doc

    @__doc__.setter
    def __doc__(self, doc: Any) -> None:
        self._doc = doc

    @property
    def __isabstractmethod__(self) -> bool:
        return _is_abstract(self.fget) or _is_abstract(self.fset) or _is_abstract(self.fdel)

    def _with(self, getter: Any, setter: Any, deleter: Any) -> Any:
        return type(self)(getter, setter, deleter, getattr(self, "_doc", None))

    def getter(self, function: Any, /) -> Any:
        return self._with(function, self.fset, self.fdel)

    def setter(self, function: Any, /) -> Any:
        return self._with(self.fget, function, self.fdel)

    def deleter(self, function: Any, /) -> Any:
        return self._with(self.fget, self.fset, function)

    def _part(self, function: Any, instance: Any, role: str) -> Any:
        if function is None:
            name = getattr(self, "_name", None)
            named = "" if name is None else f" {name!r}"
            owner = rt.type_qualified_name(instance)
            raise AttributeError(f"property{named} of {owner!r} object has no {role}")
        return function

    def __set_name__(self, owner: Any, name: Any, /) -> None:
        self._name = name

    def __get__(self, instance: Any, owner: Any = None, /) -> Any:
        return self if instance is None else self._part(self.fget, instance, "getter")(instance)

    def __set__(self, instance: Any, value: Any, /) -> None:
        self._part(self.fset, instance, "setter")(instance, value)

    def __delete__(self, instance: Any, /) -> None:
        self._part(self.fdel, instance, "deleter")(instance)


class _Wrapping:
    """What a static method and a class method show of their function."""

    __slots__ = ("_function", "__dict__")

    def __init__(self, function: Any, /) -> None:
        self._function = function

    @property
    def __func__(self) -> Any:
        return self._function

    __wrapped__ = __func__

    @property
    def __name__(self) -> Any:
        return self._function.__name__

    @property
    def __qualname__(self) -> Any:
        return self._function.__qualname__

    @property
    def __module__(self) -> Any:  # type: ignore[override]
        return self._function.__module__

    @property
    def __doc__(self) -> Any:  # type: ignore[override]
        return self._function.__doc__

    @property
    def __annotations__(self) -> Any:  # type: ignore[override]
        return self._function.__annotations__

    @property
    def __isabstractmethod__(self) -> bool:
        return _is_abstract(self._function)


class staticmethod_(_Wrapping):
    __slots__ = ()

    def __get__(self, instance: Any, owner: Any = None, /) -> Any:
        return self._function

    def __call__(self, /, *args: Any, **kwargs: Any) -> Any:
        return self._function(*args, **kwargs)

    def __repr__(self) -> str:
        return f"<staticmethod({self._function!r})>"


class classmethod_(_Wrapping):
    __slots__ = ()

    def __get__(self, instance: Any, owner: Any = None, /) -> Any:
        cls = type(instance) if owner is None else owner
        getter = rt.special(self._function, "__get__")
        return rt.bind(self._function, cls) if getter is rt.OMITTED else getter(cls, cls)

    def __repr__(self) -> str:
        return f"<classmethod({self._function!r})>"


@final
class _member_descriptor_:
    """Stands in a class for one of its `__slots__`."""

    __slots__ = ("_owner", "_slot")

    def __init__(self, owner: Any, slot: str) -> None:
        self._owner = owner
        self._slot = slot

    @property
    def __name__(self) -> Any:
        return self._slot

    @property
    def __objclass__(self) -> Any:
        return self._owner

    def _checked(self, instance: Any) -> Any:
        if not rt.inherits(type(instance), self._owner):
            raise TypeError(
                f"descriptor '{self._slot}' for '{rt.class_name(self._owner)}' objects "
                f"doesn't apply to a '{rt.type_name(instance)}' object"
            )
        return instance

    def __get__(self, instance: Any, owner: Any = None, /) -> Any:
        if instance is None:
            return self
        value = rt.slot_get(self._checked(instance), self._slot, rt.OMITTED)
        if value is rt.OMITTED:
            name = rt.type_name(instance)
            raise AttributeError(f"'{name}' object has no attribute '{self._slot}'")
        return value

    def __set__(self, instance: Any, value: Any, /) -> None:
        rt.slot_set(self._checked(instance), self._slot, value)

    def __delete__(self, instance: Any, /) -> None:
        if rt.slot_get(self._checked(instance), self._slot, rt.OMITTED) is rt.OMITTED:
            raise AttributeError(self._slot)
        rt.slot_set(instance, self._slot, rt.OMITTED)

    def __repr__(self) -> str:
        return f"<member '{self._slot}' of '{rt.class_name(self._owner)}' objects>"
