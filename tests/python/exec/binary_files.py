import sys

PATH = "binary_files.bin"


def show(action):
    try:
        print(ascii(action()))
    except (ValueError, OSError, TypeError) as error:
        print(type(error).__name__, error)


with open(PATH, "wb") as file:
    print(file, file.mode, file.write(b"one\r\ntw\xf6\n"), file.write(bytearray(b"three")))
    show(file.read)
    show(lambda: file.write("text"))
with open(PATH, "rb") as file:
    print(file.read(2), file.tell(), file.readline(), list(file), file.read())
    room = bytearray(4)
    print(file.seek(-5, 2), file.readinto(room), room, file.seek(-2, 1), file.read1())
with open(PATH, "r+b") as file:
    print(file.read(1), file.write(b"NE"), file.read(2), file.truncate(11), file.seek(0), file.read())
with open(PATH, "a+b") as file:
    print(file.tell(), file.write(b"!"), file.seek(0), file.read())

show(lambda: open(PATH).read())
show(lambda: open(PATH, errors="replace").readlines())
show(lambda: open(PATH, encoding="latin-1", newline="").readlines())
for encoding in ("utf-8", "utf-16", "utf-8-sig"):
    with open(PATH, "w+", encoding=encoding, newline="\r\n") as file:
        print("é", 1, file=file)
        middle = file.tell()
        file.write("€\n")
        file.seek(0)
        print(file.readline().split(), file.tell() == middle, file.seek(middle), repr(file.read()))
    print(open(PATH, "rb").read(), open(PATH, encoding=encoding).read(5).split())
show(lambda: open(PATH, "w", encoding="ascii").write("é"))
show(lambda: open(PATH, "w").write("\ud800"))
show(lambda: open(PATH, "rb", encoding="ascii"))

sys.stdout.flush()
sys.stdout.buffer.write("é\n".encode())
sys.stdout.buffer.flush()
sys.stdout.reconfigure(encoding="ascii", errors="backslashreplace")
print("é", sys.stdin.buffer.readable())
