def numbers():
    try:
        yield 1
    finally:
        print("closed")


next(numbers())
