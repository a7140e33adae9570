"""From JSON to values. The runtime does the reading."""

from typing import Any

from .. import _runtime as rt

_SPACES = " \t\n\r"
_CONSTANTS = {"NaN": float("nan"), "Infinity": float("inf"), "-Infinity": float("-inf")}


class JSONDecodeError(ValueError):
    """A document is not valid JSON."""

    __module__ = "json.decoder"

    def __init__(self, msg: Any, doc: Any, pos: Any) -> None:
        self.msg = msg
        self.doc = doc
        self.pos = pos
        self.lineno = doc.count("\n", 0, pos) + 1
        self.colno = pos - doc.rfind("\n", 0, pos)
        super().__init__(f"{msg}: line {self.lineno} column {self.colno} (char {pos})")

    def __reduce__(self) -> Any:
        return type(self), (self.msg, self.doc, self.pos)


class JSONDecoder:
    """Turns JSON into values, through the hooks that it is given."""

    __module__ = "json.decoder"

    def __init__(
        self,
        *,
        object_hook: Any = None,
        parse_float: Any = None,
        parse_int: Any = None,
        parse_constant: Any = None,
        strict: Any = True,
        object_pairs_hook: Any = None,
    ) -> None:
        self.object_hook = object_hook
        self.parse_float = parse_float or float
        self.parse_int = parse_int or int
        self.parse_constant = parse_constant or _constant
        self.strict = strict
        self.object_pairs_hook = object_pairs_hook
        self.scan_once = make_scanner(self)

    def decode(self, s: Any) -> Any:
        value, end = self.raw_decode(s, idx=_after_spaces(s, 0))
        _check_end(s, end)
        return value

    def raw_decode(self, s: Any, idx: Any = 0) -> Any:
        try:
            return self.scan_once(s, idx)
        except StopIteration as stop:
            raise JSONDecodeError("Expecting value", s, stop.value) from None


class make_scanner:
    """Reads one value at an index, by the settings that a decoder has now."""

    __module__ = "_json"
    __name__ = "Scanner"
    __slots__ = ("_is_strict", "_hooks")

    def __init__(self, context: Any) -> None:
        self._is_strict = bool(context.strict)
        self._hooks = (
            context.object_hook,
            context.object_pairs_hook,
            None if context.parse_float is float else context.parse_float,
            None if context.parse_int is int else context.parse_int,
            context.parse_constant,
        )

    def __call__(self, string: Any, idx: Any) -> Any:
        index = _checked_index(string, idx, "idx cannot be negative")
        outcome = rt.json_read(string, index, self._is_strict, self._hooks)
        if outcome[2] == "Expecting value":
            raise StopIteration(outcome[1])
        return _value_and_end(string, outcome)


def scanstring(string: Any, end: Any, strict: Any = True, /) -> Any:
    index = _checked_index(string, end, "end is out of bounds")
    if index > len(string):
        raise ValueError("end is out of bounds")
    return _value_and_end(string, rt.json_read_string(string, index, bool(strict)))


def _constant(word: str) -> float:
    return _CONSTANTS[word]


def _checked_index(text: Any, index: Any, complaint: str) -> Any:
    if not isinstance(text, str):
        raise TypeError(f"first argument must be a string, not {rt.type_name(text)}")
    if rt.index(index) < 0:
        raise ValueError(complaint)
    return rt.index(index)


def _value_and_end(text: Any, outcome: Any) -> Any:
    value, index, complaint = outcome
    if complaint is not None:
        raise JSONDecodeError(rt.str_of(complaint), text, rt.int_of(index))
    return value, rt.int_of(index)


def _after_spaces(text: Any, index: Any) -> Any:
    while index < len(text) and text[index] in _SPACES:
        index += 1
    return index


def _check_end(text: Any, index: Any) -> None:
    index = _after_spaces(text, index)
    if index != len(text):
        raise JSONDecodeError("Extra data", text, index)


def detect_encoding(b: Any) -> str:
    """A document starts with a mark or with ASCII, so its zeros tell the encoding."""
    if b.startswith((b"\0\0\xfe\xff", b"\xff\xfe\0\0")):
        return "utf-32"
    if b.startswith((b"\xfe\xff", b"\xff\xfe")):
        return "utf-16"
    if b.startswith(b"\xef\xbb\xbf"):
        return "utf-8-sig"
    if len(b) in (0, 1, 3) or b[0] and b[1]:
        return "utf-8"
    if b[0] == 0:
        return "utf-16-be" if b[1] or len(b) == 2 else "utf-32-be"
    return "utf-32-le" if b[2:4] == b"\0\0" else "utf-16-le"


def _text_of(document: Any) -> Any:
    if isinstance(document, str):
        if document.startswith("\ufeff"):
            raise JSONDecodeError("Unexpected UTF-8 BOM (decode using utf-8-sig)", document, 0)
        return document
    if not isinstance(document, (bytes, bytearray)):
        found = type(document).__name__
        raise TypeError(f"the JSON object must be str, bytes or bytearray, not {found}")
    return document.decode(detect_encoding(document), "surrogatepass")


def loads(s: Any, *, cls: Any = None, **options: Any) -> Any:
    text = _text_of(s)
    if cls is not None or options:
        for hook in (
            "object_hook",
            "object_pairs_hook",
            "parse_float",
            "parse_int",
            "parse_constant",
        ):
            if options.get(hook, hook) is None:
                del options[hook]
        return (JSONDecoder if cls is None else cls)(**options).decode(text)
    value, end = _value_and_end(text, rt.json_read(text, _after_spaces(text, 0), True, None))
    _check_end(text, end)
    return value


def load(fp: Any, *, cls: Any = None, **options: Any) -> Any:
    return loads(fp.read(), cls=cls, **options) if options else loads(fp.read(), cls=cls)
