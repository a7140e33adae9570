"""`bytes`."""

from typing import Any, final

from .. import _runtime as rt
from .buffers import NO_DATA, data_of_text, needed_data, new_data, text_of_data
from .byte_string import _ByteString, encoded_source, zeros_or_copy
from .generator_ import _Replayable


class bytes_(_ByteString):
    """bytes(source, encoding, errors): a sequence of ints from 0 to 255 that never changes."""

    __slots__ = ("_hash",)
    _indexed = "byte"
    _out_of_range = "index out of range"

    def __new__(
        cls: Any, source: Any = rt.OMITTED, encoding: Any = rt.OMITTED, errors: Any = rt.OMITTED
    ) -> Any:
        if encoding is not rt.OMITTED or errors is not rt.OMITTED:
            return _new(cls, encoded_source(source, encoding, errors, "bytes"))
        if source is rt.OMITTED:
            return _new(cls, NO_DATA)
        method = rt.special(source, "__bytes__")
        if method is not rt.OMITTED:
            made = source if type(source) is bytes_ else converted(method)
            return made if cls is bytes_ else _new(cls, needed_data(made))
        data = zeros_or_copy(source)
        return _new(cls, new_data(source, "bytes") if data is None else data)

    def _like(self, data: int) -> Any:
        return new_bytes(data)

    def _comparable(self, other: Any) -> Any:
        return needed_data(other) if isinstance(other, bytes_) else None

    def __hash__(self: Any) -> Any:
        if self._hash == -1:
            self._hash = hash(text_of_data(self._data))
        return self._hash

    def __iter__(self: Any) -> Any:
        return _each_byte(self._data)

    def __repr__(self: Any) -> str:
        return "b" + ascii(text_of_data(self._data))

    __str__ = __repr__

    def __bytes__(self: Any) -> Any:
        return self if type(self) is bytes_ else new_bytes(self._data)

    def __getnewargs__(self: Any) -> Any:
        return (new_bytes(self._data),)


@final
class _bytes_iterator_(_Replayable):
    __slots__ = ()


@rt.makes(_bytes_iterator_)
def _each_byte(data: int) -> Any:
    for place in range(rt.buffer_size(data)):
        yield rt.buffer_item(data, place)


def _new(cls: Any, data: int) -> Any:
    made = rt.new_instance(cls)
    made._data = data
    made._hash = -1
    return made


def new_bytes(data: int) -> Any:
    """Nothing may change `data` afterwards."""
    return _new(bytes_, data)


def converted(method: Any) -> Any:
    """What an object's `__bytes__` gives."""
    made = method()
    if not isinstance(made, bytes_):
        raise TypeError(f"__bytes__ returned non-bytes (type {rt.type_name(made)})")
    return made


def _bytes_literal_(text: str) -> Any:
    """The compiler's way to a literal. Each character is one byte."""
    return new_bytes(data_of_text(text))
