"""`typing`."""

from typing import Any

from ..builtins.type_arguments import show_type
from . import collections, sys
from ._typing_aliases import Alias, ClassName, SpecialForm, TypeForm, UnionAlias
from ._typing_aliases import ForwardRef as ForwardRef
from ._typing_aliases import Generic as Generic
from ._typing_aliases import Union as Union
from ._typing_aliases import Unpack as Unpack
from ._typing_classes import BOOKKEEPING, RESERVED_BY_NAMED_TUPLES, TypedDictMeta, method_protocol
from ._typing_classes import NamedTuple as NamedTuple
from ._typing_classes import Protocol as Protocol
from ._typing_classes import TypedDict as TypedDict
from ._typing_classes import is_typeddict as is_typeddict
from ._typing_classes import runtime_checkable as runtime_checkable
from ._typing_forms import (
    AnnotatedAlias,
    AnyForm,
    CallableAlias,
    CallableName,
    ConcatenateAlias,
    LiteralAlias,
    annotate,
    concatenate,
    is_signature,
    make_literal,
    make_optional,
    qualify,
)
from ._typing_hints import get_args as get_args
from ._typing_hints import get_origin as get_origin
from ._typing_hints import get_type_hints as get_type_hints
from ._typing_internals import type_checker, uncached
from ._typing_variables import NewType as NewType
from ._typing_variables import ParamSpec as ParamSpec
from ._typing_variables import ParamSpecArgs as ParamSpecArgs
from ._typing_variables import ParamSpecKwargs as ParamSpecKwargs
from ._typing_variables import TypeVar as TypeVar
from ._typing_variables import TypeVarTuple as TypeVarTuple

TYPE_CHECKING = False
Text = str
AnyStr = TypeVar("AnyStr", bytes, str)

Any_ = AnyForm("Any")
LiteralString = SpecialForm("LiteralString")
Never = SpecialForm("Never")
NoReturn = SpecialForm("NoReturn")
Self = SpecialForm("Self")
TypeAlias = SpecialForm("TypeAlias")

Annotated = SpecialForm("Annotated", annotate)
ClassVar = SpecialForm("ClassVar", qualify)
Concatenate = SpecialForm("Concatenate", concatenate)
Final = SpecialForm("Final", qualify)
Literal = SpecialForm("Literal", make_literal)
NotRequired = SpecialForm("NotRequired", qualify)
Optional = SpecialForm("Optional", make_optional)
Required = SpecialForm("Required", qualify)
TypeGuard = SpecialForm("TypeGuard", qualify)


def _contextlib() -> Any:
    import contextlib

    return contextlib


def _re() -> Any:
    import re

    return re


Dict = ClassName(lambda: dict, 2, "Dict")
FrozenSet = ClassName(lambda: frozenset, 1, "FrozenSet")
List = ClassName(lambda: list, 1, "List")
Set = ClassName(lambda: set, 1, "Set")
Tuple = ClassName(lambda: tuple, None, "Tuple")
Type = ClassName(lambda: type, 1, "Type")

ChainMap = ClassName(lambda: collections.ChainMap, 2, "ChainMap")
Counter = ClassName(lambda: collections.Counter, 1, "Counter")
DefaultDict = ClassName(lambda: collections.defaultdict, 2, "DefaultDict")
Deque = ClassName(lambda: collections.deque, 1, "Deque")
OrderedDict = ClassName(lambda: collections.OrderedDict, 2, "OrderedDict")

AbstractSet = ClassName(lambda: collections.abc.Set, 1, "AbstractSet")
Callable = CallableName(lambda: collections.abc.Callable, 2, "Callable")
AsyncGenerator = ClassName(lambda: collections.abc.AsyncGenerator, 2, "AsyncGenerator")
AsyncIterable = ClassName(lambda: collections.abc.AsyncIterable, 1, "AsyncIterable")
AsyncIterator = ClassName(lambda: collections.abc.AsyncIterator, 1, "AsyncIterator")
Awaitable = ClassName(lambda: collections.abc.Awaitable, 1, "Awaitable")
ByteString = ClassName(lambda: collections.abc.ByteString, 0, "ByteString")
Collection = ClassName(lambda: collections.abc.Collection, 1, "Collection")
Container = ClassName(lambda: collections.abc.Container, 1, "Container")
Coroutine = ClassName(lambda: collections.abc.Coroutine, 3, "Coroutine")
Generator = ClassName(lambda: collections.abc.Generator, 3, "Generator")
Hashable = ClassName(lambda: collections.abc.Hashable, 0, "Hashable")
ItemsView = ClassName(lambda: collections.abc.ItemsView, 2, "ItemsView")
Iterable = ClassName(lambda: collections.abc.Iterable, 1, "Iterable")
Iterator = ClassName(lambda: collections.abc.Iterator, 1, "Iterator")
KeysView = ClassName(lambda: collections.abc.KeysView, 1, "KeysView")
Mapping = ClassName(lambda: collections.abc.Mapping, 2, "Mapping")
MappingView = ClassName(lambda: collections.abc.MappingView, 1, "MappingView")
MutableMapping = ClassName(lambda: collections.abc.MutableMapping, 2, "MutableMapping")
MutableSequence = ClassName(lambda: collections.abc.MutableSequence, 1, "MutableSequence")
MutableSet = ClassName(lambda: collections.abc.MutableSet, 1, "MutableSet")
Reversible = ClassName(lambda: collections.abc.Reversible, 1, "Reversible")
Sequence = ClassName(lambda: collections.abc.Sequence, 1, "Sequence")
Sized = ClassName(lambda: collections.abc.Sized, 0, "Sized")
ValuesView = ClassName(lambda: collections.abc.ValuesView, 1, "ValuesView")

AsyncContextManager = ClassName(
    lambda: _contextlib().AbstractAsyncContextManager, 1, "AsyncContextManager"
)
ContextManager = ClassName(lambda: _contextlib().AbstractContextManager, 1, "ContextManager")
Match = ClassName(lambda: _re().Match, 1, "Match")
Pattern = ClassName(lambda: _re().Pattern, 1, "Pattern")

SupportsAbs = method_protocol("SupportsAbs", lambda value: hasattr(value, "__abs__"))
SupportsBytes = method_protocol("SupportsBytes", lambda value: hasattr(value, "__bytes__"))
SupportsComplex = method_protocol("SupportsComplex", lambda value: hasattr(value, "__complex__"))
SupportsFloat = method_protocol("SupportsFloat", lambda value: hasattr(value, "__float__"))
SupportsIndex = method_protocol("SupportsIndex", lambda value: hasattr(value, "__index__"))
SupportsInt = method_protocol("SupportsInt", lambda value: hasattr(value, "__int__"))
SupportsRound = method_protocol("SupportsRound", lambda value: hasattr(value, "__round__"))


class IO(Generic):
    __slots__ = ()


class BinaryIO(IO):
    __slots__ = ()


class TextIO(IO):
    __slots__ = ()


def cast(typ: Any, val: Any) -> Any:
    return val


def assert_type(val: Any, typ: Any, /) -> Any:
    return val


def assert_never(arg: Any, /) -> Any:
    shown = repr(arg)
    ending = "..." if len(shown) > 100 else ""
    raise AssertionError(f"Expected code to be unreachable, but got: {shown[:100]}{ending}")


def reveal_type(obj: Any, /) -> Any:
    sys.stderr.write(f"Runtime type is {type(obj).__name__!r}\n")
    return obj


_overloads: list[Any] = []


def overload(func: Any) -> Any:
    _overloads.append(func)
    return _call_overloaded


def _full_name(func: Any) -> Any:
    function = getattr(func, "__func__", func)
    return getattr(function, "__module__", None), getattr(function, "__qualname__", None)


def get_overloads(func: Any) -> Any:
    found = [each for each in _overloads if _full_name(each) == _full_name(func)]
    by_line = {getattr(each, "__func__", each).__code__.co_firstlineno: each for each in found}
    return list(by_line.values())


def clear_overloads() -> None:
    _overloads.clear()


def _call_overloaded(*arguments: Any, **keywords: Any) -> Any:
    raise NotImplementedError(
        "You should not call an overloaded function. A series of @overload-decorated functions "
        "outside a stub module should always be followed by an implementation that is not "
        "@overload-ed."
    )


def final_(f: Any) -> Any:
    try:
        f.__final__ = True
    except (AttributeError, TypeError):
        pass
    return f


def no_type_check(arg: Any) -> Any:
    arg.__no_type_check__ = True
    return arg


def no_type_check_decorator(decorator: Any) -> Any:
    return lambda *arguments, **keywords: no_type_check(decorator(*arguments, **keywords))


def dataclass_transform(
    *,
    eq_default: Any = True,
    order_default: Any = False,
    kw_only_default: Any = False,
    field_specifiers: Any = (),
    **kwargs: Any,
) -> Any:
    def mark(marked: Any) -> Any:
        marked.__dataclass_transform__ = {
            "eq_default": eq_default,
            "order_default": order_default,
            "kw_only_default": kw_only_default,
            "field_specifiers": field_specifiers,
            "kwargs": kwargs,
        }
        return marked

    return mark


# Private in CPython, yet packages that extend or inspect annotations use them.
EXCLUDED_ATTRIBUTES = list(BOOKKEEPING)
_AnnotatedAlias_ = AnnotatedAlias
_CallableGenericAlias_ = CallableAlias
_ConcatenateGenericAlias_ = ConcatenateAlias
_Final_ = TypeForm
_GenericAlias_ = Alias
_LiteralGenericAlias_ = LiteralAlias
_ProtocolMeta_ = type(Protocol)
_SpecialForm_ = SpecialForm
_SpecialGenericAlias_ = ClassName
_TypedDictMeta_ = TypedDictMeta
_UnionGenericAlias_ = UnionAlias
_is_param_expr_ = is_signature
_overload_dummy_ = _call_overloaded
_prohibited_ = frozenset(RESERVED_BY_NAMED_TUPLES)
_tp_cache_ = uncached
_type_check_ = type_checker()
_type_repr_ = show_type
