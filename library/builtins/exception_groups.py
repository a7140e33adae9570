"""Groups of exceptions, and what `except*` does with them."""

from typing import Any

from .. import _runtime as rt
from .aliases import generic_alias
from .base_exception import BaseException_
from .exceptions import Exception_


class BaseExceptionGroup_(BaseException_):
    __slots__ = ("_message", "_exceptions")
    _message: str
    _exceptions: Any

    def __new__(cls, /, *args: Any, **keywords: Any) -> Any:
        members = _checked_members(args)
        chosen: Any = cls
        if all(isinstance(member, Exception) for member in members):
            if cls is BaseExceptionGroup_:
                chosen = ExceptionGroup_
        elif issubclass(cls, Exception):
            where = "an ExceptionGroup" if cls is ExceptionGroup_ else f"'{cls.__name__}'"
            raise TypeError(f"Cannot nest BaseExceptions in {where}")
        group = rt.new_instance(chosen)
        group.args = args
        group._message = args[0]
        group._exceptions = members
        return group

    @classmethod
    def __class_getitem__(cls, arguments: Any, /) -> Any:
        return generic_alias(cls, arguments)

    @property
    def message(self) -> str:
        return self._message

    @property
    def exceptions(self) -> Any:
        return self._exceptions

    def __str__(self) -> str:
        count = len(self._exceptions)
        return f"{self._message} ({count} sub-exception{'s' if count > 1 else ''})"

    def derive(self, exceptions: Any, /) -> Any:
        return BaseExceptionGroup_(self._message, exceptions)

    def split(self, condition: Any, /) -> Any:
        return _split(self, _test_for(condition), True)

    def subgroup(self, condition: Any, /) -> Any:
        return _split(self, _test_for(condition), False)[0]


class ExceptionGroup_(BaseExceptionGroup_, Exception_):
    pass


def _checked_members(args: Any) -> Any:
    if len(args) != 2:
        raise TypeError(
            f"BaseExceptionGroup.__new__() takes exactly 2 arguments ({len(args)} given)"
        )
    message, sequence = args
    if not isinstance(message, str):
        kind = "None" if message is None else rt.type_name(message)
        raise TypeError(f"BaseExceptionGroup.__new__() argument 1 must be str, not {kind}")
    if isinstance(sequence, dict) or rt.special(sequence, "__getitem__") is rt.OMITTED:
        raise TypeError("second argument (exceptions) must be a sequence")
    members = tuple(sequence)
    if not members:
        raise ValueError("second argument (exceptions) must be a non-empty sequence")
    for place, member in enumerate(members):
        if not isinstance(member, BaseException):
            raise ValueError(f"Item {place} of second argument (exceptions) is not an exception")
    return members


def _as_tuple(classes: Any) -> Any:
    return classes if isinstance(classes, tuple) else (classes,)


def _are_exception_classes(classes: Any) -> bool:
    return all(
        isinstance(each, type) and issubclass(each, BaseException) for each in _as_tuple(classes)
    )


def _test_for(condition: Any) -> Any:
    if _are_exception_classes(condition):
        return lambda exception: isinstance(exception, condition)
    if callable(condition) and not isinstance(condition, type):
        return condition
    raise TypeError("expected a function, exception type or tuple of exception types")


def _split(exception: Any, test: Any, wants_rest: bool) -> Any:
    """The part that passes the test and the part that does not, nested as the whole is."""
    if test(exception):
        return exception, None
    if not isinstance(exception, BaseExceptionGroup_):
        return None, exception if wants_rest else None
    matches, others = [], []
    for member in exception._exceptions:
        matched, rest = _split(member, test, wants_rest)
        if matched is not None:
            matches.append(matched)
        if rest is not None:
            others.append(rest)
    return _part_of(exception, matches), _part_of(exception, others)


def _part_of(group: Any, members: Any) -> Any:
    if not members:
        return None
    part = group.derive(members)
    if not isinstance(part, BaseExceptionGroup):
        raise TypeError("derive must return an instance of BaseExceptionGroup")
    part.__traceback__ = group.__traceback__
    part.__context__ = group.__context__
    part.__cause__ = group.__cause__
    notes = getattr(group, "__notes__", None)
    if isinstance(notes, (list, tuple)):
        part.__notes__ = list(notes)
    return part


def _split_group_(remaining: Any, classes: Any) -> Any:
    """What an `except*` clause catches, and what it leaves to the next. Either may be `None`."""
    if not _are_exception_classes(classes):
        raise TypeError("catching classes that do not inherit from BaseException is not allowed")
    if any(issubclass(each, BaseExceptionGroup_) for each in _as_tuple(classes)):
        raise TypeError("catching ExceptionGroups with except* is not allowed. Use except instead.")
    if remaining is None:
        return None, None
    if not isinstance(remaining, BaseExceptionGroup_):
        if isinstance(remaining, classes):
            return BaseExceptionGroup_("", (remaining,)), None
        return None, remaining
    if isinstance(remaining, classes):
        return remaining, None
    matched, rest = remaining.split(classes)
    return matched, remaining if matched is None else rest


def _regroup_(original: Any, raised: Any) -> Any:
    """What leaves a `try` with `except*`, given what its clauses raised or left, or `None`."""
    leaving = [each for each in raised if each is not None]
    if not isinstance(original, BaseExceptionGroup_):
        return leaving[0] if leaving else None
    results = []
    survivors: set[int] = set()
    for each in leaving:
        if _is_part_of(original, each):
            _collect_leaves(each, survivors)
        else:
            results.append(each)
    unhandled = _split(original, lambda member: id(member) in survivors, False)[0]
    if unhandled is not None:
        results.append(unhandled)
    if len(results) > 1:
        return BaseExceptionGroup_("", results)
    return results[0] if results else None


def _is_part_of(original: Any, exception: Any) -> bool:
    """Anything new that a clause raises has what the clause caught as its context."""
    return (
        isinstance(exception, BaseExceptionGroup)
        and exception.__context__ is original.__context__
        and exception.__cause__ is original.__cause__
    )


def _collect_leaves(exception: Any, identities: set[int]) -> None:
    if isinstance(exception, BaseExceptionGroup_):
        for member in exception._exceptions:
            _collect_leaves(member, identities)
    else:
        identities.add(id(exception))
