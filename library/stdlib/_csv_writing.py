"""From rows to lines."""

from typing import Any

from ._csv_dialects import QUOTE_ALL, QUOTE_NONE, QUOTE_NONNUMERIC, Dialect, Error


def writer(file: Any, /, dialect: Any = None, **changes: Any) -> "Writer":
    if not callable(getattr(file, "write", None)):
        raise TypeError('argument 1 must have a "write" method')
    return Writer(file, Dialect(dialect, **changes))


def _is_number(value: Any) -> bool:
    return (
        isinstance(value, (int, float, complex))
        or hasattr(value, "__index__")
        or hasattr(value, "__int__")
        or hasattr(value, "__float__")
    )


class Writer:
    __name__ = "writer"
    __module__ = "_csv"

    def __init__(self, file: Any, dialect: Dialect) -> None:
        self._file = file
        self._dialect = dialect
        marks = (dialect.escapechar or "") + (dialect.quotechar or "")
        self._special = dialect.delimiter + marks + dialect.lineterminator

    @property
    def dialect(self) -> Dialect:
        return self._dialect

    def writerow(self, row: Any, /) -> Any:
        try:
            values = iter(row)
        except TypeError:
            raise Error(f"iterable expected, not {type(row).__name__}") from None
        dialect, fields = self._dialect, [self._field(value) for value in values]
        if len(fields) == 1 and not fields[0]:
            if dialect.quoting == QUOTE_NONE:
                raise Error("single empty field record must be quoted")
            fields[0] = f"{dialect.quotechar}{dialect.quotechar}"
        return self._file.write(dialect.delimiter.join(fields) + dialect.lineterminator)

    def writerows(self, rows: Any, /) -> None:
        for row in rows:
            self.writerow(row)

    def _field(self, value: Any) -> str:
        quoting = self._dialect.quoting
        is_quoted = quoting == QUOTE_ALL or quoting == QUOTE_NONNUMERIC and not _is_number(value)
        text = value if isinstance(value, str) else "" if value is None else str(value)
        for each in self._special:
            if each in text:
                return self._escaped(text, is_quoted)
        return self._quoted(text) if is_quoted else text

    def _quoted(self, text: str) -> str:
        return "".join((self._dialect.quotechar or "", text, self._dialect.quotechar or ""))

    def _escaped(self, text: str, is_quoted: bool) -> str:
        dialect, pieces = self._dialect, []
        for each in text:
            if each in self._special:
                is_quote = each == dialect.quotechar
                needs_escape = not dialect.doublequote if is_quote else each == dialect.escapechar
                if needs_escape or dialect.quoting == QUOTE_NONE:
                    if dialect.escapechar is None:
                        raise Error("need to escape, but no escapechar set")
                    pieces.append(dialect.escapechar)
                else:
                    is_quoted = True
                    if is_quote:
                        pieces.append(each)
            pieces.append(each)
        return self._quoted("".join(pieces)) if is_quoted else "".join(pieces)
