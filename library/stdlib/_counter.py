"""`collections.Counter`."""

from typing import Any

from .. import _runtime as rt
from ..builtins.dict_ import dict_, is_mapping
from .heapq import nlargest


class Counter(dict_):
    __module__ = "collections"

    def __init__(self, iterable: Any = None, /, **named: Any) -> None:
        super().__init__()
        self.update(iterable)
        if named:
            self.update(named)

    def __missing__(self, key: Any) -> int:
        return 0

    def __delitem__(self, key: Any) -> None:
        if key in self:
            super().__delitem__(key)

    @classmethod
    def fromkeys(cls, iterable: Any, v: Any = None) -> Any:
        raise NotImplementedError(
            "Counter.fromkeys() is undefined.  Use Counter(iterable) instead."
        )

    def update(self, iterable: Any = None, /, **named: Any) -> None:
        if is_mapping(iterable):
            self._add_counts(iterable)
        elif iterable is not None:
            for item in iterable:
                self[item] = self.get(item, 0) + 1
        if named:
            self._add_counts(named)

    def _add_counts(self, counts: Any) -> None:
        if not self:
            super().update(counts)
            return
        for item, count in counts.items():
            self[item] = count + self.get(item, 0)

    def subtract(self, iterable: Any = None, /, **named: Any) -> None:
        if is_mapping(iterable):
            self._subtract_counts(iterable)
        elif iterable is not None:
            for item in iterable:
                self[item] = self.get(item, 0) - 1
        if named:
            self._subtract_counts(named)

    def _subtract_counts(self, counts: Any) -> None:
        for item, count in counts.items():
            self[item] = self.get(item, 0) - count

    def total(self) -> Any:
        return sum(self.values())

    def most_common(self, n: Any = None) -> Any:
        if n is None:
            return sorted(self.items(), key=_count_of, reverse=True)
        return nlargest(n, self.items(), key=_count_of)

    def elements(self) -> Any:
        return (item for item, count in self.items() for _ in range(count))

    def copy(self) -> Any:
        return type(self)(self)

    __copy__ = copy

    def __reduce__(self) -> Any:
        return type(self), (dict(self),)

    def __repr__(self) -> str:
        if not self:
            return f"{rt.type_name(self)}()"
        try:
            entries = self.most_common()
        except TypeError:
            entries = list(self.items())
        return f"{rt.type_name(self)}({dict(entries)!r})"

    def _pairs(self, other: Any) -> Any:
        """Both counts of every item that either has."""
        for item, count in self.items():
            yield item, count, other[item]
        for item, count in other.items():
            if item not in self:
                yield item, self[item], count

    def __eq__(self, other: Any) -> Any:
        if not isinstance(other, Counter):
            return NotImplemented
        for item in self:
            if not self[item] == other[item]:
                return False
        for item in other:
            if not self[item] == other[item]:
                return False
        return True

    def __ne__(self, other: Any) -> Any:
        return not self == other if isinstance(other, Counter) else NotImplemented

    def __le__(self, other: Any) -> Any:
        if not isinstance(other, Counter):
            return NotImplemented
        return all(mine <= theirs for _, mine, theirs in self._pairs(other))

    def __lt__(self, other: Any) -> Any:
        return self <= other and self != other if isinstance(other, Counter) else NotImplemented

    def __ge__(self, other: Any) -> Any:
        return other <= self if isinstance(other, Counter) else NotImplemented

    def __gt__(self, other: Any) -> Any:
        return other < self if isinstance(other, Counter) else NotImplemented

    def __add__(self, other: Any) -> Any:
        if not isinstance(other, Counter):
            return NotImplemented
        return _positive((item, a + b) for item, a, b in self._pairs(other))

    def __sub__(self, other: Any) -> Any:
        if not isinstance(other, Counter):
            return NotImplemented
        return _positive((item, a - b) for item, a, b in self._pairs(other))

    def __or__(self, other: Any) -> Any:
        if not isinstance(other, Counter):
            return NotImplemented
        return _positive((item, b if a < b else a) for item, a, b in self._pairs(other))

    def __and__(self, other: Any) -> Any:
        if not isinstance(other, Counter):
            return NotImplemented
        return _positive((item, min(other[item], count)) for item, count in self.items())

    def __pos__(self) -> Any:
        return _positive(self.items())

    def __neg__(self) -> Any:
        return _positive((item, 0 - count) for item, count in self.items())

    def __iadd__(self, other: Any) -> Any:
        for item, count in other.items():
            self[item] += count
        return self._drop_unless_positive()

    def __isub__(self, other: Any) -> Any:
        for item, count in other.items():
            self[item] -= count
        return self._drop_unless_positive()

    def __ior__(self, other: Any) -> Any:
        for item, count in other.items():
            if count > self[item]:
                self[item] = count
        return self._drop_unless_positive()

    def __iand__(self, other: Any) -> Any:
        for item, count in self.items():
            self[item] = min(count, other[item])
        return self._drop_unless_positive()

    def _drop_unless_positive(self) -> Any:
        for item in [item for item, count in self.items() if not count > 0]:
            del self[item]
        return self


def _count_of(entry: Any) -> Any:
    return entry[1]


def _positive(entries: Any) -> Counter:
    made = Counter()
    for item, count in entries:
        if count > 0:
            made[item] = count
    return made
