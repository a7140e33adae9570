"""The encodings that start with a byte order mark, in pieces."""

import codecs
from typing import Any

from .bases import BufferedIncrementalDecoder, IncrementalEncoder
from .streams import StreamReader, StreamWriter

NAMES = ("utf-8-sig", "utf-16", "utf-32")

# The states of a wide codec. That of UTF-8 is just 1 at the start, and 0 afterwards.
_LITTLE, _BIG, _UNKNOWN = 0, 1, 2


def _start_state(name: str) -> int:
    return 1 if name == "utf-8-sig" else _UNKNOWN


class _Encoder(IncrementalEncoder):
    _name: str

    def __init__(self, errors: Any = "strict") -> None:
        super().__init__(errors)
        self.reset()

    def encode(self, input: Any, final: Any = False) -> Any:
        result = input.encode(self._name, self.errors)
        skipped = 0 if self._state else len("".encode(self._name))
        self._state: int = 0
        return result[skipped:]

    def reset(self) -> None:
        self._state = _start_state(self._name)

    def getstate(self) -> Any:
        return self._state

    def setstate(self, state: Any) -> None:
        self._state = state and _start_state(self._name)


class _Decoder(BufferedIncrementalDecoder):
    _name: str

    def __init__(self, errors: Any = "strict") -> None:
        super().__init__(errors)
        self.reset()

    def _buffer_decode(self, input: Any, errors: Any, final: Any) -> Any:
        if self._name == "utf-8-sig":
            return self._decode_narrow(input, errors, final)
        decode = codecs.utf_16_ex_decode if self._name == "utf-16" else codecs.utf_32_ex_decode
        text, used, order = decode(input, errors, (-1, 1, 0)[self._state], final)
        if order:
            self._state: int = _LITTLE if order < 0 else _BIG
        elif used:
            raise UnicodeError(f"{self._name.upper()} stream does not start with BOM")
        return text, used

    def _decode_narrow(self, input: Any, errors: Any, final: Any) -> Any:
        mark = codecs.BOM_UTF8
        if self._state and len(input) < len(mark) and mark.startswith(input):
            return "", 0
        skipped = len(mark) if self._state and input.startswith(mark) else 0
        self._state = 0
        text, used = codecs.utf_8_decode(input[skipped:], errors, final)
        return text, skipped + used

    def reset(self) -> None:
        self.buffer, self._state = b"", _start_state(self._name)

    def getstate(self) -> Any:
        return self.buffer, self._state

    def setstate(self, state: Any) -> None:
        self.buffer, self._state = state


def classes_of(name: str) -> list[Any]:
    """In the order of `CodecInfo`'s parameters."""

    class Encoder(_Encoder):
        _name = name

    class Decoder(_Decoder):
        _name = name

    class Reader(StreamReader):
        def __init__(self, stream: Any, errors: Any = "strict") -> None:
            super().__init__(stream, errors)
            self._decoder = Decoder()

        def decode(self, input: Any, errors: Any = "strict") -> Any:
            return self._decoder._buffer_decode(input, errors, False)

        def reset(self) -> None:
            super().reset()
            self._decoder.reset()

    class Writer(StreamWriter):
        def __init__(self, stream: Any, errors: Any = "strict") -> None:
            super().__init__(stream, errors)
            self._encoder = Encoder()

        def encode(self, input: Any, errors: Any = "strict") -> Any:
            self._encoder.errors = errors
            return self._encoder.encode(input), len(input)

        def reset(self) -> None:
            self._encoder.reset()

    return [Reader, Writer, Encoder, Decoder]
