"""The rule of `class`."""

from __future__ import annotations

from typing import Any

from _syntax import nodes as ast

from .calls import keyword_arguments
from .expressions import elements
from .frames import MISSING, Frame, rule
from .functions import define, run_body


@rule(ast.ClassDef)
def class_definition(node: Any, frame: Frame) -> None:
    decorators = elements(node.decorator_list, frame)
    written_bases = tuple(elements(node.bases, frame))
    keywords = keyword_arguments(node.keywords, "__build_class__()", frame)
    bases = _resolve_bases(written_bases)
    metaclass = _choose_metaclass(keywords.pop("metaclass", MISSING), bases)
    namespace = _prepare(metaclass, node.name, bases, keywords)
    inner = frame.enter(node.scope, namespace)
    cell = inner.class_cell = _empty_cell() if node.scope.has_class_cell else None
    namespace["__module__"] = inner.load("__name__")
    namespace["__qualname__"] = node.scope.qualname
    run_body(inner)
    if cell is not None:
        namespace["__classcell__"] = cell
    if bases is not written_bases:
        namespace["__orig_bases__"] = written_bases
    cls = metaclass(node.name, bases, namespace, **keywords)
    if cell is not None and isinstance(cls, type):
        _check_cell(cell, node.name, cls)
    define(node.name, cls, decorators, frame)


def _resolve_bases(written: tuple[Any, ...]) -> tuple[Any, ...]:
    bases: list[Any] = []
    is_changed = False
    for base in written:
        if isinstance(base, type) or not hasattr(base, "__mro_entries__"):
            bases.append(base)
            continue
        entries = base.__mro_entries__(written)
        if not isinstance(entries, tuple):
            raise TypeError("__mro_entries__ must return a tuple")
        bases += entries
        is_changed = True
    return tuple(bases) if is_changed else written


def _choose_metaclass(metaclass: Any, bases: tuple[Any, ...]) -> Any:
    if metaclass is MISSING:
        metaclass = type(bases[0]) if bases else type
    for base in bases if isinstance(metaclass, type) else ():
        if metaclass in type(base).__mro__:
            metaclass = type(base)
        elif type(base) not in metaclass.__mro__:
            raise TypeError(
                "metaclass conflict: the metaclass of a derived class must be a (non-strict) "
                "subclass of the metaclasses of all its bases"
            )
    return metaclass


def _prepare(metaclass: Any, name: str, bases: Any, keywords: Any) -> Any:
    prepare = getattr(metaclass, "__prepare__", None)
    namespace = {} if prepare is None else prepare(name, bases, **keywords)
    if not hasattr(type(namespace), "__getitem__"):
        owner = metaclass.__name__ if isinstance(metaclass, type) else "<metaclass>"
        raise TypeError(
            f"{owner}.__prepare__() must return a mapping, not {type(namespace).__name__}"
        )
    return namespace


def _empty_cell() -> Any:
    content = None
    closure: Any = (lambda: content).__closure__
    del closure[0].cell_contents
    return closure[0]


def _check_cell(cell: Any, name: str, cls: type) -> None:
    try:
        content = cell.cell_contents
    except ValueError:
        content = MISSING
    if content is MISSING:
        hint = "Was __classcell__ propagated to type.__new__?"
        raise RuntimeError(f"__class__ not set defining {name!r} as {cls!r}. {hint}")
    if content is not cls:
        raise TypeError(f"__class__ set to {content!r} defining {name!r} as {cls!r}")
