"""Summaries of frames, and their text."""

from __future__ import annotations

import linecache
import sys

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

__name__ = "traceback"

_MOST_REPEATS = 3


class FrameSummary:
    __slots__ = (
        "filename",
        "lineno",
        "end_lineno",
        "colno",
        "end_colno",
        "name",
        "locals",
        "_line",
    )

    def __init__(
        self,
        filename: str,
        lineno: Any,
        name: str,
        *,
        lookup_line: bool = True,
        locals: Any = None,
        line: str | None = None,
        end_lineno: Any = None,
        colno: Any = None,
        end_colno: Any = None,
    ) -> None:
        self.filename, self.lineno, self.name, self._line = filename, lineno, name, line
        self.end_lineno, self.colno, self.end_colno = end_lineno, colno, end_colno
        self.locals = {key: repr(value) for key, value in locals.items()} if locals else None
        if lookup_line:
            self._line = self.line

    @property
    def line(self) -> str | None:
        if self._line is None and self.lineno is not None:
            self._line = linecache.getline(self.filename, self.lineno)
        return self._line and self._line.strip()

    def __iter__(self) -> Any:
        return iter((self.filename, self.lineno, self.name, self.line))

    def __getitem__(self, index: Any) -> Any:
        return tuple(self)[index]

    def __len__(self) -> int:
        return 4

    def __eq__(self, other: Any) -> Any:
        if isinstance(other, FrameSummary):
            return self[:3] == other[:3] and self.locals == other.locals
        return tuple(self) == other if isinstance(other, tuple) else NotImplemented

    def __repr__(self) -> str:
        return f"<FrameSummary file {self.filename}, line {self.lineno} in {self.name}>"


class StackSummary(list):  # type: ignore[type-arg]
    @classmethod
    def extract(
        cls,
        frame_gen: Any,
        *,
        limit: Any = None,
        lookup_lines: bool = True,
        capture_locals: bool = False,
    ) -> Any:
        if capture_locals:
            raise NotImplementedError("compiled frames do not show their variables")
        if limit is None and hasattr(sys, "tracebacklimit"):
            limit = max(sys.tracebacklimit or 0, 0)
        entries = list(frame_gen)
        if limit is not None:
            entries = entries[:limit] if limit >= 0 else entries[limit:]
        places = [(frame.f_code, line) for frame, line in entries]
        return cls(
            FrameSummary(code.co_filename, line, code.co_name, lookup_line=lookup_lines)
            for code, line in places
        )

    @classmethod
    def from_list(cls, a_list: Any) -> Any:
        return StackSummary(
            entry if isinstance(entry, FrameSummary) else FrameSummary(*entry[:3], line=entry[3])
            for entry in a_list
        )

    def format_frame_summary(self, frame_summary: Any) -> Any:
        file, number, name, line = frame_summary
        variables = sorted((frame_summary.locals or {}).items())
        details = ([line] if line else []) + [f"{key} = {value}" for key, value in variables]
        heading = f'  File "{file}", line {number}, in {name}\n'
        return heading + "".join([f"    {detail}\n" for detail in details])

    def format(self) -> list[str]:
        runs: list[tuple[Any, list[str]]] = []
        for summary in self:
            text = self.format_frame_summary(summary)
            if text is None:
                continue
            if not runs or runs[-1][0] != summary[:3]:
                runs.append((summary[:3], []))
            runs[-1][1].append(text)
        texts = []
        for _, run in runs:
            texts += run[:_MOST_REPEATS]
            more = len(run) - _MOST_REPEATS
            if more > 0:
                texts.append(f"  [Previous line repeated {more} more time{'s' * (more > 1)}]\n")
        return texts


def walk_stack(f: Any) -> Any:
    return _outwards(sys._getframe() if f is None else f)


def _outwards(frame: Any) -> Any:
    while frame is not None:
        yield frame, frame.f_lineno
        frame = frame.f_back


def walk_tb(tb: Any) -> Any:
    while tb is not None:
        yield tb.tb_frame, tb.tb_lineno
        tb = tb.tb_next
