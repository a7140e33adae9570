import sys
import time

print()
print(1, "a", 2.5, None, [1], sep="")
print(1, 2, sep=None, end=None)
print("a", "b", sep="é", end="!\n", flush=True)
print(*range(60))
print("x" * 100, 1, "y" * 100, file=sys.stdout)
print(sys.stdout.write("é\n"))
sys.stdout.writelines(["a", "b\n"])
sys.stdout.flush()
show = print
show("through", "a name", sep="_")
try:
    print(1, 2, sep=3)
except TypeError as error:
    print(error)


class Recorder:
    def __init__(self):
        self.writes = []

    def write(self, text):
        self.writes.append(text)

    def flush(self):
        pass


class Script:
    def __init__(self, lines):
        self.lines = lines

    def readline(self):
        return self.lines.pop(0) if self.lines else ""


recorder = Recorder()
print(1, "two", file=recorder)
original, sys.stdout = sys.stdout, recorder
print("captured", end="")
sys.stdout = original
print(recorder.writes)

sys.stdin = Script(["first\n", "\n", "last"])
print([input("name? "), input(), input(5)])
try:
    input()
except EOFError as error:
    print(error)

print(sys.maxsize, len(sys.argv), sys.getrecursionlimit(), sys.float_info.epsilon, sys.float_info)
sys.setrecursionlimit(10**6)
sys.set_int_max_str_digits(0)
print(sys.getrecursionlimit(), sys.get_int_max_str_digits(), len(str(10**5000)))
for status in [None, 3, "message"]:
    try:
        sys.exit(status)
    except SystemExit as stop:
        print(stop.code, stop.args)

start = time.perf_counter()
time.sleep(0.01)
print(time.perf_counter() - start >= 0.01, time.time() > 1e9, time.process_time() >= 0)
print(type(time.monotonic()), type(time.monotonic_ns()))
sys.stdout.close()
try:
    print("too late")
except ValueError:
    sys.exit(not sys.stdout.closed)
sys.exit("not reached")
