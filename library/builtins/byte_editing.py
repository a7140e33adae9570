"""Changing the case of bytes, and splitting, joining and replacing them.

A negative `most` is no limit.
"""

from typing import Any

from .. import _runtime as rt
from .buffers import NO_DATA, append_each, data_of, data_of_text, text_of_data

_SMALL = "abcdefghijklmnopqrstuvwxyz"
_CAPITAL = "ABCDEFGHIJKLMNOPQRSTUVWXYZ"

LETTERS = data_of_text(_SMALL + _CAPITAL)
DIGITS = data_of_text("0123456789")
LETTERS_AND_DIGITS = rt.buffer_concatenate(LETTERS, DIGITS)
SPACES = data_of_text(" \t\n\r\x0b\x0c")
_LINE_BREAKS = data_of_text("\r\n")


def translation(old: int, new: int) -> Any:
    if rt.buffer_size(old) != rt.buffer_size(new):
        raise ValueError("maketrans arguments must have same length")
    table = append_each(rt.buffer_growable(None), range(256), "byte")
    for place in range(rt.buffer_size(old)):
        rt.buffer_store(table, rt.buffer_item(old, place), rt.buffer_item(new, place))
    return table


_TO_LOWER = translation(LETTERS, data_of_text(_SMALL + _SMALL))
_TO_UPPER = translation(LETTERS, data_of_text(_CAPITAL + _CAPITAL))
_TO_OTHER_CASE = translation(LETTERS, data_of_text(_CAPITAL + _SMALL))


def consists_of(data: int, members: int) -> bool:
    size: int = rt.buffer_size(data)
    return size > 0 and size == rt.buffer_seek(data, 0, members, False)


def has_case(data: int, in_that_case: int) -> bool:
    has_letters: bool = rt.buffer_seek(data, 0, LETTERS, True) < rt.buffer_size(data)
    return has_letters and rt.buffer_equal(data, in_that_case)


def lower(data: int) -> Any:
    return rt.buffer_translate(data, _TO_LOWER, NO_DATA)


def upper(data: int) -> Any:
    return rt.buffer_translate(data, _TO_UPPER, NO_DATA)


def swap_case(data: int) -> Any:
    return rt.buffer_translate(data, _TO_OTHER_CASE, NO_DATA)


def _raise_case(data: int, place: int) -> None:
    rt.buffer_store(data, place, rt.buffer_item(_TO_UPPER, rt.buffer_item(data, place)))


def capitalize(data: int) -> Any:
    changed = lower(data)
    _raise_case(changed, 0)
    return changed


def title(data: int) -> Any:
    changed, end = lower(data), 0
    while (start := rt.buffer_seek(changed, end, LETTERS, True)) < rt.buffer_size(changed):
        _raise_case(changed, start)
        end = rt.buffer_seek(changed, start, LETTERS, False)
    return changed


def split(whole: Any, separator: int, most: int) -> Any:
    parts: Any = []
    start = 0
    while len(parts) != most and (end := rt.buffer_find(whole._data, separator, start, None)) >= 0:
        parts.append(whole._part(start, end))
        start = end + rt.buffer_size(separator)
    parts.append(whole._part(start, None))
    return parts


def split_from_end(whole: Any, separator: int, most: int) -> Any:
    parts: Any = []
    end = rt.buffer_size(whole._data)
    while len(parts) != most and (gap := rt.buffer_find_last(whole._data, separator, 0, end)) >= 0:
        parts.append(whole._part(gap + rt.buffer_size(separator), end))
        end = gap
    parts.append(whole._part(0, end))
    parts.reverse()
    return parts


def words(whole: Any, most: int) -> Any:
    parts: Any = []
    data, size, end = whole._data, rt.buffer_size(whole._data), 0
    while (start := rt.buffer_seek(data, end, SPACES, False)) < size:
        end = size if len(parts) == most else rt.buffer_seek(data, start, SPACES, True)
        parts.append(whole._part(start, end))
    return parts


def words_from_end(whole: Any, most: int) -> Any:
    parts: Any = []
    data, start = whole._data, rt.buffer_size(whole._data)
    while (end := rt.buffer_seek_back(data, start, SPACES, False)) > 0:
        start = 0 if len(parts) == most else rt.buffer_seek_back(data, end, SPACES, True)
        parts.append(whole._part(start, end))
    parts.reverse()
    return parts


def lines(whole: Any, keeps_ends: bool) -> Any:
    parts = []
    data, start = whole._data, 0
    while start < rt.buffer_size(data):
        end = rt.buffer_seek(data, start, _LINE_BREAKS, True)
        after = end + (2 if rt.buffer_starts_with(data, _LINE_BREAKS, end, None) else 1)
        parts.append(whole._part(start, after if keeps_ends else end))
        start = after
    return parts


def join(separator: int, items: Any) -> Any:
    joined = rt.buffer_growable(None)
    for place in range(len(items)):
        data = data_of(items[place])
        if data is None:
            found = rt.type_name(items[place])
            raise TypeError(f"sequence item {place}: expected a bytes-like object, {found} found")
        if place > 0:
            rt.buffer_extend(joined, separator)
        rt.buffer_extend(joined, data)
    return joined


def replace(data: int, old: int, new: int, most: int) -> Any:
    if rt.buffer_size(old) == 0:
        return data_of_text(text_of_data(data).replace("", text_of_data(new), most))
    changed, start = rt.buffer_growable(None), 0
    while most != 0 and (end := rt.buffer_find(data, old, start, None)) >= 0:
        rt.buffer_extend(changed, rt.buffer_part(data, start, end))
        rt.buffer_extend(changed, new)
        start, most = end + rt.buffer_size(old), most - 1
    rt.buffer_extend(changed, rt.buffer_part(data, start, None))
    return changed
