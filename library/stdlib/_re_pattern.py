"""`re.Pattern`, and the cache of compiled ones."""

from typing import Any, final

from .. import _runtime as rt
from ..builtins.aliases import generic_alias
from ..builtins.sequences import as_size
from ..builtins.type_ import _mappingproxy_
from ._re_errors import error_from
from ._re_flags import DEBUG_BIT, NAMES, UNICODE_BIT, spelled
from ._re_match import all_captured, expand_into, new_match, parsed_template
from ._re_subjects import (
    as_text,
    captured,
    clamped,
    length_of,
    nothing_like,
    offset_at,
    part,
    rest_of,
    subject_of,
)
from .re import compile

# What `regex_find` may be asked for.
_HERE = 0
_ANYWHERE = 1
_TO_THE_END = 2
_NOT_EMPTY = 4

_LONGEST = 0xFFFFFFFF
_MOST_CACHED = 512
# The first is for plain strings without flags, which need no tuple as a key.
_plain_patterns: Any = {}
_other_patterns: Any = {}


@final
class Pattern:
    """A compiled regular expression."""

    __module__ = "re"
    __slots__ = ("_source", "_is_text", "_regex", "_names", "_numbers", "_templates", "__weakref__")

    def __new__(cls, /, *arguments: Any, **named: Any) -> Any:
        raise TypeError("cannot create 're.Pattern' instances")

    @classmethod
    def __class_getitem__(cls, arguments: Any, /) -> Any:
        return generic_alias(cls, arguments)

    @property
    def pattern(self: Any) -> Any:
        return self._source

    @property
    def flags(self: Any) -> Any:
        return rt.regex_flags(self._regex)

    @property
    def groups(self: Any) -> Any:
        return len(self._names) - 1

    @property
    def groupindex(self: Any) -> Any:
        return _mappingproxy_(self._numbers) if self._numbers else {}

    def match(self, string: Any, pos: Any = rt.OMITTED, endpos: Any = rt.OMITTED) -> Any:
        return self._find(string, pos, endpos, _HERE)

    def fullmatch(self, string: Any, pos: Any = rt.OMITTED, endpos: Any = rt.OMITTED) -> Any:
        return self._find(string, pos, endpos, _TO_THE_END)

    def search(self, string: Any, pos: Any = rt.OMITTED, endpos: Any = rt.OMITTED) -> Any:
        return self._find(string, pos, endpos, _ANYWHERE)

    def _find(self: Any, string: Any, pos: Any, endpos: Any, demands: int) -> Any:
        subject = subject_of(string, self._is_text)
        first, last = clamped(pos, subject, 0), clamped(endpos, subject, length_of(subject))
        start = 0 if pos is rt.OMITTED else offset_at(subject, first)
        end = _LONGEST if endpos is rt.OMITTED else offset_at(subject, last)
        marks = rt.regex_find(self._regex, subject, start, end, demands)
        return None if marks == 0 else new_match(self, string, subject, first, last, marks)

    def scanner(self, string: Any, pos: Any = rt.OMITTED, endpos: Any = rt.OMITTED) -> Any:
        return _Scanner(self, string, pos, endpos)

    def finditer(self, string: Any, pos: Any = rt.OMITTED, endpos: Any = rt.OMITTED) -> Any:
        return _Matches(_Scanner(self, string, pos, endpos))

    def findall(self: Any, string: Any, pos: Any = rt.OMITTED, endpos: Any = rt.OMITTED) -> Any:
        scanner, count, found = _Scanner(self, string, pos, endpos), len(self._names), []
        subject = scanner._subject
        while (marks := scanner._advance(_ANYWHERE)) != 0:
            if count <= 2:
                found.append(captured(subject, marks, count - 1, nothing_like(subject)))
            else:
                found.append(all_captured(subject, marks, count, nothing_like(subject)))
        return found

    def split(self: Any, string: Any, maxsplit: Any = 0) -> Any:
        scanner, left = (
            _Scanner(self, string, rt.OMITTED, rt.OMITTED),
            as_size(maxsplit) or _LONGEST,
        )
        subject, done, pieces = scanner._subject, 0, []
        while left > 0 and (marks := scanner._advance(_ANYWHERE)) != 0:
            pieces.append(part(subject, done, rt.marked_start(marks, 0)))
            for group in range(1, len(self._names)):
                pieces.append(captured(subject, marks, group, None))
            done, left = scanner._start, left - 1
        pieces.append(rest_of(subject, done))
        return pieces

    def sub(self, repl: Any, string: Any, count: Any = 0) -> Any:
        return self.subn(repl, string, count)[0]

    def subn(self: Any, repl: Any, string: Any, count: Any = 0) -> Any:
        most = as_size(count) or _LONGEST
        template = None if _is_function(repl) else self._template(repl)
        scanner = _Scanner(self, string, rt.OMITTED, rt.OMITTED)
        subject, done, made = scanner._subject, 0, 0
        pieces: Any = []
        while made < most and (marks := scanner._advance(_ANYWHERE)) != 0:
            start = rt.marked_start(marks, 0)
            if start > done:
                pieces.append(part(subject, done, start))
            done, made = scanner._start, made + 1
            if not _is_function(repl):
                expand_into(pieces, template, subject, marks)
            elif (piece := repl(scanner._match(marks))) is not None:
                pieces.append(piece)
        rest = rest_of(subject, done)
        if made == 0:
            return rest, 0
        pieces.append(rest)
        return nothing_like(subject).join(pieces), made

    def _template(self: Any, source: Any) -> Any:
        if type(source) is not str:
            return parsed_template(self, source)
        template = self._templates.get(source)
        if template is None:
            template = _remember(self._templates, source, parsed_template(self, source))
        return template

    def __eq__(self: Any, other: Any, /) -> Any:
        if type(other) is not Pattern:
            return NotImplemented
        return self._identity() == other._identity()

    def __hash__(self) -> int:
        return hash(self._identity())

    def _identity(self: Any) -> Any:
        return self._is_text, self.flags, as_text(self._source)

    def __copy__(self) -> Any:
        return self

    def __deepcopy__(self, memo: Any, /) -> Any:
        return self

    def __reduce__(self: Any) -> Any:
        return compile, (self._source, self.flags)

    def __repr__(self: Any) -> str:
        bits = self.flags & ~UNICODE_BIT
        flags = ", " + spelled(bits, sorted(NAMES), "re.") if bits else ""
        return f"re.compile({repr(self._source)[:200]}{flags})"


@final
class _Scanner:
    """Finds one match after another."""

    __module__ = "_sre"
    __name__ = "SRE_Scanner"
    __slots__ = ("_pattern", "_string", "_subject", "_pos", "_endpos", "_start", "_end", "_demands")

    def __init__(self, pattern: Any, string: Any, pos: Any, endpos: Any) -> None:
        subject = subject_of(string, pattern._is_text)
        self._pattern = pattern
        self._string = string
        self._subject = subject
        self._pos = clamped(pos, subject, 0)
        self._endpos = clamped(endpos, subject, length_of(subject))
        self._start = 0 if pos is rt.OMITTED else offset_at(subject, self._pos)
        self._end = _LONGEST if endpos is rt.OMITTED else offset_at(subject, self._endpos)
        self._demands = 0

    @property
    def pattern(self) -> Any:
        return self._pattern

    def match(self) -> Any:
        return self._match(self._advance(_HERE))

    def search(self) -> Any:
        return self._match(self._advance(_ANYWHERE))

    def _advance(self, demands: int) -> Any:
        """The marks of the next match, or 0 from the first failure on."""
        regex = self._pattern._regex
        marks = rt.regex_find(regex, self._subject, self._start, self._end, demands | self._demands)
        if marks == 0:
            self._start = _LONGEST
        else:
            self._start = rt.marked_end(marks, 0)
            self._demands = _NOT_EMPTY if self._start == rt.marked_start(marks, 0) else 0
        return marks

    def _match(self, marks: int) -> Any:
        if marks == 0:
            return None
        return new_match(self._pattern, self._string, self._subject, self._pos, self._endpos, marks)


@final
class _Matches:
    __module__ = "builtins"
    __name__ = "callable_iterator"
    __slots__ = ("_scanner",)

    def __init__(self, scanner: _Scanner) -> None:
        self._scanner = scanner

    def __iter__(self) -> Any:
        return self

    def __next__(self) -> Any:
        match = self._scanner.search()
        if match is None:
            raise StopIteration
        return match


def _is_function(replacement: Any) -> bool:
    return not isinstance(replacement, (str, bytes)) and callable(replacement)


def compiled(source: Any, flags: Any) -> Any:
    if type(source) is Pattern:
        if flags:
            raise ValueError("cannot process flags argument with a compiled pattern")
        return source
    if not isinstance(source, (str, bytes)):
        raise TypeError("first argument must be string or compiled pattern")
    return _cached(source, rt.index(flags))


@rt.shared
def _cached(source: Any, bits: int) -> Any:
    if type(source) is str and bits == 0:
        known = _plain_patterns.get(source)
        return _remember(_plain_patterns, source, _new(source, 0)) if known is None else known
    key = id(type(source)), as_text(source), bits
    known = _other_patterns.get(key)
    return _remember(_other_patterns, key, _new(source, bits)) if known is None else known


def _remember(cache: Any, key: Any, value: Any) -> Any:
    if len(cache) == _MOST_CACHED:
        cache.clear()
    cache[key] = value
    return value


def forget_patterns() -> None:
    _plain_patterns.clear()
    _other_patterns.clear()


@rt.shared
def _new(source: Any, bits: int) -> Any:
    pattern = rt.new_instance(Pattern)
    pattern._source = source
    pattern._is_text = isinstance(source, str)
    pattern._regex = _regex_of(source, bits)
    pattern._names = rt.regex_names(pattern._regex)
    pattern._numbers = {name: group for group, name in enumerate(pattern._names) if name}
    pattern._templates = {}
    return pattern


def _regex_of(source: Any, bits: int) -> Any:
    if bits & DEBUG_BIT:
        rt.give_up("`re.DEBUG`")
    try:
        return rt.regex_compile(as_text(source), bits, isinstance(source, str))
    except KeyError as fault:
        failure = error_from(fault.args, source)
    raise failure
