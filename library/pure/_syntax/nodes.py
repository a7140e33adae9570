"""The classes of the syntax tree, which `ast` offers, and the flags of `compile`."""

from __future__ import annotations

from typing import Any

PyCF_ONLY_AST = 0x400
PyCF_TYPE_COMMENTS = 0x1000
PyCF_ALLOW_TOP_LEVEL_AWAIT = 0x2000

_POSITION = "lineno col_offset end_lineno? end_col_offset?"
_EXACT_POSITION = "lineno col_offset end_lineno end_col_offset"


class AST:
    __module__ = "ast"
    _fields: tuple[str, ...] = ()
    _attributes: tuple[str, ...] = ()
    __match_args__ = ()

    def __init__(self, /, *values: Any, **named: Any) -> None:
        fields = self._fields
        if len(values) > len(fields):
            raise TypeError(
                f"{type(self).__name__} constructor takes at most {len(fields)} "
                f"positional argument{'' if len(fields) == 1 else 's'}"
            )
        for name, value in zip(fields, values):
            setattr(self, name, value)
        for name, value in named.items():
            if name in fields[: len(values)]:
                raise TypeError(f"{type(self).__name__} got multiple values for argument '{name}'")
            setattr(self, name, value)

    def __reduce__(self) -> Any:
        return type(self), (), self.__dict__


def _node_class(name: str, base: type, fields: str = "", attributes: str = "") -> Any:
    """A field or attribute that ends in `?` is optional, and None by default."""
    namespace: dict[str, Any] = {"__module__": "ast"}
    namespace["_fields"] = namespace["__match_args__"] = tuple(fields.replace("?", "").split())
    if base is AST:
        namespace["_attributes"] = tuple(attributes.replace("?", "").split())
    for field in f"{fields} {attributes}".split():
        if field.endswith("?"):
            namespace[field[:-1]] = None
    return type(name, (base,), namespace)


mod = _node_class("mod", AST)
Module = _node_class("Module", mod, "body type_ignores")
Interactive = _node_class("Interactive", mod, "body")
Expression = _node_class("Expression", mod, "body")
FunctionType = _node_class("FunctionType", mod, "argtypes returns")

stmt = _node_class("stmt", AST, attributes=_POSITION)
FunctionDef = _node_class(
    "FunctionDef", stmt, "name args body decorator_list returns? type_comment?"
)
AsyncFunctionDef = _node_class(
    "AsyncFunctionDef", stmt, "name args body decorator_list returns? type_comment?"
)
ClassDef = _node_class("ClassDef", stmt, "name bases keywords body decorator_list")
Return = _node_class("Return", stmt, "value?")
Delete = _node_class("Delete", stmt, "targets")
Assign = _node_class("Assign", stmt, "targets value type_comment?")
AugAssign = _node_class("AugAssign", stmt, "target op value")
AnnAssign = _node_class("AnnAssign", stmt, "target annotation value? simple")
For = _node_class("For", stmt, "target iter body orelse type_comment?")
AsyncFor = _node_class("AsyncFor", stmt, "target iter body orelse type_comment?")
While = _node_class("While", stmt, "test body orelse")
If = _node_class("If", stmt, "test body orelse")
With = _node_class("With", stmt, "items body type_comment?")
AsyncWith = _node_class("AsyncWith", stmt, "items body type_comment?")
Match = _node_class("Match", stmt, "subject cases")
Raise = _node_class("Raise", stmt, "exc? cause?")
Try = _node_class("Try", stmt, "body handlers orelse finalbody")
TryStar = _node_class("TryStar", stmt, "body handlers orelse finalbody")
Assert = _node_class("Assert", stmt, "test msg?")
Import = _node_class("Import", stmt, "names")
ImportFrom = _node_class("ImportFrom", stmt, "module? names level?")
Global = _node_class("Global", stmt, "names")
Nonlocal = _node_class("Nonlocal", stmt, "names")
Expr = _node_class("Expr", stmt, "value")
Pass = _node_class("Pass", stmt)
Break = _node_class("Break", stmt)
Continue = _node_class("Continue", stmt)

expr = _node_class("expr", AST, attributes=_POSITION)
BoolOp = _node_class("BoolOp", expr, "op values")
NamedExpr = _node_class("NamedExpr", expr, "target value")
BinOp = _node_class("BinOp", expr, "left op right")
UnaryOp = _node_class("UnaryOp", expr, "op operand")
Lambda = _node_class("Lambda", expr, "args body")
IfExp = _node_class("IfExp", expr, "test body orelse")
Dict = _node_class("Dict", expr, "keys values")
Set = _node_class("Set", expr, "elts")
ListComp = _node_class("ListComp", expr, "elt generators")
SetComp = _node_class("SetComp", expr, "elt generators")
DictComp = _node_class("DictComp", expr, "key value generators")
GeneratorExp = _node_class("GeneratorExp", expr, "elt generators")
Await = _node_class("Await", expr, "value")
Yield = _node_class("Yield", expr, "value?")
YieldFrom = _node_class("YieldFrom", expr, "value")
Compare = _node_class("Compare", expr, "left ops comparators")
Call = _node_class("Call", expr, "func args keywords")
FormattedValue = _node_class("FormattedValue", expr, "value conversion format_spec?")
JoinedStr = _node_class("JoinedStr", expr, "values")
Constant = _node_class("Constant", expr, "value kind?")
Attribute = _node_class("Attribute", expr, "value attr ctx")
Subscript = _node_class("Subscript", expr, "value slice ctx")
Starred = _node_class("Starred", expr, "value ctx")
Name = _node_class("Name", expr, "id ctx")
List = _node_class("List", expr, "elts ctx")
Tuple = _node_class("Tuple", expr, "elts ctx")
Slice = _node_class("Slice", expr, "lower? upper? step?")

expr_context = _node_class("expr_context", AST)
Load = _node_class("Load", expr_context)
Store = _node_class("Store", expr_context)
Del = _node_class("Del", expr_context)

boolop = _node_class("boolop", AST)
And = _node_class("And", boolop)
Or = _node_class("Or", boolop)

operator = _node_class("operator", AST)
Add = _node_class("Add", operator)
Sub = _node_class("Sub", operator)
Mult = _node_class("Mult", operator)
MatMult = _node_class("MatMult", operator)
Div = _node_class("Div", operator)
Mod = _node_class("Mod", operator)
Pow = _node_class("Pow", operator)
LShift = _node_class("LShift", operator)
RShift = _node_class("RShift", operator)
BitOr = _node_class("BitOr", operator)
BitXor = _node_class("BitXor", operator)
BitAnd = _node_class("BitAnd", operator)
FloorDiv = _node_class("FloorDiv", operator)

unaryop = _node_class("unaryop", AST)
Invert = _node_class("Invert", unaryop)
Not = _node_class("Not", unaryop)
UAdd = _node_class("UAdd", unaryop)
USub = _node_class("USub", unaryop)

cmpop = _node_class("cmpop", AST)
Eq = _node_class("Eq", cmpop)
NotEq = _node_class("NotEq", cmpop)
Lt = _node_class("Lt", cmpop)
LtE = _node_class("LtE", cmpop)
Gt = _node_class("Gt", cmpop)
GtE = _node_class("GtE", cmpop)
Is = _node_class("Is", cmpop)
IsNot = _node_class("IsNot", cmpop)
In = _node_class("In", cmpop)
NotIn = _node_class("NotIn", cmpop)

comprehension = _node_class("comprehension", AST, "target iter ifs is_async")

excepthandler = _node_class("excepthandler", AST, attributes=_POSITION)
ExceptHandler = _node_class("ExceptHandler", excepthandler, "type? name? body")

arguments = _node_class(
    "arguments", AST, "posonlyargs args vararg? kwonlyargs kw_defaults kwarg? defaults"
)
arg = _node_class("arg", AST, "arg annotation? type_comment?", attributes=_POSITION)
keyword = _node_class("keyword", AST, "arg? value", attributes=_POSITION)
alias = _node_class("alias", AST, "name asname?", attributes=_POSITION)
withitem = _node_class("withitem", AST, "context_expr optional_vars?")
match_case = _node_class("match_case", AST, "pattern guard? body")

pattern = _node_class("pattern", AST, attributes=_EXACT_POSITION)
MatchValue = _node_class("MatchValue", pattern, "value")
MatchSingleton = _node_class("MatchSingleton", pattern, "value")
MatchSequence = _node_class("MatchSequence", pattern, "patterns")
MatchMapping = _node_class("MatchMapping", pattern, "keys patterns rest?")
MatchClass = _node_class("MatchClass", pattern, "cls patterns kwd_attrs kwd_patterns")
MatchStar = _node_class("MatchStar", pattern, "name?")
MatchAs = _node_class("MatchAs", pattern, "pattern? name?")
MatchOr = _node_class("MatchOr", pattern, "patterns")

type_ignore = _node_class("type_ignore", AST)
TypeIgnore = _node_class("TypeIgnore", type_ignore, "lineno tag")
