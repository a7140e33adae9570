"""`bytearray`."""

from typing import Any, final

from .. import _runtime as rt
from .buffers import (
    NO_DATA,
    append_each,
    byte_of,
    check_convertible,
    copy_of,
    data_of,
    fitting_index,
    is_iterable,
    new_data,
    reverse_of,
    slice_places,
    text_of_data,
)
from .byte_string import (
    _ByteString,
    cannot_concatenate,
    encoded_source,
    repetitions,
    zeros_or_copy,
)
from .generator_ import _Replayable
from .sequences import as_size


class bytearray_(_ByteString):
    """bytearray(source, encoding, errors): a sequence of ints from 0 to 255 that may change."""

    # The number of memoryviews that keep it from changing its size.
    __slots__ = ("_pins",)
    __hash__ = None  # type: ignore[assignment]
    _indexed = "bytearray"
    _out_of_range = "bytearray index out of range"

    def __new__(cls, /, *args: Any, **kwargs: Any) -> Any:
        return _new(cls, None)

    def __init__(
        self: Any, source: Any = rt.OMITTED, encoding: Any = rt.OMITTED, errors: Any = rt.OMITTED
    ) -> None:
        self._splice(0, rt.buffer_size(self._data), NO_DATA)
        if encoding is not rt.OMITTED or errors is not rt.OMITTED:
            self._extend(encoded_source(source, encoding, errors, "bytearray"))
        elif source is not rt.OMITTED:
            data = zeros_or_copy(source)
            if data is None:
                check_convertible(source, "bytearray")
                append_each(self._data, source, "byte")
            else:
                self._extend(data)

    def _like(self, data: int) -> Any:
        return _new(bytearray_, data)

    def _comparable(self, other: Any) -> Any:
        return data_of(other)

    def _check_resizable(self: Any) -> None:
        if self._pins > 0:
            raise BufferError("Existing exports of data: object cannot be re-sized")

    def _splice(self: Any, start: int, end: int, data: int) -> None:
        if end - start != rt.buffer_size(data):
            self._check_resizable()
        rt.buffer_splice(self._data, start, end, data)

    def _extend(self: Any, data: int) -> None:
        if self._pins > 0 and rt.buffer_size(data) > 0:
            self._check_resizable()
        rt.buffer_extend(self._data, data)

    def _place(self: Any, index: int, message: str) -> Any:
        if rt.buffer_item(self._data, index) < 0:
            raise IndexError(message)
        return index + rt.buffer_size(self._data) if index < 0 else index

    def __setitem__(self: Any, key: Any, value: Any, /) -> None:
        if isinstance(key, slice):
            self._set_slice(key, _assigned(value))
            return
        index = self._index(key)
        if not rt.buffer_store(self._data, index, byte_of(value)):
            self._fail_index(index)

    def __delitem__(self: Any, key: Any, /) -> None:
        if isinstance(key, slice):
            self._set_slice(key, NO_DATA)
        else:
            place = self._place(fitting_index(self._index(key), IndexError), self._out_of_range)
            self._splice(place, place + 1, NO_DATA)

    def _set_slice(self: Any, key: Any, data: int) -> None:
        start, step, count = slice_places(key, rt.buffer_size(self._data))
        size = rt.buffer_size(data)
        if step == 1:
            self._splice(start, start + count, data)
        elif size == count:
            rt.buffer_scatter(self._data, start, step, data)
        elif size == 0:
            self._remove_spaced(min(start, start + (count - 1) * step), abs(step), count)
        else:
            raise ValueError(
                f"attempt to assign bytes of size {size} to extended slice of size {count}"
            )

    def _remove_spaced(self: Any, first: int, step: int, count: int) -> None:
        last = first + (count - 1) * step
        kept = rt.buffer_growable(None)
        for place in range(first, last, step):
            rt.buffer_extend(kept, rt.buffer_part(self._data, place + 1, place + step))
        self._splice(first, last + 1, kept)

    def __iadd__(self: Any, other: Any, /) -> Any:
        data = data_of(other)
        if data is None:
            raise cannot_concatenate(self, other)
        self._extend(data)
        return self

    def __imul__(self: Any, count: Any, /) -> Any:
        repeated = rt.buffer_repeat(self._data, repetitions(count))
        self._splice(0, rt.buffer_size(self._data), repeated)
        return self

    def __iter__(self: Any) -> Any:
        return _each_byte(self._data)

    def __repr__(self: Any) -> str:
        quoted = ascii(text_of_data(self._data))
        if quoted[0] == '"':
            quoted = quoted.replace("'", "\\'")
        return f"{rt.type_name(self)}(b{quoted})"

    __str__ = __repr__

    def __alloc__(self: Any) -> Any:
        capacity = rt.buffer_capacity(self._data)
        return capacity + 1 if capacity else 0

    def __sizeof__(self) -> Any:
        return 56 + bytearray_.__alloc__(self)

    def __reduce__(self) -> Any:
        return bytearray_.__reduce_ex__(self, 2)

    def __reduce_ex__(self: Any, proto: Any = 0, /) -> Any:
        if rt.buffer_size(self._data) == 0:
            arguments: Any = ()
        elif rt.index(proto) < 3:
            arguments = (text_of_data(self._data), "latin-1")
        else:
            arguments = (bytes(self),)
        return type(self), arguments, None if type(self) is bytearray_ else self.__getstate__()

    def append(self: Any, item: Any, /) -> None:
        byte = byte_of(item)
        self._check_resizable()
        rt.buffer_append(self._data, byte)

    def extend(self: Any, iterable_of_ints: Any, /) -> None:
        data = data_of(iterable_of_ints)
        if data is None:
            if not is_iterable(iterable_of_ints):
                raise TypeError(f"can't extend bytearray with {rt.type_name(iterable_of_ints)}")
            data = append_each(rt.buffer_growable(None), iterable_of_ints, "byte")
        self._extend(data)

    def insert(self: Any, index: Any, item: Any, /) -> None:
        place, data = as_size(index), rt.buffer_of_int(byte_of(item), 1)
        size = rt.buffer_size(self._data)
        place = max(place + size, 0) if place < 0 else min(place, size)
        self._splice(place, place, data)

    def pop(self: Any, index: Any = -1, /) -> Any:
        index = as_size(index)
        if rt.buffer_size(self._data) == 0:
            raise IndexError("pop from empty bytearray")
        place = self._place(index, "pop index out of range")
        byte = rt.buffer_item(self._data, place)
        self._splice(place, place + 1, NO_DATA)
        return byte

    def remove(self: Any, value: Any, /) -> None:
        place = rt.buffer_find(self._data, rt.buffer_of_int(byte_of(value), 1), None, None)
        if place < 0:
            raise ValueError("value not found in bytearray")
        self._splice(place, place + 1, NO_DATA)

    def clear(self: Any) -> None:
        self._splice(0, rt.buffer_size(self._data), NO_DATA)

    def reverse(self: Any) -> None:
        self._splice(0, rt.buffer_size(self._data), reverse_of(self._data))

    def copy(self: Any) -> Any:
        return _new(bytearray_, copy_of(self._data))


@final
class _bytearray_iterator_(_Replayable):
    __slots__ = ()


@rt.makes(_bytearray_iterator_)
def _each_byte(data: int) -> Any:
    place = 0
    while (byte := rt.buffer_item(data, place)) >= 0:
        yield byte
        place += 1


def _new(cls: Any, data: Any) -> Any:
    made = rt.new_instance(cls)
    made._data = rt.buffer_growable(data)
    made._pins = 0
    return made


def _assigned(value: Any) -> Any:
    if isinstance(value, (str, int, float, complex)):
        raise TypeError("can assign only bytes, buffers, or iterables of ints in range(0, 256)")
    return new_data(value, "bytearray")
