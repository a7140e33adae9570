"""`array`: sequences of numbers or characters, held as the bytes of C's types."""

from typing import Any, NoReturn, final

from .. import _runtime as rt
from ..builtins.buffers import NO_DATA, fitting_index, needed_data, slice_places
from ..builtins.byte_string import _cannot_repeat, _reflected, repetitions
from ..builtins.bytes_ import new_bytes
from ..builtins.exporter import _Exporter
from ..builtins.generator_ import _Replayable
from ..builtins.sequences import as_size, check_keywords, is_index
from . import _array_items as items

typecodes = "bBuhHiIlLqQfd"


class array(_Exporter):
    """array(typecode, initializer): a sequence whose items all have one of C's types."""

    __slots__ = ("_is_signed", "_is_real", "_is_text")
    __match_kind__ = "sequence"
    __hash__ = None  # type: ignore[assignment]

    def __new__(cls, typecode: Any, initializer: Any = rt.OMITTED, /, **named: Any) -> Any:
        check_keywords(cls, "array.array", named)
        if not isinstance(typecode, str) or len(typecode) != 1:
            found = "None" if typecode is None else rt.type_name(typecode)
            raise TypeError(f"array() argument 1 must be a unicode character, not {found}")
        code = rt.plain(typecode)
        if isinstance(initializer, str) and code != "u":
            raise TypeError(f"cannot use a str to initialize an array with typecode '{code}'")
        if isinstance(initializer, array) and initializer.typecode == "u" and code != "u":
            raise TypeError(
                f"cannot use a unicode array to initialize an array with typecode '{code}'"
            )
        made = _new(cls, code, None)
        if isinstance(initializer, (bytes, bytearray)):
            array.frombytes(made, initializer)
        elif isinstance(initializer, array) and initializer.typecode == code:
            array.extend(made, initializer)
        elif initializer is not rt.OMITTED:
            for item in initializer:
                rt.buffer_extend(made._data, items.packed(made, item))
        return made

    @property
    def typecode(self: Any) -> Any:
        return self._format

    @property
    def itemsize(self: Any) -> Any:
        return self._itemsize

    def _length(self: Any) -> Any:
        size = self._itemsize
        return rt.buffer_size(self._data) >> (3 if size == 8 else size >> 1)

    def __len__(self) -> Any:
        return self._length()

    def _like(self: Any, data: int) -> Any:
        return _new(array, self._format, data)

    def _splice(self: Any, start: int, end: int, data: int) -> None:
        size = self._itemsize
        if self._pins > 0 and (end - start) * size != rt.buffer_size(data):
            raise BufferError("cannot resize an array that is exporting buffers")
        rt.buffer_splice(self._data, start * size, end * size, data)

    def _extend(self: Any, data: int) -> None:
        if self._pins > 0 and rt.buffer_size(data) > 0:
            raise BufferError("cannot resize an array that is exporting buffers")
        rt.buffer_extend(self._data, data)

    def _part(self: Any, start: int, end: int) -> Any:
        return rt.buffer_part(self._data, start * self._itemsize, end * self._itemsize)

    def _spaced(self: Any, start: int, step: int, count: int) -> Any:
        size = self._itemsize
        data = rt.buffer_of_zeros(count * size)
        for byte in range(size):
            column = rt.buffer_gather(self._data, start * size + byte, step * size, count)
            rt.buffer_scatter(data, byte, size, column)
        return data

    def _place(self, key: Any, subject: str) -> Any:
        if not is_index(key):
            raise TypeError("array indices must be integers")
        index, length = rt.index(key), self._length()
        if not -length <= index < length:
            _fail_index(index, subject)
        return index + length if index < 0 else index

    def __getitem__(self, key: Any, /) -> Any:
        if not isinstance(key, slice):
            return items.load(self, self._place(key, "array"))
        start, step, count = slice_places(key, self._length())
        if step == 1:
            return self._like(self._part(start, start + count))
        return self._like(self._spaced(start, step, count))

    def __setitem__(self: Any, key: Any, value: Any, /) -> None:
        if not isinstance(key, slice):
            start = self._place(key, "array assignment") * self._itemsize
            rt.buffer_scatter(self._data, start, 1, items.packed(self, value))
        elif isinstance(value, array):
            self._set_slice(key, self._alike(value))
        else:
            raise TypeError(f'can only assign array (not "{rt.type_name(value)}") to array slice')

    def __delitem__(self, key: Any, /) -> None:
        if isinstance(key, slice):
            self._set_slice(key, NO_DATA)
        else:
            place = self._place(key, "array assignment")
            self._splice(place, place + 1, NO_DATA)

    def _alike(self: Any, other: Any) -> Any:
        """A copy of the bytes of an array that must have the same type code."""
        if other._format != self._format:
            raise TypeError("bad argument type for built-in operation")
        return other._part(0, other._length())

    def _set_slice(self: Any, key: Any, data: int) -> None:
        start, step, count = slice_places(key, self._length())
        size = self._itemsize
        given = rt.buffer_size(data) // size
        if step == 1:
            self._splice(start, start + count, data)
        elif given == count:
            for byte in range(size):
                column = rt.buffer_gather(data, byte, size, count)
                rt.buffer_scatter(self._data, start * size + byte, step * size, column)
        elif given == 0:
            self._remove_spaced(min(start, start + (count - 1) * step), abs(step), count)
        else:
            raise ValueError(
                f"attempt to assign array of size {given} to extended slice of size {count}"
            )

    def _remove_spaced(self, first: int, step: int, count: int) -> None:
        last = first + (count - 1) * step
        kept = rt.buffer_growable(None)
        for place in range(first, last, step):
            rt.buffer_extend(kept, self._part(place + 1, place + step))
        self._splice(first, last + 1, kept)

    def __iter__(self) -> Any:
        return _each_item(self)

    def _find(self, value: Any, place: int, stop: Any) -> int:
        while place < self._length() and (stop is None or place < stop):
            if items.load(self, place) == value:
                return place
            place += 1
        return -1

    def __contains__(self, value: Any, /) -> bool:
        return self._find(value, 0, None) >= 0

    def _deciding(self, other: Any) -> Any:
        """The first items that differ, or else the lengths."""
        for place in range(min(self._length(), other._length())):
            left, right = items.load(self, place), items.load(other, place)
            if left != right:
                return left, right
        return self._length(), other._length()

    def __eq__(self, other: Any, /) -> Any:
        if not isinstance(other, array):
            return NotImplemented
        left, right = self._deciding(other)
        return left == right

    def __ne__(self, other: Any, /) -> Any:
        return not array.__eq__(self, other) if isinstance(other, array) else NotImplemented

    def __lt__(self, other: Any, /) -> Any:
        if not isinstance(other, array):
            return NotImplemented
        left, right = self._deciding(other)
        return left < right

    def __le__(self, other: Any, /) -> Any:
        if not isinstance(other, array):
            return NotImplemented
        left, right = self._deciding(other)
        return left <= right

    def __gt__(self, other: Any, /) -> Any:
        return array.__lt__(other, self) if isinstance(other, array) else NotImplemented

    def __ge__(self, other: Any, /) -> Any:
        return array.__le__(other, self) if isinstance(other, array) else NotImplemented

    def __add__(self: Any, other: Any, /) -> Any:
        if isinstance(other, array):
            return self._like(rt.buffer_concatenate(self._data, self._alike(other)))
        complaint = f'can only append array (not "{rt.type_name(other)}") to array'
        return _reflected(rt.special(other, "__radd__"), self, TypeError(complaint))

    def __iadd__(self, other: Any, /) -> Any:
        if not isinstance(other, array):
            raise TypeError(f'can only extend array with array (not "{rt.type_name(other)}")')
        array.extend(self, other)
        return self

    def __mul__(self, count: Any, /) -> Any:
        if is_index(count):
            return self._like(self._repeated(count))
        return _reflected(rt.special(count, "__rmul__"), self, _cannot_repeat(count))

    def __rmul__(self, count: Any, /) -> Any:
        return self._like(self._repeated(count))

    def __imul__(self, count: Any, /) -> Any:
        self._splice(0, self._length(), self._repeated(count))
        return self

    def _repeated(self: Any, count: Any) -> Any:
        return rt.buffer_repeat(self._data, repetitions(count))

    def __repr__(self: Any) -> str:
        opening = f"{rt.type_name(self)}({self._format!r}"
        if self._length() == 0:
            return f"{opening})"
        return f"{opening}, {array.tounicode(self) if self._is_text else array.tolist(self)!r})"

    def __copy__(self) -> Any:
        return self._like(self._alike(self))

    def __deepcopy__(self, unused: Any, /) -> Any:
        return self._like(self._alike(self))

    def __reduce_ex__(self: Any, protocol: Any, /) -> Any:
        state = None if type(self) is array else getattr(self, "__dict__", None)
        return type(self), (self._format, array.tolist(self)), state

    def __sizeof__(self: Any) -> Any:
        return 64 + rt.buffer_size(self._data)

    def append(self, v: Any, /) -> None:
        self._extend(items.packed(self, v))

    def extend(self: Any, bb: Any, /) -> None:
        if not isinstance(bb, array):
            for item in bb:
                self._extend(items.packed(self, item))
        elif bb.typecode == self._format:
            self._extend(self._alike(bb))
        else:
            raise TypeError("can only extend with array of same kind")

    def insert(self, i: Any, v: Any, /) -> None:
        index, data = as_size(i), items.packed(self, v)
        place = min(self._bound(index), self._length())
        self._splice(place, place, data)

    def pop(self, i: Any = -1, /) -> Any:
        index = as_size(i)
        if self._length() == 0:
            raise IndexError("pop from empty array")
        place = self._place(index, "pop")
        item = items.load(self, place)
        self._splice(place, place + 1, NO_DATA)
        return item

    def remove(self, v: Any, /) -> None:
        place = self._find(v, 0, None)
        if place < 0:
            raise ValueError("array.remove(x): x not in array")
        self._splice(place, place + 1, NO_DATA)

    def _bound(self, bound: Any) -> Any:
        if not is_index(bound):
            raise TypeError("slice indices must be integers or have an __index__ method")
        index = rt.index(bound)
        return max(index + self._length(), 0) if index < 0 else index

    def index(self, v: Any, start: Any = 0, stop: Any = rt.OMITTED, /) -> int:
        place = self._find(v, self._bound(start), None if stop is rt.OMITTED else self._bound(stop))
        if place < 0:
            raise ValueError("array.index(x): x not in array")
        return place

    def count(self, v: Any, /) -> int:
        return sum(1 for item in _each_item(self) if item == v)

    def reverse(self) -> None:
        length = self._length()
        self._splice(0, length, self._spaced(length - 1, -1, length))

    def byteswap(self: Any) -> None:
        size = rt.buffer_size(self._data)
        rt.buffer_splice(self._data, 0, size, rt.buffer_gather(self._data, size - 1, -1, size))
        array.reverse(self)

    def buffer_info(self) -> Any:
        return id(self) if self._length() else 0, self._length()

    def tolist(self) -> Any:
        return [items.load(self, place) for place in range(self._length())]

    def fromlist(self, values: Any, /) -> None:
        if not isinstance(values, list):
            raise TypeError("arg must be list")
        data, length = rt.buffer_growable(None), len(values)
        for place in range(length):
            rt.buffer_extend(data, items.packed(self, values[place]))
            if len(values) != length:
                raise RuntimeError("list changed size during iteration")
        self._extend(data)

    def tobytes(self) -> Any:
        return new_bytes(self._alike(self))

    def frombytes(self: Any, buffer: Any, /) -> None:
        if isinstance(buffer, (array, memoryview)) and buffer.itemsize != 1:
            raise TypeError("a bytes-like object is required")
        data = needed_data(buffer)
        if rt.buffer_size(data) % self._itemsize:
            raise ValueError("bytes length not a multiple of item size")
        self._extend(data)

    def tofile(self, f: Any, /) -> None:
        if self._length():
            f.write(array.tobytes(self))

    def fromfile(self: Any, f: Any, n: Any, /) -> None:
        size = as_size(n) * self._itemsize
        if size < 0:
            raise ValueError("negative count")
        read = f.read(size)
        if not isinstance(read, bytes):
            raise TypeError("read() didn't return bytes")
        array.frombytes(self, read)
        if len(read) != size:
            raise EOFError("read() didn't return enough bytes")

    def tounicode(self: Any) -> str:
        if not self._is_text:
            raise ValueError("tounicode() may only be called on unicode type arrays")
        return "".join(array.tolist(self))

    def fromunicode(self: Any, ustr: Any, /) -> None:
        if not isinstance(ustr, str):
            found = "None" if ustr is None else rt.type_name(ustr)
            raise TypeError(f"fromunicode() argument must be str, not {found}")
        if not self._is_text:
            raise ValueError("fromunicode() may only be called on unicode type arrays")
        array.extend(self, rt.plain(ustr))


ArrayType = array


def _array_reconstructor_(cls: Any, typecode: Any, machine_format: Any, data: Any, /) -> Any:
    """CPython's pickles of arrays call this."""
    if not isinstance(cls, type) or not rt.inherits(cls, array):
        raise TypeError(f"{cls!r} is not a subtype of array.array")
    if not isinstance(data, bytes):
        raise TypeError(f"fourth argument should be bytes, not {rt.type_name(data)}")
    own_code = array(typecode).typecode
    code, values = items.read_foreign(rt.index(machine_format), data)
    return array.__new__(cls, code or own_code, values)


@final
class _Items(_Replayable):
    __name__ = "arrayiterator"
    __slots__ = ()


@rt.makes(_Items)
def _each_item(source: Any) -> Any:
    place = 0
    while place < source._length():
        yield items.load(source, place)
        place += 1


def _new(cls: Any, code: str, data: Any) -> Any:
    made = rt.new_instance(cls)
    made._data = rt.buffer_growable(data)
    made._pins = 0
    made._format = code
    made._itemsize = items.size_of(code)
    made._is_signed = code in "bhilq"
    made._is_real = code in "fd"
    made._is_text = code == "u"
    return made


def _fail_index(index: int, subject: str) -> NoReturn:
    fitting_index(index, IndexError)
    raise IndexError(f"{subject} index out of range")
