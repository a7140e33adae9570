"""The words that Python's grammar reserves."""

from typing import Any

_RESERVED = """False None True and as assert async await break class continue def del elif else
    except finally for from global if import in is lambda nonlocal not or pass raise return try
    while with yield"""

kwlist = _RESERVED.split()
softkwlist = ["_", "case", "match"]

_keywords = frozenset(_RESERVED.split())
_soft_keywords = frozenset(("_", "case", "match"))


def iskeyword(word: Any, /) -> bool:
    return word in _keywords


def issoftkeyword(word: Any, /) -> bool:
    return word in _soft_keywords
