"""`tuple`. The runtime does its operators, and the special methods here serve calls by name."""

from typing import Any

from .. import _runtime as rt
from .aliases import generic_alias
from .sequences import check_keywords, fail_concatenation


class tuple_:
    __match_kind__ = "sequence"

    def __new__(cls, iterable: Any = rt.OMITTED, /, **named: Any) -> Any:
        check_keywords(cls, "tuple", named)
        return rt.wrap(cls, _tuple_from(iterable))

    @classmethod
    def __class_getitem__(cls, arguments: Any, /) -> Any:
        return generic_alias(cls, arguments)

    def index(self, item: Any, start: Any = 0, stop: Any = 0xFFFFFFFF, /) -> Any:
        place = rt.sequence_find(rt.plain(self), item, start, stop)
        if place < 0:
            raise ValueError("tuple.index(x): x not in tuple")
        return place

    def count(self, item: Any, /) -> Any:
        return rt.sequence_count(rt.plain(self), item)

    def __len__(self) -> int:
        return len(rt.plain(self))

    def __getitem__(self, index: Any, /) -> Any:
        return rt.plain(self)[index]

    def __contains__(self, item: Any, /) -> bool:
        return item in rt.plain(self)

    def __iter__(self) -> Any:
        return rt.iterate(rt.plain(self))

    def __add__(self, other: Any, /) -> Any:
        if not isinstance(other, tuple):
            fail_concatenation("tuple", other)
        return rt.plain(self) + rt.plain(other)

    def __mul__(self, count: Any, /) -> Any:
        return rt.plain(self) * rt.index(count)

    __rmul__ = __mul__

    def __eq__(self, other: Any, /) -> Any:
        return rt.plain(self) == rt.plain(other) if isinstance(other, tuple) else NotImplemented

    def __ne__(self, other: Any, /) -> Any:
        return rt.plain(self) != rt.plain(other) if isinstance(other, tuple) else NotImplemented

    def __lt__(self, other: Any, /) -> Any:
        return rt.plain(self) < rt.plain(other) if isinstance(other, tuple) else NotImplemented

    def __le__(self, other: Any, /) -> Any:
        return rt.plain(self) <= rt.plain(other) if isinstance(other, tuple) else NotImplemented

    def __gt__(self, other: Any, /) -> Any:
        return rt.plain(self) > rt.plain(other) if isinstance(other, tuple) else NotImplemented

    def __ge__(self, other: Any, /) -> Any:
        return rt.plain(self) >= rt.plain(other) if isinstance(other, tuple) else NotImplemented

    def __hash__(self) -> int:
        return hash(rt.plain(self))

    def __repr__(self) -> str:
        return repr(rt.plain(self))

    def __getnewargs__(self) -> Any:
        return (rt.plain(self),)


def _tuple_from(iterable: Any) -> Any:
    if iterable is rt.OMITTED:
        return ()
    if type(iterable) is tuple:
        return iterable
    return rt.tuple_of(iterable if type(iterable) is list else list(iterable))
