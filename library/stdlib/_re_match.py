"""`re.Match`, and the templates that it expands."""

from typing import Any, final

from .. import _runtime as rt
from ..builtins.aliases import generic_alias
from ..builtins.sequences import is_index
from ._re_errors import error_from
from ._re_subjects import as_text, captured, index_at, nothing_like, text_like


@final
class Match:
    """Where a pattern and each of its groups matched."""

    __module__ = "re"
    __slots__ = ("_pattern", "_string", "_subject", "_pos", "_endpos", "_marks")

    def __new__(cls, /, *arguments: Any, **named: Any) -> Any:
        raise TypeError("cannot create 're.Match' instances")

    @classmethod
    def __class_getitem__(cls, arguments: Any, /) -> Any:
        return generic_alias(cls, arguments)

    @property
    def re(self: Any) -> Any:
        return self._pattern

    @property
    def string(self: Any) -> Any:
        return self._string

    @property
    def pos(self: Any) -> Any:
        return self._pos

    @property
    def endpos(self: Any) -> Any:
        return self._endpos

    @property
    def lastindex(self: Any) -> Any:
        group = rt.marked_last(self._marks)
        return None if group < 0 else group

    @property
    def lastgroup(self: Any) -> Any:
        return self._pattern._names[max(rt.marked_last(self._marks), 0)] or None

    @property
    def regs(self: Any) -> Any:
        return tuple([self.span(group) for group in range(len(self._pattern._names))])

    def _number(self: Any, group: Any) -> Any:
        if type(group) is str or not is_index(group):
            number = self._pattern._numbers.get(group, -1)
        else:
            number = rt.index(group)
        if not 0 <= number < len(self._pattern._names):
            raise IndexError("no such group")
        return number

    def __getitem__(self: Any, group: Any, /) -> Any:
        return captured(self._subject, self._marks, self._number(group), None)

    def group(self, first: Any = 0, second: Any = rt.OMITTED, /, *rest: Any) -> Any:
        if second is rt.OMITTED:
            return self[first]
        return (self[first], self[second], *[self[group] for group in rest])

    def groups(self: Any, default: Any = None) -> Any:
        return all_captured(self._subject, self._marks, len(self._pattern._names), default)

    def groupdict(self: Any, default: Any = None) -> Any:
        return {
            name: captured(self._subject, self._marks, group, default)
            for name, group in self._pattern._numbers.items()
        }

    def start(self: Any, group: Any = 0, /) -> Any:
        return index_at(self._subject, rt.marked_start(self._marks, self._number(group)))

    def end(self: Any, group: Any = 0, /) -> Any:
        return index_at(self._subject, rt.marked_end(self._marks, self._number(group)))

    def span(self, group: Any = 0, /) -> Any:
        return self.start(group), self.end(group)

    def expand(self: Any, template: Any) -> Any:
        pieces: Any = []
        expand_into(pieces, parsed_template(self._pattern, template), self._subject, self._marks)
        return nothing_like(self._subject).join(pieces)

    def __copy__(self) -> Any:
        return self

    def __deepcopy__(self, memo: Any, /) -> Any:
        return self

    def __reduce__(self) -> Any:
        raise TypeError("cannot pickle 're.Match' object")

    def __repr__(self) -> str:
        return f"<re.Match object; span={self.span()}, match={repr(self[0])[:50]}>"


def new_match(pattern: Any, string: Any, subject: Any, pos: int, endpos: int, marks: int) -> Any:
    match = rt.new_instance(Match)
    match._pattern = pattern
    match._string = string
    match._subject = subject
    match._pos = pos
    match._endpos = endpos
    match._marks = marks
    return match


def all_captured(subject: Any, marks: int, count: int, default: Any) -> Any:
    """`count` includes the whole match, which is left out."""
    if count == 3:
        return captured(subject, marks, 1, default), captured(subject, marks, 2, default)
    return tuple([captured(subject, marks, group, default) for group in range(1, count)])


@rt.shared
def parsed_template(pattern: Any, template: Any) -> Any:
    """A list of literal pieces and the numbers of groups."""
    try:
        pieces = rt.regex_template(pattern._regex, as_text(template))
    except KeyError as fault:
        failure = error_from(fault.args, template)
    else:
        return [
            text_like(template, piece) if type(piece) is str else rt.int_of(piece)
            for piece in pieces
        ]
    raise failure


def expand_into(pieces: Any, template: Any, subject: Any, marks: int) -> None:
    for piece in template:
        if type(piece) is int:
            pieces.append(captured(subject, marks, piece, nothing_like(subject)))
        else:
            pieces.append(piece)
