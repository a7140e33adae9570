def show(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(type(error).__name__, error)


class Index:
    def __index__(self):
        return 66


class Convertible:
    def __bytes__(self):
        return b"made"


for kind in (bytes, bytearray):
    s = kind(b" It's  a\tsmall\r\nworld\xff\n")
    print(s, len(s), s[1], s[-2], s[2:6], s[::-3], s[5:2], list(s[:3]), list(reversed(s[:3])))
    print(kind(), kind(3), kind([1, Index()]), kind("é", "utf-8"), kind(range(65, 68)))
    print(s.split(), s.split(None, 1), s.rsplit(None, 2), s.split(b"l"), s.rsplit(b"l", 1))
    print(s.splitlines(), s.splitlines(True), s.partition(b"a"), s.rpartition(b"?"))
    print(s.strip(), s.lstrip(b" I"), s.rstrip(b"\n\xff"), s.removeprefix(b" I"))
    print(s.upper(), s.title(), s.swapcase(), s[1:].capitalize(), s.expandtabs(4))
    print(s.find(b"a"), s.rfind(97), s.count(b"l", 0, -5), s.index(b"", 3), b"all" in s, 0 in s)
    print(s.startswith((b"x", b" It")), s.endswith(b"d", 0, -2), s.replace(b"l", b"LL", 2))
    print(s.translate(kind.maketrans(b"al", b"AL"), b" \t"), kind(b"ab").replace(b"", b"-"))
    for word in map(kind, (b"", b"Ab", b"ab1", b"AB", b"12", b" \n", b"\xe9")):
        tests = word.isalnum, word.isalpha, word.isascii, word.isdigit, word.islower
        print([int(test()) for test in (*tests, word.isspace, word.istitle, word.isupper)])
    print(kind(b"-1").zfill(5), kind(b"a").center(4, b"*"), kind(b",").join([b"a", s[:2]]))
    print(kind.fromhex("0a FF 10"), s.hex(), s[:5].hex(":", 2), s[:5].hex(b" ", -2))
    print(kind(b"%b|%5s|%-4d|%c%c|%.2f|%r|%*x|%%") % (Convertible(), b"ab", 7, 65, b"B", 1, "é", 3, 255))
    print(kind(b"%(a)s") % {b"a": b"z"}, s[:2] * 2, 0 * s, s[:2] + b"x", s < b"!", s == "text")
    for action in (
        lambda: s[99],
        lambda: s["a"],
        lambda: s[2**70],
        lambda: s + "a",
        lambda: s * 1.5,
        lambda: kind("a"),
        lambda: kind(-1),
        lambda: kind([256]),
        lambda: kind(1.5),
        lambda: s.index(b"?"),
        lambda: s.split(""),
        lambda: s.split(b""),
        lambda: s.join([1]),
        lambda: kind.fromhex("1g"),
        lambda: kind(b"%s") % "a",
        lambda: kind(b"%y") % 1,
        lambda: kind(b"%d") % (1, 2),
        lambda: {s: 1}[bytes(s)],
    ):
        show(action)

a = bytearray(b"0123456789")
a[0] = Index()
a[1:3] = b"xyz"
del a[::3]
a[::2] = b"ABCD"
a += a[:]
a.append(33)
a.extend([1, 2])
a.insert(-1, 3)
print(a, a.pop(), a.pop(0), a.remove(33), a.reverse(), a.copy())
a *= 2
del a[:20]
print(a)
show(lambda: a.append(256))
show(lambda: a.__setitem__(slice(None, None, 2), b"a"))
show(bytearray().pop)

queue = bytearray()
for number in range(5000):
    queue += b"%d," % number
    del queue[:3]
print(len(queue), queue[-12:])


class Tagged(bytes):
    def __new__(cls, source):
        made = super().__new__(cls, source)
        made.tag = len(made)
        return made


class Growing(bytearray):
    pass


print(Tagged(b"ab").tag, type(Tagged(b"a") + b"b"), type(Tagged.fromhex("00")), Growing(b"'"))
print(bytes(Convertible()), ord(b"a"), int(b" 12 "), float(bytearray(b"1.5")))
for number in (0, 255, -129, 2**70, -(2**71)):
    packed = number.to_bytes(9, "big", signed=True)
    print(packed.hex(), int.from_bytes(packed, "big", signed=True), int.from_bytes(packed, "little"))
show(lambda: (256).to_bytes(1, "little"))
