"""The codecs from bytes to bytes, and from text to text."""

import binascii
import zlib
from typing import Any

from .bases import IncrementalDecoder, IncrementalEncoder

_ROTATION = {start + it: start + (it + 13) % 26 for start in b"Aa" for it in range(26)}


def _rotated(text: Any) -> Any:
    return str.translate(text, _ROTATION)


def _in_lines(convert: Any, source: Any, width: int) -> bytes:
    data = memoryview(source).tobytes()
    return b"".join([convert(data[at : at + width]) for at in range(0, len(data), width)])


def _to_base64(data: Any) -> bytes:
    return _in_lines(binascii.b2a_base64, data, 57)


def _from_base64(data: Any) -> bytes:
    if isinstance(data, str):
        raise TypeError("expected bytes-like object, not str")
    return binascii.a2b_base64(data)


def _to_quoted_printable(data: Any) -> bytes:
    return binascii.b2a_qp(data, quotetabs=True)


def _to_uu(data: Any) -> bytes:
    return b"begin 666 <data>\n" + _in_lines(binascii.b2a_uu, data, 45) + b" \nend\n"


def _from_uu(data: Any) -> bytes:
    lines = iter(memoryview(data).tobytes().splitlines(True))
    if not any(line.startswith(b"begin") for line in lines):
        raise ValueError('Missing "begin" line in input data')
    pieces: list[bytes] = []
    for line in lines:
        if line == b"end\n":
            return b"".join(pieces)
        # Some encoders leave more on a line than its first character counts.
        pieces.append(binascii.a2b_uu(line[: ((line[0] - 32) % 64 * 4 + 5) // 3]))
    raise ValueError("Truncated input data")


PAIRS: dict[str, Any] = {
    "base64": (_to_base64, _from_base64),
    "hex": (binascii.b2a_hex, binascii.a2b_hex),
    "quopri": (_to_quoted_printable, binascii.a2b_qp),
    "rot-13": (_rotated, _rotated),
    "uu": (_to_uu, _from_uu),
    "zlib": (zlib.compress, zlib.decompress),
}


class Rotator(IncrementalDecoder):
    def decode(self, input: Any, final: Any = False) -> Any:
        return _rotated(input)


class Compressor(IncrementalEncoder):
    def __init__(self, errors: Any = "strict") -> None:
        super().__init__(errors)
        self.reset()

    def encode(self, input: Any, final: Any = False) -> Any:
        return self._stream.compress(input) + (self._stream.flush() if final else b"")

    def reset(self) -> None:
        self._stream = zlib.compressobj()


class Decompressor(IncrementalDecoder):
    def __init__(self, errors: Any = "strict") -> None:
        super().__init__(errors)
        self.reset()

    def decode(self, input: Any, final: Any = False) -> Any:
        return self._stream.decompress(input) + (self._stream.flush() if final else b"")

    def reset(self) -> None:
        self._stream = zlib.decompressobj()
