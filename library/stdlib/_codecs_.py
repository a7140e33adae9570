"""`_codecs`: the registry's functions. Pickles name `encode` by this module."""

from typing import Any

from .. import _runtime as rt
from ..builtins.codecs import check_names
from ..builtins.error_handlers import registered
from ._codec_errors import handler_named
from ._codec_registry import found, info_named, open_to_strings, result_of, searches


def _checked_name(name: Any, argument: str) -> Any:
    if not isinstance(name, str):
        kind = "None" if name is None else rt.type_name(name)
        raise TypeError(f"{argument} must be str, not {kind}")
    if "\0" in name:
        raise ValueError("embedded null character")
    return rt.plain(name)


def register(search_function: Any, /) -> None:
    if not callable(search_function):
        raise TypeError("argument must be callable")
    searches.append(search_function)
    open_to_strings()


def unregister(search_function: Any, /) -> None:
    for place, each in enumerate(searches):
        if each is search_function:
            del searches[place]
            found.clear()
            return


def register_error(errors: Any, handler: Any, /) -> None:
    name = _checked_name(errors, "register_error() argument 1")
    if not callable(handler):
        raise TypeError("handler must be callable")
    registered[name] = handler


def lookup_error(name: Any, /) -> Any:
    return handler_named(_checked_name(name, "lookup_error() argument"))


def lookup(encoding: Any, /) -> Any:
    return info_named(_checked_name(encoding, "lookup() argument"))


def encode(obj: Any, encoding: Any = "utf-8", errors: Any = "strict") -> Any:
    check_names(encoding, errors, "encode")
    return result_of("encode", obj, rt.plain(encoding), errors)


def decode(obj: Any, encoding: Any = "utf-8", errors: Any = "strict") -> Any:
    check_names(encoding, errors, "decode")
    return result_of("decode", obj, rt.plain(encoding), errors)
