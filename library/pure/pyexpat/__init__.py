"""A streaming parser of XML 1.0, with the interface, the events and the errors of Expat."""

from typing import Any

from . import errors as errors
from . import model as model
from .parser import ExpatError as ExpatError
from .parser import xmlparser

error = ExpatError
XMLParserType = xmlparser

EXPAT_VERSION = "expat_2.5.0"
version_info = (2, 5, 0)
native_encoding = "UTF-8"
features = [("sizeof(XML_Char)", 1), ("sizeof(XML_LChar)", 1), ("XML_NS", 0)]

XML_PARAM_ENTITY_PARSING_NEVER = 0
XML_PARAM_ENTITY_PARSING_UNLESS_STANDALONE = 1
XML_PARAM_ENTITY_PARSING_ALWAYS = 2

_NEW_DICT: Any = object()


def ErrorString(code: int, /) -> str | None:
    return errors.messages.get(code)


def ParserCreate(
    encoding: Any = None, namespace_separator: Any = None, intern: Any = _NEW_DICT
) -> xmlparser:
    for name, value in (("encoding", encoding), ("namespace_separator", namespace_separator)):
        if value is not None and not isinstance(value, str):
            found = type(value).__name__
            raise TypeError(f"ParserCreate() argument '{name}' must be str or None, not {found}")
    if namespace_separator is not None and len(namespace_separator.encode()) > 1:
        raise ValueError("namespace_separator must be at most one character, omitted, or None")
    if intern is not _NEW_DICT and intern is not None and not isinstance(intern, dict):
        raise TypeError("intern must be a dictionary")
    return xmlparser(encoding, namespace_separator, {} if intern is _NEW_DICT else intern)
