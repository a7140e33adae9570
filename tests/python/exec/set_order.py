# Too slow under GC stress.
# The order of a set of numbers or tuples is CPython's, whatever steps made the set.
state = 12345


def below(limit):
    global state
    state = (state * 1103515245 + 12345) % 2**31
    return (state >> 8) % limit


def some_keys():
    spread = [10, 40, 300, 100000][below(4)]
    return [below(spread) * [1, 8, -1][below(3)] for _ in range(below([4, 12, 70][below(3)]))]


def digest(members):
    return hash(tuple(members))


print({100, 8, 16}, {10, 20, 30, 40, 50, 18, 26, 34, 42}, set([10, 20, 30, 40, 50, 18, 26, 34, 42]))
print({0.5, -1, 2**61, (1, 2), True, 1e100}, {n * n for n in range(20)})
print(set({n * 16: None for n in range(6)}), set([n * 16 for n in range(6)]))

running = set()
for _ in range(30):
    seen = []
    for _ in range(40):
        keys = some_keys()
        other = [set(keys), frozenset(keys), keys, dict.fromkeys(keys)][below(4)]
        step = below(14)
        if step == 0:
            running.update(other)
        elif step == 1:
            running.difference_update(other)
        elif step == 2:
            running.symmetric_difference_update(other)
        elif step == 3:
            running.intersection_update(list(running)[::2] + keys)
        elif step == 4:
            running |= set(keys)
        elif step == 5:
            running -= set(list(running)[below(3) :: 2])
        elif step == 6:
            running ^= set(keys)
        elif step == 7:
            running &= set(keys + list(running)[1:])
        elif step == 8:
            seen += [running.pop() for _ in range(len(running) // 2)]
        elif step == 9:
            running = running.copy()
        else:
            for key in keys:
                if below(2):
                    running.add(key)
                else:
                    running.discard(key)
        made = [running.union(other), running.intersection(other), running.difference(other)]
        made += [running.symmetric_difference(other), running | running, running & running]
        fixed = frozenset(keys)
        made += [running | fixed, fixed & running, running - fixed, fixed - running, fixed ^ running]
        seen += [digest(running), hash(fixed)] + [digest(members) for members in made]
    print(len(running), digest(seen))

large = {n * 7919 % 1000003 * 3 for n in range(90000)}
print(digest(large), digest({(n % 50, n // 7) for n in range(500)}))
