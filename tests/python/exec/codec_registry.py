# Too slow under GC stress.
import codecs
import io
import unicodedata


def attempt(function, *args):
    try:
        print(ascii(function(*args)))
    except Exception as error:
        print(type(error).__name__, ascii(str(error.__cause__ or error)))


for c in "Aé½٣Ⅻ(中한\u0301ẛ\u212b\ufb01²\U0001f40d\ud800\U0001fae8":
    print(
        unicodedata.category(c),
        unicodedata.bidirectional(c),
        unicodedata.east_asian_width(c),
        unicodedata.combining(c),
        unicodedata.mirrored(c),
        unicodedata.decomposition(c),
        [f(c, None) for f in (unicodedata.decimal, unicodedata.digit, unicodedata.numeric)],
        unicodedata.name(c, "?"),
    )
for form in ("NFC", "NFD", "NFKC", "NFKD", "nfc"):
    attempt(unicodedata.normalize, form, "ẛ\u0323한e\udc80\u0301ﬁ\u212b")
attempt(unicodedata.lookup, "greek small letter pi")
attempt(unicodedata.lookup, "SHAKING FACE")
attempt(unicodedata.category, "ab")
attempt(unicodedata.digit, "x")

codecs.register_error("skip", lambda fault: (f"<{fault.end - fault.start}>", fault.end + 1))
codecs.register_error("far", lambda fault: ("", 99))
codecs.register_error("bytes", lambda fault: (b"!", fault.end))
HANDLERS = """strict ignore replace backslashreplace xmlcharrefreplace namereplace surrogateescape
    surrogatepass skip far bytes unknown""".split()
for errors in HANDLERS:
    for encoding in ("ascii", "utf-8", "utf-16-be", "cp1252"):
        attempt("a\udc81\udc82bπc".encode, encoding, errors)
        attempt(b"a\x81\xed\xb2\x80bcd!".decode, encoding, errors)
attempt(codecs.replace_errors, UnicodeTranslateError("abc", 0, 2, "why"))
attempt(codecs.lookup_error("ignore"), ValueError())

for name in "UTF8 latin1 utf_16 utf-32 utf-8-sig utf-16-le koi8_r u7 unicode_escape".split():
    text = "ab\r\nc+d\n" + ("я" if name == "koi8_r" else "é" if name == "latin1" else "é\U0001f40d")
    data = b"".join(codecs.iterencode([text[:2], text[2:]], name))
    pieces = list(codecs.iterdecode([data[at : at + 1] for at in range(len(data))], name))
    file = io.BytesIO()
    writer = codecs.getwriter(name)(file)
    writer.writelines([text, "\n"])
    writer.write("end")
    writer.seek(0)
    print(codecs.lookup(name).name, data, len(pieces), "".join(pieces) == text)
    print(ascii(list(codecs.getreader(name)(file))))
decoder = codecs.getincrementaldecoder("utf-16")()
print(ascii(decoder.decode(codecs.BOM_UTF16_BE + b"\0a\xd8")), decoder.getstate())
attempt(decoder.decode, b"", True)
attempt(codecs.getincrementaldecoder("utf-32")().decode, b"a\0\0\0")
print(codecs.EncodedFile(io.BytesIO(b"\xe9\nx"), "utf-8", "latin-1").readlines())

for name in ("hex", "base64", "quopri", "uu"):
    data = codecs.encode(b"some \xff bytes", name)
    print(data, codecs.decode(data, name))
print(codecs.encode("Hello", "rot13"), codecs.decode(codecs.encode(b"z", "zlib"), "zip"))
attempt("x".encode, "hex")
attempt("x".encode, "nothing")
for escaped in (rb"\N{SNAKE}\x41", rb"\N{NOTHING}", rb"\N{", rb"\N{}", rb"\Nx"):
    attempt(escaped.decode, "unicode_escape")
for shifted in (b"+AOk-+-a", b"+AOl-", b"+A-", b"+2D0", b"+@", b"\xff"):
    attempt(shifted.decode, "utf-7")
print("bücher ação 中".encode("punycode"), ascii(b"bcher-kva".decode("punycode")), "a.b.".encode("idna"))
print(codecs.escape_decode(rb"a\n\x41\101\'"), codecs.escape_encode(b"'\"\n\xff"))

TABLE = "abc\ufffe"
REVERSE = codecs.charmap_build(TABLE)


def search(name):
    if name == "tiny_page":
        return codecs.CodecInfo(
            lambda text, errors="strict": codecs.charmap_encode(text, errors, REVERSE),
            lambda data, errors="strict": codecs.charmap_decode(data, errors, TABLE),
        )


codecs.register(search)
attempt("cab".encode, "Tiny Page")
attempt("cxxb".encode, "tiny-page", "ignore")
attempt(b"\1\3\0".decode, "tiny_page", "replace")
attempt(codecs.getincrementalencoder, "tiny_page")
codecs.unregister(search)
attempt("a".encode, "tiny_page")
