"""`functools.lru_cache` and `functools.cache`."""

from typing import Any

from .. import _runtime as rt
from ..builtins.dict_ import pop_entry
from ._namedtuple import namedtuple
from ._wrapping import update_wrapper


def cache(user_function: Any, /) -> Any:
    return _cached(user_function, None, False)


def lru_cache(maxsize: Any = 128, typed: Any = False) -> Any:
    if maxsize is None:
        return lambda function: _cached(function, None, typed)
    if isinstance(maxsize, int):
        return lambda function: _cached(function, max(rt.index(maxsize), 0), typed)
    if not callable(maxsize):
        raise TypeError("Expected first argument to be an integer, a callable, or None")
    return _cached(maxsize, 128, typed)


def _cached(function: Any, limit: Any, typed: Any) -> Any:
    """A function rather than an instance, because only functions bind as methods.

    Its first arguments have parameters of their own, so that they keep their types.
    """
    results: Any = {}
    hits = misses = 0

    def wrapper(
        a: Any = rt.OMITTED,
        b: Any = rt.OMITTED,
        c: Any = rt.OMITTED,
        d: Any = rt.OMITTED,
        e: Any = rt.OMITTED,
        /,
        *rest: Any,
        **named: Any,
    ) -> Any:
        nonlocal hits, misses
        if rest or named or typed:
            key = _full_key(_positional(a, b, c, d, e) + rest, named, typed)
        elif b is rt.OMITTED and (type(a) is int or type(a) is str):
            key = a
        else:
            key = _positional(a, b, c, d, e)
        if limit is None:
            known = rt.dict_get(results, key, rt.OMITTED)
        else:
            known = _refresh(results, key, limit)
        if known is not rt.OMITTED:
            hits += 1
            return known
        misses += 1
        if rest or named:
            result = function(*_positional(a, b, c, d, e), *rest, **named)
        elif a is rt.OMITTED:
            result = function()
        elif b is rt.OMITTED:
            result = function(a)
        elif c is rt.OMITTED:
            result = function(a, b)
        elif d is rt.OMITTED:
            result = function(a, b, c)
        elif e is rt.OMITTED:
            result = function(a, b, c, d)
        else:
            result = function(a, b, c, d, e)
        if limit is None or limit > 0:
            rt.dict_set(results, key, result)
            if limit is not None and len(results) > limit:
                pop_entry(results, rt.dict_seek(results, 0))
        return result

    def cache_clear() -> None:
        nonlocal hits, misses
        results.clear()
        hits = misses = 0

    made = update_wrapper(wrapper, function)
    made.cache_clear = cache_clear
    made.cache_info = lambda: CacheInfo(hits, misses, limit, len(results))
    made.cache_parameters = lambda: {"maxsize": limit, "typed": typed}
    return made


def _positional(a: Any, b: Any, c: Any, d: Any, e: Any) -> Any:
    if a is rt.OMITTED:
        return ()
    if b is rt.OMITTED:
        return (a,)
    if c is rt.OMITTED:
        return (a, b)
    if d is rt.OMITTED:
        return (a, b, c)
    return (a, b, c, d) if e is rt.OMITTED else (a, b, c, d, e)


def _full_key(positional: Any, named: Any, typed: Any) -> Any:
    """`_full_key` itself separates the parts, since no program can pass it as an argument."""
    key = positional + (_full_key, *named.items()) if named else positional
    if typed:
        key += tuple([type(value) for value in (*positional, *named.values())])
    return key


def _refresh(results: Any, key: Any, limit: int) -> Any:
    """The known result, or `OMITTED`. The dict is in order of last use."""
    if limit == 0:
        return rt.OMITTED
    known = rt.dict_pop(results, key, rt.OMITTED)
    if known is not rt.OMITTED:
        rt.dict_set(results, key, known)
    return known


CacheInfo = namedtuple("CacheInfo", "hits misses maxsize currsize", module="functools")
