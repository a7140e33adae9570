def attempt(action):
    try:
        print(action())
    except Exception as error:
        print(type(error).__name__, error)


samples = [range(0), range(4), range(2, 11, 3), range(5, -5, -4), range(3, 1), range(True, 3)]
for numbers in samples:
    print(numbers, list(numbers), list(reversed(numbers)), len(numbers), bool(numbers))
    print(numbers.start, numbers.stop, numbers.step, [n for n in range(-6, 12) if n in numbers])
    print(numbers[1:], numbers[::-1], numbers[-2:9:2], sum(numbers))

tens = range(0, 100, 10)
print(tens[3], tens[-1], tens.index(40), tens.count(40), tens.count(41))
print(20.0 in tens, 20.5 in tens, "a" in tens, False in tens, tens.index(30.0), tens.count(0.0))
print(range(0) == range(5, 2), range(1, 2) == range(1, 3, 5), range(3) == range(0, 3, 1))
print(range(3) != range(4), range(3) == [0, 1, 2], len({range(2), range(0, 2), range(3)}))
print(isinstance(tens, range), type(tens))

huge = range(10**20, 10**30, 10**19)
print(huge[2], huge[-1], 10**25 in huge, 10**25 + 1 in huge, huge.index(10**21), len(huge))
print(list(huge[:2]), next(reversed(huge)), range(10**30)[10**29])

walker = iter(tens)
print(next(walker), next(walker), list(walker), list(walker), len(list(tens)))
first, *others = range(3)
print(first, others)

attempt(lambda: tens[10])
attempt(lambda: tens[1.0])
attempt(lambda: tens.index(5))
attempt(lambda: range(1, 2, 0))
attempt(lambda: range(1.5))
attempt(lambda: range(0, "9"))
attempt(lambda: len(range(10**30)))
attempt(lambda: tens + tens)
attempt(lambda: tens < tens)
