"""The rules of `match`. That of a pattern says if the subject fits, and notes what it captures."""

from __future__ import annotations

from typing import Any

from _syntax import nodes as ast

from .assignments import gather_star
from .expressions import holds
from .frames import MISSING, RULES, Frame, rule

_MATCH_THEMSELVES = (bytearray, bytes, dict, float, frozenset, int, list, set, str, tuple)


@rule(ast.Match)
def match_statement(node: Any, frame: Frame) -> Any:
    subject = frame.run(node.subject)
    for case in node.cases:
        if frame.step(_bind_pattern, case.pattern, subject, frame):
            if case.guard is None or holds(case.guard, frame):
                return frame.run_block(case.body)
    return None


def _bind_pattern(pattern: Any, subject: Any, frame: Frame) -> bool:
    captures: dict[Any, Any] = {}
    if not _all_match([pattern], [subject], frame, captures):
        return False
    for name, value in captures.items():
        if name is not None:
            frame.store(name, value)
    return True


def _all_match(patterns: Any, subjects: Any, frame: Frame, captures: Any) -> bool:
    for pattern, subject in zip(patterns, subjects):
        if not RULES[type(pattern)](pattern, frame, subject, captures):
            return False
    return True


@rule(ast.MatchValue)
def value_pattern(node: Any, frame: Frame, subject: Any, captures: Any) -> Any:
    return subject == frame.run(node.value)


@rule(ast.MatchSingleton)
def singleton_pattern(node: Any, frame: Frame, subject: Any, captures: Any) -> Any:
    return subject is node.value


@rule(ast.MatchAs, ast.MatchStar)
def capture_pattern(node: Any, frame: Frame, subject: Any, captures: Any) -> Any:
    inner = [node.pattern] if type(node) is ast.MatchAs and node.pattern else []
    is_match = _all_match(inner, [subject], frame, captures)
    captures[node.name] = subject
    return is_match


@rule(ast.MatchOr)
def or_pattern(node: Any, frame: Frame, subject: Any, captures: Any) -> Any:
    for option in node.patterns:
        if _all_match([option], [subject], frame, captures):
            return True
    return False


@rule(ast.MatchSequence)
def sequence_pattern(node: Any, frame: Frame, subject: Any, captures: Any) -> Any:
    match subject:
        case [*_]:
            pass
        case _:
            return False
    patterns, count = node.patterns, len(node.patterns)
    kinds = [type(pattern) for pattern in patterns]
    if ast.MatchStar not in kinds:
        if len(subject) != count:
            return False
        return all(map(_is_wildcard, patterns)) or _all_match(
            patterns, list(subject), frame, captures
        )
    if count > 1 and len(subject) < count - 1:
        return False
    star = kinds.index(ast.MatchStar)
    if not _is_wildcard(patterns[star]):
        return _all_match(patterns, gather_star(list(subject), star, count), frame, captures)
    # Around `*_`, only the items that a pattern looks at are read.
    for index, pattern in enumerate(patterns):
        if not _is_wildcard(pattern):
            item = subject[index if index < star else len(subject) - count + index]
            if not _all_match([pattern], [item], frame, captures):
                return False
    return True


def _is_wildcard(pattern: Any) -> bool:
    return isinstance(pattern, (ast.MatchAs, ast.MatchStar)) and pattern.name is None


@rule(ast.MatchMapping)
def mapping_pattern(node: Any, frame: Frame, subject: Any, captures: Any) -> Any:
    match subject:
        case {} if not node.keys or len(subject) >= len(node.keys):
            pass
        case _:
            return False
    found = {}
    for key in [frame.run(key) for key in node.keys]:
        if key in found:
            raise ValueError(f"mapping pattern checks duplicate key ({key!r})")
        found[key] = subject.get(key, MISSING)
        if found[key] is MISSING:
            return False
    if not _all_match(node.patterns, found.values(), frame, captures):
        return False
    if node.rest is not None:
        captures[node.rest] = {key: value for key, value in {**subject}.items() if key not in found}
    return True


@rule(ast.MatchClass)
def class_pattern(node: Any, frame: Frame, subject: Any, captures: Any) -> Any:
    cls = frame.run(node.cls)
    if not isinstance(cls, type):
        raise TypeError("called match pattern must be a type")
    if not isinstance(subject, cls):
        return False
    found = {}
    for name in _positional_attributes(cls, len(node.patterns)) + node.kwd_attrs:
        if name is not MISSING and type(name) is not str:
            raise TypeError(f"__match_args__ elements must be strings (got {type(name).__name__})")
        if name in found:
            raise TypeError(f"{cls.__name__}() got multiple sub-patterns for attribute {name!r}")
        found[name] = subject if name is MISSING else getattr(subject, name, MISSING)
        if found[name] is MISSING:
            return False
    return _all_match(node.patterns + node.kwd_patterns, found.values(), frame, captures)


def _positional_attributes(cls: type, count: int) -> Any:
    """MISSING stands for the subject itself."""
    default = (MISSING,) if issubclass(cls, _MATCH_THEMSELVES) else ()
    names = getattr(cls, "__match_args__", default) if count else ()
    if type(names) is not tuple:
        raise TypeError(
            f"{cls.__name__}.__match_args__ must be a tuple (got {type(names).__name__})"
        )
    if count > len(names):
        accepted = f"{len(names)} positional sub-pattern{'' if len(names) == 1 else 's'}"
        raise TypeError(f"{cls.__name__}() accepts {accepted} ({count} given)")
    return list(names[:count])
