"""Warnings, and the filters that decide what becomes of them.

A program may replace `filters`, `showwarning` and `formatwarning`. So the functions here import
this module as a program would, and find those three in it.
"""

from typing import Any

from .. import _runtime as rt
from ..builtins.frames import module_of, running_frame
from . import sys

_ACTIONS = ("error", "ignore", "always", "default", "module", "once")

filters: Any = [
    ("default", None, DeprecationWarning, "__main__", 0),
    ("ignore", None, DeprecationWarning, None, 0),
    ("ignore", None, PendingDeprecationWarning, None, 0),
    ("ignore", None, ImportWarning, None, 0),
    ("ignore", None, ResourceWarning, None, 0),
]
defaultaction = "default"
onceregistry: Any = {}

# What each module has shown since the filters changed, by its name.
_registries: Any = {}
# The lists of the `catch_warnings` that record. The last one gets the warnings.
_records: Any = []


def _place_of_caller(stacklevel: int) -> Any:
    """The file, the line and the module's name. Level 1 is whatever called `warn`."""
    frame = running_frame(stacklevel - 1)
    if frame is None:
        return "sys", 1, "sys"
    return frame.f_code.co_filename, frame.f_lineno, module_of(frame)


class WarningMessage:
    def __init__(
        self,
        message: Any,
        category: Any,
        filename: Any,
        lineno: Any,
        file: Any = None,
        line: Any = None,
        source: Any = None,
    ) -> None:
        self.message, self.category = message, category
        self.filename, self.lineno = filename, lineno
        self.file, self.line, self.source = file, line, source

    def __str__(self) -> str:
        name = self.category.__name__ if self.category else None
        return (
            f"{{message : {self.message!r}, category : {name!r}, filename : {self.filename!r}, "
            f"lineno : {self.lineno}, line : {self.line!r}}}"
        )


def formatwarning(message: Any, category: Any, filename: Any, lineno: Any, line: Any = None) -> str:
    heading = f"{filename}:{lineno}: {category.__name__}: {message}\n"
    if line is None and isinstance(filename, str) and isinstance(lineno, int):
        line = rt.source_line(filename, lineno)
    return f"{heading}  {line.strip()}\n" if line else heading


def showwarning(
    message: Any, category: Any, filename: Any, lineno: Any, file: Any = None, line: Any = None
) -> None:
    import warnings

    stream = sys.stderr if file is None else file
    if _records:
        _records[-1].append(WarningMessage(message, category, filename, lineno, file, line))
    elif stream is not None:
        stream.write(warnings.formatwarning(message, category, filename, lineno, line))


def warn(message: Any, category: Any = None, stacklevel: Any = 1, source: Any = None) -> None:
    if isinstance(message, Warning):
        category = type(message)
    elif category is None:
        category = UserWarning
    elif not (isinstance(category, type) and issubclass(category, Warning)):
        raise TypeError(f"category must be a Warning subclass, not '{rt.type_name(category)}'")
    filename, lineno, module = _place_of_caller(rt.index(stacklevel))
    warn_explicit(message, category, filename, lineno, module, _registries.setdefault(module, {}))


def _matches(pattern: Any, text: str) -> Any:
    return pattern is None or (pattern == text if isinstance(pattern, str) else pattern.match(text))


def _action_for(text: str, category: Any, module: str, lineno: int) -> Any:
    import warnings

    for action, wanted_text, base, wanted_module, wanted_line in warnings.filters:
        if (
            issubclass(category, base)
            and wanted_line in (0, lineno)
            and _matches(wanted_text, text)
            and _matches(wanted_module, module)
        ):
            return action
    return defaultaction


@rt.shared
def warn_explicit(
    message: Any,
    category: Any,
    filename: Any,
    lineno: Any,
    module: Any = None,
    registry: Any = None,
    module_globals: Any = None,
    source: Any = None,
) -> None:
    import warnings

    warning = message if isinstance(message, Warning) else category(message)
    text, kind = str(message), type(warning)
    name = (filename.removesuffix(".py") or "<unknown>") if module is None else module
    action = _action_for(text, kind, name, lineno)
    if action == "error":
        raise warning
    if action == "ignore":
        return
    if action not in _ACTIONS:
        raise RuntimeError(f"Unrecognized action ({action!r}) in warnings.filters")
    if action != "always" and (registry is not None or action == "once"):
        shown = onceregistry if registry is None else registry
        key = (text, kind, lineno) if action == "default" else (text, kind)
        if key in shown:
            return
        shown[key] = True
    warnings.showwarning(warning, kind, filename, lineno, None, None)


def _deprecated_(
    name: Any,
    message: Any = "{name!r} is deprecated and slated for removal in Python {remove}",
    *,
    remove: Any,
) -> None:
    warn(message.format(name=name, remove=f"{remove[0]}.{remove[1]}"), DeprecationWarning, 3)


def _add_filter(entry: Any, append: Any) -> None:
    import warnings

    action, lineno = entry[0], entry[4]
    assert action in _ACTIONS, f"invalid action: {action!r}"
    assert isinstance(lineno, int) and lineno >= 0, "lineno must be an int >= 0"
    known: Any = warnings.filters
    if not append:
        known[:] = [entry] + [other for other in known if other != entry]
    elif entry not in known:
        known.append(entry)
    _registries.clear()


def simplefilter(
    action: Any, category: Any = rt.OMITTED, lineno: Any = 0, append: Any = False
) -> None:
    _add_filter(
        (action, None, Warning if category is rt.OMITTED else category, None, lineno), append
    )


def _pattern_of(text: Any, name: str, ignores_case: bool) -> Any:
    if text is rt.OMITTED:
        return None
    import re

    assert isinstance(text, str), f"{name} must be a string"
    return re.compile(text, re.IGNORECASE if ignores_case else 0) if text else None


def filterwarnings(
    action: Any,
    message: Any = rt.OMITTED,
    category: Any = rt.OMITTED,
    module: Any = rt.OMITTED,
    lineno: Any = 0,
    append: Any = False,
) -> None:
    base = Warning if category is rt.OMITTED else category
    assert isinstance(base, type), "category must be a class"
    assert issubclass(base, Warning), "category must be a Warning subclass"
    patterns = _pattern_of(message, "message", True), _pattern_of(module, "module", False)
    _add_filter((action, patterns[0], base, patterns[1], lineno), append)


def resetwarnings() -> None:
    import warnings

    known: Any = warnings.filters
    known.clear()
    _registries.clear()


class catch_warnings:
    def __init__(
        self,
        *,
        record: Any = False,
        module: Any = None,
        action: Any = None,
        category: Any = rt.OMITTED,
        lineno: Any = 0,
        append: Any = False,
    ) -> None:
        self._is_recording = record
        self._filter = (action, Warning if category is rt.OMITTED else category, lineno, append)
        self._saved: Any = None

    def __repr__(self) -> str:
        return f"{type(self).__name__}({'record=True' if self._is_recording else ''})"

    def __enter__(self) -> Any:
        import warnings

        if self._saved is not None:
            raise RuntimeError(f"Cannot enter {self!r} twice")
        module: Any = warnings
        self._saved = module.filters, module.showwarning, _records[:]
        module.filters = module.filters[:]
        _registries.clear()
        if self._filter[0] is not None:
            simplefilter(*self._filter)
        if not self._is_recording:
            return None
        module.showwarning = showwarning
        _records.append([])
        return _records[-1]

    def __exit__(self, /, *exception: Any) -> None:
        import warnings

        if self._saved is None:
            raise RuntimeError(f"Cannot exit {self!r} without entering first")
        module: Any = warnings
        module.filters, module.showwarning, _records[:] = self._saved
        _registries.clear()
