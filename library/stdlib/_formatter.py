"""`string.Formatter`: `str.format` in steps that a subclass can replace."""

from typing import Any


class Formatter:
    __module__ = "string"

    def format(self, format_string: Any, /, *args: Any, **kwargs: Any) -> Any:
        return self.vformat(format_string, args, kwargs)

    def vformat(self, format_string: Any, args: Any, kwargs: Any) -> Any:
        used = set()
        numbering = _Numbering()

        def expand(template: Any, depth: int) -> str:
            if depth > 2:
                raise ValueError("Max string recursion exceeded")
            pieces = []
            for text, field, specification, conversion in self.parse(template):
                pieces.append(text or "")
                if field is not None:
                    value, key = self.get_field(numbering.name(field), args, kwargs)
                    used.add(key)
                    value = self.convert_field(value, conversion)
                    pieces.append(self.format_field(value, expand(specification, depth + 1)))
            return "".join(pieces)

        result = expand(format_string, 0)
        self.check_unused_args(used, args, kwargs)
        return result

    def parse(self, format_string: Any) -> Any:
        return formatter_parser(format_string)

    def get_field(self, field_name: Any, args: Any, kwargs: Any) -> Any:
        key, steps = formatter_field_name_split(field_name)
        value = self.get_value(key, args, kwargs)
        for is_attribute, name in steps:
            value = getattr(value, name) if is_attribute else value[name]
        return value, key

    def get_value(self, key: Any, args: Any, kwargs: Any) -> Any:
        return args[key] if isinstance(key, int) else kwargs[key]

    def check_unused_args(self, used_args: Any, args: Any, kwargs: Any) -> None:
        pass

    def convert_field(self, value: Any, conversion: Any) -> Any:
        if conversion is None:
            return value
        if conversion not in ("s", "r", "a"):
            raise ValueError(f"Unknown conversion specifier {conversion}")
        return {"s": str, "r": repr, "a": ascii}[conversion](value)

    def format_field(self, value: Any, format_spec: Any) -> Any:
        return format(value, format_spec)


class _Numbering:
    """Gives empty field names their numbers."""

    __slots__ = ("count", "is_manual")

    def __init__(self) -> None:
        self.count = 0
        self.is_manual = False

    def name(self, field: str) -> str:
        if field == "":
            field = str(self.count)
            self.count += 1
        elif field.isdigit():
            self.is_manual = True
        if self.is_manual and self.count:
            raise ValueError(
                "cannot switch from manual field specification to automatic field numbering"
            )
        return field


def _find_any(text: str, marks: str, place: int) -> int:
    while place < len(text) and text[place] not in marks:
        place += 1
    return place


def _as_key(text: str) -> Any:
    return int(text) if text.isdecimal() else text


def _check_text(text: Any) -> None:
    if not isinstance(text, str):
        raise TypeError(f"expected str, got {type(text).__name__}")


def formatter_field_name_split(field: Any, /) -> Any:
    _check_text(field)
    place = _find_any(field, ".[", 0)
    return _as_key(field[:place]), _steps(field, place)


def _steps(field: str, place: int) -> Any:
    """Each `.name` or `[key]` from a place on, after whether it is an attribute."""
    while place < len(field):
        if field[place] not in ".[":
            raise ValueError("Only '.' or '[' may follow ']' in format field specifier")
        is_attribute = field[place] == "."
        end = _find_any(field, ".[" if is_attribute else "]", place + 1)
        if not is_attribute and end == len(field):
            raise ValueError("Missing ']' in format string")
        name = field[place + 1 : end]
        if not name:
            raise ValueError("Empty attribute in format string")
        yield is_attribute, name if is_attribute else _as_key(name)
        place = end if is_attribute else end + 1


def formatter_parser(template: Any, /) -> Any:
    _check_text(template)
    return _pieces(template)


def _pieces(template: str) -> Any:
    place = 0
    while place < len(template):
        brace = _find_any(template, "{}", place)
        mark, following = template[brace : brace + 1], template[brace + 1 : brace + 2]
        if mark == following:
            yield template[place : brace + 1], None, None, None
            place = brace + 2
        elif mark == "}" or not following:
            raise ValueError(f"Single '{mark}' encountered in format string")
        else:
            name, specification, conversion, end = _field_at(template, brace + 1)
            yield template[place:brace], name, specification, conversion
            place = end + 1


def _field_at(template: str, start: int) -> Any:
    """The three parts of a field, and the place of its closing brace."""
    place = _find_any(template, "[{}!:", start)
    while template.startswith("[", place):
        place = _find_any(template, "[{}!:", _find_any(template, "]", place))
    if place == len(template):
        raise ValueError("expected '}' before end of string")
    if template[place] == "{":
        raise ValueError("unexpected '{' in field name")
    name, conversion = template[start:place], None
    if template[place] == "!":
        conversion = template[place + 1 : place + 2]
        place += 2
        if not conversion:
            raise ValueError("end of string while looking for conversion specifier")
        if template[place : place + 1] not in ":}":
            raise ValueError("expected ':' after conversion specifier")
    depth = 1
    for end in range(place, len(template)):
        depth += (template[end] == "{") - (template[end] == "}")
        if depth == 0:
            return name, template[place + 1 : end], conversion, end
    raise ValueError("unmatched '{' in format spec")
