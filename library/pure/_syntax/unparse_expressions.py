"""Turns expressions and patterns back into source text."""

from __future__ import annotations

from typing import Any

from . import nodes as ast
from . import operators
from .operators import ATOM, AWAIT, BIT_OR, CONDITIONAL, OR, POWER, TUPLE, WALRUS, YIELD

_BINARY = {type(node): (symbol, level) for symbol, (node, level) in operators.BINARY.items()}
_SYMBOLS = {
    type(node): symbol for symbol, node in (operators.UNARY | operators.COMPARISONS).items()
}
_BRACKETS = {ast.ListComp: ("[", "]"), ast.SetComp: ("{", "}")}
TRIPLE_QUOTES = ('"""', "'''")
_QUOTES = ("'", '"', *TRIPLE_QUOTES)


def symbol(operator: Any) -> str:
    return _BINARY[type(operator)][0]


def quoted(text: str, quotes: tuple[str, ...]) -> str:
    """A literal with as few backslashes as these quotes allow."""
    body = "".join([c if c in "\n\t" else _escaped(c) for c in text])
    return _in_quotes(body, quotes) or repr(text)


def _escaped(character: str) -> str:
    return character if character in "'\"" else repr(character)[1:-1]


def _in_quotes(body: str, quotes: tuple[str, ...]) -> str:
    """Empty if none of the quotes can hold the body."""
    usable = [
        quote for quote in quotes if quote not in body and (len(quote) == 3 or "\n" not in body)
    ]
    for quote in usable:
        if not body.endswith(quote[0]):
            return quote + body + quote
    return f"{usable[0]}{body[:-1]}\\{body[-1]}{usable[0]}" if usable else ""


class Writer:
    def __init__(self, in_f_string: bool = False) -> None:
        self.in_f_string = in_f_string

    def text(self, node: Any, context: int = CONDITIONAL) -> str:
        """In parentheses, if the node binds less tightly than its context."""
        text, level = self.operation(node)
        return f"({text})" if level < context else text

    def listed(self, nodes: list[Any], context: int = CONDITIONAL, separator: str = ", ") -> str:
        return separator.join([self.text(node, context) for node in nodes])

    def optional(self, prefix: str, node: Any, context: int = CONDITIONAL) -> str:
        return "" if node is None else prefix + self.text(node, context)

    def operation(self, node: Any) -> tuple[str, int]:
        text = self.text
        match node:
            case ast.NamedExpr():
                return f"{text(node.target)} := {text(node.value, ATOM)}", WALRUS
            case ast.Tuple() if node.elts:
                return self.listed(node.elts) + "," * (len(node.elts) == 1), TUPLE
            case ast.Yield():
                return "yield" + self.optional(" ", node.value, ATOM), YIELD
            case ast.YieldFrom():
                return f"yield from {text(node.value, ATOM)}", YIELD
            case ast.Await():
                return f"await {text(node.value, ATOM)}", AWAIT
            case ast.Lambda():
                return f"{f'lambda {text(node.args)}'.rstrip()}: {text(node.body)}", CONDITIONAL
            case ast.IfExp():
                choice = f"{text(node.body, OR)} if {text(node.test, OR)}"
                return f"{choice} else {text(node.orelse)}", CONDITIONAL
            case ast.BoolOp():
                word, level = (
                    (" or ", OR) if isinstance(node.op, ast.Or) else (" and ", operators.AND)
                )
                values = enumerate(node.values, level + 1)
                return word.join([text(value, min(at, ATOM)) for at, value in values]), level
            case ast.UnaryOp() if isinstance(node.op, ast.Not):
                return f"not {text(node.operand, operators.NOT)}", operators.NOT
            case ast.UnaryOp():
                return _SYMBOLS[type(node.op)] + text(node.operand, operators.SIGN), operators.SIGN
            case ast.Compare():
                parts = [text(node.left, BIT_OR)]
                for operator, operand in zip(node.ops, node.comparators):
                    parts += [_SYMBOLS[type(operator)], text(operand, BIT_OR)]
                return " ".join(parts), operators.COMPARISON
            case ast.BinOp():
                sign, level = _BINARY[type(node.op)]
                left, right = (level + 1, level) if level == POWER else (level, level + 1)
                return f"{text(node.left, left)} {sign} {text(node.right, right)}", level
            case ast.MatchAs() if node.pattern is not None:
                return f"{text(node.pattern, BIT_OR)} as {node.name}", CONDITIONAL
            case ast.MatchOr():
                return self.listed(node.patterns, BIT_OR + 1, " | "), BIT_OR
        return (self.atom(node) if isinstance(node, ast.expr) else self.part(node)), ATOM

    def atom(self, node: Any) -> str:
        text, listed = self.text, self.listed
        match node:
            case ast.Name():
                return str(node.id)
            case ast.Constant():
                return ("u" if node.kind == "u" else "") + self.constant(node.value)
            case ast.Attribute():
                is_int = isinstance(node.value, ast.Constant) and isinstance(node.value.value, int)
                return f"{text(node.value, ATOM)}{' ' * is_int}.{node.attr}"
            case ast.Call():
                return f"{text(node.func, ATOM)}({listed(node.args + node.keywords)})"
            case ast.Subscript():
                context = TUPLE if isinstance(node.slice, ast.Tuple) else CONDITIONAL
                return f"{text(node.value, ATOM)}[{text(node.slice, context)}]"
            case ast.Slice():
                bounds = f"{self.optional('', node.lower)}:{self.optional('', node.upper)}"
                return bounds + self.optional(":", node.step)
            case ast.Starred():
                return "*" + text(node.value, BIT_OR)
            case ast.Tuple():
                return "()"
            case ast.List():
                return f"[{listed(node.elts)}]"
            case ast.Set():
                return f"{{{listed(node.elts) or '*()'}}}"
            case ast.Dict():
                return f"{{{', '.join(self.items(node.keys, node.values))}}}"
            case ast.DictComp():
                return (
                    f"{{{text(node.key)}: {text(node.value)}{listed(node.generators, ATOM, '')}}}"
                )
            case ast.JoinedStr():
                return self.f_string(node)
            case ast.FormattedValue():
                return self.f_string_part(node)
        opener, closer = _BRACKETS.get(type(node), ("(", ")"))
        return opener + text(node.elt) + listed(node.generators, ATOM, "") + closer

    def part(self, node: Any) -> str:
        """A node that is neither an expression nor a statement."""
        text = self.text
        match node:
            case ast.comprehension():
                loop = f"{' async' * node.is_async} for {text(node.target, TUPLE)} in "
                return str(loop + self.listed([node.iter, *node.ifs], OR, " if "))
            case ast.keyword():
                return ("**" if node.arg is None else f"{node.arg}=") + text(node.value)
            case ast.arguments():
                return self.parameters(node)
            case ast.arg():
                return f"{node.arg}{self.optional(': ', node.annotation)}"
            case ast.alias():
                return f"{node.name} as {node.asname}" if node.asname else str(node.name)
            case ast.withitem():
                return text(node.context_expr) + self.optional(" as ", node.optional_vars)
            case ast.MatchValue():
                return text(node.value)
            case ast.MatchSingleton():
                return repr(node.value)
            case ast.MatchSequence():
                return f"[{self.listed(node.patterns)}]"
            case ast.MatchStar() | ast.MatchAs():
                return f"{'*' * isinstance(node, ast.MatchStar)}{node.name or '_'}"
            case ast.MatchMapping():
                rest = [f"**{node.rest}"] if node.rest else []
                return f"{{{', '.join(self.items(node.keys, node.patterns) + rest)}}}"
            case ast.MatchClass():
                named = [ast.keyword(*pair) for pair in zip(node.kwd_attrs, node.kwd_patterns)]
                return f"{text(node.cls, ATOM)}({self.listed(node.patterns + named)})"
        return ""

    def items(self, keys: list[Any], values: list[Any]) -> list[str]:
        text = self.text
        return [
            f"**{text(value, BIT_OR)}" if key is None else f"{text(key)}: {text(value)}"
            for key, value in zip(keys, values)
        ]

    def parameters(self, node: Any) -> str:
        positional = node.posonlyargs + node.args
        defaults = [None] * (len(positional) - len(node.defaults)) + node.defaults
        parts = [
            self.text(parameter) + self.optional("=", default)
            for parameter, default in zip(positional + node.kwonlyargs, defaults + node.kw_defaults)
        ]
        if node.vararg or node.kwonlyargs:
            parts.insert(len(positional), "*" + self.optional("", node.vararg))
        if node.posonlyargs:
            parts.insert(len(node.posonlyargs), "/")
        if node.kwarg:
            parts.append("**" + self.text(node.kwarg))
        return ", ".join(parts)

    def constant(self, value: Any) -> str:
        if isinstance(value, tuple):
            return (
                f"({', '.join([self.constant(item) for item in value])}{',' * (len(value) == 1)})"
            )
        if isinstance(value, (float, complex)):
            return repr(value).replace("inf", "1e309").replace("nan", "(1e309-1e309)")
        if isinstance(value, str) and self.in_f_string:
            return quoted(value, _QUOTES)
        return "..." if value is ... else repr(value)

    def f_string(self, node: Any) -> str:
        body = self.f_string_part(node)
        return "f" + (_in_quotes(body, _QUOTES) or "'''" + body.replace("'", "\\'") + "'''")

    def f_string_part(self, node: Any) -> str:
        if isinstance(node, ast.JoinedStr):
            return "".join([self.f_string_part(value) for value in node.values])
        if isinstance(node, ast.Constant):
            text = node.value.replace("{", "{{").replace("}", "}}")
            return "".join([c if self.in_f_string and c in "\n\t" else _escaped(c) for c in text])
        field = Writer(in_f_string=True).text(node.value, OR)
        if "\\" in field:
            raise ValueError("Unable to avoid backslash in f-string expression part")
        if node.conversion != -1:
            field += "!" + chr(node.conversion)
        if node.format_spec is not None:
            field += ":" + self.f_string_part(node.format_spec)
        return f"{{{' ' * field.startswith('{')}{field}}}"
