"""From lines to rows."""

from typing import Any

from .. import _runtime as rt
from ._csv_dialects import QUOTE_NONE, QUOTE_NONNUMERIC, Dialect, Error

# Where the reader is.
_BEFORE_ROW = 0
_BEFORE_FIELD = 1
_IN_FIELD = 2
_AFTER_ESCAPE = 3
_AFTER_ESCAPED_BREAK = 4
_IN_QUOTES = 5
_AFTER_ESCAPE_IN_QUOTES = 6
_AFTER_QUOTE = 7
_AFTER_ROW = 8

# It follows the characters of each line.
_END = ""
# For a quote or an escape that is not in use. It is no character, and in no line that is split.
_NO_MARK = "\n\n"

# The most characters in a field. It is a list so that it can change.
_limits = [128 * 1024]


def field_size_limit(new_limit: Any = rt.OMITTED) -> int:
    old_limit = _limits[0]
    if new_limit is not rt.OMITTED:
        if type(new_limit) is not int:
            raise TypeError("limit must be an integer")
        _limits[0] = new_limit
    return old_limit


def reader(lines: Any, /, dialect: Any = None, **changes: Any) -> "Reader":
    return Reader(iter(lines), Dialect(dialect, **changes))


class Reader:
    __name__ = "reader"
    __module__ = "_csv"

    def __init__(self, lines: Any, dialect: Dialect) -> None:
        self._lines = lines
        self._dialect = dialect
        self._line_num = 0
        self._quote = dialect.quoting != QUOTE_NONE and dialect.quotechar or _NO_MARK
        self._escape = dialect.escapechar or _NO_MARK
        self._has_numbers = dialect.quoting == QUOTE_NONNUMERIC
        self._can_split = not (dialect.skipinitialspace or self._has_numbers or dialect.escapechar)
        self._row: list[Any] = []
        self._field = ""
        self._is_number = False

    @property
    def dialect(self) -> Dialect:
        return self._dialect

    @property
    def line_num(self) -> int:
        return self._line_num

    def __iter__(self) -> "Reader":
        return self

    def __next__(self) -> list[Any]:
        line = self._next_line()
        if line is None:
            raise StopIteration
        bare = line.rstrip("\r\n")
        if self._can_split and len(bare) <= _limits[0] and "\n" not in bare and "\r" not in bare:
            row = self._split(bare) if bare else []
            if row is not None:
                return row
        self._row, self._field, self._is_number = [], "", False
        state = self._read(_BEFORE_ROW, line)
        while state != _BEFORE_ROW:
            line = self._next_line()
            if line is None:
                self._end_early(state)
                break
            state = self._read(state, line)
        return self._row

    def _next_line(self) -> str | None:
        line = rt.next_or(self._lines, rt.OMITTED)
        if line is rt.OMITTED:
            return None
        if not isinstance(line, str):
            raise Error(
                f"iterator should return strings, not {type(line).__name__} "
                "(the file should be opened in text mode)"
            )
        self._line_num += 1
        return line

    def _split(self, text: str) -> list[Any] | None:
        """The quick way, for a row whose quotes only enclose whole fields."""
        delimiter = self._dialect.delimiter
        if self._quote not in text:
            return text.split(delimiter)
        parts = text.split(self._quote)
        if len(parts) % 2 == 0 or self._quote == delimiter:
            return None
        row = parts[0].split(delimiter)
        for place in range(2, len(parts), 2):
            following = parts[place].split(delimiter)
            if row.pop() or following[0] or len(following) == 1 and place + 1 < len(parts):
                return None
            following[0] = parts[place - 1]
            row += following
        return row

    def _end_early(self, state: int) -> None:
        if not self._field and state != _IN_QUOTES:
            raise StopIteration
        if self._dialect.strict:
            raise Error("unexpected end of data")
        self._end_field()

    def _add(self, text: str) -> None:
        self._field += text
        if text and len(self._field) > _limits[0]:
            raise Error(f"field larger than field limit ({_limits[0]})")

    def _end_field(self) -> None:
        field, self._field = self._field, ""
        self._row.append(float(field) if self._is_number else field)
        self._is_number = False

    def _read(self, state: int, line: str) -> int:
        """Ordinary characters are added a stretch at a time."""
        delimiter, escape, quote = self._dialect.delimiter, self._escape, self._quote
        start = 0
        for place, each in enumerate(line):
            if state == _IN_FIELD:
                if each != delimiter and each != escape and each != "\n" and each != "\r":
                    continue
            elif state == _IN_QUOTES and each != quote and each != escape:
                continue
            if start < place:
                self._add(line[start:place])
            state, start = self._step(state, each), place + 1
        self._add(line[start:])
        return self._step(state, _END)

    def _step(self, state: int, each: str) -> int:
        """The state after a character."""
        dialect, is_break = self._dialect, each == "\n" or each == "\r"
        if state == _IN_QUOTES:
            if each == _END:
                return state
            if each == self._escape:
                return _AFTER_ESCAPE_IN_QUOTES
            return _AFTER_QUOTE if dialect.doublequote else _IN_FIELD
        if state == _AFTER_ESCAPE or state == _AFTER_ESCAPE_IN_QUOTES:
            self._add(each or "\n")
            if state == _AFTER_ESCAPE_IN_QUOTES:
                return _IN_QUOTES
            return _AFTER_ESCAPED_BREAK if is_break else _IN_FIELD
        if state == _AFTER_QUOTE and each == self._quote:
            self._add(each)
            return _IN_QUOTES
        if state == _AFTER_ESCAPED_BREAK and each == _END:
            return state
        if is_break or each == _END:
            if state != _BEFORE_ROW and state != _AFTER_ROW:
                self._end_field()
            return _AFTER_ROW if is_break else _BEFORE_ROW
        if state == _AFTER_ROW:
            raise Error(
                "new-line character seen in unquoted field - "
                "do you need to open the file in universal-newline mode?"
            )
        return self._step_unquoted(state, each)

    def _step_unquoted(self, state: int, each: str) -> int:
        dialect, is_first = self._dialect, state == _BEFORE_ROW or state == _BEFORE_FIELD
        if is_first and each == self._quote:
            return _IN_QUOTES
        if each == self._escape and state != _AFTER_QUOTE:
            return _AFTER_ESCAPE
        if is_first and each == " " and dialect.skipinitialspace:
            return _BEFORE_FIELD
        if each == dialect.delimiter:
            self._end_field()
            return _BEFORE_FIELD
        if state == _AFTER_QUOTE and dialect.strict:
            raise Error(f"'{dialect.delimiter}' expected after '{dialect.quotechar}'")
        if is_first:
            self._is_number = self._has_numbers
        self._add(each)
        return state if state == _AFTER_ESCAPED_BREAK else _IN_FIELD
