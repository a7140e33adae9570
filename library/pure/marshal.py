"""CPython's format for plain values. Compiled code has no bytecode to save."""

from __future__ import annotations

import io
import struct

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

version = 4

_SINGLETONS = {"N": None, "F": False, "T": True, "S": StopIteration, ".": ...}
_CONTAINERS: dict[type, str] = {tuple: "(", list: "[", dict: "{", set: "<", frozenset: ">"}
# The bit of a tag which says that later parts may refer to the value.
_NUMBERED = 0x80
_DIGIT_BITS = 15
_DEEPEST = 2000
_END = object()


class _Writer:
    def __init__(self, edition: int) -> None:
        self.output = bytearray()
        self.edition = edition
        self.numbers: dict[int, int] = {}

    def write(self, value: Any, depth: int) -> None:
        if depth > _DEEPEST:
            raise ValueError("object too deeply nested to marshal")
        for tag, singleton in _SINGLETONS.items():
            if value is singleton:
                self.output.append(ord(tag))
                return
        if id(value) in self.numbers:
            self.output += b"r" + _word(self.numbers[id(value)])
            return
        tag, head = self.start_of(value)
        if self.edition >= 3:
            self.numbers[id(value)] = len(self.numbers)
        self.output.append(ord(tag) | _NUMBERED * (self.edition >= 3))
        self.output += head
        if type(value) is dict:
            for key, item in value.items():
                self.write(key, depth + 1)
                self.write(item, depth + 1)
            self.output += b"0"
        elif type(value) in _CONTAINERS:
            is_set = isinstance(value, (set, frozenset))
            for item in sorted(value, key=dumps) if is_set else value:
                self.write(item, depth + 1)

    def start_of(self, value: Any) -> tuple[str, bytes]:
        """Its tag, and all that follows but the items of a container."""
        kind = type(value)
        if kind is int:
            return ("i", _word(value)) if -(2**31) <= value < 2**31 else ("l", _digits(value))
        if kind is float or kind is complex:
            parts = [value] if kind is float else [value.real, value.imag]
            if self.edition >= 2:
                return "gy"[kind is complex], b"".join([struct.pack("<d", it) for it in parts])
            texts = [f"{it:.17g}".encode() for it in parts]
            return "fx"[kind is complex], b"".join([bytes([len(it)]) + it for it in texts])
        if kind is str:
            data = value.encode("utf-8", "surrogatepass")
            if self.edition < 4 or not value.isascii():
                return "u", _sized(data)
            return ("z", bytes([len(data)]) + data) if len(data) < 256 else ("a", _sized(data))
        if kind is tuple and len(value) < 256 and self.edition >= 4:
            return ")", bytes([len(value)])
        if kind in _CONTAINERS:
            return _CONTAINERS[kind], b"" if kind is dict else _word(len(value))
        try:
            return "s", _sized(bytes(memoryview(value)))
        except TypeError:
            raise ValueError("unmarshallable object") from None


def _word(number: int) -> bytes:
    return number.to_bytes(4, "little", signed=True)


def _sized(data: bytes) -> bytes:
    return _word(len(data)) + data


def _digits(number: int) -> bytes:
    size, shifts = abs(number), range(0, number.bit_length(), _DIGIT_BITS)
    digits = [(size >> shift & 0x7FFF).to_bytes(2, "little") for shift in shifts]
    return _word(len(digits) if number > 0 else -len(digits)) + b"".join(digits)


class _Reader:
    def __init__(self, file: Any) -> None:
        self.file = file
        self.numbered: list[Any] = []

    def take(self, size: int) -> Any:
        if size < 0:
            raise ValueError("bad marshal data (size out of range)")
        data = self.file.read(size)
        if len(data) < size:
            raise EOFError("marshal data too short")
        return data

    def word(self) -> int:
        return int.from_bytes(self.take(4), "little", signed=True)

    def value(self, depth: int) -> Any:
        value = self.value_or_end(depth)
        if value is _END:
            raise TypeError("NULL object in marshal data for object")
        return value

    def value_or_end(self, depth: int) -> Any:
        first = self.file.read(1)
        if not isinstance(first, bytes):
            raise TypeError(f"file.read() returned not bytes but {type(first).__name__}")
        if not first:
            raise EOFError("EOF read where object expected")
        if depth > _DEEPEST:
            raise ValueError("recursion limit exceeded")
        tag = chr(first[0] & ~_NUMBERED)
        if tag in _SINGLETONS or tag == "0":
            return _SINGLETONS.get(tag, _END)
        if tag == "r":
            number = self.word()
            if not 0 <= number < len(self.numbered) or self.numbered[number] is _END:
                raise ValueError("bad marshal data (invalid reference)")
            return self.numbered[number]
        # A list or a dict exists before its items, which may refer to it.
        value: Any = [] if tag == "[" else {} if tag == "{" else _END
        places = self.numbered if first[0] & _NUMBERED else []
        number = len(places)
        places.append(value)
        if tag == "{":
            while (key := self.value_or_end(depth + 1)) is not _END:
                value[key] = self.value(depth + 1)
        elif tag == "[":
            value += self.items(self.word(), depth)
        else:
            value = places[number] = self.finished(tag, depth)
        return value

    def items(self, count: int, depth: int) -> list[Any]:
        if count < 0:
            raise ValueError("bad marshal data (size out of range)")
        return [self.value(depth + 1) for _ in range(count)]

    def finished(self, tag: str, depth: int) -> Any:
        if tag == "i":
            return self.word()
        if tag == "l":
            count = self.word()
            digits = enumerate(struct.iter_unpack("<H", self.take(2 * abs(count))))
            size = sum([digit << _DIGIT_BITS * place for place, (digit,) in digits])
            return size if count > 0 else -size
        if tag in "gf":
            return self.real(tag == "g")
        if tag in "yx":
            return complex(self.real(tag == "y"), self.real(tag == "y"))
        if tag not in "sutaAzZ()<>":
            what = "code cannot be loaded" if tag == "c" else "unknown type code"
            raise ValueError(f"bad marshal data ({what})")
        size = self.take(1)[0] if tag in "zZ)" else self.word()
        if tag in "()<>":
            return (set if tag == "<" else frozenset if tag == ">" else tuple)(
                self.items(size, depth)
            )
        data = self.take(size)
        return data if tag == "s" else data.decode("utf-8", "surrogatepass")

    def real(self, is_binary: bool) -> Any:
        if is_binary:
            return struct.unpack("<d", self.take(8))[0]
        return float(self.take(self.take(1)[0]))


def dumps(value: Any, version: int = version, /) -> bytes:
    writer = _Writer(version)
    writer.write(value, 1)
    return bytes(writer.output)


def dump(value: Any, file: Any, version: int = version, /) -> Any:
    return file.write(dumps(value, version))


def load(file: Any, /) -> Any:
    return _Reader(file).value(1)


def loads(data: Any, /) -> Any:
    return load(io.BytesIO(memoryview(data)))
