"""`tuple`. Its special methods serve calls by name, as those of `list` do."""

from typing import Any

from .. import _runtime as rt
from .arguments import integer


class tuple_:
    def __new__(cls, iterable: Any = rt.OMITTED, /) -> Any:
        if iterable is rt.OMITTED:
            return ()
        if type(iterable) is tuple:
            return iterable
        return rt.tuple_of(iterable if type(iterable) is list else list(iterable))

    def index(self, item: Any, start: Any = 0, stop: Any = 0xFFFFFFFF, /) -> Any:
        place = rt.sequence_find(self, item, start, stop)
        if place < 0:
            raise ValueError("tuple.index(x): x not in tuple")
        return place

    def count(self, item: Any, /) -> Any:
        return rt.sequence_count(self, item)

    def __len__(self) -> int:
        return len(self)

    def __getitem__(self, index: Any, /) -> Any:
        return self[index]

    def __contains__(self, item: Any, /) -> bool:
        return item in self

    def __iter__(self) -> Any:
        return rt.iterate(self)

    def __add__(self, other: Any, /) -> Any:
        return self + other

    def __mul__(self, count: Any, /) -> Any:
        return self * integer(count)

    def __rmul__(self, count: Any, /) -> Any:
        return self * integer(count)

    def __eq__(self, other: Any, /) -> Any:
        return self == other if isinstance(other, tuple_) else NotImplemented

    def __ne__(self, other: Any, /) -> Any:
        return self != other if isinstance(other, tuple_) else NotImplemented

    def __lt__(self, other: Any, /) -> Any:
        return self < other if isinstance(other, tuple_) else NotImplemented

    def __le__(self, other: Any, /) -> Any:
        return self <= other if isinstance(other, tuple_) else NotImplemented

    def __gt__(self, other: Any, /) -> Any:
        return self > other if isinstance(other, tuple_) else NotImplemented

    def __ge__(self, other: Any, /) -> Any:
        return self >= other if isinstance(other, tuple_) else NotImplemented

    def __hash__(self) -> int:
        return hash(self)

    def __repr__(self) -> str:
        return repr(self)
