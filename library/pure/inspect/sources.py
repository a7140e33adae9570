"""Where an object or a frame comes from. Its text is read from the disk, if the file is there."""

from __future__ import annotations

import linecache
import sys
from collections import namedtuple

from .kinds import isclass, iscode, isframe, isfunction, ismethod, ismodule, istraceback
from .members import unwrap

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

__name__ = "inspect"

Traceback = namedtuple("Traceback", "filename lineno function code_context index")
FrameInfo = namedtuple("FrameInfo", "frame filename lineno function code_context index")


def _code_of(object: Any) -> Any:
    if ismethod(object):
        object = object.__func__
    if istraceback(object):
        object = object.tb_frame
    return object.__code__ if isfunction(object) else object.f_code if isframe(object) else object


def getfile(object: Any) -> Any:
    if ismodule(object) or isclass(object):
        module = sys.modules.get(object.__module__) if isclass(object) else object
        if not getattr(module, "__file__", None):
            raise TypeError(f"{object!r} is a built-in {'class' if isclass(object) else 'module'}")
        return module.__file__  # type: ignore[union-attr]
    if not iscode(_code_of(object)):
        expected = "module, class, method, function, traceback, frame, or code object"
        raise TypeError(f"{expected} was expected, got {type(object).__name__}")
    return _code_of(object).co_filename


def getsourcefile(object: Any) -> Any:
    file = getfile(object)
    return None if file.startswith("<") and file not in linecache.cache else file


def getabsfile(object: Any) -> Any:
    return getfile(object)


def getmodulename(path: Any) -> str | None:
    name, _, suffix = str(path).rpartition("/")[2].rpartition(".")
    return name if suffix in ("py", "pyc") else None


def getmodule(object: Any, _filename: Any = None) -> Any:
    if ismodule(object):
        return object
    if not iscode(_code_of(object)) or hasattr(object, "__name__"):
        return sys.modules.get(getattr(object, "__module__", ""))
    file = getfile(object)
    return next((it for it in sys.modules.values() if getattr(it, "__file__", None) == file), None)


def _indentation(line: str) -> int:
    return len(line) - len(line.lstrip())


def _logical_end(lines: list[str], start: int) -> int:
    """The index of the line after the statement that starts here."""
    depth, quote = 0, ""
    for index in range(start, len(lines)):
        line, column = lines[index], 0
        while column < len(line) and (quote or line[column] != "#"):
            character, step = line[column], 1
            if character == "\\":
                step = 2
            elif quote and line.startswith(quote, column):
                step, quote = len(quote), ""
            elif not quote and character in "'\"":
                quote = character * (3 if line.startswith(character * 3, column) else 1)
                step = len(quote)
            elif not quote:
                depth += (character in "([{") - (character in ")]}")
            column += step
        if depth <= 0 and not quote and column <= len(line) and not line.endswith("\\\n"):
            return index + 1
    return len(lines)


def getblock(lines: list[str]) -> list[str]:
    """The statement at the start of these lines, with its decorators and its body."""
    start = 0
    while lines[start].lstrip().startswith("@"):
        start = _logical_end(lines, start)
    end = index = _logical_end(lines, start)
    if not lines[start].lstrip().startswith(("def ", "async ", "class ")):
        return lines[:end]
    while index < len(lines):
        text, is_inside = lines[index].strip(), _indentation(lines[index]) > _indentation(lines[0])
        if text and not is_inside and not text.startswith("#"):
            break
        index = _logical_end(lines, index)
        end = index if text and is_inside else end
    return lines[:end]


def _class_start(lines: list[str], qualified_name: str) -> int:
    index = 0
    for name in [name for name in qualified_name.split(".") if name != "<locals>"]:
        headings = tuple(f"{word} {name}{end}" for word in ("class", "def") for end in "(: ")
        while index < len(lines) and not lines[index].lstrip().startswith(headings):
            index += 1
    if index == len(lines):
        raise OSError("could not find class definition")
    while index > 0 and lines[index - 1].lstrip().startswith("@"):
        index -= 1
    return index


def findsource(object: Any) -> tuple[list[str], int]:
    lines = linecache.getlines(getfile(object))
    if not lines:
        raise OSError("could not get source code")
    if isclass(object):
        return lines, _class_start(lines, object.__qualname__)
    return lines, 0 if ismodule(object) else _code_of(object).co_firstlineno - 1


def getsourcelines(object: Any) -> tuple[list[str], int]:
    object = unwrap(object)
    lines, start = findsource(object)
    if ismodule(object) or getattr(_code_of(object), "co_name", "") == "<module>":
        return lines, 0
    return getblock(lines[start:]), start + 1


def getsource(object: Any) -> str:
    return "".join(getsourcelines(object)[0])


def currentframe() -> Any:
    # The frames of this module are not seen, so the innermost is the caller's.
    return sys._getframe()


def getlineno(frame: Any) -> Any:
    return frame.f_lineno


def getframeinfo(frame: Any, context: int = 1) -> Traceback:
    line, code = frame.tb_lineno if istraceback(frame) else frame.f_lineno, _code_of(frame)
    lines = linecache.getlines(code.co_filename) if context > 0 else []
    if not lines:
        return Traceback(code.co_filename, line, code.co_name, None, None)
    start = max(0, min(line - 1 - context // 2, len(lines) - context))
    near = lines[start : start + context]
    return Traceback(code.co_filename, line, code.co_name, near, line - 1 - start)


def getouterframes(frame: Any, context: int = 1) -> list[FrameInfo]:
    frames = []
    while frame is not None:
        frames.append(FrameInfo(frame, *getframeinfo(frame, context)))
        frame = frame.f_back
    return frames


def getinnerframes(tb: Any, context: int = 1) -> list[FrameInfo]:
    frames = []
    while tb is not None:
        frames.append(FrameInfo(tb.tb_frame, *getframeinfo(tb, context)))
        tb = tb.tb_next
    return frames


def stack(context: int = 1) -> list[FrameInfo]:
    return getouterframes(currentframe(), context)


def trace(context: int = 1) -> list[FrameInfo]:
    return getinnerframes(sys.exc_info()[2], context)
