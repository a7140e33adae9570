import ast

print(ast.literal_eval(" [1, -2.5, (3+4j,), {'a': b'\\x00'}, {None}, set(), 'x' \"y\"]"))
for text in ["[1, name]", "1 + 2", "[1,"]:
    try:
        ast.literal_eval(text)
    except (ValueError, SyntaxError) as error:
        print(type(error).__name__, str(error).partition(":")[0])

SOURCE = '''
@cached
async def fetch(url, /, *parts, retries: int = 3):
    """Fetches.

    Slowly.
    """
    with (open(url) as file, lock):
        return [f"é{part!r:>{width}}" for part in parts if not part] or (yield)
match = -(1 + 2) ** 2
match match:
    case Point(x=0) | [1, *_] as whole: del a[1:, ::2], b.c
'''
tree = ast.parse(SOURCE)
print(ast.unparse(tree))
print(repr(ast.get_docstring(tree.body[0])))
print(ast.dump(tree.body[1], indent=2))
print(ast.dump(tree.body[2].cases[0].pattern, annotate_fields=False))
print([(node.id, node.lineno, node.col_offset) for node in ast.walk(tree) if type(node) is ast.Name])
print(ast.get_source_segment(SOURCE, tree.body[1].value.operand))


class Numbers(ast.NodeVisitor):
    def visit_Constant(self, node):
        print(node.value, isinstance(node, ast.Num), end="; ")


class Swap(ast.NodeTransformer):
    def visit_BinOp(self, node):
        self.generic_visit(node)
        return ast.copy_location(ast.BinOp(node.right, node.op, right=node.left), node)

    def visit_Name(self, node):
        return ast.Constant(len(node.id))


formula = ast.parse("abc - 10 * len_of(2, 'x')[0]", mode="eval")
Numbers().visit(formula)
formula = Swap().visit(ast.parse("abc - 10 // four", mode="eval"))
try:
    compile(formula, "formula", "eval")
except TypeError as error:
    print(error)
print(ast.unparse(formula), eval(compile(ast.fix_missing_locations(formula), "formula", "eval")))
