class Door:
    def __enter__(self):
        print("open")

    def __exit__(self, kind, error, traceback):
        print("shut after", kind.__name__)


try:
    with Door():
        raise ValueError("stuck")
except KeyError:
    print("wrong handler")
finally:
    print("finally")
