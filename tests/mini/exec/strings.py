def same(a, b): return a == b
word = "caf" + "é"
print([word, len(word), len(""), len("a\n\""), len("日本語")])
print([word == "café", same("café", word), same("a", "a"), same("a", "b"), [word, 1][0] == "café"])
long = "0123456789" + "abcdef"
print([long == "0123456789abcdef", long == "0123456789abcdeg", long < "0123456789abcdeg", "" + "" == ""])
print("a" + "b" + "c" + "d" + "e" + long)
