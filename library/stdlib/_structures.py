"""The base of the named tuples that CPython has in C. Each is made from a sequence."""

from typing import Any

from .. import _runtime as rt


class _Structure(tuple):  # type: ignore[type-arg]
    """`__match_args__` names the items. A subclass's `_name_fields` sets the attributes.

    There may be `_extra_count` more of those than there are items.
    """

    _extra_count = 0

    def __new__(cls: Any, sequence: Any) -> Any:
        fields, count = tuple(sequence), len(cls.__match_args__)
        most = count + cls._extra_count
        if not count <= len(fields) <= most:
            bound = (
                "a " if most == count else "an at least " if len(fields) < count else "an at most "
            )
            wanted = f"{bound}{count if len(fields) < count else most}-sequence"
            name = f"{cls.__module__}.{cls.__name__}"
            raise TypeError(f"{name}() takes {wanted} ({len(fields)}-sequence given)")
        made = rt.wrap(cls, fields[:count])
        made._fields = fields + (None,) * (most - len(fields))
        made._name_fields(made._fields)
        return made

    def __repr__(self: Any) -> str:
        cls = type(self)
        fields = [f"{name}={value!r}" for name, value in zip(cls.__match_args__, self)]
        return f"{cls.__module__}.{cls.__name__}({', '.join(fields)})"

    def __reduce__(self: Any) -> Any:
        return type(self), (self._fields,)
