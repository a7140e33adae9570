"""`str`, and the builtins that make strings."""

from typing import Any

from .. import _runtime as rt
from . import codecs
from .buffers import data_of, is_iterable, text_of_buffer
from .byte_string import _ByteString
from .bytes_ import new_bytes


class str_:
    """str(object, encoding, errors): a sequence of Unicode characters that never changes."""

    def __new__(
        cls, object: Any = rt.OMITTED, encoding: Any = rt.OMITTED, errors: Any = rt.OMITTED
    ) -> Any:
        if encoding is not rt.OMITTED or errors is not rt.OMITTED:
            return rt.wrap(cls, _decoded(object, encoding, errors))
        return rt.wrap(cls, "" if object is rt.OMITTED else rt.str_of(object))

    def __len__(self) -> int:
        return len(rt.plain(self))

    def __getitem__(self, key: Any, /) -> Any:
        return rt.plain(self)[key]

    def __contains__(self, part: Any, /) -> bool:
        return part in rt.plain(self)

    def __iter__(self) -> Any:
        return rt.iterate(rt.plain(self))

    def __hash__(self) -> int:
        return hash(rt.plain(self))

    def __eq__(self, other: Any, /) -> Any:
        return rt.plain(self) == rt.plain(other) if isinstance(other, str) else NotImplemented

    def __ne__(self, other: Any, /) -> Any:
        return rt.plain(self) != rt.plain(other) if isinstance(other, str) else NotImplemented

    def __lt__(self, other: Any, /) -> Any:
        return rt.plain(self) < rt.plain(other) if isinstance(other, str) else NotImplemented

    def __le__(self, other: Any, /) -> Any:
        return rt.plain(self) <= rt.plain(other) if isinstance(other, str) else NotImplemented

    def __gt__(self, other: Any, /) -> Any:
        return rt.plain(self) > rt.plain(other) if isinstance(other, str) else NotImplemented

    def __ge__(self, other: Any, /) -> Any:
        return rt.plain(self) >= rt.plain(other) if isinstance(other, str) else NotImplemented

    def __add__(self, other: Any, /) -> Any:
        if not isinstance(other, str):
            raise TypeError(f'can only concatenate str (not "{rt.type_name(other)}") to str')
        return rt.plain(self) + rt.plain(other)

    def __mul__(self, count: Any, /) -> Any:
        return rt.plain(self) * rt.index(count)

    __rmul__ = __mul__

    def __mod__(self, operand: Any, /) -> Any:
        # In a tuple, an instance of a subclass is not asked for its `__rmod__`.
        return rt.plain(self) % ((operand,) if isinstance(operand, str) else operand)

    def __rmod__(self, template: Any, /) -> Any:
        return rt.plain(template) % (self,) if isinstance(template, str) else NotImplemented

    def __str__(self) -> Any:
        return rt.plain(self)

    def __repr__(self) -> Any:
        return rt.repr(rt.plain(self))

    def __format__(self, specification: Any, /) -> Any:
        if not isinstance(specification, str):
            raise TypeError(f"__format__() argument must be str, not {rt.type_name(specification)}")
        return rt.format(rt.plain(self), specification) if specification else rt.str_of(self)

    def __getnewargs__(self) -> Any:
        return (rt.plain(self),)

    def __sizeof__(self) -> int:
        """What CPython would need."""
        text = rt.plain(self)
        if text.isascii():
            return 49 + len(text)
        widest = ord(max(text))
        return 72 + (len(text) + 1) * (1 if widest < 0x100 else 2 if widest < 0x10000 else 4)

    def encode(self, encoding: Any = rt.OMITTED, errors: Any = rt.OMITTED) -> Any:
        return new_bytes(codecs.encode(rt.plain(self), encoding, errors, "encode"))

    def format(self: Any, /, *args: Any, **kwargs: Any) -> Any:
        return rt.str_format(self, args, kwargs)

    def format_map(self: Any, mapping: Any, /) -> Any:
        return rt.str_format(self, None, mapping)

    def isalnum(self: Any) -> Any:
        return rt.str_is_alphanumeric(self)

    def isalpha(self: Any) -> Any:
        return rt.str_is_alpha(self)

    def isascii(self: Any) -> Any:
        return rt.str_is_ascii(self)

    def isdecimal(self: Any) -> Any:
        return rt.str_is_decimal(self)

    def isdigit(self: Any) -> Any:
        return rt.str_is_digit(self)

    def isidentifier(self: Any) -> Any:
        return rt.str_is_identifier(self)

    def islower(self: Any) -> Any:
        return rt.str_is_lower(self)

    def isnumeric(self: Any) -> Any:
        return rt.str_is_numeric(self)

    def isprintable(self: Any) -> Any:
        return rt.str_is_printable(self)

    def isspace(self: Any) -> Any:
        return rt.str_is_space(self)

    def istitle(self: Any) -> Any:
        return rt.str_is_title(self)

    def isupper(self: Any) -> Any:
        return rt.str_is_upper(self)

    def capitalize(self: Any) -> Any:
        return rt.str_capitalize(self)

    def casefold(self: Any) -> Any:
        return rt.str_casefold(self)

    def lower(self: Any) -> Any:
        return rt.str_lower(self)

    def swapcase(self: Any) -> Any:
        return rt.str_swap_case(self)

    def title(self: Any) -> Any:
        return rt.str_title(self)

    def upper(self: Any) -> Any:
        return rt.str_upper(self)

    def find(self: Any, sub: Any, start: Any = None, end: Any = None, /) -> Any:
        return rt.str_find(self, sub, start, end)

    def rfind(self: Any, sub: Any, start: Any = None, end: Any = None, /) -> Any:
        return rt.str_find_last(self, sub, start, end)

    def count(self: Any, sub: Any, start: Any = None, end: Any = None, /) -> Any:
        return rt.str_count(self, sub, start, end)

    def startswith(self: Any, prefix: Any, start: Any = None, end: Any = None, /) -> Any:
        return rt.str_starts_with(self, prefix, start, end)

    def endswith(self: Any, suffix: Any, start: Any = None, end: Any = None, /) -> Any:
        return rt.str_ends_with(self, suffix, start, end)

    def index(self: Any, sub: Any, start: Any = None, end: Any = None, /) -> Any:
        return _found(rt.str_find(self, sub, start, end))

    def rindex(self: Any, sub: Any, start: Any = None, end: Any = None, /) -> Any:
        return _found(rt.str_find_last(self, sub, start, end))

    def split(self: Any, sep: Any = None, maxsplit: Any = -1) -> Any:
        return rt.str_split(self, sep, maxsplit)

    def rsplit(self: Any, sep: Any = None, maxsplit: Any = -1) -> Any:
        return rt.str_split_from_end(self, sep, maxsplit)

    def splitlines(self: Any, keepends: Any = False) -> Any:
        return rt.str_split_lines(self, keepends)

    def partition(self: Any, sep: Any, /) -> Any:
        place = rt.str_find(self, sep, None, None)
        return (self, "", "") if place < 0 else _around(rt.plain(self), place, sep)

    def rpartition(self: Any, sep: Any, /) -> Any:
        place = rt.str_find_last(self, sep, None, None)
        return ("", "", self) if place < 0 else _around(rt.plain(self), place, sep)

    def join(self: Any, iterable: Any, /) -> Any:
        if type(iterable) is list or type(iterable) is tuple:
            return rt.str_join(self, iterable)
        if not is_iterable(iterable):
            raise TypeError("can only join an iterable")
        return rt.str_join(self, list(iterable))

    def strip(self: Any, chars: Any = None, /) -> Any:
        return rt.str_strip(self, chars)

    def lstrip(self: Any, chars: Any = None, /) -> Any:
        return rt.str_strip_start(self, chars)

    def rstrip(self: Any, chars: Any = None, /) -> Any:
        return rt.str_strip_end(self, chars)

    def removeprefix(self: Any, prefix: Any, /) -> Any:
        return rt.str_remove_prefix(self, prefix)

    def removesuffix(self: Any, suffix: Any, /) -> Any:
        return rt.str_remove_suffix(self, suffix)

    def replace(self: Any, old: Any, new: Any, count: Any = -1, /) -> Any:
        return rt.str_replace(self, old, new, count)

    def ljust(self: Any, width: Any, fillchar: Any = " ", /) -> Any:
        return rt.str_pad_end(self, width, fillchar)

    def rjust(self: Any, width: Any, fillchar: Any = " ", /) -> Any:
        return rt.str_pad_start(self, width, fillchar)

    def center(self: Any, width: Any, fillchar: Any = " ", /) -> Any:
        return rt.str_center(self, width, fillchar)

    def zfill(self: Any, width: Any, /) -> Any:
        return rt.str_zero_fill(self, width)

    def expandtabs(self: Any, tabsize: Any = 8) -> Any:
        return rt.str_expand_tabs(self, tabsize)

    def translate(self: Any, table: Any, /) -> Any:
        return rt.str_translate(
            self, table if type(table) is dict else _entries_for(rt.plain(self), table)
        )

    @staticmethod
    def maketrans(x: Any, y: Any = rt.OMITTED, z: Any = rt.OMITTED, /) -> Any:
        if y is rt.OMITTED:
            return _table_from_dict(x)
        table = _table_from_strings(x, y)
        if z is not rt.OMITTED:
            if not isinstance(z, str):
                raise TypeError(f"maketrans() argument 3 must be str, not {rt.type_name(z)}")
            for character in rt.plain(z):
                table[ord(character)] = None
        return table


def _decoded(source: Any, encoding: Any, errors: Any) -> Any:
    codecs.check_names(encoding, errors, "str")
    if source is rt.OMITTED:
        return ""
    if isinstance(source, str):
        raise TypeError("decoding str is not supported")
    data = data_of(source)
    if data is None:
        raise TypeError(f"decoding to str: need a bytes-like object, {rt.type_name(source)} found")
    return codecs.decode(data, encoding, errors, "str")


def _found(place: int) -> int:
    if place < 0:
        raise ValueError("substring not found")
    return place


def _around(text: str, place: int, separator: Any) -> Any:
    length = len(rt.plain(separator))
    if length == 0:
        raise ValueError("empty separator")
    return text[:place], separator, text[place + length :]


def _entries_for(text: str, table: Any) -> Any:
    entries = {}
    for character in text:
        code = ord(character)
        try:
            entries[code] = table[code]
        except LookupError:
            entries[code] = code
    return entries


def _table_from_dict(entries: Any) -> Any:
    if type(entries) is not dict:
        raise TypeError("if you give only one argument to maketrans it must be a dict")
    table = {}
    for key, value in entries.items():
        if isinstance(key, int):
            table[key] = value
        elif not isinstance(key, str):
            raise TypeError("keys in translate table must be strings or integers")
        elif len(rt.plain(key)) == 1:
            table[ord(key)] = value
        else:
            raise ValueError("string keys in translate table must be of length 1")
    return table


def _table_from_strings(old: Any, new: Any) -> Any:
    if not isinstance(new, str):
        raise TypeError(f"maketrans() argument 2 must be str, not {rt.type_name(new)}")
    if not isinstance(old, str):
        raise TypeError("first maketrans argument must be a string if there is a second argument")
    sources, targets = rt.plain(old), rt.plain(new)
    if len(sources) != len(targets):
        raise ValueError("the first two maketrans arguments must have equal length")
    return {ord(source): ord(target) for source, target in zip(sources, targets)}


def repr_(value: Any, /) -> Any:
    return rt.repr(value)


def ascii_(value: Any, /) -> Any:
    return rt.ascii(value)


def format_(value: Any, specification: Any = "", /) -> Any:
    return rt.format(value, specification)


def ord_(character: Any, /) -> Any:
    return rt.ord(text_of_buffer(character) if isinstance(character, _ByteString) else character)


def chr_(code: Any, /) -> Any:
    return rt.chr(code)


def _surrogate_literal_(text: str) -> str:
    """The compiler's way to a literal with surrogates. Each, and each backslash, is an escape."""
    first, *rest = text.split("\\u")
    return first + "".join([chr(int(piece[:4], 16)) + piece[4:] for piece in rest])
