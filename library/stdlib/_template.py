"""`string.Template`."""

from typing import Any

from .. import _runtime as rt


class Template:
    __module__ = "string"
    __slots__ = ("template", "__dict__")
    delimiter = "$"
    idpattern = "(?a:[_a-z][_a-z0-9]*)"
    braceidpattern = None

    def __init__(self, template: Any) -> None:
        self.template = template

    def substitute(self, mapping: Any = rt.OMITTED, /, **named: Any) -> str:
        pieces = []
        for place, text, name in self._pieces():
            if name == "":
                raise self._invalid(place + len(text))
            pieces.append(text if name is None else str(_look_up(name, mapping, named)))
        return "".join(pieces)

    def safe_substitute(self, mapping: Any = rt.OMITTED, /, **named: Any) -> str:
        pieces = []
        for _, text, name in self._pieces():
            try:
                pieces.append(str(_look_up(name, mapping, named)) if name else text)
            except KeyError:
                pieces.append(text)
        return "".join(pieces)

    def is_valid(self) -> bool:
        return all(name != "" for _, _, name in self._pieces())

    def get_identifiers(self) -> Any:
        return list({name: None for _, _, name in self._pieces() if name})

    def _pieces(self) -> Any:
        """Each one's place, text and name: None for plain text, and empty for a bad placeholder."""
        has_own_names = self.idpattern != Template.idpattern or self.braceidpattern is not None
        if has_own_names or hasattr(self, "pattern") or hasattr(self, "flags"):
            rt.give_up("a `Template` with a pattern of its own")
        text, mark = self.template, self.delimiter
        place = 0
        while (start := text.find(mark, place)) >= 0:
            yield place, text[place:start], None
            after = start + len(mark)
            if text.startswith(mark, after):
                place = after + len(mark)
                yield start, mark, None
            else:
                name, place = _name_at(text, after)
                yield start, text[start:place], name
        yield place, text[place:], None

    def _invalid(self, place: int) -> ValueError:
        lines = self.template[:place].splitlines(True) or [" "]
        return ValueError(f"Invalid placeholder in string: line {len(lines)}, col {len(lines[-1])}")


def _name_at(text: str, place: int) -> Any:
    """The name here, bare or in braces, and the place after it. It is empty if there is none."""
    is_braced = text.startswith("{", place)
    start = end = place + is_braced
    while end < len(text) and text[end].isascii() and text[start : end + 1].isidentifier():
        end += 1
    if end == start or is_braced and not text.startswith("}", end):
        return "", place
    return text[start:end], end + is_braced


def _look_up(name: str, mapping: Any, named: Any) -> Any:
    return named[name] if mapping is rt.OMITTED or name in named else mapping[name]
