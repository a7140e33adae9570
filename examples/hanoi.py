# The towers of Hanoi: recursion, strings, and a count that comes back up the calls.
def move(discs, source, target, spare):
    if discs == 0:
        return 0
    before = move(discs - 1, source, spare, target)
    print("from " + source + " to " + target)
    return before + 1 + move(discs - 1, spare, target, source)

print(move(3, "left", "right", "middle"))
