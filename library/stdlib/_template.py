"""`string.Template`."""

from typing import Any

from .. import _runtime as rt
from .re import IGNORECASE, VERBOSE, Pattern, compile, escape


class Template:
    """A text with placeholders, such as `$name`. A subclass may change how they are written."""

    __module__ = "string"
    __slots__ = ("template", "__dict__")
    delimiter = "$"
    idpattern = "(?a:[_a-z][_a-z0-9]*)"
    braceidpattern = None

    def __init__(self, template: Any) -> None:
        self.template = template

    @property
    def flags(self) -> Any:
        return IGNORECASE

    @property
    def pattern(self) -> Any:
        mark, name = escape(self.delimiter), self.idpattern
        braced = f"{{(?P<braced>{self.braceidpattern or name})}}"
        source = f"{mark}(?:(?P<escaped>{mark})|(?P<named>{name})|{braced}|(?P<invalid>))"
        return self._compiled(source)

    def _compiled(self, pattern: Any) -> Any:
        return pattern if type(pattern) is Pattern else compile(pattern, self.flags | VERBOSE)

    def substitute(self, mapping: Any = rt.OMITTED, /, **named: Any) -> Any:
        def replacement(found: Any) -> Any:
            name = _name_in(found)
            if name is not None:
                return str(_look_up(name, mapping, named))
            if found["escaped"] is None:
                raise self._invalid(found.start("invalid"))
            return self.delimiter

        return self._compiled(self.pattern).sub(replacement, self.template)

    def safe_substitute(self, mapping: Any = rt.OMITTED, /, **named: Any) -> Any:
        def replacement(found: Any) -> Any:
            name = _name_in(found)
            if name is None:
                return found[0] if found["escaped"] is None else self.delimiter
            try:
                return str(_look_up(name, mapping, named))
            except KeyError:
                return found[0]

        return self._compiled(self.pattern).sub(replacement, self.template)

    def is_valid(self) -> bool:
        return all(
            _name_in(found) is not None or found["invalid"] is None
            for found in self._compiled(self.pattern).finditer(self.template)
        )

    def get_identifiers(self) -> Any:
        names = [_name_in(found) for found in self._compiled(self.pattern).finditer(self.template)]
        return list({name: None for name in names if name is not None})

    def _invalid(self, place: int) -> ValueError:
        lines = self.template[:place].splitlines(True) or [" "]
        return ValueError(f"Invalid placeholder in string: line {len(lines)}, col {len(lines[-1])}")


def _name_in(found: Any) -> Any:
    """`None` for an escaped delimiter, and for an invalid placeholder."""
    name = found["named"] or found["braced"]
    if name is None and found["escaped"] is None and found["invalid"] is None:
        raise ValueError("Unrecognized named group in pattern", found.re)
    return name


def _look_up(name: str, mapping: Any, named: Any) -> Any:
    return named[name] if mapping is rt.OMITTED or name in named else mapping[name]
