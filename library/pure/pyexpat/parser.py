"""The parser as programs see it: it takes data in pieces, and knows where it is."""

from typing import Any

from . import errors
from .decoding import Decoder
from .document import Document
from .events import Events
from .tokens import Fault, with_line_feeds


class ExpatError(Exception):
    __module__ = "xml.parsers.expat"
    code: int
    lineno: int
    offset: int


class xmlparser(Events):
    """The line, the column and the byte are those of place `_counted` in the text."""

    __module__ = "pyexpat"

    def __init__(self, encoding: str | None, separator: str | None, intern: Any) -> None:
        super().__init__(intern)
        self.ErrorCode = 0
        self._decoder = Decoder(encoding)
        self._document = Document(self, self._decoder, separator)
        self._line, self._column, self._byte, self._counted = 1, 0, 0, 0
        self._is_finished = False

    def _count(self) -> None:
        passed = self._document.text[self._counted : self._document.place]
        self._counted += len(passed)
        self._byte += len(self._decoder.encoded(passed))
        passed = with_line_feeds(passed)
        self._line += passed.count("\n")
        last_end = passed.rfind("\n")
        self._column = self._column + len(passed) if last_end < 0 else len(passed) - last_end - 1

    @property
    def CurrentLineNumber(self) -> int:
        self._count()
        return self._line

    @property
    def CurrentColumnNumber(self) -> int:
        self._count()
        return self._column

    @property
    def CurrentByteIndex(self) -> int:
        self._count()
        return self._byte if self._byte or self._document.text else -1

    ErrorLineNumber = CurrentLineNumber
    ErrorColumnNumber = CurrentColumnNumber
    ErrorByteIndex = CurrentByteIndex

    def Parse(self, data: Any, isfinal: Any = False, /) -> int:
        if self._is_finished and not self.ErrorCode:
            self.ErrorCode = errors.codes[errors.XML_ERROR_FINISHED]
        if not self.ErrorCode:
            added = self._decoder.decode(data, bool(isfinal))
            self._count()
            self._counted, self._is_finished = 0, bool(isfinal)
            try:
                self._document.feed(added, bool(isfinal))
            except Fault as fault:
                self.ErrorCode, self._document.place = errors.codes[fault.message], fault.place
        if self.ErrorCode:
            raise self._error()
        self._flush()
        return 1

    def _error(self) -> ExpatError:
        line, column = self.CurrentLineNumber, self.CurrentColumnNumber
        error = ExpatError(f"{errors.messages[self.ErrorCode]}: line {line}, column {column}")
        error.code, error.lineno, error.offset = self.ErrorCode, line, column
        return error

    def ParseFile(self, file: Any, /) -> int:
        if not hasattr(file, "read"):
            raise TypeError("argument must have 'read' attribute")
        while True:
            data = file.read(2048)
            if not isinstance(data, (bytes, bytearray)):
                raise TypeError(
                    f"read() did not return a bytes object (type={type(data).__name__})"
                )
            self.Parse(data, not data)
            if not data:
                return 1

    def SetBase(self, base: str, /) -> None:
        self._base = base

    def GetBase(self) -> str | None:
        return self._base

    def GetInputContext(self) -> bytes:
        return self._decoder.encoded(self._document.text[self._document.place :])

    def SetParamEntityParsing(self, flag: int, /) -> int:
        """Parameter entities and external subsets are never read, which 0 says to other flags."""
        return int(flag == 0)

    def ExternalEntityParserCreate(self, context: Any, encoding: Any = None, /) -> "xmlparser":
        made = xmlparser(encoding, None, self.intern)
        for name, value in vars(self).items():
            if "Handler" in name or name.endswith(("_attributes", "_prefixes")):
                vars(made)[name] = value
        made._on_characters, made._is_buffered = self._on_characters, self._is_buffered
        made._document.nest_in(self._document)
        return made
