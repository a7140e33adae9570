"""What describes a codec, and the bases of those that take their input in pieces."""

from typing import Any


class CodecInfo(tuple[Any, ...]):
    __module__ = "codecs"
    _is_text_encoding = True

    def __new__(
        cls,
        encode: Any,
        decode: Any,
        streamreader: Any = None,
        streamwriter: Any = None,
        incrementalencoder: Any = None,
        incrementaldecoder: Any = None,
        name: Any = None,
        *,
        _is_text_encoding: Any = None,
    ) -> Any:
        info: Any = tuple.__new__(cls, (encode, decode, streamreader, streamwriter))
        info.name, info.encode, info.decode = name, encode, decode
        info.incrementalencoder, info.incrementaldecoder = incrementalencoder, incrementaldecoder
        info.streamwriter, info.streamreader = streamwriter, streamreader
        if _is_text_encoding is not None:
            info._is_text_encoding = _is_text_encoding
        return info

    def __repr__(self: Any) -> str:
        cls = type(self)
        return (
            f"<{cls.__module__}.{cls.__qualname__} object "
            f"for encoding {self.name} at {id(self):#x}>"
        )


class Codec:
    __module__ = "codecs"

    def encode(self, input: Any, errors: Any = "strict") -> Any:
        raise NotImplementedError

    def decode(self, input: Any, errors: Any = "strict") -> Any:
        raise NotImplementedError


class IncrementalEncoder:
    __module__ = "codecs"

    def __init__(self, errors: Any = "strict") -> None:
        self.errors = errors
        self.buffer = ""

    def encode(self, input: Any, final: Any = False) -> Any:
        raise NotImplementedError

    def reset(self) -> None:
        pass

    def getstate(self) -> Any:
        return 0

    def setstate(self, state: Any) -> None:
        pass


class BufferedIncrementalEncoder(IncrementalEncoder):
    """It keeps what `_buffer_encode` leaves, for the next call."""

    __module__ = "codecs"

    def _buffer_encode(self, input: Any, errors: Any, final: Any) -> Any:
        raise NotImplementedError

    def encode(self, input: Any, final: Any = False) -> Any:
        pending = self.buffer + input
        result, used = self._buffer_encode(pending, self.errors, final)
        self.buffer = pending[used:]
        return result

    def reset(self) -> None:
        self.buffer = ""

    def getstate(self) -> Any:
        return self.buffer or 0

    def setstate(self, state: Any) -> None:
        self.buffer = state or ""


class IncrementalDecoder:
    __module__ = "codecs"

    def __init__(self, errors: Any = "strict") -> None:
        self.errors = errors

    def decode(self, input: Any, final: Any = False) -> Any:
        raise NotImplementedError

    def reset(self) -> None:
        pass

    def getstate(self) -> Any:
        return b"", 0

    def setstate(self, state: Any) -> None:
        pass


class BufferedIncrementalDecoder(IncrementalDecoder):
    """It keeps what `_buffer_decode` leaves, for the next call."""

    __module__ = "codecs"

    def __init__(self, errors: Any = "strict") -> None:
        self.errors = errors
        self.buffer = b""

    def _buffer_decode(self, input: Any, errors: Any, final: Any) -> Any:
        raise NotImplementedError

    def decode(self, input: Any, final: Any = False) -> Any:
        pending = self.buffer + input
        result, used = self._buffer_decode(pending, self.errors, final)
        self.buffer = pending[used:]
        return result

    def reset(self) -> None:
        self.buffer = b""

    def getstate(self) -> Any:
        return self.buffer, 0

    def setstate(self, state: Any) -> None:
        self.buffer = state[0]
