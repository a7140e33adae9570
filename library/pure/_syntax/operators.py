"""The operators' symbols and how tightly they bind, for parsing and unparsing."""

from . import nodes as ast

WALRUS, TUPLE, YIELD, CONDITIONAL, OR, AND, NOT, COMPARISON = range(8)
BIT_OR, BIT_XOR, BIT_AND, SHIFT, SUM, PRODUCT, SIGN, POWER, AWAIT, ATOM = range(8, 18)

BINARY = {
    "|": (ast.BitOr(), BIT_OR),
    "^": (ast.BitXor(), BIT_XOR),
    "&": (ast.BitAnd(), BIT_AND),
    "<<": (ast.LShift(), SHIFT),
    ">>": (ast.RShift(), SHIFT),
    "+": (ast.Add(), SUM),
    "-": (ast.Sub(), SUM),
    "*": (ast.Mult(), PRODUCT),
    "/": (ast.Div(), PRODUCT),
    "//": (ast.FloorDiv(), PRODUCT),
    "%": (ast.Mod(), PRODUCT),
    "@": (ast.MatMult(), PRODUCT),
    "**": (ast.Pow(), POWER),
}
UNARY = {"+": ast.UAdd(), "-": ast.USub(), "~": ast.Invert(), "not": ast.Not()}
BOOLEAN = {"or": ast.Or(), "and": ast.And()}
COMPARISONS = {
    "==": ast.Eq(),
    "!=": ast.NotEq(),
    "<": ast.Lt(),
    "<=": ast.LtE(),
    ">": ast.Gt(),
    ">=": ast.GtE(),
    "is": ast.Is(),
    "is not": ast.IsNot(),
    "in": ast.In(),
    "not in": ast.NotIn(),
}
