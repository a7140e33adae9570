try:
    int("x")
except ValueError as error:
    print(error)
    raise RuntimeError("no number") from error
