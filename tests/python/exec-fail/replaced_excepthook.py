import sys


def hook(kind, error, traceback):
    print(kind.__name__, error, traceback.tb_lineno)
    sys.__excepthook__(kind, error, traceback)


sys.excepthook = hook
raise KeyError("gone")
