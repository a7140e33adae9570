"""Reading and writing text in any encoding, with any error handler and any line ending."""

from typing import Any

from .. import _runtime as rt
from . import codecs


class Transcoder:
    """It decodes a line at a time, or everything if a line feed is more than one byte.

    `_ahead` is decoded, and taken up to `_place`. A negative `most` is no limit.
    """

    __slots__ = (
        "_handle",
        "_named_codec",
        "_codec",
        "_errors",
        "_newline",
        "_ahead",
        "_place",
        "_is_at_start",
    )

    def __init__(self, handle: Any, codec: int, errors: str, newline: Any) -> None:
        self._handle, self._errors, self._newline = handle, errors, newline
        self._named_codec, self._codec = codec, codecs.unmarked(codec)
        self._restart(handle._tell() if self._codec != codec and handle._is_seekable() else 0)

    def _restart(self, offset: int) -> None:
        self._ahead, self._place, self._is_at_start = "", 0, offset <= 0

    def _size_ahead(self) -> Any:
        rest = self._ahead[self._place :]
        errors = "surrogateescape" if self._errors == "surrogateescape" else "surrogatepass"
        return rt.buffer_size(codecs.encode_unmarked(rest, self._codec, errors))

    def _write(self, text: Any) -> int:
        if not isinstance(text, str):
            raise TypeError(f"write() argument must be str, not {rt.type_name(text)}")
        sent = rt.plain(text).replace("\n", self._newline or "\n")
        data = codecs.encode_unmarked(sent, self._codec, self._errors)
        if self._is_at_start:
            data = rt.buffer_concatenate(codecs.mark_of(self._named_codec), data)
        self._handle._send(data, "not writable")
        self._restart(1)
        return len(text)

    def _decode_more(self, wants_all: bool) -> bool:
        if wants_all or codecs.is_wide(self._codec):
            data = self._handle._read(-1, "not readable")
        else:
            data = self._handle._read_line(-1, "not readable")
        start = 0
        if self._is_at_start:
            self._codec, start = codecs.read_mark(data, self._named_codec)
        added = codecs.decode_from(data, start, self._codec, self._errors)
        self._ahead, self._place, self._is_at_start = self._ahead[self._place :] + added, 0, False
        return bool(rt.buffer_size(data))

    def _take(self, count: int) -> str:
        taken = self._ahead[self._place : self._place + count]
        self._place += len(taken)
        if self._newline is not None:
            return taken
        if taken.endswith("\r") and self._ahead.startswith("\n", self._place):
            self._place += 1
        return taken.replace("\r\n", "\n").replace("\r", "\n")

    def _read(self, most: int) -> str:
        if most < 0:
            self._decode_more(True)
            return self._take(len(self._ahead))
        text = ""
        while len(text) < most and (self._place < len(self._ahead) or self._decode_more(False)):
            text += self._take(most - len(text))
        return text

    def _end_of_line(self) -> int:
        """-1 if the line goes on beyond what is decoded."""
        ending = self._newline or "\n"
        found = self._ahead.find(ending, self._place)
        if not self._newline:
            end = len(self._ahead) if found < 0 else max(found - 1, 0)
            lone_return = self._ahead.find("\r", self._place, end)
            found = found if lone_return < 0 else lone_return
        return -1 if found < 0 else found + len(ending)

    def _read_line(self, most: int) -> str:
        while (end := self._end_of_line()) < 0 and self._decode_more(False):
            pass
        count = (len(self._ahead) if end < 0 else end) - self._place
        return self._take(count if most < 0 else min(count, most))
