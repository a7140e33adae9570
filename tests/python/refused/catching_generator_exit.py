def numbers():
    try:
        yield 1
    except GeneratorExit:
        print("closed")


next(numbers())
