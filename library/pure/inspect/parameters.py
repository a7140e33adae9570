"""Parameters, signatures, and the binding of arguments to them."""

from __future__ import annotations

import enum
import keyword
import types

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

__name__ = "inspect"

_KEPT: Any = object()


class _empty:
    """Stands for no default and for no annotation."""


class _ParameterKind(enum.IntEnum):
    POSITIONAL_ONLY = 0
    POSITIONAL_OR_KEYWORD = 1
    VAR_POSITIONAL = 2
    KEYWORD_ONLY = 3
    VAR_KEYWORD = 4

    def __str__(self) -> str:
        return self.name

    @property
    def description(self) -> str:
        return (
            self.name.lower().replace("_only", "-only").replace("_", " ").replace("var", "variadic")
        )


POSITIONAL_ONLY, EITHER_WAY, STAR, KEYWORD_ONLY, DOUBLE_STAR = _ParameterKind


def formatannotation(annotation: Any, base_module: Any = None) -> str:
    if getattr(annotation, "__module__", None) == "typing":
        return repr(annotation).replace("typing.", "")
    if not isinstance(annotation, type):
        return repr(annotation)
    is_plain = annotation.__module__ in ("builtins", base_module)
    return ("" if is_plain else f"{annotation.__module__}.") + annotation.__qualname__


def _chosen(new: Any, old: Any) -> Any:
    return old if new is _KEPT else new


class Parameter:
    __slots__ = ("_name", "_kind", "_default", "_annotation")

    POSITIONAL_ONLY = POSITIONAL_ONLY
    POSITIONAL_OR_KEYWORD = EITHER_WAY
    VAR_POSITIONAL = STAR
    KEYWORD_ONLY = KEYWORD_ONLY
    VAR_KEYWORD = DOUBLE_STAR
    empty = _empty

    def __init__(
        self, name: Any, kind: Any, *, default: Any = _empty, annotation: Any = _empty
    ) -> None:
        if kind not in list(_ParameterKind):
            raise ValueError(f"value {kind!r} is not a valid Parameter.kind")
        kind = _ParameterKind(kind)
        if default is not _empty and kind in (STAR, DOUBLE_STAR):
            raise ValueError(f"{kind.description} parameters cannot have default values")
        if not isinstance(name, str):
            raise TypeError(f"name must be a str, not a {type(name).__name__}")
        if not name.isidentifier() or (keyword.iskeyword(name) and kind != POSITIONAL_ONLY):
            raise ValueError(f"{name!r} is not a valid parameter name")
        self._name, self._kind, self._default, self._annotation = name, kind, default, annotation

    name: Any = property(lambda self: self._name)
    kind: Any = property(lambda self: self._kind)
    default: Any = property(lambda self: self._default)
    annotation: Any = property(lambda self: self._annotation)

    def replace(
        self, *, name: Any = _KEPT, kind: Any = _KEPT, annotation: Any = _KEPT, default: Any = _KEPT
    ) -> Any:
        return type(self)(
            _chosen(name, self._name),
            _chosen(kind, self._kind),
            default=_chosen(default, self._default),
            annotation=_chosen(annotation, self._annotation),
        )

    def _parts(self) -> Any:
        return self._name, self._kind, self._annotation, self._default

    def __eq__(self, other: Any) -> Any:
        return self._parts() == other._parts() if isinstance(other, Parameter) else NotImplemented

    def __hash__(self) -> int:
        return hash(self._parts())

    def __str__(self) -> str:
        text, equals = {STAR: "*", DOUBLE_STAR: "**"}.get(self._kind, "") + self._name, "="
        if self._annotation is not _empty:
            text, equals = f"{text}: {formatannotation(self._annotation)}", " = "
        return text if self._default is _empty else f"{text}{equals}{self._default!r}"

    def __repr__(self) -> str:
        return f'<{type(self).__name__} "{self}">'


def _check_order(parameters: list[Any]) -> None:
    names, last, has_default = set(), POSITIONAL_ONLY, False
    for parameter in parameters:
        if parameter.kind < last:
            order = f"{last.description} parameter before {parameter.kind.description} parameter"
            raise ValueError(f"wrong parameter order: {order}")
        if parameter.kind < STAR and has_default and parameter.default is _empty:
            raise ValueError("non-default argument follows default argument")
        if parameter.name in names:
            raise ValueError(f"duplicate parameter name: {parameter.name!r}")
        names.add(parameter.name)
        last, has_default = parameter.kind, parameter.default is not _empty


class Signature:
    __slots__ = ("_parameters", "_return_annotation")

    empty = _empty

    def __init__(
        self,
        parameters: Any = None,
        *,
        return_annotation: Any = _empty,
        __validate_parameters__: bool = True,
    ) -> None:
        listed = list(parameters or ())
        if __validate_parameters__:
            _check_order(listed)
        self._parameters = {parameter.name: parameter for parameter in listed}
        self._return_annotation = return_annotation

    parameters: Any = property(lambda self: types.MappingProxyType(self._parameters))
    return_annotation: Any = property(lambda self: self._return_annotation)

    @classmethod
    def from_callable(cls, obj: Any, **options: Any) -> Any:
        from .callables import signature

        found = signature(obj, **options)
        return cls(found.parameters.values(), return_annotation=found.return_annotation)

    def replace(self, *, parameters: Any = _KEPT, return_annotation: Any = _KEPT) -> Any:
        return type(self)(
            _chosen(parameters, self._parameters.values()),
            return_annotation=_chosen(return_annotation, self._return_annotation),
        )

    def _parts(self) -> Any:
        """The order of the keyword-only parameters does not count."""
        ordered = sorted(
            self._parameters.values(), key=lambda it: it.name if it.kind == KEYWORD_ONLY else ""
        )
        return *ordered, self._return_annotation

    def __eq__(self, other: Any) -> Any:
        return self._parts() == other._parts() if isinstance(other, Signature) else NotImplemented

    def __hash__(self) -> int:
        return hash(self._parts())

    def bind(self, /, *args: Any, **kwargs: Any) -> BoundArguments:
        return self._bind(args, kwargs, False)

    def bind_partial(self, /, *args: Any, **kwargs: Any) -> BoundArguments:
        return self._bind(args, kwargs, True)

    def _bind(self, positional: Any, keywords: Any, is_partial: bool) -> BoundArguments:
        values, parameters = {}, list(self._parameters.values())
        for index, value in enumerate(positional):
            if not parameters or parameters[0].kind > STAR:
                raise TypeError("too many positional arguments")
            parameter = parameters.pop(0)
            if parameter.kind == STAR:
                values[parameter.name] = positional[index:]
                break
            if parameter.name in keywords and parameter.kind == EITHER_WAY:
                raise TypeError(f"multiple values for argument {parameter.name!r}")
            values[parameter.name] = value
        for name, kind, _, default in [parameter._parts() for parameter in parameters]:
            if kind == DOUBLE_STAR and keywords:
                values[name], keywords = keywords, {}
            elif kind == POSITIONAL_ONLY and name in keywords:
                raise TypeError(
                    f"{name!r} parameter is positional only, but was passed as a keyword"
                )
            elif kind in (EITHER_WAY, KEYWORD_ONLY) and name in keywords:
                values[name] = keywords.pop(name)
            elif kind not in (STAR, DOUBLE_STAR) and default is _empty and not is_partial:
                raise TypeError(f"missing a required argument: {name!r}")
        for name in keywords:
            raise TypeError(f"got an unexpected keyword argument {name!r}")
        return BoundArguments(self, values)

    def __str__(self) -> str:
        parts, last = [], EITHER_WAY
        for parameter in self._parameters.values():
            if last == POSITIONAL_ONLY != parameter.kind:
                parts.append("/")
            if last < STAR and parameter.kind == KEYWORD_ONLY:
                parts.append("*")
            parts.append(str(parameter))
            last = parameter.kind
        text = f"({', '.join(parts + ['/'] * (last == POSITIONAL_ONLY))})"
        result = self._return_annotation
        return text if result is _empty else f"{text} -> {formatannotation(result)}"

    def __repr__(self) -> str:
        return f"<{type(self).__name__} {self}>"


class BoundArguments:
    def __init__(self, signature: Signature, arguments: dict[str, Any]) -> None:
        self.signature, self.arguments = signature, arguments

    def _split(self) -> tuple[Any, Any]:
        positional: list[Any] = []
        keywords: dict[str, Any] = {}
        has_gap = False
        for name, parameter in self.signature.parameters.items():
            has_gap = has_gap or name not in self.arguments or parameter.kind > STAR
            if name not in self.arguments:
                continue
            value = self.arguments[name]
            if has_gap:
                keywords.update(value if parameter.kind == DOUBLE_STAR else {name: value})
            else:
                positional += value if parameter.kind == STAR else [value]
        return tuple(positional), keywords

    args: Any = property(lambda self: self._split()[0])
    kwargs: Any = property(lambda self: self._split()[1])

    def apply_defaults(self) -> None:
        values = {}
        for name, parameter in self.signature.parameters.items():
            default: Any = {STAR: (), DOUBLE_STAR: {}}.get(parameter.kind, parameter.default)
            if name in self.arguments or default is not _empty:
                values[name] = self.arguments.get(name, default)
        self.arguments = values

    def __eq__(self, other: Any) -> Any:
        if not isinstance(other, BoundArguments):
            return NotImplemented
        return (self.signature, self.arguments) == (other.signature, other.arguments)

    def __repr__(self) -> str:
        shown = ", ".join([f"{name}={value!r}" for name, value in self.arguments.items()])
        return f"<{type(self).__name__} ({shown})>"
