"""Checks a tree that a program built, while copying it: the copy is ours to change and keep."""

from __future__ import annotations

from typing import Any

from . import nodes as ast

_CONSTANT_TYPES = (type(None), type(...), bool, int, float, complex, str, bytes)
_TARGET_FIELDS = ("target", "targets", "optional_vars")
_NEVER_EMPTY = ("body", "targets", "names", "items", "cases", "generators", "comparators")
_BLOCKS = ("body", "orelse", "finalbody")


def checked_copy(node: Any, context: Any = ast.Load) -> Any:
    if isinstance(node, list):
        return [checked_copy(item, context) for item in node]
    if not isinstance(node, ast.AST):
        return node
    cls: Any = next(base for base in type(node).__mro__ if base.__module__ == "ast")
    if cls.__base__ is ast.AST and not cls._fields:
        raise TypeError(f"expected some sort of {cls.__name__}, but got {node!r}")
    if context is not ast.Load and isinstance(node, ast.expr) and "ctx" not in cls._fields:
        raise ValueError(f"expression which can't be assigned to in {context.__name__} context")
    copy = cls()
    for name in cls._attributes + cls._fields:
        owner = cls if name in cls._fields or cls.__base__ is ast.AST else cls.__base__
        if not hasattr(node, name):
            raise TypeError(f'required field "{name}" missing from {owner.__name__}')
        value = getattr(node, name)
        if name == "value" and cls in (ast.Constant, ast.MatchSingleton):
            _check_constant(value)
        elif value is None and not hasattr(cls, name):
            raise ValueError(f"field '{name}' is required for {owner.__name__}")
        elif name in _NEVER_EMPTY and value == [] and not isinstance(node, ast.mod):
            raise ValueError(f"empty {name} on {cls.__name__}")
        elif isinstance(value, list) and None in value and name not in ("keys", "kw_defaults"):
            raise ValueError(
                f"None disallowed in {'statement' if name in _BLOCKS else 'expression'} list"
            )
        elif name == "ctx" and type(value) is not context:
            found = f"has {type(value).__name__} instead"
            raise ValueError(f"expression must have {context.__name__} context but {found}")
        elif name in _TARGET_FIELDS:
            value = checked_copy(value, ast.Del if cls is ast.Delete else ast.Store)
        else:
            is_unpacking = cls in (ast.Tuple, ast.List, ast.Starred)
            value = checked_copy(value, context if is_unpacking else ast.Load)
        setattr(copy, name, value)
    _check_lengths(copy)
    return copy


def _check_lengths(node: Any) -> None:
    if type(node) is ast.Compare and len(node.ops) != len(node.comparators):
        raise ValueError("Compare has a different number of comparators and operands")
    if type(node) is ast.Dict and len(node.keys) != len(node.values):
        raise ValueError("Dict doesn't have the same number of keys as values")
    if type(node) is ast.BoolOp and len(node.values) < 2:
        raise ValueError("BoolOp with less than 2 values")


def _check_constant(value: Any) -> None:
    if type(value) in (tuple, frozenset):
        for item in value:
            _check_constant(item)
    elif type(value) not in _CONSTANT_TYPES:
        raise TypeError(f"got an invalid type in Constant: {type(value).__name__}")
