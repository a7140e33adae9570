class Name(str):
    def __new__(cls, text, rank=0):
        made = super().__new__(cls, text)
        made.rank = rank
        return made

    def __add__(self, other):
        return Name(super().__add__(other), self.rank + 1)


class Loud(str):
    def __str__(self):
        return self.upper()


class Count(int):
    pass


class Pair(tuple):
    pass


class Number:
    def __index__(self):
        return 65

    def __float__(self):
        return 2.5


name = Name("ab", 1) + "c"
print(name, name.rank, type(name.upper()), type(str(name)), repr(name), {name: 1}["abc"])
print("-".join([name, name]), "xabcx".split(name), "abcd".startswith(Pair([name])), ord(Name("a")))
print("cab".strip(name), "abc".replace(name, Name("z")), "a".center(3, Name("*")), name[::-1])
print("a".translate({97: name}), "a".translate({97: Count(98)}), "xabcx".partition(name))
print(Loud("a"), f"{Loud('a')}|{Loud('a'):>2}|{Count(5):03}", "%s %r" % (Loud("a"), Loud("a")))
print("%s%s" % Pair("xy"), "%*d %x %c" % (Count(3), Count(4), Count(255), Name("q")))
print("%d %x %c %.1f" % (Number(), Number(), Number(), Number()), format(1, Name("3")))
print("a".__eq__(1), "a".__lt__(name), "a".__mul__(2), "b".__rmod__("a%s"), name.__getnewargs__())
print("{0.rank} {0.__class__.__name__}".format(name), sep=Name("-"), end=Name("!\n"))
