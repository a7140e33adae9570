"""`object`."""

from typing import Any

from .. import _runtime as rt
from .class_facts import allows_weak_references
from .reduction import reduce_object, state_of
from .reflection import attribute_name, names_of


class object_:
    __doc__ = None

    def __new__(cls, /, *args: Any, **kwargs: Any) -> Any:
        if not isinstance(cls, type):
            raise TypeError(f"object.__new__(X): X is not a type object ({rt.type_name(cls)})")
        if args or kwargs:
            if rt.overrides(cls, "__new__"):
                raise TypeError(
                    "object.__new__() takes exactly one argument (the type to instantiate)"
                )
            if not rt.overrides(cls, "__init__"):
                raise TypeError(f"{rt.class_name(cls)}() takes no arguments")
        return rt.new_instance(cls)

    def __init__(self, /, *args: Any, **kwargs: Any) -> None:
        if args or kwargs:
            cls = type(self)
            if rt.overrides(cls, "__init__") or not rt.overrides(cls, "__new__"):
                name = "object" if rt.overrides(cls, "__init__") else rt.class_name(cls)
                raise TypeError(
                    f"{name}.__init__() takes exactly one argument (the instance to initialize)"
                )

    @classmethod
    def __init_subclass__(cls, /, **kwargs: Any) -> None:
        if kwargs:
            name = rt.class_qualified_name(cls)
            raise TypeError(f"{name}.__init_subclass__() takes no keyword arguments")

    @classmethod
    def __subclasshook__(cls, /, *args: Any) -> Any:
        return NotImplemented

    @property
    def __class__(self) -> Any:
        return rt.apparent_class(self)

    @__class__.setter
    def __class__(self, cls: Any) -> None:
        if not isinstance(cls, type):
            raise TypeError(f"__class__ must be set to a class, not '{rt.type_name(cls)}' object")
        rt.set_class(self, cls)

    @__class__.deleter
    def __class__(self) -> None:
        raise TypeError("can't delete __class__ attribute")

    @property
    def __dict__(self) -> Any:
        rt.reflect(self)
        namespace = rt.instance_dict(self)
        if namespace is None:
            raise AttributeError(f"'{rt.type_name(self)}' object has no attribute '__dict__'")
        return namespace

    @__dict__.setter
    def __dict__(self, namespace: Any) -> None:
        object_.__getattribute__(self, "__dict__")
        if not isinstance(namespace, dict):
            found = rt.type_name(namespace)
            raise TypeError(f"__dict__ must be set to a dictionary, not a '{found}'")
        rt.set_instance_dict(self, namespace)

    @__dict__.deleter
    def __dict__(self) -> None:
        self.__dict__ = {}

    @property
    def __weakref__(self) -> Any:
        if not allows_weak_references(type(self)):
            raise AttributeError(f"'{rt.type_name(self)}' object has no attribute '__weakref__'")
        references = rt.weak_references(self)
        return references[0] if references else None

    def __getattribute__(self, name: Any, /) -> Any:
        return rt.plain_get(self, attribute_name(self, name))

    def __setattr__(self, name: Any, value: Any, /) -> None:
        rt.plain_set(self, attribute_name(self, name), value)

    def __delattr__(self, name: Any, /) -> None:
        rt.plain_delete(self, attribute_name(self, name))

    def __dir__(self) -> Any:
        return names_of(self)

    def __repr__(self) -> Any:
        return rt.object_repr(self)

    def __str__(self) -> Any:
        return rt.repr(self)

    def __format__(self, specification: Any, /) -> Any:
        if not isinstance(specification, str):
            found = rt.type_name(specification)
            raise TypeError(f"__format__() argument must be str, not {found}")
        if specification:
            raise TypeError(f"unsupported format string passed to {rt.type_name(self)}.__format__")
        return rt.str_of(self)

    def __hash__(self) -> Any:
        return rt.object_hash(self)

    def __eq__(self, other: Any, /) -> Any:
        return True if self is other else NotImplemented

    def __ne__(self, other: Any, /) -> Any:
        answer = rt.special(self, "__eq__")(other)
        return answer if answer is NotImplemented else not answer

    def __lt__(self, other: Any, /) -> Any:
        return NotImplemented

    __le__ = __lt__
    __gt__ = __lt__
    __ge__ = __lt__

    def __sizeof__(self) -> int:
        return 16

    def __getstate__(self) -> Any:
        return state_of(self)

    def __reduce__(self) -> Any:
        return reduce_object(self, 0)

    def __reduce_ex__(self, protocol: Any, /) -> Any:
        version = rt.index(protocol)
        if rt.overrides(type(self), "__reduce__"):
            return self.__reduce__()
        return reduce_object(self, version)
