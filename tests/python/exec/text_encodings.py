def show(action):
    try:
        print(ascii(action()))
    except (ValueError, LookupError, TypeError) as error:
        print(type(error).__name__, error)


names = "utf-8 ASCII latin_1 utf-16 UTF-16BE utf-32-le utf-8-sig unicode_escape raw-unicode-escape"
handlers = "strict ignore replace backslashreplace xmlcharrefreplace surrogateescape surrogatepass"
for name in names.split():
    show(lambda: "a\\é€😀\n".encode(name).decode(name))
    for handler in handlers.split():
        show(lambda: "é\udc80\udcffz".encode(name, handler))
        if handler != "xmlcharrefreplace":
            show(lambda: b"a\x00\xe2\x82\xed\xa0\x80\xdc\\u12".decode(name, handler))
show(lambda: "a".encode("martian"))
show(lambda: "é".encode("ascii", "shrug"))
show(lambda: str(b"\xfe\xff\x00a", "utf-16"))
show(lambda: str("a", "ascii"))
show(lambda: rb"\101\x41\t\U0001f600".decode("unicode_escape"))

try:
    b"ab\xff".decode()
except UnicodeDecodeError as error:
    print(error.encoding, error.object, error.start, error.end, error.reason, repr(error))
    error.start = 0
    print(error)
print(UnicodeTranslateError("a€", 1, 2, "no"))

lone = "\\u0041 \ud83d\ude00 x" + chr(0xDFFF)
print(ascii([lone, lone[7], lone[::-1], lone.upper(), lone.split(), lone.strip("\udfff")]))
print(len(lone), [ord(each) for each in lone[6:9]], lone.isprintable(), "\ude00" in lone)
print(repr(format("a", "\ud800^3")), repr("%c" % 0xD800), "\ud7ff" < "\ud800" < "\ue000")
try:
    print("before", lone)
except UnicodeEncodeError as error:
    print(error, error.start)
