"""`_bz2`. The runtime's streams do the work, and say by bzip2's codes how it went."""

from typing import Any, final

from .. import _runtime as rt
from ..builtins.buffers import NO_DATA, needed_data
from ..builtins.bytes_ import new_bytes
from ..builtins.sequences import as_size
from ._kernel import c_int

_RUN = 0
_FINISH = 2
_STREAM_END = 4


@final
class BZ2Compressor:
    __module__ = "_bz2"
    __slots__ = ("_stream", "_is_flushed")

    def __init__(self, compresslevel: Any = 9, /) -> None:
        level = c_int(compresslevel)
        if not 1 <= level <= 9:
            raise ValueError("compresslevel must be between 1 and 9")
        self._stream, self._is_flushed = rt.bzip_new(level), False

    def _run(self, data: int, action: int) -> Any:
        output = rt.buffer_growable(None)
        rt.bzip_run(self._stream, data, output, action)
        return new_bytes(output)

    def compress(self, data: Any, /) -> Any:
        source = needed_data(data)
        if self._is_flushed:
            raise ValueError("Compressor has been flushed")
        return self._run(source, _RUN)

    def flush(self) -> Any:
        if self._is_flushed:
            raise ValueError("Repeated call to flush()")
        self._is_flushed = True
        return self._run(NO_DATA, _FINISH)

    def __reduce__(self) -> Any:
        raise TypeError("cannot pickle '_bz2.BZ2Compressor' object")


@final
class BZ2Decompressor:
    __module__ = "_bz2"
    __slots__ = ("_stream", "_rest", "_needs_input")

    def __init__(self) -> None:
        self._stream, self._rest, self._needs_input = rt.bunzip_new(), b"", True

    @property
    def eof(self) -> Any:
        return rt.bunzip_status(self._stream) == _STREAM_END

    @property
    def needs_input(self) -> bool:
        return self._needs_input

    @property
    def unused_data(self) -> Any:
        return self._rest if self.eof else b""

    def decompress(self, data: Any, max_length: Any = -1) -> Any:
        source = needed_data(self._rest + new_bytes(needed_data(data)))
        most = max(as_size(max_length), -1)
        if self.eof:
            raise EOFError("End of stream already reached")
        output = rt.buffer_growable(None)
        if rt.bunzip_status(self._stream) >= 0:
            used = rt.bunzip_run(self._stream, source, output, most)
            self._rest = new_bytes(rt.buffer_part(source, used, None))
        if rt.bunzip_status(self._stream) < 0:
            raise OSError("Invalid data stream")
        result = new_bytes(output)
        self._needs_input = not (self.eof or self._rest or len(result) == most)
        return result

    def __reduce__(self) -> Any:
        raise TypeError("cannot pickle '_bz2.BZ2Decompressor' object")
