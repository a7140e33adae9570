def attempt(action):
    try:
        print(repr(action()))
    except (ValueError, TypeError) as error:
        print(type(error).__name__, error)


for s in ["", "abcabc", "éabéab", "-" * 50 + "ab" + "-" * 50]:
    for part in ["", "a", "ab", "é", "--", "abcabcd"]:
        print(s.find(part), s.rfind(part), s.count(part), s.startswith(part), s.endswith(part))
for start, end in [(1, None), (-3, None), (None, -1), (2, 5), (6, 6), (7, 9), (4, 2), (-99, 10**30)]:
    for part in ["", "ab"]:
        s = "éabéab"
        print(s.find(part, start, end), s.rfind(part, start, end), s.count(part, start, end), end=" ")
        print(s.startswith(part, start, end), s.endswith(part, start, end))
print("abc".startswith(("x", "ab")), "abc".endswith(("x", "y")), "abc".startswith(()))
print("banana".index("an"), "banana".rindex("an"), ("a" * 1000).count("a"), "aaaaa".count("aa"))

for old, new in [("a", "o"), ("a", ""), ("an", "é"), ("", "-"), ("é", "e"), ("x", "y")]:
    results = ["bananaé".replace(old, new, most) for most in [-1, 0, 2]]
    print(results, [len(result) for result in results], repr("".replace(old, new)))
print("prefix".removeprefix("pre"), "prefix".removeprefix("fix"), "été".removesuffix("é"))

for width in [-1, 2, 5, 6]:
    print([s.center(width, "*") for s in ["a", "éb"]], ["é".ljust(width), "a".rjust(width, "é")])
    print([s.zfill(width) for s in ["", "12", "-12", "+", "é"]])
print(["a\tbc\t\td\n\te".expandtabs(size) for size in [0, 1, 4]], ["\té\t".expandtabs()])

print(str.maketrans("ab", "xé"), str.maketrans("a", "b", "c"), str.maketrans({"a": "zz", 98: None}))
print("abcd".translate(str.maketrans("ab", "xé", "d")), "abc".translate({97: "<a>", 98: None}))
print("\0\1z".translate(["zero", 49]))

attempt(lambda: "a".index("b"))
attempt(lambda: "a".find(1))
attempt(lambda: "a".count("a", "b"))
attempt(lambda: "a".startswith(["a"]))
attempt(lambda: "a".endswith(("b", 1)))
attempt(lambda: "a".replace("a", 1))
attempt(lambda: "a".removeprefix(None))
attempt(lambda: "a".center(5, "ab"))
attempt(lambda: "a".ljust("5"))
attempt(lambda: "a".translate({97: 1.5}))
attempt(lambda: "a".translate({97: -1}))
attempt(lambda: str.maketrans("ab", "c"))
attempt(lambda: str.maketrans({"ab": 1}))

# Matches at every distance from a block's ends, and a text on which the ends rule out nothing.
print([("." * before + "abc" + "." * after).find("abc") for before in range(12, 36) for after in (0, 1, 17)])
print([("." * size).find("ab") + ("ab" * size).count("aba") for size in (0, 1, 16, 17, 18, 33, 200)])
print(("a" * 5000 + "ba").find("a" * 40 + "ba"), ("a" * 5000).find("a" * 20 + "b" + "a" * 20))
print("banana".translate({97: 111, 110: "m"}), "banana".translate({97: None}), "bañana".translate({97: "é"}))
print(["ÀßЖΣ жΣ. ǅİ".lower() + "ÀßЖσ ǆж".upper() + "ǆж ǆж".title() for _ in range(2)])
cells = [(1, 2), (2, 1), (), "ab", (2.0, 2), (True, 3), 2, "ac", 2.0, (2, 2)]
print([(cells.index(it), cells.count(it)) for it in ((2, 2), (1, 3), "ac", 2, ())], (3,) in cells)
