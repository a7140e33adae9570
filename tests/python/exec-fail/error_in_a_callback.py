def weight(word):
    return int(word)


print(sorted(["2", "1"], key=weight))
print(sorted(["2", "one"], key=weight))
