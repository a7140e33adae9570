"""`str`, and the builtins that make strings."""

from typing import Any

from .. import _runtime as rt


class str_:
    _lacks = (
        "encode __add__ __eq__ __ge__ __getnewargs__ __gt__ __hash__ __le__ __lt__ "
        "__mod__ __mul__ __ne__ __rmod__ __rmul__ __sizeof__"
    )

    def __new__(cls, object: Any = "", encoding: Any = rt.OMITTED, errors: Any = rt.OMITTED) -> Any:
        if encoding is not rt.OMITTED or errors is not rt.OMITTED:
            rt.refuse("decoding with `str`")
        return rt.str_of(object)

    def __len__(self: Any) -> int:
        return len(self)

    def __getitem__(self: Any, key: Any, /) -> Any:
        return self[key]

    def __contains__(self: Any, part: Any, /) -> bool:
        return part in self

    def __str__(self: Any) -> Any:
        return self

    def __repr__(self: Any) -> Any:
        return rt.repr(self)

    def __format__(self: Any, specification: Any, /) -> Any:
        return rt.format(self, specification)

    def __iter__(self) -> Any:
        return rt.iterate(self)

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
        return (self, "", "") if place < 0 else _around(self, place, len(sep))

    def rpartition(self: Any, sep: Any, /) -> Any:
        place = rt.str_find_last(self, sep, None, None)
        return ("", "", self) if place < 0 else _around(self, place, len(sep))

    def join(self: Any, iterable: Any, /) -> Any:
        if type(iterable) is list or type(iterable) is tuple:
            return rt.str_join(self, iterable)
        if iterable is None or isinstance(iterable, (int, float)):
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
        return rt.str_translate(self, table if type(table) is dict else _entries_for(self, table))

    @staticmethod
    def maketrans(x: Any, y: Any = rt.OMITTED, z: Any = rt.OMITTED, /) -> Any:
        if y is rt.OMITTED:
            return _table_from_dict(x)
        table = _table_from_strings(x, y)
        if z is not rt.OMITTED:
            if not isinstance(z, str):
                raise TypeError(f"maketrans() argument 3 must be str, not {rt.type_name(z)}")
            for character in z:
                table[ord(character)] = None
        return table


def _found(place: int) -> int:
    if place < 0:
        raise ValueError("substring not found")
    return place


def _around(text: str, place: int, length: int) -> tuple[str, str, str]:
    if length == 0:
        raise ValueError("empty separator")
    return text[:place], text[place : place + length], text[place + length :]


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
        elif len(key) == 1:
            table[ord(key)] = value
        else:
            raise ValueError("string keys in translate table must be of length 1")
    return table


def _table_from_strings(old: Any, new: Any) -> Any:
    if not isinstance(new, str):
        raise TypeError(f"maketrans() argument 2 must be str, not {rt.type_name(new)}")
    if not isinstance(old, str):
        raise TypeError("first maketrans argument must be a string if there is a second argument")
    if len(old) != len(new):
        raise ValueError("the first two maketrans arguments must have equal length")
    return {ord(source): ord(target) for source, target in zip(old, new)}


def repr_(value: Any, /) -> Any:
    return rt.repr(value)


def ascii_(value: Any, /) -> Any:
    return rt.ascii(value)


def format_(value: Any, specification: Any = "", /) -> Any:
    return rt.format(value, specification)


def ord_(character: Any, /) -> Any:
    return rt.ord(character)


def chr_(code: Any, /) -> Any:
    return rt.chr(code)
