def say(x):
    print(x)
    return x
def three(a, b, c): return None
three(say(1), say(2), say(3))
[say(4), say(5) - say(6)]
say([7])[say(0)]
say([9])[say(0)] = say(8)
