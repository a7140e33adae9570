"""Dialects, and their registry."""

from typing import Any

from .. import _runtime as rt

QUOTE_MINIMAL = 0
QUOTE_ALL = 1
QUOTE_NONNUMERIC = 2
QUOTE_NONE = 3

_dialects: dict[str, "Dialect"] = {}


class Error(Exception):
    __module__ = "_csv"


def _character(name: str, value: Any, may_be_none: bool) -> Any:
    if value is None and may_be_none:
        return None
    if not isinstance(value, str):
        wanted = "string or None" if may_be_none else "string"
        raise TypeError(f'"{name}" must be {wanted}, not {type(value).__name__}')
    if len(value) != 1:
        raise TypeError(f'"{name}" must be a 1-character string')
    return value[0]


def _first_set(own: Any, inherited: Any, default: Any) -> Any:
    return own if own is not rt.OMITTED else inherited if inherited is not rt.OMITTED else default


class Dialect:
    """The checked settings of another dialect, with any changes. They cannot be changed later."""

    __module__ = "_csv"

    def __init__(
        self,
        dialect: Any = None,
        delimiter: Any = rt.OMITTED,
        doublequote: Any = rt.OMITTED,
        escapechar: Any = rt.OMITTED,
        lineterminator: Any = rt.OMITTED,
        quotechar: Any = rt.OMITTED,
        quoting: Any = rt.OMITTED,
        skipinitialspace: Any = rt.OMITTED,
        strict: Any = rt.OMITTED,
    ) -> None:
        base = get_dialect(dialect) if isinstance(dialect, str) else dialect
        delimiter = _first_set(delimiter, getattr(base, "delimiter", rt.OMITTED), ",")
        doublequote = _first_set(doublequote, getattr(base, "doublequote", rt.OMITTED), True)
        escapechar = _first_set(escapechar, getattr(base, "escapechar", rt.OMITTED), None)
        lineterminator = _first_set(
            lineterminator, getattr(base, "lineterminator", rt.OMITTED), "\r\n"
        )
        quotechar = _first_set(quotechar, getattr(base, "quotechar", rt.OMITTED), '"')
        usual_quoting = QUOTE_NONE if quotechar is None else QUOTE_MINIMAL
        quoting = _first_set(quoting, getattr(base, "quoting", rt.OMITTED), usual_quoting)
        skips = _first_set(skipinitialspace, getattr(base, "skipinitialspace", rt.OMITTED), False)

        self._delimiter: str = _character("delimiter", delimiter, False)
        self._doublequote = bool(doublequote)
        self._escapechar: str | None = _character("escapechar", escapechar, True)
        if not isinstance(lineterminator, str):
            fault = '"lineterminator" must be a string'
            raise TypeError("lineterminator must be set" if lineterminator is None else fault)
        self._lineterminator = lineterminator
        self._quotechar: str | None = _character("quotechar", quotechar, True)
        if type(quoting) is not int:
            raise TypeError('"quoting" must be an integer')
        if not QUOTE_MINIMAL <= quoting <= QUOTE_NONE:
            raise TypeError('bad "quoting" value')
        if quotechar is None and quoting != QUOTE_NONE:
            raise TypeError("quotechar must be set if quoting enabled")
        self._quoting = quoting
        self._skipinitialspace = bool(skips)
        self._strict = bool(_first_set(strict, getattr(base, "strict", rt.OMITTED), False))

    @property
    def delimiter(self) -> str:
        return self._delimiter

    @property
    def doublequote(self) -> bool:
        return self._doublequote

    @property
    def escapechar(self) -> str | None:
        return self._escapechar

    @property
    def lineterminator(self) -> str:
        return self._lineterminator

    @property
    def quotechar(self) -> str | None:
        return self._quotechar

    @property
    def quoting(self) -> int:
        return self._quoting

    @property
    def skipinitialspace(self) -> bool:
        return self._skipinitialspace

    @property
    def strict(self) -> bool:
        return self._strict

    def __reduce__(self) -> Any:
        raise TypeError(f"cannot pickle '{type(self).__name__}' instances")


def register_dialect(name: Any, /, dialect: Any = None, **changes: Any) -> None:
    if not isinstance(name, str):
        raise TypeError("dialect name must be a string")
    _dialects[name] = Dialect(dialect, **changes)


def get_dialect(name: Any) -> Dialect:
    if name not in _dialects:
        raise Error("unknown dialect")
    return _dialects[name]


def unregister_dialect(name: Any) -> None:
    get_dialect(name)
    del _dialects[name]


def list_dialects() -> list[str]:
    return list(_dialects)
