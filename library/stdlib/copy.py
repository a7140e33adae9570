"""Shallow and deep copies.

An instance whose class leaves the pickling protocol alone is cloned directly. That gives the same
result, and spares the program the cost of reading `__dict__`.
"""

from typing import Any

from .. import _runtime as rt
from ..builtins.asynchronous import _async_generator_
from ..builtins.constants import _ellipsis_, _NotImplementedType_
from ..builtins.function_ import _builtin_function_or_method_, _code_, _function_, _method_
from ..builtins.generator_ import _coroutine_, _generator_, _Iterator, _iterator_
from ..builtins.importing import _module_
from .collections import Counter, OrderedDict, defaultdict, deque


class Error(Exception):
    pass


error = Error

# Only `copyreg` adds to it.
dispatch_table: dict[Any, Any] = {}


def copy(x: Any) -> Any:
    if type(x) is list or type(x) is dict or type(x) is set:
        return x.copy()
    if _is_atomic(x) or type(x) is tuple or type(x) is frozenset or type(x) is slice:
        return x
    if type(x) is _method_:
        return x
    own = rt.special(x, "__copy__")
    if own is not rt.OMITTED and own is not None:
        return own()
    if not _is_cloned(x):
        return _rebuild(x, _same, None)
    made = rt.clone(x)
    _fill(made, x, _same)
    return made


def deepcopy(x: Any, memo: Any = None) -> Any:
    if memo is None:
        # Types decide these tests, so the copy of a table keeps its exact type.
        if type(x) is list and _is_flat(x):
            return x.copy()
        if type(x) is list and _is_table(x):
            rows: Any = {}
            return [rows.setdefault(id(row), row.copy()) for row in x]
        return _deep(x, {})
    made = _deep(x, memo)
    if made is not x:
        _keep_alive(x, memo)
    return made


def _same(item: Any) -> Any:
    return item


def _keep_alive(original: Any, memo: Any) -> None:
    """The memo is keyed by address, so an original must live as long as it does."""
    memo.setdefault(id(memo), []).append(original)


def _is_atomic(x: Any) -> bool:
    return (
        x is None
        or type(x) is int
        or type(x) is str
        or type(x) is float
        or type(x) is bytes
        or type(x) is complex
        or type(x) is property
        or isinstance(x, (bool, range, type, _ellipsis_, _NotImplementedType_))
        or isinstance(x, (_function_, _builtin_function_or_method_, _code_))
    )


def _is_flat(items: Any) -> bool:
    for item in items:
        if not _is_atomic(item):
            return False
    return True


def _is_table(rows: Any) -> bool:
    for row in rows:
        if type(row) is not list or not _is_flat(row):
            return False
    return True


def _is_cloned(x: Any) -> Any:
    if isinstance(x, (_generator_, _coroutine_, _async_generator_, _module_)):
        raise TypeError(f"cannot pickle '{rt.type_name(x)}' object")
    if type(x) is defaultdict or type(x) is OrderedDict or type(x) is Counter:
        return True
    cls = type(x)
    if rt.dict_get(dispatch_table, cls, None) is not None:
        return False
    if rt.overrides(cls, "__reduce_ex__") or rt.overrides(cls, "__reduce__"):
        return False
    if isinstance(x, (_Iterator, _iterator_)):
        rt.give_up("copying an iterator")
    return not (
        rt.overrides(cls, "__getstate__")
        or rt.overrides(cls, "__getattribute__")
        or rt.overrides(cls, "__setstate__")
        or rt.overrides(cls, "__getnewargs__")
        or rt.overrides(cls, "__getnewargs_ex__")
        or rt.overrides(cls, "__new__")
        and not isinstance(x, (list, dict))
    )


def _fill(made: Any, original: Any, convert: Any) -> None:
    if isinstance(original, list):
        for item in original:
            made.append(convert(item))
    elif isinstance(original, dict):
        for key, value in original.items():
            made[convert(key)] = convert(value)


def _deep(x: Any, memo: Any) -> Any:
    if _is_atomic(x):
        return x
    known = memo.get(id(x), rt.OMITTED)
    if known is not rt.OMITTED:
        return known
    if type(x) is tuple:
        return _deep_tuple(x, memo)
    if type(x) is frozenset:
        return memo.setdefault(id(x), frozenset([_deep(item, memo) for item in x]))
    if type(x) is _method_:
        return _method_(x.__func__, _deep(x.__self__, memo))

    def convert(item: Any) -> Any:
        return _deep(item, memo)

    made: Any
    if type(x) is list:
        made = memo[id(x)] = []
        _fill(made, x, convert)
    elif type(x) is dict:
        made = memo[id(x)] = {}
        _fill(made, x, convert)
    elif type(x) is set:
        made = memo[id(x)] = set()
        made.update([convert(item) for item in x])
    elif type(x) is deque:
        made = memo[id(x)] = deque(maxlen=x.maxlen)
        made.extend([convert(item) for item in x])
    elif hasattr(x, "__deepcopy__") and x.__deepcopy__ is not None:
        made = memo[id(x)] = x.__deepcopy__(memo)
    elif _is_cloned(x):
        made = memo[id(x)] = rt.clone(x)
        rt.map_attributes(made, convert)
        _fill(made, x, convert)
    else:
        made = _rebuild(x, convert, memo)
    return made


def _deep_tuple(x: Any, memo: Any) -> Any:
    items = [_deep(item, memo) for item in x]
    if all(new is old for new, old in zip(items, x)):
        return x
    # If the tuple is part of a cycle, copying its items has already made its copy.
    return memo.setdefault(id(x), tuple(items))


def _rebuild(x: Any, convert: Any, memo: Any) -> Any:
    """Makes a copy from the recipe that the pickling protocol gives."""
    recipe = _recipe(x)
    if isinstance(recipe, str):
        return x
    if memo is not None:
        _keep_alive(recipe, memo)
    make, arguments, *optional = recipe
    if len(optional) > 3:
        raise TypeError(f"a recipe for a copy has at most 5 items, not {2 + len(optional)}")
    state, items, pairs = optional + [None] * (3 - len(optional))
    made = make(*[convert(each) for each in arguments])
    if memo is not None:
        memo[id(x)] = made
    if state is not None:
        _restore(made, convert(state))
    for item in () if items is None else items:
        made.append(convert(item))
    for key, value in () if pairs is None else pairs:
        made[convert(key)] = convert(value)
    return made


def _recipe(x: Any) -> Any:
    registered = rt.dict_get(dispatch_table, type(x), None)
    if registered is not None:
        return registered(x)
    if getattr(x, "__reduce_ex__", None) is not None:
        return x.__reduce_ex__(4)
    if getattr(x, "__reduce__", None) is not None:
        return x.__reduce__()
    raise Error(f"un(shallow)copyable object of type {type(x)}")


def _restore(made: Any, state: Any) -> None:
    if hasattr(made, "__setstate__"):
        made.__setstate__(state)
        return
    attributes, slots = state if isinstance(state, tuple) and len(state) == 2 else (state, None)
    if attributes is not None:
        made.__dict__.update(attributes)
    if slots is not None:
        for name, value in slots.items():
            setattr(made, name, value)
