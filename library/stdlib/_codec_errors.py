"""The built-in error handlers as functions, which take a fault."""

from typing import Any, NoReturn

from .. import _runtime as rt
from ..builtins import codecs
from ..builtins.buffers import needed_data
from ..builtins.bytes_ import new_bytes
from ..builtins.error_handlers import registered, source_of
from ..builtins.replacements import check_strict, decoded_for, encoded_for, text_for


def _refuse(fault: Any) -> NoReturn:
    raise TypeError(f"don't know how to handle {rt.type_name(fault)} in error callback")


@rt.shared
def _handle(fault: Any, errors: str) -> Any:
    if not isinstance(fault, (UnicodeEncodeError, UnicodeDecodeError, UnicodeTranslateError)):
        _refuse(fault)
    source = source_of(fault)
    start = max(min(rt.index(fault.start), len(source) - 1), 0)
    end = min(max(rt.index(fault.end), 1), len(source))
    if isinstance(fault, UnicodeTranslateError):
        if errors == "replace":
            return "\ufffd" * (end - start), end
        if errors != "ignore" and errors != "backslashreplace":
            _refuse(fault)
    elif isinstance(fault, UnicodeDecodeError):
        text, end = decoded_for(needed_data(source), start, end, _codec_of(fault, errors), errors)
        if end < 0:
            raise fault
        return text, end
    elif errors.startswith("surrogate"):
        data = rt.buffer_growable(None)
        for each in source[start:end]:
            encoded = encoded_for(ord(each), _codec_of(fault, errors), errors)
            if encoded is None:
                raise fault
            rt.buffer_extend(data, encoded)
        return new_bytes(data), end
    return "".join([text_for(ord(each), errors) for each in source[start:end]]), end


def _codec_of(fault: Any, errors: str) -> Any:
    named = rt.codec_named(fault.encoding) if errors == "surrogatepass" else codecs.ASCII
    return codecs.unmarked(named)


def strict_errors(fault: Any, /) -> Any:
    if not isinstance(fault, BaseException):
        raise TypeError("codec must pass exception instance")
    raise fault


def ignore_errors(fault: Any, /) -> Any:
    return _handle(fault, "ignore")


def replace_errors(fault: Any, /) -> Any:
    return _handle(fault, "replace")


def backslashreplace_errors(fault: Any, /) -> Any:
    return _handle(fault, "backslashreplace")


def xmlcharrefreplace_errors(fault: Any, /) -> Any:
    return _handle(fault, "xmlcharrefreplace")


def namereplace_errors(fault: Any, /) -> Any:
    return _handle(fault, "namereplace")


def surrogateescape(fault: Any, /) -> Any:
    return _handle(fault, "surrogateescape")


def surrogatepass(fault: Any, /) -> Any:
    return _handle(fault, "surrogatepass")


_BUILT_IN = {
    "ignore": ignore_errors,
    "replace": replace_errors,
    "backslashreplace": backslashreplace_errors,
    "xmlcharrefreplace": xmlcharrefreplace_errors,
    "namereplace": namereplace_errors,
    "surrogateescape": surrogateescape,
    "surrogatepass": surrogatepass,
}


@rt.shared
def handler_named(name: str) -> Any:
    if name in registered:
        return registered[name]
    if name in _BUILT_IN:
        return _BUILT_IN[name]
    check_strict(name)
    return strict_errors
