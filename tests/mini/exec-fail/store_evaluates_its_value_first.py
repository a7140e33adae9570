def say(x):
    print(x)
    return x
say(None)[say(0)] = say("value")
