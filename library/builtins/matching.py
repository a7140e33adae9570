"""What the compiler calls for the patterns of `match`."""

from typing import Any

from .. import _runtime as rt


def _is_sequence_(subject: Any) -> Any:
    if type(subject) is tuple or type(subject) is list:
        return True
    is_text = isinstance(subject, (str, bytes, bytearray))
    return not is_text and rt.special(subject, "__match_kind__") == "sequence"


def _is_mapping_(subject: Any) -> Any:
    return type(subject) is dict or rt.special(subject, "__match_kind__") == "mapping"


class _Missing:
    __slots__ = ()


def _value_under_(mapping: Any, key: Any) -> Any:
    if type(mapping) is dict:
        return rt.dict_get(mapping, key, rt.OMITTED)
    value = mapping.get(key, _Missing())
    return rt.OMITTED if type(value) is _Missing else value


def _require_distinct_(keys: Any) -> None:
    seen = set()
    for key in keys:
        if key in seen:
            raise ValueError(f"mapping pattern checks duplicate key ({key!r})")
        seen.add(key)


def _without_keys_(mapping: Any, keys: Any) -> Any:
    rest = {**mapping}
    for key in keys:
        del rest[key]
    return rest


def _require_class_(cls: Any) -> None:
    if not isinstance(cls, type):
        raise TypeError("called match pattern must be a type")


def _matched_attributes_(subject: Any, cls: Any, count: int, keywords: Any) -> Any:
    """What the positional patterns of a class pattern match, or `None` if one is missing."""
    name, names = rt.class_name(cls), getattr(cls, "__match_args__", None)
    if names is not None and type(names) is not tuple:
        raise TypeError(f"{name}.__match_args__ must be a tuple (got {rt.type_name(names)})")
    whole = (bytearray, bytes, dict, float, frozenset, int, list, set, str, tuple)
    is_whole = names is None and issubclass(cls, whole)
    most = 1 if is_whole else len(names or ())
    if count > most:
        plural = "" if most == 1 else "s"
        raise TypeError(f"{name}() accepts {most} positional sub-pattern{plural} ({count} given)")
    if is_whole:
        return [subject]
    values = []
    for place, attribute in enumerate((names or ())[:count]):
        if type(attribute) is not str:
            found = rt.type_name(attribute)
            raise TypeError(f"__match_args__ elements must be strings (got {found})")
        if attribute in keywords or attribute in (names or ())[:place]:
            raise TypeError(f"{name}() got multiple sub-patterns for attribute {attribute!r}")
        values.append(getattr(subject, attribute, rt.OMITTED))
        if values[-1] is rt.OMITTED:
            return None
    return values
