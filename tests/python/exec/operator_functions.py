import operator as op
from functools import reduce
from operator import itemgetter

arithmetic = [op.add, op.sub, op.mul, op.truediv, op.floordiv, op.mod, op.pow]
bitwise = [op.and_, op.or_, op.xor, op.lshift, op.rshift]
comparisons = [op.lt, op.le, op.eq, op.ne, op.ge, op.gt]
for a, b in ((7, 2), (-3, 3)):
    for functions in (arithmetic, bitwise, comparisons):
        print([function(a, b) for function in functions])
print([function(-5) for function in (op.neg, op.pos, op.abs, op.invert, op.not_, op.truth)])
print(reduce(op.mul, range(1, 25)), sum(map(op.mul, [1, 2], [3, 4])), op.index(7))
print(op.is_(None, None), op.is_not([], []), op.concat("a", "b"), op.call(max, 1, 2))

items = [1, 2, 1]
print(op.contains(items, 2), op.countOf(items, 1), op.indexOf(items, 2), op.getitem(items, -1))
op.setitem(items, 0, "x")
op.delitem(items, 1)
print(op.iadd(items, [3]) is items, items, op.imul(2, 4), op.ior({1}, {2}))

rows = [("ann", 30, "x"), ("bob", 25, "y"), ("cy", 30, "a")]
print(sorted(rows, key=itemgetter(1)), max(rows, key=itemgetter(1, 2)))
print(itemgetter(2, 0, 1)("abc"), itemgetter("k")({"k": 1}), itemgetter(slice(1, None))("abc"))
print(itemgetter(1), itemgetter("a", 2))
try:
    itemgetter(5)(rows)
except IndexError as error:
    print(error)
