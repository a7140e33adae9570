"""`type`, and the read-only view of a mapping that its `__dict__` is."""

from typing import Any, final

from .. import _runtime as rt
from .aliases import generic_alias, union_of
from .class_facts import Members, is_builtin, shown_base, shown_members, shown_order
from .class_making import linearised, new_class, rebase
from .reflection import attribute_name, names_of_class


def _checked_name(cls: Any, attribute: str, name: Any) -> Any:
    if not isinstance(name, str):
        owner = f"{rt.class_name(cls)}.{attribute}"
        raise TypeError(f"can only assign string to {owner}, not '{rt.type_name(name)}'")
    if attribute == "__name__" and "\0" in name:
        raise ValueError("type name must not contain null characters")
    return name


def _fail_deletion(cls: Any, attribute: str) -> None:
    name = rt.class_name(cls)
    raise TypeError(f"cannot delete '{attribute}' attribute of immutable type '{name}'")


class type_:
    def __new__(cls, /, *args: Any, **kwargs: Any) -> Any:
        if len(args) != 3:
            if cls is type:  # type: ignore[comparison-overlap]
                raise TypeError("type() takes 1 or 3 arguments")
            raise TypeError(f"type.__new__() takes exactly 3 arguments ({len(args)} given)")
        return new_class(cls, args[0], args[1], args[2], kwargs)

    def __init__(self, /, *args: Any, **kwargs: Any) -> None:
        if len(args) != 1 and len(args) != 3:
            raise TypeError("type.__init__() takes 1 or 3 arguments")

    def __call__(self, /, *args: Any, **kwargs: Any) -> Any:
        return rt.instantiate_spread(self, (*args, *kwargs.values()), tuple(kwargs))

    @classmethod
    def __prepare__(cls, /, *args: Any, **kwargs: Any) -> Any:
        return {}

    @classmethod
    def __class_getitem__(cls, arguments: Any, /) -> Any:
        if cls is not type:  # type: ignore[comparison-overlap]
            raise TypeError(f"type '{rt.class_name(cls)}' is not subscriptable")
        return generic_alias(cls, arguments)

    @property
    def __name__(self) -> Any:
        return rt.class_name(self)

    @__name__.setter
    def __name__(self, name: Any) -> None:
        name = _checked_name(self, "__name__", name)
        rt.class_rename(self, name, rt.class_qualified_name(self))

    @__name__.deleter
    def __name__(self) -> None:
        _fail_deletion(self, "__name__")

    @property
    def __qualname__(self) -> Any:
        return rt.class_qualified_name(self)

    @__qualname__.setter
    def __qualname__(self, name: Any) -> None:
        rt.class_rename(self, rt.class_name(self), _checked_name(self, "__qualname__", name))

    @__qualname__.deleter
    def __qualname__(self) -> None:
        _fail_deletion(self, "__qualname__")

    @property
    def __module__(self) -> Any:
        module = rt.class_member(self, "__module__", None)
        return "builtins" if is_builtin(self) and not isinstance(module, str) else module

    @__module__.setter
    def __module__(self, module: Any) -> None:
        rt.class_define(self, "__module__", module)

    @property
    def __doc__(self) -> Any:
        doc = None if is_builtin(self) else rt.class_member(self, "__doc__", None)
        getter = rt.special(doc, "__get__")
        return doc if getter is rt.OMITTED else getter(None, self)

    @__doc__.setter
    def __doc__(self, doc: Any) -> None:
        rt.class_define(self, "__doc__", doc)

    @__doc__.deleter
    def __doc__(self) -> None:
        _fail_deletion(self, "__doc__")

    @property
    def __annotations__(self) -> Any:
        rt.expose_annotations()
        rt.reflect(self)
        if is_builtin(self):
            name = rt.class_name(self)
            raise AttributeError(f"type object '{name}' has no attribute '__annotations__'")
        annotations = rt.class_member(self, "__annotations__", {})
        rt.class_define(self, "__annotations__", annotations)
        return annotations

    @__annotations__.setter
    def __annotations__(self, annotations: Any) -> None:
        rt.class_define(self, "__annotations__", annotations)

    @property
    def __base__(self) -> Any:
        return shown_base(self)

    @property
    def __bases__(self) -> Any:
        bases = rt.class_bases(self)
        return (shown_base(self), *bases[1:]) if bases and is_builtin(self) else bases

    @__bases__.setter
    def __bases__(self, bases: Any) -> None:
        rebase(self, bases)

    @__bases__.deleter
    def __bases__(self) -> None:
        _fail_deletion(self, "__bases__")

    @property
    def __mro__(self) -> Any:
        return tuple(shown_order(rt.class_order(self)))

    @property
    def __dict__(self) -> Any:  # type: ignore[override]
        rt.reflect(self)
        return _mappingproxy_(Members(self))

    def mro(self) -> Any:
        return shown_order(linearised(self, rt.class_bases(self)))

    def __subclasses__(self) -> Any:
        found = [cls for cls in rt.all_classes() if any(it is self for it in rt.class_bases(cls))]
        if any(rt.class_is_closed(cls) for cls in found):
            rt.give_up("the subclasses of a builtin class, by a computed name")
        return found

    def __instancecheck__(self, value: Any, /) -> Any:
        return rt.is_plain_instance(value, self)

    def __subclasscheck__(self, cls: Any, /) -> Any:
        if not isinstance(cls, type):
            raise TypeError("issubclass() arg 1 must be a class")
        return rt.inherits(cls, self)

    def __getattribute__(self, name: Any, /) -> Any:
        return rt.plain_get(self, attribute_name(self, name))

    def __setattr__(self, name: Any, value: Any, /) -> None:
        rt.plain_set(self, attribute_name(self, name), value)

    def __delattr__(self, name: Any, /) -> None:
        rt.plain_delete(self, attribute_name(self, name))

    def __dir__(self) -> Any:
        return list(names_of_class(self))

    def __repr__(self) -> Any:
        return rt.native_repr(self)

    def __or__(self, other: Any, /) -> Any:
        return union_of(self, other)

    def __ror__(self, other: Any, /) -> Any:
        return union_of(other, self)


@final
class _mappingproxy_:
    __slots__ = ("_mapping",)
    __match_kind__ = "mapping"

    def __init__(self, mapping: Any) -> None:
        if rt.special(mapping, "__getitem__") is rt.OMITTED or isinstance(mapping, (list, tuple)):
            found = rt.type_name(mapping)
            raise TypeError(f"mappingproxy() argument must be a mapping, not {found}")
        self._mapping = mapping

    def _whole(self) -> Any:
        mapping = self._mapping
        return shown_members(mapping._class) if type(mapping) is Members else mapping

    def get(self, key: Any, default: Any = None, /) -> Any:
        return self._mapping.get(key, default)

    def keys(self) -> Any:
        return self._whole().keys()

    def values(self) -> Any:
        return self._whole().values()

    def items(self) -> Any:
        return self._whole().items()

    def copy(self) -> Any:
        return self._whole().copy()

    def __getitem__(self, key: Any, /) -> Any:
        return self._mapping[key]

    def __contains__(self, key: Any, /) -> bool:
        return key in self._mapping

    def __len__(self) -> int:
        return len(self._whole())

    def __iter__(self) -> Any:
        return iter(self._whole())

    def __reversed__(self) -> Any:
        return reversed(self._whole())

    def __eq__(self, other: Any, /) -> Any:
        return self._whole() == other

    def __or__(self, other: Any, /) -> Any:
        return self._whole() | (other._whole() if type(other) is _mappingproxy_ else other)

    def __ror__(self, other: Any, /) -> Any:
        return other | self._whole()

    def __str__(self) -> str:
        return str(self._whole())

    def __repr__(self) -> str:
        return f"mappingproxy({self._whole()!r})"
