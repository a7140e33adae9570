"""The objects that subscripting the names of `typing` makes, such as `List[int]`.

Programs that only annotate must stay quick to build. So nothing here names `collections.abc`
until an origin is asked for, and no attribute is forwarded by a computed name.
"""

from typing import Any

from ..builtins.aliases import _UnionType_, instantiate
from ..builtins.type_arguments import as_arguments, parameters_in, show_type, substitute


class TypeForm:
    """Whatever `typing` makes to stand for a type."""

    __slots__ = ()

    @classmethod
    def __init_subclass__(cls: Any, /, **keywords: Any) -> None:
        """A package's own form reads some of CPython's private attributes.

        On our forms, the hook would make every program compile the classes that they name.
        """

        def __getattr__(self: Any, name: str, /) -> Any:
            if name == "_nparams" and isinstance(self, ClassName):
                return self._count
            if name in ("_name", "__name__") and isinstance(self, (ClassName, SpecialForm)):
                return self._name
            raise AttributeError(name)

        if not hasattr(cls, "__getattr__"):
            cls.__getattr__ = __getattr__

    def __or__(self, other: Any, /) -> Any:
        return make_union(Union, (self, other))

    def __ror__(self, other: Any, /) -> Any:
        return make_union(Union, (other, self))

    def __reduce__(self) -> Any:
        """A name tells `copy` that the object is its own copy."""
        return repr(self).removeprefix("typing.")


class ForwardRef(TypeForm):
    __module__ = "typing"
    __slots__ = ("__forward_arg__", "__forward_module__")

    def __init__(
        self, arg: Any, is_argument: bool = True, module: Any = None, *, is_class: bool = False
    ) -> None:
        if not isinstance(arg, str):
            raise TypeError(f"Forward reference must be a string -- got {arg!r}")
        self.__forward_arg__ = arg
        self.__forward_module__ = module

    def __repr__(self) -> str:
        module = "" if self.__forward_module__ is None else f", module={self.__forward_module__!r}"
        return f"ForwardRef({self.__forward_arg__!r}{module})"

    def __eq__(self, other: Any, /) -> Any:
        if not isinstance(other, ForwardRef):
            return NotImplemented
        return self.__forward_arg__ == other.__forward_arg__

    def __hash__(self) -> int:
        return hash(self.__forward_arg__)


def as_type(argument: Any) -> Any:
    if argument is None:
        return type(None)
    return ForwardRef(argument) if isinstance(argument, str) else argument


def as_types(subscript: Any) -> Any:
    if isinstance(subscript, tuple):
        return tuple([as_type(each) for each in subscript])
    return (as_type(subscript),)


def show_types(arguments: Any) -> str:
    return ", ".join([_show_argument(each) for each in arguments])


def _show_argument(argument: Any) -> str:
    return f"[{show_types(argument)}]" if isinstance(argument, tuple) else show_type(argument)


class SpecialForm(TypeForm):
    """`subscribe(form, subscript)` gives `form[subscript]`. It may stand for the name too."""

    __name__ = "_SpecialForm"
    __module__ = "typing"
    __slots__ = ("_name", "_subscribe")

    def __init__(self, name: Any, subscribe: Any = None) -> None:
        self._name = name if isinstance(name, str) else name.__name__
        self._subscribe = subscribe if isinstance(name, str) else name

    def __repr__(self) -> str:
        return f"typing.{self._name}"

    def __getitem__(self, subscript: Any, /) -> Any:
        if self._subscribe is None:
            raise TypeError(f"typing.{self._name} is not subscriptable")
        return self._subscribe(self, subscript)

    def __call__(self, /, *arguments: Any, **keywords: Any) -> Any:
        raise TypeError(f"Cannot instantiate typing.{self._name}")

    def __mro_entries__(self, bases: Any, /) -> Any:
        raise TypeError(f"Cannot subclass typing.{self._name}")

    def __instancecheck__(self, instance: Any, /) -> bool:
        raise TypeError(f"typing.{self._name} cannot be used with isinstance()")

    def __subclasscheck__(self, candidate: Any, /) -> bool:
        raise TypeError(f"typing.{self._name} cannot be used with issubclass()")


class ClassName(TypeForm):
    """A name such as `List`. It takes `count` arguments, or any number if that is `None`.

    `origin` is its class, or a function that finds it.
    """

    __name__ = "_SpecialGenericAlias"
    __module__ = "typing"
    __slots__ = ("_name", "_count", "_origin")

    def __init__(self, origin: Any, count: Any, name: Any = None, *, inst: Any = True) -> None:
        self._name = origin.__name__ if name is None else name
        self._count = count
        self._origin = origin

    @property
    def __origin__(self) -> Any:
        return self._origin if isinstance(self._origin, type) else self._origin()

    def copy_with(self, arguments: Any) -> Any:
        return Alias(self, arguments)

    def __repr__(self) -> str:
        return f"typing.{self._name}"

    def __getitem__(self, subscript: Any, /) -> Any:
        arguments = as_types(subscript)
        if self._count == 0:
            raise TypeError(f"typing.{self._name} is not a generic class")
        if self._count is not None and len(arguments) != self._count:
            raise TypeError(
                f"Too {'many' if len(arguments) > self._count else 'few'} arguments for "
                f"typing.{self._name}; actual {len(arguments)}, expected {self._count}"
            )
        return Alias(self, arguments)

    def __call__(self, /, *arguments: Any, **keywords: Any) -> Any:
        if self._name in ("List", "Dict", "Tuple", "Set", "FrozenSet", "Type"):
            raise TypeError(
                f"Type {self._name} cannot be instantiated; use {self._name.lower()}() instead"
            )
        return self.__origin__(*arguments, **keywords)

    def __mro_entries__(self, bases: Any, /) -> Any:
        origin = self.__origin__
        entries = () if origin in bases else (origin,)
        return entries if _has_later_generic(self, bases) else (*entries, Generic)

    def __instancecheck__(self, instance: Any, /) -> bool:
        return isinstance(instance, self.__origin__)

    def __subclasscheck__(self, candidate: Any, /) -> bool:
        cls = candidate.__origin__ if isinstance(candidate, ClassName) else candidate
        return issubclass(cls, self.__origin__)


def _has_later_generic(name: ClassName, bases: Any) -> bool:
    is_later = False
    for base in bases:
        if is_later and (isinstance(base, (Alias, ClassName)) or issubclass(base, Generic)):
            return True
        is_later = is_later or base is name or isinstance(base, Alias) and base._head is name
    return False


class Alias(TypeForm):
    """`head[arguments]`, where the head is a `ClassName`, a `SpecialForm` or a class."""

    __name__ = "_GenericAlias"
    __module__ = "typing"
    __slots__ = ("_head", "_arguments")

    def __init__(self, head: Any, arguments: Any) -> None:
        self._head = head
        self._arguments = as_arguments(arguments)

    @property
    def _spreads(self) -> Any:
        """Whether it stands for all that a variadic type variable is bound to."""
        is_unpacked = isinstance(self._head, SpecialForm) and self._head._name == "Unpack"
        return is_unpacked and self._arguments == self.__parameters__

    @property
    def __origin__(self) -> Any:
        return self._head.__origin__ if isinstance(self._head, ClassName) else self._head

    @property
    def __args__(self) -> Any:
        return self._arguments

    @property
    def __parameters__(self) -> Any:
        return parameters_in(self._arguments)

    def copy_with(self, arguments: Any) -> Any:
        return Alias(self._head, arguments)

    def __repr__(self) -> str:
        return f"{show_type(self._head)}[{show_types(self._arguments) or '()'}]"

    def __eq__(self, other: Any, /) -> Any:
        if not isinstance(other, Alias):
            return NotImplemented
        return self._key() == other._key()

    def __hash__(self) -> int:
        return hash(self._key())

    def _key(self) -> Any:
        """Other packages make names of their own for the same classes."""
        head = self._head._name if isinstance(self._head, ClassName) else self._head
        return head, self._arguments

    def __getitem__(self, subscript: Any, /) -> Any:
        return self.copy_with(substitute(self, self._arguments, as_types(subscript)))

    def __iter__(self) -> Any:
        return iter([UnpackAlias(Unpack, (self,))])

    def __call__(self, /, *arguments: Any, **keywords: Any) -> Any:
        return instantiate(self, self._head, arguments, keywords)

    def __mro_entries__(self, bases: Any, /) -> Any:
        if isinstance(self._head, SpecialForm):
            raise TypeError(f"Cannot subclass {self!r}")
        return self._head.__mro_entries__(bases)

    def __instancecheck__(self, instance: Any, /) -> bool:
        return self.__subclasscheck__(type(instance))

    def __subclasscheck__(self, candidate: Any, /) -> bool:
        raise TypeError("Subscripted generics cannot be used with class and instance checks")


class ClassAlias(Alias):
    """A subscripted subclass of `Generic`."""

    __name__ = "_GenericAlias"
    __module__ = "typing"
    __slots__ = ()

    def copy_with(self, arguments: Any) -> Any:
        return ClassAlias(self._head, arguments)

    def __mro_entries__(self, bases: Any, /) -> Any:
        # Another base may derive from `Generic`, and then only that may bring it in.
        if self._head is Generic and isinstance(bases[-1], Alias) and bases[-1] is not self:
            return ()
        return (self._head,)


class Generic:
    __module__ = "typing"
    __slots__ = ()

    @classmethod
    def __class_getitem__(cls, subscript: Any, /) -> Any:
        return ClassAlias(cls, as_types(subscript))


class UnionAlias(Alias):
    __name__ = "_UnionGenericAlias"
    __module__ = "typing"
    __slots__ = ()

    def copy_with(self, arguments: Any) -> Any:
        return make_union(Union, arguments)

    def __repr__(self) -> str:
        others = [each for each in self._arguments if each is not type(None)]
        if len(others) == 1:
            return f"typing.Optional[{show_types(others)}]"
        return f"typing.Union[{show_types(self._arguments)}]"

    def __eq__(self, other: Any, /) -> Any:
        if not isinstance(other, (UnionAlias, _UnionType_)):
            return NotImplemented
        return set(self._arguments) == set(other.__args__)

    def __hash__(self) -> int:
        return hash(frozenset(self._arguments))

    def __subclasscheck__(self, candidate: Any, /) -> bool:
        return issubclass(candidate, self._arguments)


def make_union(form: Any, subscript: Any) -> Any:
    members = []
    for argument in as_types(subscript):
        is_nested = isinstance(argument, (UnionAlias, _UnionType_))
        for member in argument.__args__ if is_nested else (argument,):
            if member not in members:
                members.append(member)
    if not members:
        raise TypeError("Cannot take a Union of no types.")
    return members[0] if len(members) == 1 else UnionAlias(form, tuple(members))


class UnpackAlias(Alias):
    __name__ = "_UnpackGenericAlias"
    __module__ = "typing"
    __slots__ = ()

    def copy_with(self, arguments: Any) -> Any:
        return UnpackAlias(Unpack, arguments)

    def __repr__(self) -> str:
        return f"*{self._arguments[0]!r}"


Union = SpecialForm("Union", make_union)
Unpack = SpecialForm("Unpack", lambda form, subscript: UnpackAlias(form, as_arguments(subscript)))
