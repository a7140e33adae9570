def attempt(action):
    try:
        print(action())
    except (KeyError, TypeError, RuntimeError) as error:
        print(type(error).__name__, error)


small, large = {1, 2}, frozenset([1, 2, 3])
print(set(), frozenset(), small, large, sorted(set("hello")), len({1, 1.0, True}), {0, False})
print(small < large, small <= small, small < small, large > small, large >= {4}, small == {2.0, 1})
print(small | large, large | small, small & large, large - small, small ^ large)
print(small.union([5], (6,), range(8, 10)), large.intersection([1, 2], {2}), large.difference([1], [2]))
print(small.union(), small.intersection(), large.difference(), large.symmetric_difference([3, 4, 4]))
print(small.issubset(range(5)), large.issuperset([1, 1]), small.isdisjoint([3]), large.isdisjoint(small))
print({1, 2} & {1.0}, {1.0} & {1, 2}, {1}.intersection([True]), frozenset(large) is large)

alias = small
small |= {7}
small -= {1}
frozen = large
frozen |= {9}
print(alias, large, frozen)
small.update([1], {3: 0})
small.difference_update([7], (8,))
small.discard(100)
small.remove(3)
print(small, small.pop(), small)
small ^= small
print(small, bool(small))

nested = {frozenset([1, 2]), frozenset()}
print({2, 1} in nested, set() in nested, {1} in nested, {large: "found"}[frozenset([3, 2, 1])])
nested.remove({1, 2})
print(nested)

attempt(lambda: small.pop())
attempt(lambda: small.remove((1, 2)))
attempt(lambda: small.add([]))
attempt(lambda: small.add(set()))
attempt(lambda: [] in small)
attempt(lambda: nested.issuperset([set()]))
attempt(lambda: small | [1])
attempt(lambda: small < [1])
attempt(lambda: set(5))
growing = {1, 2}
attempt(lambda: [growing.add(n + 10) for n in growing])


class Colliding:
    def __init__(self, name):
        self.name = name

    def __hash__(self):
        return 3

    def __eq__(self, other):
        print("compare", self.name, other.name)
        return self.name == other.name


crowd = {Colliding("a"), Colliding("b")}
crowd.add(Colliding("b"))
crowd.discard(Colliding("a"))
crowd.add(Colliding("c"))
print([member.name for member in crowd])


class Destructive:
    def __hash__(self):
        return 1

    def __eq__(self, other):
        victim.clear()
        return False


victim = {Destructive()}
print(Destructive() in victim, len(victim))


class Tagged(set):
    def __init__(self, tag, members):
        super().__init__(members)
        self.tag = tag

    def add(self, item):
        super().add(item * 2)


tagged = Tagged("even", [2])
tagged.add(2)
print(tagged, tagged.tag, 4 in tagged, type(tagged | {1}).__name__, tagged.copy(), tagged == {2, 4})
