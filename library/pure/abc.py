"""Abstract base classes."""

from __future__ import annotations

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

_registrations = 0


def get_cache_token() -> int:
    """Changes whenever an abstract class gains a virtual subclass."""
    return _registrations


def abstractmethod(funcobj: Any) -> Any:
    funcobj.__isabstractmethod__ = True
    return funcobj


class abstractclassmethod(classmethod):  # type: ignore[type-arg]
    __isabstractmethod__ = True

    def __init__(self, callable: Any) -> None:
        super().__init__(abstractmethod(callable))


class abstractstaticmethod(staticmethod):  # type: ignore[type-arg]
    __isabstractmethod__ = True

    def __init__(self, callable: Any) -> None:
        super().__init__(abstractmethod(callable))


class abstractproperty(property):
    __isabstractmethod__ = True


def _is_abstract(member: Any) -> Any:
    return getattr(member, "__isabstractmethod__", False)


def _abstract_names(cls: Any, namespace: Any) -> Any:
    names = {name for name, member in namespace.items() if _is_abstract(member)}
    for base in cls.__bases__:
        for name in getattr(base, "__abstractmethods__", ()):
            if name not in namespace and _is_abstract(getattr(cls, name, None)):
                names.add(name)
    return frozenset(names)


def update_abstractmethods(cls: Any) -> Any:
    """Finds the abstract methods of a class again, after it has been changed."""
    if hasattr(cls, "__abstractmethods__"):
        cls.__abstractmethods__ = _abstract_names(cls, cls.__dict__)
    return cls


class _Relations:
    """What an abstract class knows of its subclasses. A registration may undo any refusal."""

    def __init__(self) -> None:
        # Asking `__subclasses__` for these would slow every class of the program.
        self.children: list[Any] = []
        self.registered: list[Any] = []
        self.accepted: set[Any] = set()
        self.refused_at: dict[Any, int] = {}


class ABCMeta(type):
    """The class of abstract classes, which may have abstract methods and virtual subclasses."""

    def __new__(mcls, name: Any, bases: Any, namespace: Any, /, **named: Any) -> Any:
        cls: Any = super().__new__(mcls, name, bases, namespace, **named)
        cls._abc_impl = _Relations()
        for base in bases:
            if hasattr(base, "_abc_impl"):
                base._abc_impl.children.append(cls)
        cls.__abstractmethods__ = _abstract_names(cls, namespace)
        return cls

    def register(cls: Any, subclass: Any) -> Any:
        """Makes a class a virtual subclass of this one, and returns it."""
        global _registrations
        if not isinstance(subclass, type):
            raise TypeError("Can only register classes")
        if not issubclass(subclass, cls):
            if issubclass(cls, subclass):
                raise RuntimeError("Refusing to create an inheritance cycle")
            cls._abc_impl.registered.append(subclass)
            _registrations += 1
            if hasattr(cls, "__match_kind__"):
                _match_as(subclass, cls.__match_kind__)
        return subclass

    def __instancecheck__(cls: Any, instance: Any) -> Any:
        claimed, actual = instance.__class__, type(instance)
        if claimed in cls._abc_impl.accepted or cls.__subclasscheck__(claimed):
            return True
        return actual is not claimed and cls.__subclasscheck__(actual)

    def __subclasscheck__(cls: Any, subclass: Any) -> bool:
        if not isinstance(subclass, type):
            raise TypeError("issubclass() arg 1 must be a class")
        relations = cls._abc_impl
        if subclass in relations.accepted:
            return True
        if relations.refused_at.get(subclass) == _registrations:
            return False
        if _is_below(subclass, cls):
            relations.accepted.add(subclass)
            return True
        relations.refused_at[subclass] = _registrations
        return False


def _match_as(cls: Any, kind: str) -> None:
    try:
        cls.__match_kind__ = kind
    except TypeError:
        pass  # A builtin class keeps its own.


def _is_below(subclass: Any, cls: Any) -> Any:
    verdict = cls.__subclasshook__(subclass)
    if verdict is not NotImplemented:
        if not isinstance(verdict, bool):
            raise AssertionError(
                "__subclasshook__ must return either False, True, or NotImplemented"
            )
        return verdict
    if cls in subclass.__mro__:
        return True
    relations = cls._abc_impl
    return any(issubclass(subclass, each) for each in relations.registered + relations.children)


class ABC(metaclass=ABCMeta):  # noqa: B024
    """A base that makes a class abstract without naming the metaclass."""

    __slots__ = ()
