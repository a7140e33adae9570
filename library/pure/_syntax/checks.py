"""What the grammar allows and the language does not."""

from __future__ import annotations

from typing import Any

from . import nodes as ast
from .literals import literal
from .scopes import Options, Scope
from .trees import all_parameters, docstring, iter_child_nodes, iter_fields

_FEATURES = (
    "nested_scopes generators division absolute_import with_statement print_function "
    "unicode_literals barry_as_FLUFL generator_stop annotations"
).split()
_BLOCK_PARTS = (ast.stmt, ast.ExceptHandler, ast.match_case)
_OUTSIDE_LOOP = {ast.Break: "'break' outside loop", ast.Continue: "'continue' not properly in loop"}
_JUMP_IN_STAR_HANDLER = "'break', 'continue' and 'return' cannot appear in an except* block"


def future_imports(tree: Any, options: Options) -> list[Any]:
    """The `from __future__` imports at the top, which it also puts into effect."""
    body = [] if type(tree) is ast.Expression else tree.body
    found = []
    for node in body if docstring(body) is None else body[1:]:
        if not _is_future(node):
            break
        found.append(node)
        for alias in node.names:
            if alias.name == "braces":
                options.fail("not a chance", node)
            if alias.name not in _FEATURES:
                options.fail(f"future feature {alias.name} is not defined", node)
            options.postpones_annotations |= alias.name == "annotations"
    return found


def _is_future(node: Any) -> bool:
    return type(node) is ast.ImportFrom and node.module == "__future__"


def check(scope: Scope, futures: list[Any]) -> None:
    fail = scope.options.fail
    # A node comes before its children, so a starred expression's holder is met first.
    may_be_starred = set()
    for node in scope.nodes:
        if _is_future(node) and node not in futures:
            fail("from __future__ imports must occur at the beginning of the file", node)
        if type(node) is ast.Starred and node not in may_be_starred:
            if type(node.ctx) is ast.Store:
                fail("starred assignment target must be in a list or tuple", node)
            fail("can't use starred expression here", node)
        may_be_starred.update(_starrable_children(node))
        if "__debug__" in _names_set(node):
            is_deleted = type(node) is ast.Name and type(node.ctx) is ast.Del
            fail(f"cannot {'delete' if is_deleted else 'assign to'} __debug__", node)
        message = _misplacement(node, scope)
        if message:
            fail(message, node)
        _check_parts(node, scope.options)
        if hasattr(node, "scope"):
            check(node.scope, futures)
    _check_jumps(scope.node, _OUTSIDE_LOOP, scope.options)


def _starrable_children(node: Any) -> Any:
    if isinstance(node, (ast.Tuple, ast.List, ast.Set)):
        return node.elts
    if isinstance(node, (ast.FunctionDef, ast.AsyncFunctionDef)) and node.args.vararg:
        return [node.args.vararg.annotation]
    return node.args if type(node) is ast.Call else node.bases if type(node) is ast.ClassDef else ()


def _names_set(node: Any) -> list[Any]:
    match node:
        case ast.Name() | ast.Attribute() if type(node.ctx) is not ast.Load:
            return [node.id if type(node) is ast.Name else node.attr]
        case ast.FunctionDef() | ast.AsyncFunctionDef() | ast.Lambda():
            return [node.scope.name, *[parameter.arg for parameter in all_parameters(node.args)]]
        case ast.ClassDef() | ast.ExceptHandler() | ast.MatchAs() | ast.MatchStar():
            return [node.name]
        case ast.alias():
            return [node.asname or node.name.partition(".")[0]]
        case ast.keyword():
            return [node.arg]
        case ast.MatchClass():
            return list(node.kwd_attrs)
    return []


def _misplacement(node: Any, scope: Scope) -> str:
    """Why the node cannot stand in this scope, if it cannot."""
    match node:
        case ast.Return() if not scope.is_function:
            return "'return' outside function"
        case ast.Return() if node.value and scope.is_async and scope.is_generator:
            return "'return' with value in async generator"
        case ast.Yield() | ast.YieldFrom() if not scope.is_function:
            return "'yield' outside function"
        case ast.YieldFrom() if scope.is_async:
            return "'yield from' inside async function"
        case _ if scope.is_async:
            return ""
        case ast.Await():
            return f"'await' outside {'async ' * scope.is_function}function"
        case ast.AsyncFor() | ast.AsyncWith():
            return (
                f"'async {'for' if type(node) is ast.AsyncFor else 'with'}' outside async function"
            )
        case ast.ListComp() | ast.SetComp() | ast.DictComp() if node.scope.is_async:
            return "asynchronous comprehension outside of an asynchronous function"
    return ""


def _check_parts(node: Any, options: Options) -> None:
    match node:
        case ast.Tuple() | ast.List() if type(node.ctx) is ast.Store:
            if [type(element) for element in node.elts].count(ast.Starred) > 1:
                options.fail("multiple starred expressions in assignment", node)
        case ast.Call() | ast.ClassDef():
            names = set()
            for keyword in node.keywords:
                if keyword.arg is not None and keyword.arg in names:
                    options.fail(f"keyword argument repeated: {keyword.arg}", keyword)
                names.add(keyword.arg)
        case ast.Try():
            for handler in node.handlers[:-1]:
                if handler.type is None:
                    options.fail("default 'except:' must be last", handler)
        case ast.Match():
            for case in node.cases:
                may_always_match = case.guard is not None or case is node.cases[-1]
                _captures(case.pattern, may_always_match, options)


def _check_jumps(node: Any, refusals: dict[Any, str], options: Options) -> None:
    """`refusals` says why each kind of jump cannot leave the node."""
    for field, value in iter_fields(node):
        inner = refusals
        if field == "handlers" and type(node) is ast.TryStar:
            inner = dict.fromkeys((ast.Break, ast.Continue, ast.Return), _JUMP_IN_STAR_HANDLER)
        elif field == "body" and isinstance(node, (ast.For, ast.AsyncFor, ast.While)):
            inner = refusals | {ast.Break: "", ast.Continue: ""}
        for child in value if isinstance(value, list) else ():
            if inner.get(type(child)):
                options.fail(inner[type(child)], child)
            if isinstance(child, _BLOCK_PARTS) and not hasattr(child, "scope"):
                _check_jumps(child, inner, options)


def _captures(pattern: Any, may_always_match: bool, options: Options) -> list[str]:
    """Checks the pattern, and gives the names that it binds."""
    if type(pattern) is ast.MatchOr:
        *others, last = pattern.patterns
        choices = [_captures(other, False, options) for other in others]
        names = _captures(last, may_always_match, options)
        if any(set(choice) != set(names) for choice in choices):
            options.fail("alternative patterns bind different names", last)
        return names
    if type(pattern) is ast.MatchAs and pattern.pattern is None and not may_always_match:
        what = f"name capture '{pattern.name}'" if pattern.name else "wildcard"
        options.fail(f"{what} makes remaining patterns unreachable", pattern)
    message = _pattern_fault(pattern)
    if message:
        options.fail(message, pattern)
    names = []
    for child in iter_child_nodes(pattern):
        if isinstance(child, ast.pattern):
            names += _captures(child, may_always_match or type(pattern) is not ast.MatchAs, options)
    own = getattr(pattern, "name", None) or getattr(pattern, "rest", None)
    names += [own] if own else []
    for name in _repeated(names):
        options.fail(f"multiple assignments to name '{name}' in pattern", pattern)
    return names


def _pattern_fault(pattern: Any) -> str:
    match pattern:
        case ast.MatchValue() if type(pattern.value) is ast.JoinedStr:
            return "patterns may only match literals and attribute lookups"
        case ast.MatchSequence():
            if [type(item) for item in pattern.patterns].count(ast.MatchStar) > 1:
                return "multiple starred names in sequence pattern"
        case ast.MatchClass():
            for name in _repeated(pattern.kwd_attrs):
                return f"attribute name repeated in class pattern: {name}"
        case ast.MatchMapping():
            if any(type(key) is ast.JoinedStr for key in pattern.keys):
                return "mapping pattern keys may only match literals and attribute lookups"
            literals = [literal(key) for key in pattern.keys if type(key) is not ast.Attribute]
            for key in _repeated(literals):
                return f"mapping pattern checks duplicate key ({key!r})"
    return ""


def _repeated(items: list[Any]) -> list[Any]:
    return [item for index, item in enumerate(items) if item in items[:index]]
