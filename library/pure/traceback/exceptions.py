"""Summaries of exceptions, with their causes and members, and their text."""

from __future__ import annotations

import sys

from .stacks import StackSummary, walk_tb

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

__name__ = "traceback"

_AFTER_CAUSE = "\nThe above exception was the direct cause of the following exception:\n\n"
_AFTER_CONTEXT = "\nDuring handling of the above exception, another exception occurred:\n\n"


def _shown(value: Any, role: str, show: Any = str) -> Any:
    try:
        return show(value)
    except BaseException:
        return f"<{role} {show.__name__}() failed>"


class TracebackException:
    def __init__(
        self,
        exc_type: Any,
        exc_value: Any,
        exc_traceback: Any,
        *,
        limit: Any = None,
        lookup_lines: bool = True,
        capture_locals: bool = False,
        compact: bool = False,
        max_group_width: int = 15,
        max_group_depth: int = 10,
        _seen: Any = None,
    ) -> None:
        self.max_group_width, self.max_group_depth = max_group_width, max_group_depth
        self.stack = StackSummary.extract(
            walk_tb(exc_traceback),
            limit=limit,
            lookup_lines=lookup_lines,
            capture_locals=capture_locals,
        )
        self.exc_type, self._str = exc_type, _shown(exc_value, "exception")
        self.__notes__ = getattr(exc_value, "__notes__", None)
        if exc_type and issubclass(exc_type, SyntaxError):
            self.filename, self.text, self.msg = exc_value.filename, exc_value.text, exc_value.msg
            self.offset, self.end_offset = exc_value.offset, exc_value.end_offset
            lines = exc_value.lineno, exc_value.end_lineno
            self.lineno, self.end_lineno = [None if line is None else str(line) for line in lines]
        seen = {id(exc_value)} if _seen is None else _seen
        seen.add(id(exc_value))

        def summary(error: Any) -> Any:
            return TracebackException(
                type(error),
                error,
                error.__traceback__,
                limit=limit,
                lookup_lines=lookup_lines,
                compact=compact,
                max_group_width=max_group_width,
                max_group_depth=max_group_depth,
                _seen=seen,
            )

        def unless_seen(error: Any) -> Any:
            return None if error is None or id(error) in seen else summary(error)

        self.__suppress_context__ = getattr(exc_value, "__suppress_context__", False)
        self.__cause__ = unless_seen(getattr(exc_value, "__cause__", None))
        is_hidden = compact and (self.__cause__ is not None or self.__suppress_context__)
        self.__context__ = (
            None if is_hidden else unless_seen(getattr(exc_value, "__context__", None))
        )
        is_group = isinstance(exc_value, BaseExceptionGroup)
        self.exceptions = [summary(member) for member in exc_value.exceptions] if is_group else None

    @classmethod
    def from_exception(cls, exc: Any, *args: Any, **kwargs: Any) -> Any:
        return cls(type(exc), exc, exc.__traceback__, *args, **kwargs)

    def __eq__(self, other: Any) -> Any:
        return (
            vars(self) == vars(other) if isinstance(other, TracebackException) else NotImplemented
        )

    def __str__(self) -> Any:
        return self._str

    def format_exception_only(self) -> Any:
        name = "None"
        if self.exc_type is not None:
            name, module = self.exc_type.__qualname__, self.exc_type.__module__
            if module not in ("__main__", "builtins"):
                name = f"{module if isinstance(module, str) else '<unknown>'}.{name}"
        if self.exc_type is not None and issubclass(self.exc_type, SyntaxError):
            yield from _syntax_error(self, name)
        else:
            yield f"{name}: {self._str}\n" if self._str else f"{name}\n"
        if isinstance(self.__notes__, (list, tuple)):
            for note in self.__notes__:
                yield from [f"{line}\n" for line in _shown(note, "note").split("\n")]
        elif self.__notes__ is not None:
            yield _shown(self.__notes__, "__notes__", repr)

    def format(self, *, chain: bool = True) -> Any:
        return iter(_Report(chain).of_chain(self))

    def print(self, *, file: Any = None, chain: bool = True) -> None:
        print(*self.format(chain=chain), sep="", end="", file=sys.stderr if file is None else file)


def _syntax_error(error: Any, name: str) -> Any:
    where = ""
    if error.lineno is not None:
        yield f'  File "{error.filename or "<string>"}", line {error.lineno}\n'
    elif error.filename is not None:
        where = f" ({error.filename})"
    if error.text is not None:
        whole = error.text.rstrip("\n")
        text = whole.lstrip(" \n\f")
        yield f"    {text}\n"
        column = -1 if error.offset is None else error.offset - 1 - (len(whole) - len(text))
        if column >= 0:
            is_single = error.end_offset in (None, 0, -1, error.offset)
            margin = "".join([part if part.isspace() else " " for part in text[:column]])
            yield f"    {margin}{'^' * (1 if is_single else error.end_offset - error.offset)}\n"
    yield f"{name}: {error.msg or '<no detail available>'}{where}\n"


class _Report:
    def __init__(self, follows_chain: bool) -> None:
        self.follows_chain = follows_chain
        self.texts: list[str] = []
        # How many groups are open, and whether the last member of one still lacks its rule.
        self.depth = 0
        self.is_open = False

    def rule(self, text: str) -> None:
        self.texts.append(f"{'  ' * self.depth}{text}\n")

    def add(self, texts: Any, margin: str = "|") -> None:
        start = f"{'  ' * self.depth}{margin} " if self.depth else ""
        self.texts += ["".join([start + line for line in text.splitlines(True)]) for text in texts]

    def of_chain(self, error: Any) -> list[str]:
        chain = [(error, "")]
        while self.follows_chain:
            if error.__cause__ is not None:
                chain.append((error.__cause__, _AFTER_CAUSE))
            elif error.__context__ is not None and not error.__suppress_context__:
                chain.append((error.__context__, _AFTER_CONTEXT))
            else:
                break
            error = chain[-1][0]
        for error, link in reversed(chain):
            if error.exceptions is None:
                self.single(error, "Traceback", "|")
            elif self.depth > error.max_group_depth:
                self.add([f"... (max_group_depth is {error.max_group_depth})\n"])
            else:
                self.group(error)
            self.add([link] if link else [])
        return self.texts

    def single(self, error: Any, title: str, margin: str) -> None:
        if error.stack:
            self.add([f"{title} (most recent call last):\n"], margin)
        self.add([*error.stack.format(), *error.format_exception_only()])

    def group(self, group: Any) -> None:
        outside, width = self.depth, group.max_group_width
        self.depth = max(outside, 1)
        self.single(group, "Exception Group Traceback", "|" if outside else "+")
        listed = group.exceptions[: width + 1]
        for number, member in enumerate(listed, 1):
            corner, title = "+-" if number == 1 else "  ", "..." if number > width else number
            self.rule(f"{corner}+{'-' * 16} {title} {'-' * 16}")
            self.depth, self.is_open = self.depth + 1, number == len(listed)
            if number <= width:
                self.of_chain(member)
            else:
                more = len(group.exceptions) - width
                self.add([f"and {more} more exception{'s' * (more > 1)}\n"])
            if self.is_open:
                self.rule(f"+{'-' * 36}")
            self.depth, self.is_open = self.depth - 1, False
        self.depth = outside
