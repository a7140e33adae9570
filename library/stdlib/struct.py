"""`struct`: values to and from the bytes of C's types."""

from typing import Any, final

from .. import _runtime as rt
from ..builtins.buffers import fitting_index, needed_data, text_of_data
from ..builtins.bytes_ import new_bytes
from ..builtins.exporter import _Exporter
from ..builtins.sequences import as_size
from ._packing import Layout
from ._packing import error as error

_layouts: dict[str, Layout] = {}
_MOST_LAYOUTS = 256


def calcsize(format: Any, /) -> int:
    return _layout_of(format)._size


def pack(format: Any, /, *values: Any) -> Any:
    return _pack(_layout_of(format), values)


def pack_into(format: Any, buffer: Any = rt.OMITTED, offset: Any = rt.OMITTED, /, *v: Any) -> None:
    _pack_into(_layout_of(format), buffer, offset, v)


def unpack(format: Any, buffer: Any, /) -> Any:
    return _unpack(_layout_of(format), buffer)


def unpack_from(format: Any, /, buffer: Any, offset: Any = 0) -> Any:
    return _unpack_from(_layout_of(format), buffer, offset)


def iter_unpack(format: Any, buffer: Any, /) -> Any:
    return _Records(_layout_of(format), buffer)


class Struct:
    """Struct(format): a format that is read once and used many times."""

    __module__ = "_struct"
    __slots__ = ("_layout",)

    def __init__(self, format: Any) -> None:
        self._layout = _layout_of(format)

    @property
    def format(self) -> str:
        return self._layout._text

    @property
    def size(self) -> int:
        return self._layout._size

    def pack(self, /, *values: Any) -> Any:
        return _pack(self._layout, values)

    def pack_into(self, buffer: Any = rt.OMITTED, offset: Any = rt.OMITTED, /, *v: Any) -> None:
        _pack_into(self._layout, buffer, offset, v)

    def unpack(self, buffer: Any, /) -> Any:
        return _unpack(self._layout, buffer)

    def unpack_from(self, buffer: Any, offset: Any = 0) -> Any:
        return _unpack_from(self._layout, buffer, offset)

    def iter_unpack(self, buffer: Any, /) -> Any:
        return _Records(self._layout, buffer)

    def __reduce__(self) -> Any:
        raise TypeError("cannot pickle '_struct.Struct' object")


@final
class _Records:
    __module__ = "_struct"
    __name__ = "unpack_iterator"
    __slots__ = ("_layout", "_data", "_place", "_left")

    def __init__(self, layout: Layout, buffer: Any) -> None:
        if layout._size == 0:
            raise error("cannot iteratively unpack with a struct of length 0")
        self._layout = layout
        self._data = _data_behind(buffer)
        self._place = _start_of(buffer)
        self._left, excess = divmod(_size_of(buffer), layout._size)
        if excess:
            raise error(
                f"iterative unpacking requires a buffer of a multiple of {layout._size} bytes"
            )

    def __iter__(self) -> Any:
        return self

    def __next__(self) -> Any:
        if self._left == 0:
            raise StopIteration
        record = self._layout._read(self._data, self._place)
        self._place += self._layout._size
        self._left -= 1
        return record

    def __length_hint__(self) -> Any:
        return self._left


def _layout_of(format: Any) -> Layout:
    if isinstance(format, str):
        text = rt.plain(format)
    elif isinstance(format, bytes):
        text = text_of_data(needed_data(format))
    else:
        found = rt.type_name(format)
        raise TypeError(f"Struct() argument 1 must be a str or bytes object, not {found}")
    layout = _layouts.get(text)
    if layout is None:
        if isinstance(format, str) and not text.isascii():
            text.encode("ascii")
        if len(_layouts) == _MOST_LAYOUTS:
            _layouts.clear()
        layout = _layouts[text] = Layout(text)
    return layout


def _data_behind(buffer: Any) -> Any:
    """The buffer that holds the bytes of an object, which for a view is not a copy."""
    source: Any = buffer
    if not isinstance(buffer, memoryview):
        return needed_data(buffer)
    if not buffer.c_contiguous:
        raise BufferError("memoryview: underlying buffer is not C-contiguous")
    return source.obj._data


def _start_of(buffer: Any) -> Any:
    view: Any = buffer
    return view._offset if isinstance(buffer, memoryview) else 0


def _size_of(buffer: Any) -> Any:
    return buffer.nbytes if isinstance(buffer, memoryview) else rt.buffer_size(_data_behind(buffer))


def _pack(layout: Layout, values: Any) -> Any:
    if len(values) != layout._count:
        raise error(f"pack expected {layout._count} items for packing (got {len(values)})")
    data = rt.buffer_of_zeros(layout._size)
    layout._write(data, 0, values)
    return new_bytes(data)


def _is_writable(buffer: Any) -> bool:
    if isinstance(buffer, memoryview):
        return not buffer.readonly and buffer.c_contiguous
    return isinstance(buffer, (bytearray, _Exporter))


def _pack_into(layout: Layout, buffer: Any, offset: Any, values: Any) -> None:
    if offset is rt.OMITTED:
        raise error(f"pack_into expected {'buffer' if buffer is rt.OMITTED else 'offset'} argument")
    if len(values) != layout._count:
        raise error(f"pack_into expected {layout._count} items for packing (got {len(values)})")
    if not _is_writable(buffer):
        found = "None" if buffer is None else rt.type_name(buffer)
        raise TypeError(f"argument must be read-write bytes-like object, not {found}")
    place, size, room = fitting_index(offset, IndexError), layout._size, _size_of(buffer)
    if -size < place < 0:
        raise error(f"no space to pack {size} bytes at offset {place}")
    start = _start_of(buffer) + _checked_place(place, size, room, "pack_into", "packing")
    data = _data_behind(buffer)
    rt.buffer_scatter(data, start, 1, rt.buffer_of_zeros(size))
    layout._write(data, start, values)


def _unpack(layout: Layout, buffer: Any) -> Any:
    data = _data_behind(buffer)
    if _size_of(buffer) != layout._size:
        raise error(f"unpack requires a buffer of {layout._size} bytes")
    return layout._read(data, _start_of(buffer))


def _unpack_from(layout: Layout, buffer: Any, offset: Any) -> Any:
    data = _data_behind(buffer)
    place, size = as_size(offset), layout._size
    if -size < place < 0:
        raise error(f"not enough data to unpack {size} bytes at offset {place}")
    place = _checked_place(place, size, _size_of(buffer), "unpack_from", "unpacking")
    return layout._read(data, _start_of(buffer) + place)


def _checked_place(offset: int, size: int, room: int, function: str, action: str) -> int:
    place = offset + room if offset < 0 else offset
    if place < 0:
        raise error(f"offset {offset} out of range for {room}-byte buffer")
    if place + size > room:
        raise error(
            f"{function} requires a buffer of at least {place + size} bytes for {action} "
            f"{size} bytes at offset {place} (actual buffer size is {room})"
        )
    return place
