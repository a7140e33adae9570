# Too slow under GC stress.
PATH = "text_files.txt"


def attempt(action):
    try:
        print(repr(action()))
    except (OSError, ValueError, TypeError) as error:
        print(type(error).__name__, error)


attempt(lambda: open("absent.txt"))
with open(PATH, "w") as file:
    print(file.write("één\n"), file.closed, file.mode, file.name == PATH)
    file.writelines(["two\r\n", "three\r"])
    print(4, 5.0, [6], sep="-", file=file)
    attempt(lambda: file.read())
    attempt(lambda: file.write(5))
print(file.closed)
attempt(lambda: file.write("late"))
file.close()
with open(PATH, "a", encoding="utf-8") as file:
    file.write("last")

print(repr(open(PATH).read()), open(PATH, "rt").readlines(), open(PATH).readlines(5))
print(list(open(PATH, newline="")), list(open(PATH, newline="\n")))
with open(PATH) as file:
    print([file.read(2), file.readline(), file.readline(2), file.read(3), next(file)])
    for line in file:
        print(repr(line))
    print([file.read(), file.readline(), file.read(1)], iter(file) is file)
    attempt(lambda: file.write("x"))
attempt(lambda: file.readline())

attempt(lambda: open(PATH, "x"))
attempt(lambda: open(PATH + "/below"))
attempt(lambda: open("/"))
attempt(lambda: open(PATH, "rw"))
attempt(lambda: open(PATH, "q"))
attempt(lambda: open(None))
try:
    open("/no/such/file")
except FileNotFoundError as error:
    print(error.errno, error.strerror, error.filename, error.args)

# Lines that straddle the buffer, and one that is longer than it.
with open(PATH, "w") as file:
    for n in range(8000):
        print(n, "é" * (n % 7), end="\r\n" if n % 3 else "\n", file=file)
    file.write("x" * 200000)
lines = open(PATH).readlines()
print(len(lines), lines[7999], len(lines[-1]), "".join(lines) == open(PATH).read())

# Files that are dropped unclosed lose nothing, and disturb none that is still in use.
reader = open(PATH)
reader.readline()
for n in range(1500):
    open(PATH).readline()
print(reader.readlines() == lines[1:])
open(PATH, "w").write("dropped")
for n in range(100):
    open(PATH, "a").write(str(n % 10))
print(open(PATH).read())
