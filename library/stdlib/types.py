"""`types`: names for the classes that are no builtins, and making classes by a call."""

from typing import Any

from .. import _runtime as rt
from ..builtins.aliases import _GenericAlias_, _UnionType_
from ..builtins.asynchronous import _async_generator_
from ..builtins.class_facts import _getset_descriptor_
from ..builtins.constants import _ellipsis_, _NoneType_, _NotImplementedType_
from ..builtins.descriptors import _member_descriptor_
from ..builtins.frames import _frame_, _traceback_
from ..builtins.function_ import (
    _builtin_function_or_method_,
    _cell_,
    _code_,
    _function_,
    _method_,
    _method_descriptor_,
)
from ..builtins.generator_ import _coroutine_, _generator_
from ..builtins.importing import _module_
from ..builtins.reprs import unless_nested
from ..builtins.type_ import _mappingproxy_

AsyncGeneratorType = _async_generator_
BuiltinFunctionType = _builtin_function_or_method_
BuiltinMethodType = _builtin_function_or_method_
CellType = _cell_
ClassMethodDescriptorType = _method_descriptor_
CodeType = _code_
CoroutineType = _coroutine_
EllipsisType = _ellipsis_
FrameType = _frame_
FunctionType = _function_
GeneratorType = _generator_
GenericAlias = _GenericAlias_
GetSetDescriptorType = _getset_descriptor_
LambdaType = _function_
MappingProxyType = _mappingproxy_
MemberDescriptorType = _member_descriptor_
MethodDescriptorType = _method_descriptor_
MethodType = _method_
MethodWrapperType = _builtin_function_or_method_
ModuleType = _module_
NoneType = _NoneType_
NotImplementedType = _NotImplementedType_
TracebackType = _traceback_
UnionType = _UnionType_
WrapperDescriptorType = _method_descriptor_


class SimpleNamespace:
    def __init__(self, /, **attributes: Any) -> None:
        if attributes:
            self.__dict__.update(attributes)

    def __repr__(self) -> Any:
        name = "namespace" if type(self) is SimpleNamespace else rt.type_name(self)
        return unless_nested(self, f"{name}(...)", lambda: f"{name}({_show_attributes(self)})")

    def __eq__(self, other: Any, /) -> Any:
        if not isinstance(other, SimpleNamespace):
            return NotImplemented
        return self.__dict__ == other.__dict__

    def __reduce__(self) -> Any:
        return type(self), (), self.__dict__


def _show_attributes(namespace: Any) -> str:
    return ", ".join([f"{name}={value!r}" for name, value in namespace.__dict__.items()])


class DynamicClassAttribute:
    """A property that is missing on its class, so that the metaclass's `__getattr__` answers."""

    def __init__(
        self, fget: Any = None, fset: Any = None, fdel: Any = None, doc: Any = None
    ) -> None:
        self.fget = fget
        self.fset = fset
        self.fdel = fdel
        self._doc = doc
        self.__doc__ = doc or getattr(fget, "__doc__", None)
        self.__isabstractmethod__ = bool(getattr(fget, "__isabstractmethod__", False))

    def __get__(self, instance: Any, owner: Any = None) -> Any:
        if instance is None:
            if not self.__isabstractmethod__:
                raise AttributeError
            return self
        return _accessor(self.fget, "unreadable attribute")(instance)

    def __set__(self, instance: Any, value: Any) -> None:
        _accessor(self.fset, "can't set attribute")(instance, value)

    def __delete__(self, instance: Any) -> None:
        _accessor(self.fdel, "can't delete attribute")(instance)

    def getter(self, fget: Any) -> Any:
        return type(self)(fget, self.fset, self.fdel, self._doc)

    def setter(self, fset: Any) -> Any:
        return type(self)(self.fget, fset, self.fdel, self._doc)

    def deleter(self, fdel: Any) -> Any:
        return type(self)(self.fget, self.fset, fdel, self._doc)


def _accessor(function: Any, complaint: str) -> Any:
    if function is None:
        raise AttributeError(complaint)
    return function


def new_class(name: Any, bases: Any = (), kwds: Any = None, exec_body: Any = None) -> Any:
    actual = resolve_bases(bases)
    metaclass, namespace, keywords = prepare_class(name, actual, kwds)
    if exec_body is not None:
        exec_body(namespace)
    if actual is not bases:
        namespace["__orig_bases__"] = bases
    return metaclass(name, actual, namespace, **keywords)


def resolve_bases(bases: Any) -> Any:
    if not any([_stands_for_bases(base) for base in bases]):
        return bases
    actual: Any = ()
    for base in bases:
        entries = base.__mro_entries__(bases) if _stands_for_bases(base) else (base,)
        if not isinstance(entries, tuple):
            raise TypeError("__mro_entries__ must return a tuple")
        actual += entries
    return actual


def _stands_for_bases(base: Any) -> bool:
    return not isinstance(base, type) and hasattr(base, "__mro_entries__")


def prepare_class(name: Any, bases: Any = (), kwds: Any = None) -> Any:
    keywords = dict(kwds or ())
    metaclass = keywords.pop("metaclass", type(bases[0]) if bases else type)
    if isinstance(metaclass, type):
        for base in bases:
            metaclass = _more_derived(metaclass, type(base))
    prepare = getattr(metaclass, "__prepare__", None)
    return metaclass, {} if prepare is None else prepare(name, bases, **keywords), keywords


def _more_derived(one: Any, other: Any) -> Any:
    if issubclass(one, other):
        return one
    if issubclass(other, one):
        return other
    raise TypeError(
        "metaclass conflict: the metaclass of a derived class must be a (non-strict) subclass "
        "of the metaclasses of all its bases"
    )


class _AwaitableGenerator:
    __slots__ = ("_generator",)

    def __init__(self, generator: Any) -> None:
        self._generator = generator

    def __await__(self) -> Any:
        return self._generator

    __iter__ = __await__

    def __next__(self) -> Any:
        return next(self._generator)

    def send(self, value: Any, /) -> Any:
        return self._generator.send(value)

    def throw(self, /, *exception: Any) -> Any:
        return self._generator.throw(*exception)

    def close(self) -> Any:
        return self._generator.close()


def coroutine(func: Any) -> Any:
    """Lets the generators of a function be awaited."""
    if not callable(func):
        raise TypeError("types.coroutine() expects a callable")

    def start(*arguments: Any, **keywords: Any) -> Any:
        result = func(*arguments, **keywords)
        return _AwaitableGenerator(result) if isinstance(result, _generator_) else result

    start.__name__ = getattr(func, "__name__", start.__name__)
    start.__qualname__ = getattr(func, "__qualname__", start.__qualname__)
    start.__doc__ = func.__doc__
    return start
