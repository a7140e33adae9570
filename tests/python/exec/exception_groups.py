def tree():
    inner = ExceptionGroup("inner", [TypeError(2), ValueError(3)])
    return ExceptionGroup("outer", [ValueError(1), inner, KeyError(4)])


print(tree(), tree().message, tree().split(ValueError), tree().subgroup(OSError))
print(tree().subgroup(lambda error: error.args == (2,)).exceptions)
print(repr(BaseExceptionGroup("a", [OSError()])), repr(BaseExceptionGroup("b", [SystemExit()])))
for members in ([], [1], [SystemExit()], 5):
    try:
        ExceptionGroup("bad", members)
    except (TypeError, ValueError) as error:
        print(error)


def handles_some():
    try:
        raise tree()
    except* ValueError as group:
        print("caught", repr(group))


def raises_again():
    try:
        raise tree()
    except* ValueError:
        raise
    except* KeyError:
        pass


def raises_another():
    try:
        raise tree()
    except* (ValueError, TypeError):
        raise OSError("new")


def wraps_a_naked_one():
    try:
        raise ValueError(5)
    except* ValueError:
        raise


def leaves_a_naked_one():
    try:
        raise ValueError(6)
    except* TypeError:
        pass


for case in (handles_some, raises_again, raises_another, wraps_a_naked_one, leaves_a_naked_one):
    try:
        case()
    except Exception as error:
        print(case.__name__, repr(error))
