def attempt(action):
    try:
        print(repr(action()))
    except (ValueError, TypeError) as error:
        print(type(error).__name__, error)


for s in ["", " ", "a", " a  b\tc\n", "a\x1cb\x0bc", " é\xa0ü\u2003 z "]:
    print(s.split(), s.split(None, 0), s.split(maxsplit=1), s.rsplit(), s.rsplit(None, 1))
    print([s.strip(), s.lstrip(), s.rstrip(), s.strip(" aé"), s.strip("")])
for s in ["", ",", "a,b,,c,", "é,,,ü", "x" * 40 + ",," + "y" * 40]:
    print(s.split(","), s.split(",", 1), s.split(sep=",,"), s.rsplit(",", 2), s.rsplit(",,"))
    print(s.partition(","), s.rpartition(",,"))
for s in ["", "\n", "a\nb", "a\r\nb\rc\n\n", "a\x0bb\x0cc\x1cd\x1fe\x85f\u2028g"]:
    print(s.splitlines(), s.splitlines(keepends=True))

print(repr("".join([])), ",".join(["a"]), "é".join(("a", "ü", "")), "-".join("abc"))
print(" ".join(str(n) for n in range(4)), "+".join({"k": 1, "l": 2}), len("é".join("üö")))
print("".join(reversed("abc")), ", ".join(map(str, [1.5, None])), str.join("/", ["a", "b"]))

attempt(lambda: "a".split(""))
attempt(lambda: "a".split(1))
attempt(lambda: "a".split(",", "1"))
attempt(lambda: "a".partition(""))
attempt(lambda: "a".rpartition(1))
attempt(lambda: "a".strip(1))
attempt(lambda: ",".join(["a", 1]))
attempt(lambda: ",".join(5))
