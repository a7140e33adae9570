def attempt(action):
    try:
        print(action())
    except Exception as error:
        print(type(error).__name__, error)


def all_clauses(divisor):
    try:
        print("try")
        result = 6 // divisor
    except (KeyError, ZeroDivisionError) as error:
        print("except", error)
        return "handled"
    else:
        print("else")
        return result
    finally:
        print("finally")


def overridden():
    try:
        raise ValueError("lost")
    finally:
        return "finally wins"


def value_is_kept():
    n = 1
    try:
        try:
            return n
        finally:
            n = 2
    finally:
        print("n is", n)


def leaving_loops():
    for n in range(5):
        try:
            if n == 0:
                continue
            if n == 2:
                break
            print("body", n)
        finally:
            print("cleanup", n)
    while True:
        try:
            raise KeyError(n)
        finally:
            break
    return n


def raised_again():
    try:
        [][0]
    except LookupError:
        try:
            {}["inner"]
        except KeyError:
            pass
        raise


def raised_in_else():
    try:
        pass
    except ValueError:
        return "not this one"
    else:
        raise ValueError("from else")


def name_is_cleared():
    try:
        raise TypeError
    except TypeError as error:
        print(repr(error))
    return error


def progress():
    step = 0
    try:
        for text in ["1", "2", "x", "4"]:
            step += int(text)
    except:
        return step


for divisor in (2, 0, "x"):
    attempt(lambda: all_clauses(divisor))
for case in (overridden, value_is_kept, leaving_loops, raised_again, raised_in_else):
    attempt(case)
attempt(name_is_cleared)
attempt(progress)


class AppError(Exception):
    pass


class Overdrawn(AppError):
    def __init__(self, amount):
        super().__init__(f"short by {amount}")
        self.amount = amount


try:
    try:
        raise Overdrawn(5)
    except AppError as error:
        print(error, repr(error), error.amount, error.__cause__)
        raise RuntimeError("wrapped") from error
except RuntimeError as error:
    print(error, repr(error.__cause__))

for raised in (AppError, AppError(1, 2), 5, SystemExit(3), KeyboardInterrupt()):
    try:
        raise raised
    except Exception as error:
        print("exception", repr(error))
    except BaseException as error:
        print("base", repr(error))

try:
    assert 1 < 2, print("not evaluated")
    assert [], "empty"
except AssertionError as error:
    print(repr(error))
