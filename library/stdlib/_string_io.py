"""`io.StringIO`."""

from typing import Any

from .. import _runtime as rt
from ..builtins.streams import limit_of
from ._io_bases import _TextIOBase, checked_state
from ._newlines import IncrementalNewlineDecoder


class StringIO(_TextIOBase):
    """Its text is `_joined` and then the pieces of `_appended`, so appending copies nothing."""

    __module__ = "_io"
    __slots__ = ("_joined", "_appended", "_size", "_position", "_newline", "_decoder", "_is_open")

    def __new__(cls, /, *arguments: Any, **keywords: Any) -> Any:
        stream = rt.new_instance(cls)
        stream._start("\n")
        stream._is_open = None
        return stream

    def __init__(self, initial_value: Any = "", newline: Any = "\n") -> None:
        if newline is not None and not isinstance(newline, str):
            raise TypeError(f"newline must be str or None, not {rt.type_name(newline)}")
        if newline is not None and newline not in ("", "\n", "\r", "\r\n"):
            raise ValueError(f"illegal newline value: {newline!r}")
        if initial_value is not None and not isinstance(initial_value, str):
            raise TypeError(f"initial_value must be str or None, not {rt.type_name(initial_value)}")
        self._start(newline)
        if initial_value is not None:
            StringIO.write(self, initial_value)
            self._position = 0

    def _start(self, newline: Any) -> None:
        self._joined, self._size, self._position = "", 0, 0
        self._appended: list[str] = []
        self._newline = newline
        self._decoder = None if newline else IncrementalNewlineDecoder(None, newline is None)
        self._is_open: Any = True

    def _check_usable(self) -> None:
        if not self._is_open:
            state = "uninitialized object" if self._is_open is None else "closed file"
            raise ValueError(f"I/O operation on {state}")

    def _text(self) -> str:
        self._check_usable()
        if self._appended:
            self._joined += "".join(self._appended)
            self._appended.clear()
        return self._joined

    def __getstate__(self) -> Any:
        return self._text(), self._newline, self._position, dict(self.__dict__) or None

    def __setstate__(self, state: Any, /) -> None:
        if self._is_open is not None:
            self._check_usable()
        text, newline, position, attributes = checked_state(self, state, 4)
        StringIO(text, newline)
        self._start(newline)
        self._joined, self._size, self._position = text, len(text), position
        if attributes is not None:
            self.__dict__.update(attributes)

    @property
    def closed(self) -> bool:
        if self._is_open is None:
            self._check_usable()
        return not self._is_open

    @property
    def newlines(self) -> Any:
        self._check_usable()
        return None if self._decoder is None else self._decoder.newlines

    @property
    def line_buffering(self) -> bool:
        self._check_usable()
        return False

    def close(self) -> None:
        self._start("\n")
        self._is_open = False

    def readable(self) -> bool:
        self._check_usable()
        return True

    writable = readable
    seekable = readable

    def getvalue(self) -> str:
        return self._text()

    def write(self, s: Any, /) -> int:
        if not isinstance(s, str):
            raise TypeError(f"string argument expected, got '{rt.type_name(s)}'")
        self._check_usable()
        text = rt.plain(s)
        if self._decoder is not None:
            text = self._decoder.decode(text, True)
        elif self._newline != "\n":
            text = text.replace("\n", self._newline)
        if self._position == self._size:
            self._appended.append(text)
            self._size += len(text)
        elif text:
            old, start = self._text(), self._position
            self._joined = old[:start].ljust(start, "\0") + text + old[start + len(text) :]
            self._size = len(self._joined)
        self._position += len(text)
        return len(rt.plain(s))

    def _take(self, end: int, most: int) -> str:
        start = self._position
        taken = self._joined[start : end if most < 0 else min(end, start + most)]
        self._position += len(taken)
        return taken

    def read(self, size: Any = -1, /) -> str:
        return self._take(len(self._text()), limit_of(size))

    def readline(self, size: Any = -1, /) -> str:
        return self._take(self._end_of_line(self._text()), limit_of(size))

    def _end_of_line(self, text: str) -> int:
        ending = self._newline or "\n"
        found = text.find(ending, self._position)
        end = len(text) if found < 0 else found + len(ending)
        if self._newline != "":
            return end
        found = text.find("\r", self._position, end)
        return end if found < 0 or text.startswith("\r\n", found) else found + 1

    def tell(self) -> int:
        self._check_usable()
        return self._position

    def seek(self, pos: Any, whence: Any = 0, /) -> int:
        offset, origin = rt.index(pos), rt.index(whence)
        self._check_usable()
        if not 0 <= origin <= 2:
            raise ValueError(f"Invalid whence ({origin}, should be 0, 1 or 2)")
        if origin == 0 and offset < 0:
            raise ValueError(f"Negative seek position {offset}")
        if origin != 0 and offset != 0:
            raise OSError("Can't do nonzero cur-relative seeks")
        if origin != 1:
            self._position = offset if origin == 0 else self._size
        return self._position

    def truncate(self, pos: Any = None, /) -> int:
        size: int = self._position if pos is None else limit_of(pos)
        text = self._text()
        if size < 0:
            raise ValueError(f"Negative size value {size}")
        self._joined = text[:size]
        self._size = len(self._joined)
        return size
