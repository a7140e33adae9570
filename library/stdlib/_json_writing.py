"""From values to JSON."""

from typing import Any

from .. import _runtime as rt

# Only from this depth on are containers noted, which spares ordinary values the search for a cycle.
_SUSPECT_DEPTH = 64
_USUAL_LAYOUT = ", ", ": ", None


def encode_basestring(string: Any, /) -> Any:
    return _quoted(string, False)


def encode_basestring_ascii(string: Any, /) -> Any:
    return _quoted(string, True)


def _quoted(string: Any, keeps_to_ascii: bool) -> Any:
    if not isinstance(string, str):
        raise TypeError(f"first argument must be a string, not {rt.type_name(string)}")
    return rt.json_quote(string, keeps_to_ascii)


class JSONEncoder:
    """Turns values into JSON. `default` gives a stand-in for one of any other class."""

    __module__ = "json.encoder"
    item_separator = ", "
    key_separator = ": "

    def __init__(
        self: Any,
        *,
        skipkeys: Any = False,
        ensure_ascii: Any = True,
        check_circular: Any = True,
        allow_nan: Any = True,
        sort_keys: Any = False,
        indent: Any = None,
        separators: Any = None,
        default: Any = None,
    ) -> None:
        self.skipkeys = skipkeys
        self.ensure_ascii = ensure_ascii
        self.check_circular = check_circular
        self.allow_nan = allow_nan
        self.sort_keys = sort_keys
        self.indent = indent
        if separators is not None:
            self.item_separator, self.key_separator = separators
        elif indent is not None:
            self.item_separator = ","
        if default is not None:
            self.default = default

    def default(self, o: Any) -> Any:
        raise TypeError(f"Object of type {type(o).__name__} is not JSON serializable")

    def encode(self: Any, o: Any) -> Any:
        if isinstance(o, str):
            return rt.json_quote(o, bool(self.ensure_ascii))
        return "".join(self.iterencode(o, _one_shot=True))

    def iterencode(self, o: Any, _one_shot: Any = False) -> Any:
        indent = self.indent
        step = indent if indent is None or isinstance(indent, str) else " " * indent
        layout = self.item_separator, self.key_separator, step
        if text := rt.json_write(o, layout, bool(self.sort_keys), bool(self.ensure_ascii)):
            return [text] if _one_shot else iter([text])
        writer = _Writer(self, step, _one_shot)
        if not _one_shot:
            return writer._chunks(o)
        writer._value(o, 0)
        return writer._pieces


class _Writer:
    """For what is not plain data, which the runtime writes."""

    __slots__ = (
        "_encoder",
        "_pieces",
        "_open",
        "_keeps_to_ascii",
        "_indent",
        "_margin",
        "_comma",
        "_colon",
        "_names_floats",
    )

    def __init__(self, encoder: Any, indent: Any, is_one_shot: Any) -> None:
        self._encoder = encoder
        self._pieces: list[str] = []
        self._open: list[Any] = []
        self._keeps_to_ascii = bool(encoder.ensure_ascii)
        self._indent = indent
        self._margin = "" if indent is None else "\n"
        self._comma = encoder.item_separator
        self._colon = encoder.key_separator
        self._names_floats = indent is not None or not is_one_shot

    def _chunks(self, value: Any) -> Any:
        """What precedes a failure is still given."""
        try:
            self._value(value, 0)
        except Exception:
            yield "".join(self._pieces)
            raise
        yield "".join(self._pieces)

    @rt.shared
    def _value(self, value: Any, depth: int) -> None:
        if isinstance(value, str):
            self._pieces.append(rt.json_quote(value, self._keeps_to_ascii))
        elif (word := self._word(value)) is not None:
            self._pieces.append(word)
        else:
            is_noted = depth >= _SUSPECT_DEPTH and self._encoder.check_circular
            if is_noted:
                self._note(value)
            if isinstance(value, dict):
                self._object(value, depth + 1)
            elif isinstance(value, (list, tuple)):
                self._array(value, depth + 1)
            else:
                self._value(self._encoder.default(value), depth + 1)
            if is_noted:
                self._open.pop()

    def _note(self, container: Any) -> None:
        """In a cycle, a container meets itself at the last depth that is a power of two."""
        if self._open and container is self._open[(1 << len(self._open).bit_length() - 1) - 1]:
            raise ValueError("Circular reference detected")
        self._open.append(container)

    def _word(self, value: Any) -> Any:
        """The text of a number or a constant, or else `None`."""
        if value is None:
            return "null"
        if isinstance(value, bool):
            return "true" if value else "false"
        if isinstance(value, int):
            return str(rt.int_of(rt.plain(value)))
        return self._float(rt.float_of(rt.plain(value))) if isinstance(value, float) else None

    def _float(self, x: float) -> str:
        if x - x == 0:
            return repr(x)
        if not self._encoder.allow_nan:
            named = f": {x}" if self._names_floats else ""
            raise ValueError("Out of range float values are not JSON compliant" + named)
        return "Infinity" if x > 0 else "-Infinity" if x < 0 else "NaN"

    def _begin(self, bracket: str) -> Any:
        """Gives what stands between the items."""
        if self._indent is None:
            self._pieces.append(bracket)
            return self._comma
        self._margin += self._indent
        self._pieces.append(bracket + self._margin)
        return self._comma + self._margin

    def _array(self, items: Any, depth: int) -> None:
        if not items:
            return self._pieces.append("[]")
        margin, is_first = self._margin, True
        separator = self._begin("[")
        for item in items:
            if not is_first:
                self._pieces.append(separator)
            is_first = False
            self._value(item, depth)
        self._margin = margin
        self._pieces.append(margin + "]")

    def _object(self, mapping: Any, depth: int) -> None:
        if not mapping:
            return self._pieces.append("{}")
        margin = self._margin
        separator, lead = self._begin("{"), ""
        if type(mapping) is not dict:
            pairs = mapping.items()
            for key, item in sorted(pairs) if self._encoder.sort_keys else pairs:
                lead = separator if self._member(lead, key, item, depth) else lead
        elif self._encoder.sort_keys:
            for key in sorted(mapping):
                lead = separator if self._member(lead, key, mapping[key], depth) else lead
        else:
            for key, item in mapping.items():
                lead = separator if self._member(lead, key, item, depth) else lead
        self._margin = margin
        self._pieces.append(margin + "}")

    def _member(self, lead: str, key: Any, item: Any, depth: int) -> bool:
        """Whether it was written."""
        name = key if isinstance(key, str) else self._word(key)
        if name is None:
            if self._encoder.skipkeys:
                return False
            raise TypeError(f"keys must be str, int, float, bool or None, not {type(key).__name__}")
        self._pieces.append(lead + rt.json_quote(name, self._keeps_to_ascii) + self._colon)
        self._value(item, depth)
        return True


def _encoder_for(cls: Any, options: Any) -> Any:
    if cls is None:
        return JSONEncoder(**options) if options else JSONEncoder()
    usual = {"skipkeys": False, "ensure_ascii": True, "check_circular": True, "allow_nan": True}
    return cls(
        **usual
        | {"indent": None, "separators": None, "default": None, "sort_keys": False}
        | options
    )


def dumps(obj: Any, *, cls: Any = None, **options: Any) -> Any:
    if cls is None and not options and (text := rt.json_write(obj, _USUAL_LAYOUT, False, True)):
        return text
    return _encoder_for(cls, options).encode(obj)


def dump(obj: Any, fp: Any, *, cls: Any = None, **options: Any) -> None:
    for chunk in _encoder_for(cls, options).iterencode(obj):
        fp.write(chunk)
