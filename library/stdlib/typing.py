"""`typing`."""

from typing import Any

from . import collections, sys
from ._typing_aliases import ClassName, SpecialForm
from ._typing_aliases import ForwardRef as ForwardRef
from ._typing_aliases import Generic as Generic
from ._typing_aliases import Union as Union
from ._typing_aliases import Unpack as Unpack
from ._typing_classes import NamedTuple as NamedTuple
from ._typing_classes import Protocol as Protocol
from ._typing_classes import TypedDict as TypedDict
from ._typing_classes import is_typeddict as is_typeddict
from ._typing_classes import method_protocol
from ._typing_classes import runtime_checkable as runtime_checkable
from ._typing_forms import (
    AnyForm,
    CallableName,
    annotate,
    concatenate,
    make_literal,
    make_optional,
    qualify,
)
from ._typing_hints import get_args as get_args
from ._typing_hints import get_origin as get_origin
from ._typing_hints import get_type_hints as get_type_hints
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


Dict = ClassName("Dict", 2, lambda: dict)
FrozenSet = ClassName("FrozenSet", 1, lambda: frozenset)
List = ClassName("List", 1, lambda: list)
Set = ClassName("Set", 1, lambda: set)
Tuple = ClassName("Tuple", None, lambda: tuple)
Type = ClassName("Type", 1, lambda: type)

ChainMap = ClassName("ChainMap", 2, lambda: collections.ChainMap)
Counter = ClassName("Counter", 1, lambda: collections.Counter)
DefaultDict = ClassName("DefaultDict", 2, lambda: collections.defaultdict)
Deque = ClassName("Deque", 1, lambda: collections.deque)
OrderedDict = ClassName("OrderedDict", 2, lambda: collections.OrderedDict)

AbstractSet = ClassName("AbstractSet", 1, lambda: collections.abc.Set)
Callable = CallableName("Callable", 2, lambda: collections.abc.Callable)
AsyncGenerator = ClassName("AsyncGenerator", 2, lambda: collections.abc.AsyncGenerator)
AsyncIterable = ClassName("AsyncIterable", 1, lambda: collections.abc.AsyncIterable)
AsyncIterator = ClassName("AsyncIterator", 1, lambda: collections.abc.AsyncIterator)
Awaitable = ClassName("Awaitable", 1, lambda: collections.abc.Awaitable)
ByteString = ClassName("ByteString", 0, lambda: collections.abc.ByteString)
Collection = ClassName("Collection", 1, lambda: collections.abc.Collection)
Container = ClassName("Container", 1, lambda: collections.abc.Container)
Coroutine = ClassName("Coroutine", 3, lambda: collections.abc.Coroutine)
Generator = ClassName("Generator", 3, lambda: collections.abc.Generator)
Hashable = ClassName("Hashable", 0, lambda: collections.abc.Hashable)
ItemsView = ClassName("ItemsView", 2, lambda: collections.abc.ItemsView)
Iterable = ClassName("Iterable", 1, lambda: collections.abc.Iterable)
Iterator = ClassName("Iterator", 1, lambda: collections.abc.Iterator)
KeysView = ClassName("KeysView", 1, lambda: collections.abc.KeysView)
Mapping = ClassName("Mapping", 2, lambda: collections.abc.Mapping)
MappingView = ClassName("MappingView", 1, lambda: collections.abc.MappingView)
MutableMapping = ClassName("MutableMapping", 2, lambda: collections.abc.MutableMapping)
MutableSequence = ClassName("MutableSequence", 1, lambda: collections.abc.MutableSequence)
MutableSet = ClassName("MutableSet", 1, lambda: collections.abc.MutableSet)
Reversible = ClassName("Reversible", 1, lambda: collections.abc.Reversible)
Sequence = ClassName("Sequence", 1, lambda: collections.abc.Sequence)
Sized = ClassName("Sized", 0, lambda: collections.abc.Sized)
ValuesView = ClassName("ValuesView", 1, lambda: collections.abc.ValuesView)

AsyncContextManager = ClassName(
    "AsyncContextManager", 1, lambda: _contextlib().AbstractAsyncContextManager
)
ContextManager = ClassName("ContextManager", 1, lambda: _contextlib().AbstractContextManager)
Match = ClassName("Match", 1, lambda: _re().Match)
Pattern = ClassName("Pattern", 1, lambda: _re().Pattern)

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


def overload(func: Any) -> Any:
    return _call_overloaded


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
