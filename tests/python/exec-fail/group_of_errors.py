def failure(text):
    try:
        int(text)
    except ValueError as error:
        return error


inner = ExceptionGroup("inner", [KeyError(1), failure("x")])
raise ExceptionGroup("outer", [failure("y"), inner, OSError("two\nlines")])
