"""`collections.namedtuple`.

The class's members are put in its namespace by their names as strings, since programs use
`_fields` and its kin, which as attributes here would be private to the library.
"""

from typing import Any

from .. import _runtime as rt
from ..builtins.reprs import show_call

_KEYWORDS = """False None True and as assert async await break class continue def del elif else
    except finally for from global if import in is lambda nonlocal not or pass raise return try
    while with yield""".split()


def namedtuple(
    typename: Any,
    field_names: Any,
    *,
    rename: Any = False,
    defaults: Any = None,
    module: Any = None,
) -> Any:
    name = str(typename)
    fields = _field_names(field_names, rename)
    _check_names(name, fields, rename)
    last_values = () if defaults is None else tuple(defaults)
    if len(last_values) > len(fields):
        raise TypeError("Got more default values than field names")
    namespace = {
        "__module__": rt.calling_module() if module is None else module,
        "__doc__": f"{name}({', '.join(fields)}{',' if len(fields) == 1 else ''})",
        "__slots__": (),
        "__match_args__": fields,
        "__new__": _constructor(name, fields, last_values),
        "_fields": fields,
        "_field_defaults": dict(zip(fields[len(fields) - len(last_values) :], last_values)),
        **_methods(fields),
    }
    for place, field in enumerate(fields):
        namespace[field] = _Field(place, f"Alias for field number {place}")
    return type(name, (tuple,), namespace)


def _field_names(given: Any, rename: Any) -> Any:
    listed = given.replace(",", " ").split() if isinstance(given, str) else given
    names: Any = []
    for each in listed:
        name = str(each)
        if rename and (not name.isidentifier() or name in _KEYWORDS + names or name[0] == "_"):
            name = f"_{len(names)}"
        names.append(name)
    return tuple(names)


def _check_names(typename: str, fields: Any, rename: Any) -> None:
    for name in (typename, *fields):
        if not name.isidentifier():
            raise ValueError(f"Type names and field names must be valid identifiers: {name!r}")
        if name in _KEYWORDS:
            raise ValueError(f"Type names and field names cannot be a keyword: {name!r}")
    for place, name in enumerate(fields):
        if name[0] == "_" and not rename:
            raise ValueError(f"Field names cannot start with an underscore: {name!r}")
        if name in fields[:place]:
            raise ValueError(f"Encountered duplicate field name: {name!r}")


def _constructor(typename: str, fields: Any, last_values: Any) -> Any:
    count = len(fields)

    def __new__(cls: Any, /, *values: Any, **named: Any) -> Any:
        if len(values) == count and not named:
            return rt.wrap(cls, values)
        # Programs assign `__defaults__` afterwards.
        defaults = __new__.__defaults__ or ()
        return rt.wrap(cls, _bind(f"{typename}.__new__()", fields, defaults, values, named))

    __new__.__defaults__ = last_values or None
    return __new__


def _bind(callee: str, fields: Any, defaults: Any, values: Any, named: Any) -> Any:
    """Matches arguments to fields as a function with those parameters would."""
    for name in named:
        if name not in fields:
            raise TypeError(f"{callee} got an unexpected keyword argument '{name}'")
        if fields.index(name) < len(values):
            raise TypeError(f"{callee} got multiple values for argument '{name}'")
    required = len(fields) - len(defaults)
    if len(values) > len(fields):
        most = len(fields) + 1
        takes = f"from {required + 1} to {most}" if defaults else most
        noun = "argument" if takes == 1 else "arguments"
        raise TypeError(
            f"{callee} takes {takes} positional {noun} but {len(values) + 1} were given"
        )
    items = list(values)
    for place in range(len(values), len(fields)):
        if fields[place] in named:
            items.append(named[fields[place]])
        elif place >= required:
            items.append(defaults[place - required])
        else:
            raise _missing(callee, [name for name in fields[place:required] if name not in named])
    return tuple(items)


def _missing(callee: str, names: Any) -> TypeError:
    *others, last = [repr(name) for name in names]
    if not others:
        return TypeError(f"{callee} missing 1 required positional argument: {last}")
    listed = f"{', '.join(others)}{',' if len(others) > 1 else ''} and {last}"
    return TypeError(f"{callee} missing {len(names)} required positional arguments: {listed}")


def _methods(fields: Any) -> Any:
    def _make(cls: Any, iterable: Any) -> Any:
        values = tuple(iterable)
        if len(values) != len(fields):
            raise TypeError(f"Expected {len(fields)} arguments, got {len(values)}")
        return rt.wrap(cls, values)

    def _replace(self: Any, /, **changes: Any) -> Any:
        values = [changes.pop(field, value) for field, value in zip(fields, self)]
        if changes:
            raise ValueError(f"Got unexpected field names: {list(changes)!r}")
        return _make(type(self), values)

    def _asdict(self: Any) -> Any:
        return dict(zip(fields, self))

    def __repr__(self: Any) -> str:
        return show_call(rt.type_name(self), (), dict(zip(fields, rt.plain(self))))

    def __getnewargs__(self: Any) -> Any:
        return tuple(self)

    return {
        "_make": classmethod(_make),
        "_replace": _replace,
        "_asdict": _asdict,
        "__repr__": __repr__,
        "__getnewargs__": __getnewargs__,
    }


class _Field:
    __module__ = "_collections"
    __name__ = "_tuplegetter"
    __slots__ = ("_place", "_doc")

    def __init__(self, place: int, doc: Any, /) -> None:
        self._place = place
        self._doc = doc

    @property
    def __doc__(self) -> Any:
        return self._doc

    @__doc__.setter
    def __doc__(self, doc: Any) -> None:
        self._doc = doc

    def __get__(self, instance: Any, owner: Any = None, /) -> Any:
        return self if instance is None else rt.plain(instance)[self._place]

    def __set__(self, instance: Any, value: Any, /) -> None:
        raise AttributeError("can't set attribute")

    def __delete__(self, instance: Any, /) -> None:
        raise AttributeError("can't delete attribute")
