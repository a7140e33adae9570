"""Regular expressions. The runtime parses and matches them."""

from typing import Any

from ._re_errors import error as error
from ._re_flags import flag
from ._re_match import Match as Match
from ._re_pattern import Pattern as Pattern
from ._re_pattern import compiled, forget_patterns
from ._re_subjects import as_text, text_like

NOFLAG = flag(0)
TEMPLATE = flag(1)
IGNORECASE = flag(2)
LOCALE = flag(4)
MULTILINE = flag(8)
DOTALL = flag(16)
UNICODE = flag(32)
VERBOSE = flag(64)
DEBUG = flag(128)
ASCII = flag(256)
T = TEMPLATE
I = IGNORECASE  # noqa: E741
L = LOCALE
M = MULTILINE
S = DOTALL
U = UNICODE
X = VERBOSE
A = ASCII

_SPECIAL = "()[]{}?*+-|^$\\.&~# \t\n\r\v\f"


def _enumeration() -> Any:
    import _re_enum  # type: ignore[import-not-found]

    return _re_enum


RegexFlag = _enumeration().RegexFlag


def compile(pattern: Any, flags: Any = 0) -> Any:
    return compiled(pattern, flags)


def template(pattern: Any, flags: Any = 0) -> Any:
    return compiled(pattern, flags | TEMPLATE)


def purge() -> None:
    forget_patterns()


def match(pattern: Any, string: Any, flags: Any = 0) -> Any:
    return compiled(pattern, flags).match(string)


def fullmatch(pattern: Any, string: Any, flags: Any = 0) -> Any:
    return compiled(pattern, flags).fullmatch(string)


def search(pattern: Any, string: Any, flags: Any = 0) -> Any:
    return compiled(pattern, flags).search(string)


def findall(pattern: Any, string: Any, flags: Any = 0) -> Any:
    return compiled(pattern, flags).findall(string)


def finditer(pattern: Any, string: Any, flags: Any = 0) -> Any:
    return compiled(pattern, flags).finditer(string)


def split(pattern: Any, string: Any, maxsplit: Any = 0, flags: Any = 0) -> Any:
    return compiled(pattern, flags).split(string, maxsplit)


def sub(pattern: Any, repl: Any, string: Any, count: Any = 0, flags: Any = 0) -> Any:
    return compiled(pattern, flags).sub(repl, string, count)


def subn(pattern: Any, repl: Any, string: Any, count: Any = 0, flags: Any = 0) -> Any:
    return compiled(pattern, flags).subn(repl, string, count)


def escape(pattern: Any) -> Any:
    pieces = ["\\" + each if each in _SPECIAL else each for each in as_text(pattern)]
    return text_like(pattern, "".join(pieces))


class Scanner:
    """Scanner(lexicon, flags): a tokeniser, made of pairs of a pattern and an action."""

    def __init__(self, lexicon: Any, flags: Any = 0) -> None:
        self.lexicon = lexicon
        # As in CPython, the categories are those of ASCII unless Unicode is asked for.
        bits = flags if flags & (UNICODE | LOCALE) else flags | ASCII
        phrases, group = [], 1
        self._entries = {}
        for place, (phrase, _) in enumerate(lexicon):
            self._entries[group] = place
            group += 1 + compiled(phrase, bits).groups
            phrases.append(f"({as_text(phrase)}\n)" if flags & VERBOSE else f"({as_text(phrase)})")
        self.scanner = compiled(
            text_like(lexicon[0][0] if phrases else "", "|".join(phrases)), bits
        )

    def scan(self, string: Any) -> Any:
        tokens, place, scanner = [], 0, self.scanner.scanner(string)
        while (found := scanner.match()) is not None and found.end() > place:
            token = self.lexicon[self._entries[found.lastindex]][1]
            if callable(token):
                self.match = found
                token = token(self, found.group())
            if token is not None:
                tokens.append(token)
            place = found.end()
        return tokens, string[place:]
