"""What `bytes` and `bytearray` share."""

from typing import Any, NoReturn

from .. import _runtime as rt
from . import byte_editing as editing
from . import byte_formats as formats
from . import codecs
from .buffers import (
    NO_DATA,
    byte_of,
    copy_of,
    data_of,
    data_of_text,
    fitting_index,
    is_index,
    is_iterable,
    needed_data,
    slice_places,
    text_of_data,
)
from .bytes_ import new_bytes
from .sequences import as_size


class _ByteString:
    """A subclass has `_like`, which makes a plain instance of it from a new buffer."""

    __slots__ = ("_data",)

    def __len__(self: Any) -> Any:
        return rt.buffer_size(self._data)

    def __getitem__(self: Any, key: Any, /) -> Any:
        if isinstance(key, slice):
            return self._like(_sliced(self._data, key))
        index = self._index(key)
        byte = rt.buffer_item(self._data, index)
        if byte < 0:
            self._fail_index(index)
        return byte

    def _index(self: Any, key: Any) -> Any:
        if not is_index(key):
            found = rt.type_name(key)
            raise TypeError(f"{self._indexed} indices must be integers or slices, not {found}")
        return rt.index(key)

    def _fail_index(self: Any, index: int) -> NoReturn:
        fitting_index(index, IndexError)
        raise IndexError(self._out_of_range)

    def __contains__(self: Any, part: Any, /) -> Any:
        wanted = _wanted(part) if is_index(part) else needed_data(part)
        return rt.buffer_find(self._data, wanted, None, None) >= 0

    def __eq__(self: Any, other: Any, /) -> Any:
        data = self._comparable(other)
        return NotImplemented if data is None else rt.buffer_equal(self._data, data)

    def __ne__(self: Any, other: Any, /) -> Any:
        data = self._comparable(other)
        return NotImplemented if data is None else not rt.buffer_equal(self._data, data)

    def __lt__(self: Any, other: Any, /) -> Any:
        data = self._comparable(other)
        return NotImplemented if data is None else rt.buffer_order(self._data, data) < 0

    def __le__(self: Any, other: Any, /) -> Any:
        data = self._comparable(other)
        return NotImplemented if data is None else rt.buffer_order(self._data, data) <= 0

    def __gt__(self: Any, other: Any, /) -> Any:
        data = self._comparable(other)
        return NotImplemented if data is None else rt.buffer_order(self._data, data) > 0

    def __ge__(self: Any, other: Any, /) -> Any:
        data = self._comparable(other)
        return NotImplemented if data is None else rt.buffer_order(self._data, data) >= 0

    def __add__(self: Any, other: Any, /) -> Any:
        data = data_of(other)
        if data is None:
            return _reflected(rt.special(other, "__radd__"), self, cannot_concatenate(self, other))
        return self._like(rt.buffer_concatenate(self._data, data))

    def __mul__(self: Any, count: Any, /) -> Any:
        if not is_index(count):
            is_sequence = type(count) is str or type(count) is list or type(count) is tuple
            if is_sequence or type(count) is bytes or type(count) is bytearray:
                raise _cannot_repeat(count)
            return _reflected(rt.special(count, "__rmul__"), self, _cannot_repeat(count))
        return _ByteString.__rmul__(self, count)

    def __rmul__(self: Any, count: Any, /) -> Any:
        times = repetitions(count)
        if times == 1 and type(self) is bytes:
            return self
        return self._like(rt.buffer_repeat(self._data, times))

    def __mod__(self: Any, operand: Any, /) -> Any:
        return self._like(data_of_text(formats.percent(text_of_data(self._data), operand)))

    def __rmod__(self: Any, template: Any, /) -> Any:
        if not isinstance(template, bytes if isinstance(self, bytes) else bytearray):
            return NotImplemented
        return _ByteString.__mod__(template, self)

    def decode(self: Any, encoding: Any = rt.OMITTED, errors: Any = rt.OMITTED) -> Any:
        return codecs.decode(self._data, encoding, errors, "decode")

    def hex(self: Any, sep: Any = rt.OMITTED, bytes_per_sep: Any = 1) -> Any:
        return formats.to_hexadecimal(self._data, sep, bytes_per_sep)

    @classmethod
    def fromhex(cls: Any, string: Any, /) -> Any:
        return cls(new_bytes(formats.from_hexadecimal(string)))

    @staticmethod
    def maketrans(frm: Any, to: Any, /) -> Any:
        return new_bytes(editing.translation(needed_data(frm), needed_data(to)))

    def find(self: Any, sub: Any, start: Any = None, end: Any = None, /) -> Any:
        return rt.buffer_find(self._data, _wanted(sub), start, end)

    def rfind(self: Any, sub: Any, start: Any = None, end: Any = None, /) -> Any:
        return rt.buffer_find_last(self._data, _wanted(sub), start, end)

    def index(self: Any, sub: Any, start: Any = None, end: Any = None, /) -> Any:
        return _found(rt.buffer_find(self._data, _wanted(sub), start, end))

    def rindex(self: Any, sub: Any, start: Any = None, end: Any = None, /) -> Any:
        return _found(rt.buffer_find_last(self._data, _wanted(sub), start, end))

    def count(self: Any, sub: Any, start: Any = None, end: Any = None, /) -> Any:
        return rt.buffer_count(self._data, _wanted(sub), start, end)

    def startswith(self: Any, prefix: Any, start: Any = None, end: Any = None, /) -> Any:
        if not isinstance(prefix, tuple):
            return rt.buffer_starts_with(self._data, _affix(prefix, "startswith"), start, end)
        for each in rt.plain(prefix):
            if rt.buffer_starts_with(self._data, needed_data(each), start, end):
                return True
        return False

    def endswith(self: Any, suffix: Any, start: Any = None, end: Any = None, /) -> Any:
        if not isinstance(suffix, tuple):
            return rt.buffer_ends_with(self._data, _affix(suffix, "endswith"), start, end)
        for each in rt.plain(suffix):
            if rt.buffer_ends_with(self._data, needed_data(each), start, end):
                return True
        return False

    def isalnum(self: Any) -> bool:
        return editing.consists_of(self._data, editing.LETTERS_AND_DIGITS)

    def isalpha(self: Any) -> bool:
        return editing.consists_of(self._data, editing.LETTERS)

    def isascii(self: Any) -> Any:
        return rt.decoding_end(self._data, 0, codecs.ASCII) == rt.buffer_size(self._data)

    def isdigit(self: Any) -> bool:
        return editing.consists_of(self._data, editing.DIGITS)

    def isspace(self: Any) -> bool:
        return editing.consists_of(self._data, editing.SPACES)

    def islower(self: Any) -> bool:
        return editing.has_case(self._data, editing.lower(self._data))

    def isupper(self: Any) -> bool:
        return editing.has_case(self._data, editing.upper(self._data))

    def istitle(self: Any) -> bool:
        return editing.has_case(self._data, editing.title(self._data))

    def lower(self: Any) -> Any:
        return self._like(editing.lower(self._data))

    def upper(self: Any) -> Any:
        return self._like(editing.upper(self._data))

    def swapcase(self: Any) -> Any:
        return self._like(editing.swap_case(self._data))

    def capitalize(self: Any) -> Any:
        return self._like(editing.capitalize(self._data))

    def title(self: Any) -> Any:
        return self._like(editing.title(self._data))

    def _part(self: Any, start: Any, end: Any) -> Any:
        return self._like(rt.buffer_part(self._data, start, end))

    def split(self: Any, sep: Any = None, maxsplit: Any = -1) -> Any:
        if sep is None:
            return editing.words(self, as_size(maxsplit))
        return editing.split(self, _separator(sep), as_size(maxsplit))

    def rsplit(self: Any, sep: Any = None, maxsplit: Any = -1) -> Any:
        if sep is None:
            return editing.words_from_end(self, as_size(maxsplit))
        return editing.split_from_end(self, _separator(sep), as_size(maxsplit))

    def splitlines(self: Any, keepends: Any = False) -> Any:
        return editing.lines(self, rt.index(keepends) != 0)

    def partition(self: Any, sep: Any, /) -> Any:
        separator = _separator(sep)
        place = rt.buffer_find(self._data, separator, None, None)
        if place < 0:
            return self._as_part(), self._part(0, 0), self._part(0, 0)
        return self._around(place, rt.buffer_size(separator), sep)

    def rpartition(self: Any, sep: Any, /) -> Any:
        separator = _separator(sep)
        place = rt.buffer_find_last(self._data, separator, None, None)
        if place < 0:
            return self._part(0, 0), self._part(0, 0), self._as_part()
        return self._around(place, rt.buffer_size(separator), sep)

    def _as_part(self: Any) -> Any:
        return self if isinstance(self, bytes) else self._part(0, None)

    def _around(self: Any, place: int, size: int, sep: Any) -> Any:
        end = place + size
        middle = sep if isinstance(self, bytes) else self._part(place, end)
        return self._part(0, place), middle, self._part(end, None)

    def join(self: Any, iterable_of_bytes: Any, /) -> Any:
        if not is_iterable(iterable_of_bytes):
            raise TypeError("can only join an iterable")
        return self._like(editing.join(self._data, list(iterable_of_bytes)))

    def strip(self: Any, bytes: Any = None, /) -> Any:
        unwanted = editing.SPACES if bytes is None else needed_data(bytes)
        end = rt.buffer_seek_back(self._data, rt.buffer_size(self._data), unwanted, False)
        return self._part(rt.buffer_seek(self._data, 0, unwanted, False), end)

    def lstrip(self: Any, bytes: Any = None, /) -> Any:
        unwanted = editing.SPACES if bytes is None else needed_data(bytes)
        return self._part(rt.buffer_seek(self._data, 0, unwanted, False), None)

    def rstrip(self: Any, bytes: Any = None, /) -> Any:
        unwanted = editing.SPACES if bytes is None else needed_data(bytes)
        end = rt.buffer_seek_back(self._data, rt.buffer_size(self._data), unwanted, False)
        return self._part(0, end)

    def removeprefix(self: Any, prefix: Any, /) -> Any:
        data = needed_data(prefix)
        is_there = rt.buffer_starts_with(self._data, data, None, None)
        return self._part(rt.buffer_size(data) if is_there else 0, None)

    def removesuffix(self: Any, suffix: Any, /) -> Any:
        data = needed_data(suffix)
        dropped = rt.buffer_size(data) if rt.buffer_ends_with(self._data, data, None, None) else 0
        return self._part(0, rt.buffer_size(self._data) - dropped)

    def replace(self: Any, old: Any, new: Any, count: Any = -1, /) -> Any:
        changed = editing.replace(self._data, needed_data(old), needed_data(new), as_size(count))
        return self._like(changed)

    def translate(self: Any, table: Any, /, delete: Any = rt.OMITTED) -> Any:
        changes = NO_DATA if table is None else needed_data(table)
        if table is not None and rt.buffer_size(changes) != 256:
            raise ValueError("translation table must be 256 characters long")
        deleted = NO_DATA if delete is rt.OMITTED else needed_data(delete)
        return self._like(rt.buffer_translate(self._data, changes, deleted))

    def ljust(self: Any, width: Any, fillchar: Any = rt.OMITTED, /) -> Any:
        return self._of_text(text_of_data(self._data).ljust(width, _fill(fillchar, "ljust")))

    def rjust(self: Any, width: Any, fillchar: Any = rt.OMITTED, /) -> Any:
        return self._of_text(text_of_data(self._data).rjust(width, _fill(fillchar, "rjust")))

    def center(self: Any, width: Any, fillchar: Any = rt.OMITTED, /) -> Any:
        return self._of_text(text_of_data(self._data).center(width, _fill(fillchar, "center")))

    def zfill(self: Any, width: Any, /) -> Any:
        return self._of_text(text_of_data(self._data).zfill(width))

    def expandtabs(self: Any, tabsize: Any = 8) -> Any:
        return self._of_text(text_of_data(self._data).expandtabs(tabsize))

    def _of_text(self: Any, text: str) -> Any:
        return self._like(data_of_text(text))


def encoded_source(source: Any, encoding: Any, errors: Any, function: str) -> Any:
    """The buffer of a constructor that is given an encoding or an error handler."""
    codecs.check_names(encoding, errors, function)
    if not isinstance(source, str):
        extra = "errors" if encoding is rt.OMITTED else "encoding"
        raise TypeError(f"{extra} without a string argument")
    if encoding is rt.OMITTED:
        raise TypeError("string argument without an encoding")
    return codecs.encode(rt.plain(source), encoding, errors, function)


def zeros_or_copy(source: Any) -> Any:
    """The buffer of a constructor that is given a count or a bytes-like object, or else `None`."""
    if isinstance(source, str):
        raise TypeError("string argument without an encoding")
    if isinstance(source, int):
        return _zeros(source)
    if is_index(source):
        # An array of a numeric library has an `__index__` that refuses, and is iterable.
        try:
            return _zeros(source)
        except TypeError:
            pass
    data = data_of(source)
    return None if data is None else copy_of(data)


def _zeros(size: Any) -> Any:
    count = fitting_index(size, OverflowError)
    if count < 0:
        raise ValueError("negative count")
    return rt.buffer_of_zeros(count)


def repetitions(count: Any) -> Any:
    if not is_index(count):
        raise _cannot_repeat(count)
    return fitting_index(count, OverflowError)


def cannot_concatenate(left: Any, right: Any) -> TypeError:
    return TypeError(f"can't concat {rt.type_name(right)} to {rt.type_name(left)}")


def _cannot_repeat(count: Any) -> TypeError:
    return TypeError(f"can't multiply sequence by non-int of type '{rt.type_name(count)}'")


def _reflected(method: Any, left: Any, error: TypeError) -> Any:
    """A sequence gives its own error, but only once the right operand has declined."""
    result = NotImplemented if method is rt.OMITTED else method(left)
    if result is NotImplemented:
        raise error
    return result


def _sliced(data: int, key: Any) -> Any:
    if key.step is None:
        return rt.buffer_part(data, key.start, key.stop)
    start, step, count = slice_places(key, rt.buffer_size(data))
    return rt.buffer_gather(data, start, step, count)


def _wanted(sub: Any) -> Any:
    data = data_of(sub)
    if data is not None:
        return data
    if not is_index(sub):
        found = rt.type_name(sub)
        raise TypeError(f"argument should be integer or bytes-like object, not '{found}'")
    return rt.buffer_of_int(byte_of(sub), 1)


def _found(place: int) -> int:
    if place < 0:
        raise ValueError("subsection not found")
    return place


def _affix(affix: Any, method: str) -> Any:
    data = data_of(affix)
    if data is None:
        found = rt.type_name(affix)
        raise TypeError(f"{method} first arg must be bytes or a tuple of bytes, not {found}")
    return data


def _separator(sep: Any) -> Any:
    data = needed_data(sep)
    if rt.buffer_size(data) == 0:
        raise ValueError("empty separator")
    return data


def _fill(fill: Any, method: str) -> Any:
    if fill is rt.OMITTED:
        return " "
    if not isinstance(fill, _ByteString) or len(fill) != 1:
        found = "None" if fill is None else rt.type_name(fill)
        raise TypeError(f"{method}() argument 2 must be a byte string of length 1, not {found}")
    return text_of_data(needed_data(fill))
