"""`memoryview`.

A view that is alive keeps a bytearray from changing its size, but nothing tells us when one is
dropped. So a view pins its owner only while it is surely no temporary: inside `with`, and from its
making until it is used for more than single items. The primitives check every place, so a view
whose owner has shrunk does no harm.
"""

from typing import Any, final

from .. import _runtime as rt
from . import view_items as items
from .buffers import fitting_index, is_index, needed_data, slice_places
from .byte_formats import to_hexadecimal
from .byte_string import _ByteString
from .bytearray_ import bytearray_
from .bytes_ import new_bytes
from .exporter import _Exporter
from .generator_ import _Iterator

_UNPINNED = 0
_PINNED_UNTIL_USED = 1
_PINNED_UNTIL_RELEASED = 2


@final
class memoryview_:
    """memoryview(object): the bytes of another object, seen as items and not copied."""

    __match_kind__ = "sequence"

    # A row is what the first index selects. Only rows can be spaced out: `_step` is the distance
    # between them in bytes. `_owner` is `None` once the view is released.
    __slots__ = (
        "_owner",
        "_offset",
        "_step",
        "_shape",
        "_format",
        "_itemsize",
        "_is_readonly",
        "_pin",
    )

    def __new__(cls, object: Any) -> Any:
        if isinstance(object, memoryview_):
            view = object._copy()
        elif isinstance(object, _ByteString):
            view = _view_of(object, 0, 1, (rt.buffer_size(needed_data(object)),))
            view._format, view._itemsize = "B", 1
            view._is_readonly = not isinstance(object, bytearray_)
        elif isinstance(object, _Exporter):
            source: Any = object
            size = source._itemsize
            view = _view_of(source, 0, size, (rt.buffer_size(source._data) // size,))
            view._format, view._itemsize = source._format.replace("u", "w"), size
            view._is_readonly = False
        else:
            found = rt.type_name(object)
            raise TypeError(f"memoryview: a bytes-like object is required, not '{found}'")
        view._set_pin(_PINNED_UNTIL_USED)
        return view

    def _set_pin(self: Any, pin: int) -> None:
        if isinstance(self._owner, (bytearray_, _Exporter)):
            owner: Any = self._owner
            owner._pins += (pin != _UNPINNED) - (self._pin != _UNPINNED)
        self._pin = pin

    def _held(self: Any) -> Any:
        """The owner of the bytes, for a use that may be the only one of a temporary."""
        if self._pin == _PINNED_UNTIL_USED:
            self._set_pin(_UNPINNED)
        return self._unreleased()

    def _unreleased(self: Any) -> Any:
        owner = self._owner
        if owner is None:
            raise ValueError("operation forbidden on released memoryview object")
        return owner

    def _derived(self: Any, offset: int, step: int, shape: Any) -> Any:
        view = _view_of(self._held(), offset, step, shape)
        view._format, view._itemsize = self._format, self._itemsize
        view._is_readonly = self._is_readonly
        return view

    def _copy(self: Any) -> Any:
        return self._derived(self._offset, self._step, self._shape)

    def _row_count(self: Any) -> Any:
        self._held()
        return self._shape[0] if self._shape else 1

    def _row_size(self: Any) -> Any:
        return _size_of(self._shape[1:], self._itemsize)

    def _offsets(self: Any, order: str) -> Any:
        """Where each item starts."""
        offsets = [self._offset]
        dimensions = list(zip(self._shape, self.strides))
        for length, stride in dimensions[::-1] if order == "F" else dimensions:
            offsets = [offset + index * stride for offset in offsets for index in range(length)]
        return offsets

    def _gathered(self: Any, order: str) -> Any:
        """A new buffer with its items."""
        data = self._held()._data
        if self.f_contiguous if order == "F" else self.c_contiguous:
            return rt.buffer_part(data, self._offset, self._offset + self.nbytes)
        gathered = rt.buffer_growable(None)
        for offset in self._offsets(order):
            rt.buffer_extend(gathered, rt.buffer_part(data, offset, offset + self._itemsize))
        return gathered

    def _item_at(self: Any, offset: int) -> Any:
        return items.unpack(self._unreleased()._data, offset, self._itemsize, self._format[-1])

    def _offset_of(self: Any, key: Any) -> Any:
        if not isinstance(key, tuple):
            if not is_index(key):
                raise TypeError("memoryview: invalid slice key")
            if len(self._shape) != 1:
                self._fail_partial(1)
            return self._offset + _place(key, self._shape[0], 1) * self._step
        if not all(is_index(index) for index in key):
            if all(isinstance(index, slice) for index in key):
                raise NotImplementedError("multi-dimensional slicing is not implemented")
            raise TypeError("memoryview: invalid slice key")
        if len(key) < len(self._shape):
            raise NotImplementedError("sub-views are not implemented")
        if len(key) > len(self._shape):
            self._fail_partial(len(key))
        offset = self._offset
        for dimension, stride in enumerate(self.strides):
            offset += _place(key[dimension], self._shape[dimension], dimension + 1) * stride
        return offset

    def _fail_partial(self: Any, count: int) -> None:
        dimensions = len(self._shape)
        if dimensions == 0:
            raise TypeError("invalid indexing of 0-dim memory")
        if count < dimensions:
            raise NotImplementedError("multi-dimensional sub-views are not implemented")
        raise TypeError(f"cannot index {dimensions}-dimension view with {count}-element tuple")

    def _sliced(self: Any, key: Any) -> Any:
        if not self._shape:
            self._fail_partial(1)
        start, step, count = slice_places(key, self._shape[0])
        offset = self._offset + start * self._step if count else self._offset
        return self._derived(offset, step * self._step, (count,) + self._shape[1:])

    def __len__(self) -> Any:
        return self._row_count()

    def __getitem__(self: Any, key: Any, /) -> Any:
        self._unreleased()
        if isinstance(key, slice):
            return self._sliced(key)
        if key is ... and not self._shape:
            return self
        return self._item_at(self._offset_of(key))

    def _check_writable(self: Any) -> None:
        self._unreleased()
        if self._is_readonly:
            raise TypeError("cannot modify read-only memory")

    def __setitem__(self: Any, key: Any, value: Any, /) -> None:
        self._check_writable()
        if isinstance(key, slice):
            self._assign_slice(key, value)
        else:
            offset = self._offset_of(() if key is ... and not self._shape else key)
            packed = items.pack(value, self._itemsize, self._format[-1])
            rt.buffer_scatter(self._unreleased()._data, offset, 1, packed)

    def _assign_slice(self: Any, key: Any, value: Any) -> None:
        if len(self._shape) > 1:
            raise NotImplementedError(
                "memoryview slice assignments are currently restricted to ndim = 1"
            )
        data = rt.buffer_part(needed_data(value), None, None)
        source: Any = memoryview_(value).toreadonly() if isinstance(value, _Exporter) else value
        is_view = isinstance(source, memoryview_)
        code, shape = (source._format[-1], source._shape) if is_view else ("B", (len(value),))
        with self._sliced(key) as target:
            if code != self._format[-1] or shape != target._shape:
                raise ValueError(
                    "memoryview assignment: lvalue and rvalue have different structures"
                )
            for byte in range(self._itemsize):
                column = rt.buffer_gather(data, byte, self._itemsize, shape[0])
                rt.buffer_scatter(self._owner._data, target._offset + byte, target._step, column)

    def __delitem__(self, key: Any, /) -> None:
        self._check_writable()
        raise TypeError("cannot delete memory")

    def __iter__(self: Any) -> Any:
        self._held()
        if len(self._shape) != 1:
            self._fail_partial(1)
        return _each_item(self)

    def __eq__(self: Any, other: Any, /) -> Any:
        view: Any = other
        if self._owner is None or isinstance(other, memoryview_) and view._owner is None:
            return self is other
        if isinstance(other, memoryview_):
            return self.shape == view.shape and self.tolist() == view.tolist()
        if not isinstance(other, (_ByteString, _Exporter)):
            return NotImplemented
        if self._format == "B" and isinstance(other, _ByteString):
            return self.ndim == 1 and rt.buffer_equal(self._gathered("C"), view._data)
        with memoryview_(other) as view:
            return self == view

    def __ne__(self, other: Any, /) -> Any:
        is_equal = self.__eq__(other)
        return is_equal if is_equal is NotImplemented else not is_equal

    def __hash__(self: Any) -> int:
        owner = self._held()
        if not self._is_readonly:
            raise ValueError("cannot hash writable memoryview object")
        if self._format[-1] not in "Bbc":
            raise ValueError("memoryview: hashing is restricted to formats 'B', 'b' or 'c'")
        hash(owner)
        return hash(self.tobytes())

    def __repr__(self: Any) -> str:
        return f"<{'released ' if self._owner is None else ''}memory at {id(self):#x}>"

    def __enter__(self) -> Any:
        self._unreleased()
        self._set_pin(_PINNED_UNTIL_RELEASED)
        return self

    def __exit__(self, /, *args: Any) -> None:
        self.release()

    def release(self: Any) -> None:
        self._set_pin(_UNPINNED)
        self._owner = None

    @property
    def obj(self) -> Any:
        return self._held()

    @property
    def format(self: Any) -> Any:
        self._held()
        return self._format

    @property
    def itemsize(self: Any) -> Any:
        self._held()
        return self._itemsize

    @property
    def readonly(self: Any) -> Any:
        self._held()
        return self._is_readonly

    @property
    def shape(self: Any) -> Any:
        self._held()
        return self._shape

    @property
    def ndim(self) -> int:
        return len(self.shape)

    @property
    def nbytes(self: Any) -> int:
        return _size_of(self.shape, self._itemsize)

    @property
    def strides(self: Any) -> Any:
        return tuple(
            _size_of(self._shape[dimension + 1 :], self._itemsize) if dimension else self._step
            for dimension in range(self.ndim)
        )

    @property
    def suboffsets(self) -> Any:
        self._held()
        return ()

    @property
    def c_contiguous(self: Any) -> Any:
        return self._row_count() == 1 or self._step == self._row_size()

    @property
    def f_contiguous(self: Any) -> Any:
        return self.c_contiguous and sum(length > 1 for length in self._shape) <= 1

    @property
    def contiguous(self) -> Any:
        return self.c_contiguous

    def toreadonly(self) -> Any:
        view = self._copy()
        view._is_readonly = True
        return view

    def tobytes(self, order: Any = None) -> Any:
        if order is not None and not isinstance(order, str):
            found = rt.type_name(order)
            raise TypeError(f"tobytes() argument 'order' must be str or None, not {found}")
        if order not in (None, "C", "F", "A"):
            raise ValueError("order must be 'C', 'F' or 'A'")
        return new_bytes(self._gathered("F" if order == "F" else "C"))

    def hex(self, sep: Any = rt.OMITTED, bytes_per_sep: Any = 1) -> Any:
        return to_hexadecimal(self._gathered("C"), sep, bytes_per_sep)

    def tolist(self: Any) -> Any:
        rows: Any = [self._item_at(offset) for offset in self._offsets("C")]
        for length in self._shape[:0:-1]:
            rows = [rows[start : start + length] for start in range(0, len(rows), length)]
        return rows if self._shape else rows[0]

    def cast(self: Any, format: Any, shape: Any = rt.OMITTED) -> Any:
        if not isinstance(format, str):
            raise TypeError(f"cast() argument 'format' must be str, not {rt.type_name(format)}")
        if not self.c_contiguous:
            raise TypeError("memoryview: casts are restricted to C-contiguous views")
        if (shape is not rt.OMITTED or self.ndim != 1) and self.nbytes == 0:
            raise TypeError("memoryview: cannot cast view with zeros in shape or strides")
        if shape is not rt.OMITTED:
            _check_shape(shape, self.ndim)
        itemsize = items.size_of(format)
        if format[-1] not in "Bbc" and self._format[-1] not in "Bbc":
            raise TypeError("memoryview: cannot cast between two non-byte formats")
        if self.nbytes % itemsize:
            raise TypeError("memoryview: length is not a multiple of itemsize")
        lengths = (self.nbytes // itemsize,) if shape is rt.OMITTED else _lengths(shape)
        if _size_of(lengths, itemsize) != self.nbytes:
            raise TypeError("memoryview: product(shape) * itemsize != buffer size")
        view = self._derived(self._offset, _size_of(lengths[1:], itemsize), lengths)
        view._format, view._itemsize = rt.plain(format), itemsize
        return view


@final
class _memory_iterator_(_Iterator):
    __slots__ = ()


@rt.makes(_memory_iterator_)
def _each_item(view: Any) -> Any:
    for index in range(view._shape[0]):
        yield view._item_at(view._offset + index * view._step)


def _view_of(owner: Any, offset: int, step: int, shape: Any) -> Any:
    view = rt.new_instance(memoryview_)
    view._owner, view._offset, view._step, view._shape = owner, offset, step, shape
    view._pin = _UNPINNED
    return view


def _size_of(shape: Any, itemsize: int) -> int:
    for length in shape:
        itemsize *= length
    return itemsize


def _place(key: Any, length: int, dimension: int) -> Any:
    index = fitting_index(key, IndexError)
    if not -length <= index < length:
        raise IndexError(f"index out of bounds on dimension {dimension}")
    return index + length if index < 0 else index


def _check_shape(shape: Any, old_dimensions: int) -> None:
    if not isinstance(shape, (list, tuple)):
        raise TypeError("shape must be a list or a tuple")
    if len(shape) > 64:
        raise ValueError("memoryview: number of dimensions must not exceed 64")
    if old_dimensions != 1 and len(shape) != 1:
        raise TypeError("memoryview: cast must be 1D -> ND or ND -> 1D")


def _lengths(shape: Any) -> Any:
    for length in shape:
        if not isinstance(length, int):
            raise TypeError("memoryview.cast(): elements of shape must be integers")
        if length <= 0:
            raise ValueError("memoryview.cast(): elements of shape must be integers > 0")
    return tuple(rt.index(length) for length in shape)
