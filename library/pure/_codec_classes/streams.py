"""Streams that encode what is written to another, and decode what is read from it."""

from typing import Any

from .bases import Codec


class _Wrapper:
    """What it lacks is the other stream's."""

    stream: Any

    def __getattr__(self, name: str) -> Any:
        return getattr(object.__getattribute__(self, "stream"), name)

    def __enter__(self) -> Any:
        return self

    def __exit__(self, *exception: Any) -> None:
        self.stream.close()

    def __reduce_ex__(self, protocol: Any) -> Any:
        raise TypeError(f"can't serialize {type(self).__name__}")


class StreamWriter(Codec, _Wrapper):
    __module__ = "codecs"

    def __init__(self, stream: Any, errors: Any = "strict") -> None:
        self.stream, self.errors = stream, errors

    def write(self, object: Any) -> None:
        self.stream.write(self.encode(object, self.errors)[0])

    def writelines(self, list: Any) -> None:
        self.write("".join(list))

    def reset(self) -> None:
        pass

    def seek(self, offset: Any, whence: Any = 0) -> None:
        self.stream.seek(offset, whence)
        if offset == 0 and whence == 0:
            self.reset()


class StreamReader(Codec, _Wrapper):
    """`bytebuffer` is still to be decoded, and `charbuffer` to be read."""

    __module__ = "codecs"
    charbuffertype: Any = str

    def __init__(self, stream: Any, errors: Any = "strict") -> None:
        self.stream, self.errors = stream, errors
        self.bytebuffer, self.charbuffer = b"", self.charbuffertype()

    def _decode_more(self, size: int, firstline: Any) -> bool:
        added = self.stream.read() if size < 0 else self.stream.read(size)
        pending = self.bytebuffer + added
        if pending:
            try:
                text, used = self.decode(pending, self.errors)
            except UnicodeDecodeError as fault:
                if not firstline:
                    raise
                # A fault in a later line waits until that line is wanted.
                text, used = self.decode(pending[: fault.start], self.errors)
                if len(text.splitlines()) < 2:
                    raise
            self.bytebuffer = pending[used:]
            self.charbuffer += text
        return bool(added)

    def read(self, size: Any = -1, chars: Any = -1, firstline: Any = False) -> Any:
        wanted = size if chars < 0 else chars
        while not 0 <= wanted <= len(self.charbuffer) and self._decode_more(size, firstline):
            pass
        end = len(self.charbuffer) if wanted < 0 else wanted
        text, self.charbuffer = self.charbuffer[:end], self.charbuffer[end:]
        return text

    def readline(self, size: Any = None, keepends: Any = True) -> Any:
        line, step = self.charbuffertype(), size or 72
        while True:
            piece = self.read(step, firstline=True)
            if piece.endswith("\r" if isinstance(piece, str) else b"\r"):
                piece += self.read(size=1, chars=1)
            line += piece
            if not line:
                return line
            first, bare = line.splitlines(True)[0], line.splitlines()[0]
            if first != bare or not piece or size is not None:
                self.charbuffer = line[len(first) :] + self.charbuffer
                return first if keepends else bare
            step = min(2 * step, 9216)

    def readlines(self, sizehint: Any = None, keepends: Any = True) -> Any:
        return self.read().splitlines(keepends)

    def reset(self) -> None:
        self.bytebuffer, self.charbuffer = b"", self.charbuffertype()

    def seek(self, offset: Any, whence: Any = 0) -> None:
        self.stream.seek(offset, whence)
        self.reset()

    def __iter__(self) -> Any:
        return self

    def __next__(self) -> Any:
        line = self.readline()
        if not line:
            raise StopIteration
        return line


class _TwoWay(_Wrapper):
    def __init__(self, stream: Any, Reader: Any, Writer: Any, errors: Any = "strict") -> None:
        self.stream, self.errors = stream, errors
        self.reader, self.writer = Reader(stream, errors), Writer(stream, errors)

    def __iter__(self) -> Any:
        return self

    def reset(self) -> None:
        self.reader.reset()
        self.writer.reset()

    def seek(self, offset: Any, whence: Any = 0) -> None:
        self.writer.seek(offset, whence)
        self.reader.reset()


class StreamReaderWriter(_TwoWay):
    __module__ = "codecs"
    encoding = "unknown"

    def read(self, size: Any = -1) -> Any:
        return self.reader.read(size)

    def readline(self, size: Any = None) -> Any:
        return self.reader.readline(size)

    def readlines(self, sizehint: Any = None) -> Any:
        return self.reader.readlines(sizehint)

    def __next__(self) -> Any:
        return next(self.reader)

    def write(self, data: Any) -> Any:
        return self.writer.write(data)

    def writelines(self, list: Any) -> Any:
        return self.writer.writelines(list)


class StreamRecoder(_TwoWay):
    """Its user has bytes in one encoding, and its stream in another."""

    __module__ = "codecs"
    data_encoding = file_encoding = "unknown"

    def __init__(
        self,
        stream: Any,
        encode: Any,
        decode: Any,
        Reader: Any,
        Writer: Any,
        errors: Any = "strict",
    ) -> None:
        super().__init__(stream, Reader, Writer, errors)
        self.encode, self.decode = encode, decode

    def read(self, size: Any = -1) -> Any:
        return self.encode(self.reader.read(size), self.errors)[0]

    def readline(self, size: Any = None) -> Any:
        return self.encode(self.reader.readline(size), self.errors)[0]

    def readlines(self, sizehint: Any = None) -> Any:
        return self.read().splitlines(True)

    def __next__(self) -> Any:
        return self.encode(next(self.reader), self.errors)[0]

    def write(self, data: Any) -> Any:
        return self.writer.write(self.decode(data, self.errors)[0])

    def writelines(self, list: Any) -> Any:
        return self.write(b"".join(list))
