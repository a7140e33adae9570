class Settings:
    class Missing(KeyError):
        pass


def look_up(name):
    try:
        return {}[name]
    except KeyError:
        raise Settings.Missing(name)


def load():
    try:
        look_up("port")
    except KeyError as error:
        failure = RuntimeError("no settings")
        failure.add_note("Looked in two places.")
        raise failure from error


def descend(depth):
    return 1 + (descend(depth - 1) if depth else load())


descend(10)
