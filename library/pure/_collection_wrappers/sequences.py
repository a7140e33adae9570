"""`collections.UserList` and `collections.UserString`."""

from __future__ import annotations

from collections.abc import MutableSequence, Sequence

from .mappings import shallow_copy

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


def _unwrapped(value: Any) -> Any:
    return value.data if isinstance(value, (UserList, UserString)) else value


def _forward(cls: Any, names: str, convert: Any, is_rewrapped: bool = False) -> None:
    """Gives a class methods that call those of its `data`, with the arguments converted."""

    def method_for(name: str) -> Any:
        def method(self: Any, /, *arguments: Any, **named: Any) -> Any:
            result = getattr(self.data, name)(*map(convert, arguments), **named)
            return type(self)(result) if is_rewrapped else result

        method.__name__, method.__qualname__ = name, f"{cls.__name__}.{name}"
        return method

    for name in names.split():
        setattr(cls, name, method_for(name))


class _Wrapper:
    """What both classes do with their `data`."""

    data: Any

    def __repr__(self) -> str:
        return repr(self.data)

    def __len__(self) -> int:
        return len(self.data)

    def __eq__(self, other: Any) -> Any:
        return self.data == _unwrapped(other)

    def __lt__(self, other: Any) -> Any:
        return self.data < _unwrapped(other)

    def __le__(self, other: Any) -> Any:
        return self.data <= _unwrapped(other)

    def __gt__(self, other: Any) -> Any:
        return self.data > _unwrapped(other)

    def __ge__(self, other: Any) -> Any:
        return self.data >= _unwrapped(other)

    def __add__(self: Any, other: Any) -> Any:
        return type(self)(self.data + _like(self.data, other))

    def __radd__(self: Any, other: Any) -> Any:
        return type(self)(_like(self.data, other) + self.data)

    def __mul__(self: Any, count: Any) -> Any:
        return type(self)(self.data * count)

    __rmul__ = __mul__


def _like(data: Any, other: Any) -> Any:
    return str(other) if isinstance(data, str) else list(_unwrapped(other))


class UserList(_Wrapper, MutableSequence):  # type: ignore[type-arg]
    __module__ = "collections"

    def __init__(self, initlist: Any = None) -> None:
        self.data = [] if initlist is None else _like([], initlist)

    def __contains__(self, item: Any) -> bool:
        return item in self.data

    def __getitem__(self, index: Any) -> Any:
        return type(self)(self.data[index]) if isinstance(index, slice) else self.data[index]

    def __setitem__(self, index: Any, item: Any) -> None:
        self.data[index] = item

    def __delitem__(self, index: Any) -> None:
        del self.data[index]

    def insert(self, i: Any, item: Any) -> None:
        self.data.insert(i, item)

    def extend(self, other: Any) -> None:
        self.data.extend(other.data if isinstance(other, UserList) else other)

    def __iadd__(self, other: Any) -> Any:
        self.data += _like(self.data, other)
        return self

    def __imul__(self, count: Any) -> Any:
        self.data *= count
        return self

    def copy(self) -> Any:
        return type(self)(self)

    def __copy__(self) -> Any:
        return shallow_copy(self)


class UserString(_Wrapper, Sequence):  # type: ignore[type-arg]
    __module__ = "collections"
    maketrans = str.maketrans

    def __init__(self, seq: Any) -> None:
        self.data = seq if isinstance(seq, str) else str(seq)

    def __str__(self) -> str:
        return str(self.data)

    def __int__(self) -> int:
        return int(self.data)

    def __float__(self) -> float:
        return float(self.data)

    def __complex__(self) -> complex:
        return complex(self.data)

    def __hash__(self) -> int:
        return hash(self.data)

    def __contains__(self, part: Any) -> bool:
        return _unwrapped(part) in self.data

    def __getitem__(self, index: Any) -> Any:
        return type(self)(self.data[index])

    def __mod__(self, values: Any) -> Any:
        return type(self)(self.data % values)

    def __rmod__(self, template: Any) -> Any:
        return type(self)(str(template) % self)

    def __getnewargs__(self) -> Any:
        return (self.data,)

    def encode(self, encoding: Any = None, errors: Any = None) -> Any:
        return self.data.encode(encoding or "utf-8", errors or "strict")


_forward(UserList, "append clear count index pop remove reverse sort", lambda item: item)
_forward(UserString, "format format_map join", lambda item: item)
_forward(
    UserString,
    """count endswith find index isalnum isalpha isascii isdecimal isdigit isidentifier islower
    isnumeric isprintable isspace istitle isupper partition rfind rindex rpartition rsplit split
    splitlines startswith""",
    _unwrapped,
)
_forward(
    UserString,
    """capitalize casefold center expandtabs ljust lower lstrip removeprefix removesuffix replace
    rjust rstrip strip swapcase title translate upper zfill""",
    _unwrapped,
    is_rewrapped=True,
)
