def truth(x):
    if x: return "T"
    return "F"
text = ""
for x in [None, False, 0, "", [], "" + "", [] + [], list(range(0)), True, -1, "0", [0], [[]], 4611686018427387904]:
    text = text + truth(x)
print(text)
print([not 0, not "a", not [], not None, not not [1]])
