"""Finds where each name lives. It mangles private names in the tree, and gives each node that
opens a scope an attribute `scope`."""

from __future__ import annotations

from typing import Any, NoReturn

from . import nodes as ast
from .targets import describe
from .trees import all_parameters, iter_child_nodes, walk
from .unparse_expressions import Writer

# What a scope does with a name.
READ, BOUND, PARAMETER, ANNOTATED, ITERATED, DECLARED_GLOBAL, DECLARED_NONLOCAL = (
    1 << bit for bit in range(7)
)
# Where a name lives. A NAMED one is looked for in the locals, the globals and the builtins.
LOCAL, FREE, GLOBAL, NAMED = range(4)

_COMPREHENSIONS = {
    ast.ListComp: "<listcomp>",
    ast.SetComp: "<setcomp>",
    ast.DictComp: "<dictcomp>",
    ast.GeneratorExp: "<genexpr>",
}
_CONFLICTS = (
    (PARAMETER, "name '{0}' is parameter and {1}"),
    (READ, "name '{0}' is used prior to {1} declaration"),
    (ANNOTATED, "annotated name '{0}' can't be {1}"),
    (BOUND, "name '{0}' is assigned to before {1} declaration"),
)


class Options:
    """What holds for all the scopes of one source."""

    def __init__(self, filename: str, optimize: int, allows_await: bool) -> None:
        self.filename = filename
        self.optimize = optimize
        self.allows_await = allows_await
        self.postpones_annotations = False

    def fail(self, message: str, node: Any) -> NoReturn:
        end = (node.end_col_offset or 0) + 1
        place = self.filename, node.lineno, node.col_offset + 1, None, node.end_lineno, end
        raise SyntaxError(message, place)


class Scope:
    def __init__(self, node: Any, name: str, parent: Any, options: Options) -> None:
        node.scope = self
        self.node = node
        self.name = self.qualname = name
        self.parent = parent
        self.options = options
        self.is_class = type(node) is ast.ClassDef
        self.is_function = parent is not None and not self.is_class
        self.is_comprehension = type(node) in _COMPREHENSIONS
        self.is_generator = type(node) is ast.GeneratorExp
        self.is_async = type(node) is ast.AsyncFunctionDef
        self.has_annotations = self.has_class_cell = False
        self.class_name: str = name if self.is_class else parent.class_name if parent else ""
        self.children: list[Scope] = []
        self.nodes: list[Any] = []
        self.uses: dict[str, int] = {}
        self.declarations: dict[str, Any] = {}
        self.places: dict[str, int] = {}
        # The scope that owns each free name, also of those that only inner scopes use.
        self.owners: dict[str, Scope] = {}
        if parent is not None:
            parent.children.append(self)
            if parent.parent is not None and not parent.has(parent.mangle(name), DECLARED_GLOBAL):
                is_local = parent.is_function and not parent.is_comprehension
                self.qualname = f"{parent.qualname}{'.<locals>' * is_local}.{name}"

    def mangle(self, name: str) -> str:
        if not name.startswith("__") or name.endswith("__") or "." in name:
            return name
        prefix = self.class_name.lstrip("_")
        return f"_{prefix}{name}" if prefix else name

    def has(self, name: str, uses: int) -> bool:
        return self.uses.get(name, 0) & uses != 0

    def note(self, name: str, use: int) -> str:
        name = self.mangle(name)
        self.uses[name] = self.uses.get(name, 0) | use
        return name

    def resolve(self) -> None:
        for name, uses in self.uses.items():
            if uses & DECLARED_NONLOCAL:
                self.check_nonlocal(name)
            if uses & DECLARED_GLOBAL:
                place = GLOBAL
            elif uses & BOUND and not uses & DECLARED_NONLOCAL:
                place = LOCAL if self.is_function else NAMED
            elif self.capture(name):
                place = FREE
            else:
                place = GLOBAL if self.is_function else NAMED
            self.places[name] = place
        for child in self.children:
            child.resolve()

    def check_nonlocal(self, name: str) -> None:
        node = self.declarations[name]
        if self.has(name, DECLARED_GLOBAL):
            self.options.fail(f"name '{name}' is nonlocal and global", node)
        if self.parent is None:
            self.options.fail("nonlocal declaration not allowed at module level", node)
        if not self.capture(name):
            self.options.fail(f"no binding for nonlocal '{name}' found", node)

    def capture(self, name: str) -> bool:
        """Whether an enclosing scope, already resolved, owns the name. If so, records which."""
        outer = self.parent
        if outer is None or (outer.is_function and outer.has(name, DECLARED_GLOBAL)):
            return False
        if outer.is_class and name == "__class__":
            outer.has_class_cell = True
        elif outer.places.get(name) != LOCAL:
            if not outer.capture(name):
                return False
            outer = outer.owners[name]
        self.owners[name] = outer
        return True


def analyze(tree: Any, options: Options) -> Scope:
    module = Scope(tree, "<module>", None, options)
    _Analysis(module).visit_children(tree)
    module.resolve()
    return module


class _Analysis:
    def __init__(self, module: Scope) -> None:
        self.module = self.scope = module
        self.fail = module.options.fail
        self.in_iterable = self.in_loop_target = False

    def visit(self, *nodes: Any) -> None:
        for node in nodes:
            if node is not None:
                self.scope.nodes.append(node)
                _VISITS.get(type(node), _Analysis.visit_children)(self, node)

    def visit_children(self, node: Any) -> None:
        self.visit(*iter_child_nodes(node))

    def enter(self, node: Any, name: str) -> Scope:
        self.scope = Scope(node, name, self.scope, self.module.options)
        return self.scope

    def name(self, node: Any) -> None:
        scope = self.scope
        use = READ if type(node.ctx) is ast.Load else BOUND
        if use == READ and node.id == "super" and scope.is_function:
            scope.note("__class__", READ)
        if use == BOUND and self.in_loop_target:
            use |= ITERATED
            if scope.has(scope.mangle(node.id), DECLARED_GLOBAL | DECLARED_NONLOCAL):
                target = f"assignment expression target '{node.id}'"
                self.fail(f"comprehension inner loop cannot rebind {target}", node)
        node.id = scope.note(node.id, use)

    def attribute(self, node: Any) -> None:
        node.attr = self.scope.mangle(node.attr)
        self.visit(node.value)

    def binder(self, node: Any) -> None:
        """A handler or a pattern, which may bind a name."""
        name = node.rest if type(node) is ast.MatchMapping else node.name
        if name is not None:
            self.scope.note(name, BOUND)
        self.visit_children(node)

    def alias(self, node: Any) -> None:
        if node.name != "*":
            self.scope.note(node.asname or node.name.partition(".")[0], BOUND)
        elif self.scope is not self.module:
            self.fail("import * only allowed at module level", node)

    def declaration(self, node: Any) -> None:
        scope, word = self.scope, type(node).__name__.lower()
        for name in node.names:
            for use, message in _CONFLICTS:
                if scope.has(scope.mangle(name), use):
                    self.fail(message.format(name, word), node)
            self.declare(name, DECLARED_GLOBAL if word == "global" else DECLARED_NONLOCAL, node)

    def declare(self, name: str, use: int, node: Any) -> None:
        name = self.scope.note(name, use)
        self.scope.declarations.setdefault(name, node)
        if use == DECLARED_GLOBAL:
            self.module.note(name, use)

    def annotation(self, node: Any) -> Any:
        """The node, or its text under `from __future__ import annotations`."""
        if node is None or not self.module.options.postpones_annotations:
            self.visit(node)
            return node
        for part in walk(node):
            if isinstance(part, (ast.Yield, ast.YieldFrom, ast.Await, ast.NamedExpr)):
                self.fail(f"'{describe(part)}' can not be used within an annotation", part)
        return ast.Constant(Writer().text(node))

    def annotated_assignment(self, node: Any) -> None:
        scope, target = self.scope, node.target
        scope.has_annotations = True
        if node.simple:
            name = scope.note(target.id, ANNOTATED)
            if scope is not self.module and name in scope.declarations:
                word = "global" if scope.has(name, DECLARED_GLOBAL) else "nonlocal"
                self.fail(f"annotated name '{target.id}' can't be {word}", node)
        if node.simple or node.value is not None or type(target) is not ast.Name:
            self.visit(target)
        node.annotation = self.annotation(node.annotation)
        self.visit(node.value)

    def function(self, node: Any) -> None:
        is_lambda = type(node) is ast.Lambda
        parameters = all_parameters(node.args)
        self.visit(*node.args.defaults, *node.args.kw_defaults)
        if not is_lambda:
            self.scope.note(node.name, BOUND)
            self.visit(*node.decorator_list)
            node.returns = self.annotation(node.returns)
        for parameter in parameters:
            parameter.annotation = self.annotation(parameter.annotation)
        scope = self.enter(node, "<lambda>" if is_lambda else node.name)
        for parameter in sorted(parameters, key=lambda node: (node.lineno, node.col_offset)):
            if scope.has(scope.mangle(parameter.arg), PARAMETER):
                self.fail(f"duplicate argument '{parameter.arg}' in function definition", parameter)
            parameter.arg = scope.note(parameter.arg, PARAMETER | BOUND)
        self.visit(*([node.body] if is_lambda else node.body))
        self.scope = scope.parent

    def class_definition(self, node: Any) -> None:
        self.scope.note(node.name, BOUND)
        self.visit(*node.decorator_list, *node.bases, *node.keywords)
        scope = self.enter(node, node.name)
        self.visit(*node.body)
        self.scope = scope.parent

    def comprehension(self, node: Any) -> None:
        self.iterable(node.generators[0].iter)
        scope = self.enter(node, _COMPREHENSIONS[type(node)])
        for clause in node.generators:
            self.in_loop_target = True
            self.visit(clause.target)
            self.in_loop_target = False
            if clause is not node.generators[0]:
                self.iterable(clause.iter)
            self.visit(*clause.ifs)
            scope.is_async |= bool(clause.is_async)
        self.visit(*([node.key, node.value] if type(node) is ast.DictComp else [node.elt]))
        self.scope = scope.parent
        if scope.is_async and not scope.is_generator:
            self.awaits()

    def iterable(self, node: Any) -> None:
        before, self.in_iterable = self.in_iterable, True
        self.visit(node)
        self.in_iterable = before

    def named_expression(self, node: Any) -> None:
        if self.in_iterable:
            self.fail(
                "assignment expression cannot be used in a comprehension iterable expression", node
            )
        scope, name = self.scope, node.target.id
        while scope.is_comprehension:
            if scope.has(scope.mangle(name), ITERATED):
                variable = f"comprehension iteration variable '{name}'"
                self.fail(f"assignment expression cannot rebind {variable}", node.target)
            scope = scope.parent
        if scope is not self.scope:
            if scope.is_class:
                what = "assignment expression within a comprehension"
                self.fail(f"{what} cannot be used in a class body", node.target)
            is_global = scope is self.module or scope.has(scope.note(name, BOUND), DECLARED_GLOBAL)
            self.declare(name, DECLARED_GLOBAL if is_global else DECLARED_NONLOCAL, node.target)
        self.visit(node.value, node.target)

    def yield_expression(self, node: Any) -> None:
        if self.scope.is_comprehension:
            self.fail(f"'yield' inside {describe(self.scope.node)}", node)
        self.scope.is_generator = True
        self.visit(node.value)

    def asynchronous(self, node: Any) -> None:
        self.awaits()
        self.visit_children(node)

    def awaits(self) -> None:
        scope = self.scope
        if scope.is_comprehension or (scope is self.module and scope.options.allows_await):
            scope.is_async = True


_VISITS: dict[Any, Any] = {
    node_class: visit
    for visit, *node_classes in (
        (_Analysis.name, ast.Name),
        (_Analysis.attribute, ast.Attribute),
        (_Analysis.binder, ast.ExceptHandler, ast.MatchAs, ast.MatchStar, ast.MatchMapping),
        (_Analysis.alias, ast.alias),
        (_Analysis.declaration, ast.Global, ast.Nonlocal),
        (_Analysis.annotated_assignment, ast.AnnAssign),
        (_Analysis.function, ast.FunctionDef, ast.AsyncFunctionDef, ast.Lambda),
        (_Analysis.class_definition, ast.ClassDef),
        (_Analysis.comprehension, *_COMPREHENSIONS),
        (_Analysis.named_expression, ast.NamedExpr),
        (_Analysis.yield_expression, ast.Yield, ast.YieldFrom),
        (_Analysis.asynchronous, ast.Await, ast.AsyncFor, ast.AsyncWith),
    )
    for node_class in node_classes
}
