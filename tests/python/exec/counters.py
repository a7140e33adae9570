from collections import Counter


def attempt(action):
    try:
        print(action())
    except Exception as error:
        print(type(error).__name__, error)


letters = Counter("mississippi")
print(letters, letters["s"], letters["z"], "z" in letters, len(letters), letters.total())
print(letters.most_common(), letters.most_common(1), letters.most_common(3), letters.most_common(0))
print(list(letters), letters.items(), "".join(letters.elements()), dict(letters))
letters["z"] += 2
del letters["m"], letters["absent"]
letters.update("zip")
letters.update({"q": 3}, s=1)
letters.subtract("pppp")
letters.subtract(Counter(q=3))
print(letters, +letters, -letters)
print(Counter(), Counter(a=2), Counter({"x": 0.5}), Counter(n % 3 for n in range(7)))

a, b = Counter(x=3, y=1, z=-1), Counter(y=2, x=1, w=4, v=-2)
print(a + b, a - b, a | b, a & b, sep="\n")
print(a == a.copy(), a != b, Counter(x=0) == Counter(), Counter(x=1) == {"x": 1})
print(Counter("ab") <= Counter("abb"), Counter("ab") < Counter("ab"), a >= b, b + b > +b)
alias = a
a += b
print(alias)
a -= Counter(x=4)
print(alias)
a |= Counter(k=1, y=9)
print(alias)
a &= Counter(y=2, k=5)
print(alias, isinstance(a, dict), a.get("none"), a.pop("k"), sum([a, a], Counter()))
print(Counter(a="text", b=1), a | {"y": 0})
attempt(lambda: a + {"y": 1})
attempt(lambda: Counter([[1]]))
attempt(lambda: Counter(5))
attempt(lambda: Counter.fromkeys("ab"))
