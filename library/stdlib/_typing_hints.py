"""Taking annotations apart."""

from typing import Any

from ..builtins.aliases import _GenericAlias_, _UnionType_, generic_alias
from ..builtins.importing import _module_, modules
from ._typing_aliases import Alias, ClassName, ForwardRef, Generic, as_type
from ._typing_forms import AnnotatedAlias, CallableAlias
from ._typing_variables import ParamSpecPart


def get_origin(tp: Any) -> Any:
    if isinstance(tp, AnnotatedAlias):
        return tp._head
    if isinstance(tp, (Alias, ClassName, _GenericAlias_, ParamSpecPart)):
        return tp.__origin__
    if isinstance(tp, _UnionType_):
        return _UnionType_
    return Generic if tp is Generic else None


def get_args(tp: Any) -> Any:
    if isinstance(tp, AnnotatedAlias):
        return (tp.__origin__, *tp.__metadata__)
    if isinstance(tp, CallableAlias):
        return tp._signature(), tp.__args__[-1]
    return tp.__args__ if isinstance(tp, (Alias, _GenericAlias_, _UnionType_)) else ()


def get_type_hints(
    obj: Any, globalns: Any = None, localns: Any = None, include_extras: Any = False
) -> Any:
    if getattr(obj, "__no_type_check__", False):
        return {}
    hints = {}
    for owner in reversed(obj.__mro__) if isinstance(obj, type) else (obj,):
        for name, annotation in _annotations_of(owner).items():
            scope = _Scope(owner, globalns, localns, include_extras)
            hints[name] = scope.resolve(as_type(annotation), ())
    return hints


def _annotations_of(owner: Any) -> Any:
    if isinstance(owner, type):
        annotations = owner.__dict__.get("__annotations__")
        return annotations if isinstance(annotations, dict) else {}
    annotations = getattr(owner, "__annotations__", None)
    if annotations is None and not callable(owner) and not isinstance(owner, _module_):
        raise TypeError(f"{owner!r} is not a module, class, method, or function.")
    return annotations or {}


class _Scope:
    """Where the names in the annotations of a function, a class or a module are looked up."""

    __slots__ = ("_owner", "_globals", "_locals", "_keeps_extras")

    def __init__(self, owner: Any, global_names: Any, local_names: Any, keeps_extras: Any) -> None:
        self._owner = owner
        self._globals = global_names
        self._locals = local_names
        self._keeps_extras = keeps_extras

    def resolve(self, hint: Any, pending: Any) -> Any:
        """`pending` has the references being resolved, where a recursive alias must stop."""
        if isinstance(hint, ForwardRef):
            text = hint.__forward_arg__
            if text in pending:
                return hint
            return self.resolve(as_type(self._evaluate(text)), (*pending, text))
        if isinstance(hint, _GenericAlias_):
            arguments = [ForwardRef(each) if type(each) is str else each for each in hint.__args__]
            return generic_alias(hint.__origin__, self._resolve_all(arguments, pending))
        if isinstance(hint, _UnionType_):
            first, *others = self._resolve_all(hint.__args__, pending)
            for other in others:
                first = first | other
            return first
        if not isinstance(hint, Alias):
            return hint
        resolved = self._resolve_all(hint.__args__, pending)
        if not self._keeps_extras and _is_extra(hint):
            return resolved[0]
        return hint if resolved == hint.__args__ else hint.copy_with(resolved)

    def _resolve_all(self, hints: Any, pending: Any) -> Any:
        return tuple([self.resolve(hint, pending) for hint in hints])

    def _evaluate(self, text: str) -> Any:
        names = _globals_of(self._owner) if self._globals is None else self._globals
        if self._locals is None and isinstance(self._owner, type):
            # A field's default must not hide the type of the same name.
            return eval(text, dict(self._owner.__dict__), names)
        return eval(text, names, self._locals)


def _is_extra(hint: Alias) -> bool:
    return repr(hint._head) in ("typing.Annotated", "typing.Required", "typing.NotRequired")


def _globals_of(owner: Any) -> Any:
    while hasattr(owner, "__wrapped__"):
        owner = owner.__wrapped__
    if isinstance(owner, _module_):
        return owner.__dict__
    module = modules.get(getattr(owner, "__module__", None))
    return {} if module is None else module.__dict__
