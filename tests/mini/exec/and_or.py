def say(x):
    print(x)
    return x
print([0 and [1, 2], 1 and [1, 2], "" or None, "a" or 1, [] or 0 or "last"])
say(0) and say("skipped")
say(1) or say("skipped")
say(None) or say(2) and say(3)
print(1 > 2 and len(1))
