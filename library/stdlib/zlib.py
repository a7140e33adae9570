"""`zlib`. The runtime's streams do the work, and say by zlib's codes how it went."""

from typing import Any, NoReturn, final

from .. import _runtime as rt
from ..builtins.buffers import NO_DATA, copy_of, data_of, needed_data
from ..builtins.bytes_ import new_bytes
from ..builtins.sequences import as_size

ZLIB_VERSION = ZLIB_RUNTIME_VERSION = "1.3.0"
__version__ = "1.0"

DEFLATED = 8
MAX_WBITS = 15
DEF_MEM_LEVEL = 8
DEF_BUF_SIZE = 16384

Z_DEFAULT_COMPRESSION = -1
Z_NO_COMPRESSION = 0
Z_BEST_SPEED = 1
Z_BEST_COMPRESSION = 9

Z_DEFAULT_STRATEGY = 0
Z_FILTERED = 1
Z_HUFFMAN_ONLY = 2
Z_RLE = 3
Z_FIXED = 4

Z_NO_FLUSH = 0
Z_PARTIAL_FLUSH = 1
Z_SYNC_FLUSH = 2
Z_FULL_FLUSH = 3
Z_FINISH = 4
Z_BLOCK = 5
Z_TREES = 6

_OK = 0
_STREAM_END = 1
_NEEDS_DICTIONARY = 2
_STREAM_ERROR = -2
_DATA_ERROR = -3
_NO_PROGRESS = -5


class error(Exception):
    __module__ = "zlib"


def _fail(status: int, action: str, message: str = "") -> NoReturn:
    if status == _NO_PROGRESS:
        message = "incomplete or truncated stream"
    elif status == _STREAM_ERROR:
        message = "inconsistent stream state"
    elif status == _DATA_ERROR:
        message = message or "invalid input data"
    raise error(f"Error {status} {action}: {message}".removesuffix(": "))


def _c_int(value: Any) -> Any:
    number = rt.index(value)
    if not -0x80000000 <= number <= 0x7FFFFFFF:
        raise OverflowError("Python int too large to convert to C int")
    return number


def crc32(data: Any, value: Any = 0, /) -> Any:
    return rt.crc32(needed_data(data), rt.index(value) & 0xFFFFFFFF)


def adler32(data: Any, value: Any = 1, /) -> Any:
    return rt.adler32(needed_data(data), rt.index(value) & 0xFFFFFFFF)


def compress(data: Any, /, level: Any = -1, wbits: Any = 15) -> Any:
    source = needed_data(data)
    stream = rt.deflate_new(_c_int(level), _c_int(wbits), DEF_MEM_LEVEL, Z_DEFAULT_STRATEGY)
    if rt.stream_status(stream) != _OK:
        raise error("Bad compression level")
    return _Compressor(stream)._run(source, Z_FINISH, "while compressing data")


def decompress(data: Any, /, wbits: Any = 15, bufsize: Any = 16384) -> Any:
    source, stream = needed_data(data), rt.inflate_new(_c_int(wbits))
    if as_size(bufsize) < 0:
        raise ValueError("bufsize must be non-negative")
    if rt.stream_status(stream) != _OK:
        _fail(_STREAM_ERROR, "while preparing to decompress data")
    output = rt.buffer_growable(None)
    rt.inflate_run(stream, source, output, -1)
    status = rt.stream_status(stream)
    if status != _STREAM_END:
        _fail(status or _NO_PROGRESS, "while decompressing data", rt.stream_message(stream))
    return new_bytes(output)


def compressobj(
    level: Any = -1,
    method: Any = 8,
    wbits: Any = 15,
    memLevel: Any = 8,
    strategy: Any = 0,
    zdict: Any = rt.OMITTED,
) -> Any:
    stream = rt.deflate_new(_c_int(level), _c_int(wbits), _c_int(memLevel), _c_int(strategy))
    if _c_int(method) != DEFLATED or rt.stream_status(stream) != _OK:
        raise ValueError("Invalid initialization option")
    if zdict is not rt.OMITTED:
        rt.deflate_prime(stream, needed_data(zdict))
        if rt.stream_status(stream) != _OK:
            raise ValueError("Invalid dictionary")
    return _Compressor(stream)


def decompressobj(wbits: Any = 15, zdict: Any = rt.OMITTED) -> Any:
    stream = rt.inflate_new(_c_int(wbits))
    if zdict is not rt.OMITTED and data_of(zdict) is None:
        raise TypeError("zdict argument must support the buffer protocol")
    if rt.stream_status(stream) != _OK:
        raise ValueError("Invalid initialization option")
    made = _Decompressor(stream, None if zdict is rt.OMITTED else zdict)
    if zdict is not rt.OMITTED and rt.index(wbits) < 0:
        made._prime()
    return made


class _Stream:
    """Once it is closed by the last `flush`, it can no longer be used or copied."""

    __slots__ = ("_stream", "_is_closed")
    _stream: Any
    _is_closed: bool

    def _check_copy(self) -> None:
        if self._is_closed:
            raise ValueError("Inconsistent stream state")

    def __copy__(self: Any) -> Any:
        return self.copy()

    def __deepcopy__(self: Any, memo: Any, /) -> Any:
        return self.copy()

    def __reduce__(self) -> Any:
        raise TypeError(f"cannot pickle 'zlib.{rt.type_name(self)}' object")


@final
class _Compressor(_Stream):
    __module__ = "zlib"
    __name__ = "Compress"
    __slots__ = ()

    def __init__(self, stream: int) -> None:
        self._stream, self._is_closed = stream, False

    def _run(self, data: int, mode: int, action: str) -> Any:
        if self._is_closed or not 0 <= mode <= Z_BLOCK:
            _fail(_STREAM_ERROR, action)
        output = rt.buffer_growable(None)
        rt.deflate_run(self._stream, data, output, mode)
        self._is_closed = mode == Z_FINISH
        return new_bytes(output)

    def compress(self, data: Any, /) -> Any:
        return self._run(needed_data(data), Z_NO_FLUSH, "while compressing data")

    def flush(self, mode: Any = 4, /) -> Any:
        how = _c_int(mode)
        return b"" if how == Z_NO_FLUSH else self._run(NO_DATA, how, "while flushing")

    def copy(self) -> Any:
        self._check_copy()
        return _Compressor(rt.deflate_copy(self._stream))


@final
class _Decompressor(_Stream):
    __module__ = "zlib"
    __name__ = "Decompress"
    __slots__ = ("_dictionary", "_unused", "_tail", "_is_at_end")

    def __init__(self, stream: int, dictionary: Any) -> None:
        self._stream, self._dictionary = stream, dictionary
        self._unused = self._tail = b""
        self._is_closed = self._is_at_end = False

    @property
    def unused_data(self) -> Any:
        return self._unused

    @property
    def unconsumed_tail(self) -> Any:
        return self._tail

    @property
    def eof(self) -> bool:
        return self._is_at_end

    def _prime(self) -> None:
        rt.inflate_prime(self._stream, needed_data(self._dictionary))
        if rt.stream_status(self._stream) != _OK:
            _fail(rt.stream_status(self._stream), "while setting zdict")

    def _run(self, data: int, most: int) -> Any:
        output = rt.buffer_growable(None)
        rest = rt.buffer_part(data, rt.inflate_run(self._stream, data, output, most), None)
        status = rt.stream_status(self._stream)
        if status == _NEEDS_DICTIONARY and self._dictionary is not None:
            self._prime()
            return self._run(rest, most)
        self._tail = new_bytes(rest)
        if status == _STREAM_END:
            self._unused, self._tail, self._is_at_end = self._unused + self._tail, b"", True
        return new_bytes(output)

    def decompress(self, data: Any, /, max_length: Any = 0) -> Any:
        source, most = needed_data(data), as_size(max_length)
        if most < 0:
            raise ValueError("max_length must be non-negative")
        if self._is_closed:
            _fail(_STREAM_ERROR, "while decompressing data")
        result = self._run(source, most or -1)
        status = rt.stream_status(self._stream)
        if status != _OK and status != _STREAM_END and status != _NO_PROGRESS:
            _fail(status, "while decompressing data", rt.stream_message(self._stream))
        return result

    def flush(self, length: Any = 16384, /) -> Any:
        if as_size(length) <= 0:
            raise ValueError("length must be greater than zero")
        result = self._run(copy_of(needed_data(self._tail)), -1)
        self._is_closed = self._is_at_end
        return result

    def copy(self) -> Any:
        self._check_copy()
        made = _Decompressor(rt.inflate_copy(self._stream), self._dictionary)
        made._unused, made._tail, made._is_at_end = self._unused, self._tail, self._is_at_end
        return made
