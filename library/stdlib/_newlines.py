"""Noticing and translating the three line endings."""

from typing import Any

from .. import _runtime as rt


class IncrementalNewlineDecoder:
    """A carriage return at the end of one piece waits for the next, which may start a line feed."""

    __module__ = "_io"
    __slots__ = ("_decoder", "_translates", "_holds_return", "_seen")

    def __init__(self, decoder: Any, translate: Any, errors: Any = "strict") -> None:
        self._decoder, self._translates = decoder, bool(translate)
        self._holds_return = False
        self._seen: list[str] = []

    @property
    def newlines(self) -> Any:
        seen = [ending for ending in ("\r", "\n", "\r\n") if ending in self._seen]
        return None if not seen else seen[0] if len(seen) == 1 else tuple(seen)

    def decode(self, input: Any, final: Any = False) -> Any:
        text = input if self._decoder is None else self._decoder.decode(input, bool(final))
        if not isinstance(text, str):
            raise TypeError(f"decoder should return a string result, not '{rt.type_name(text)}'")
        if self._holds_return and (text or final):
            text, self._holds_return = "\r" + text, False
        if not final and text.endswith("\r"):
            text, self._holds_return = text[:-1], True
        pairs = text.count("\r\n")
        self._note("\r\n", pairs > 0)
        self._note("\r", text.count("\r") > pairs)
        self._note("\n", text.count("\n") > pairs)
        return text.replace("\r\n", "\n").replace("\r", "\n") if self._translates else text

    def _note(self, ending: str, is_present: bool) -> None:
        if is_present and ending not in self._seen:
            self._seen.append(ending)

    def getstate(self) -> Any:
        pending, flags = (b"", 0) if self._decoder is None else self._decoder.getstate()
        return pending, 2 * flags + self._holds_return

    def setstate(self, state: Any, /) -> None:
        pending, flags = state
        self._holds_return = flags % 2 == 1
        if self._decoder is not None:
            self._decoder.setstate((pending, flags // 2))

    def reset(self) -> None:
        self._holds_return, self._seen = False, []
        if self._decoder is not None:
            self._decoder.reset()
