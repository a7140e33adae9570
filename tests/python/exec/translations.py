import gettext
import io
import struct

HEADERS = (
    "Content-Type: text/plain; charset=UTF-8\n"
    "Plural-Forms: nplurals=3; plural=n==1 ? 0 : n%10>=2 && n%10<=4 && !(n%100/10 == 1) ? 1 : 2;\n"
)
MESSAGES = {"": HEADERS, "file\0files": "plik\0pliki\0plików", "menu\x04open": "otwórz", "yes": "tak"}

texts = [text.encode() for text in [*MESSAGES, *MESSAGES.values()]]
table, start = b"", 28 + 8 * len(texts)
for text in texts:
    table += struct.pack("<2I", len(text), start)
    start += len(text) + 1
count = len(MESSAGES)
data = struct.pack("<7I", 0x950412DE, 0, count, 28, 28 + 8 * count, 0, 0) + table
polish = gettext.GNUTranslations(io.BytesIO(data + b"\0".join(texts) + b"\0"))

print([polish.ngettext("file", "files", n) for n in (1, 2, 5, 12, 22)], polish.charset())
print(polish.gettext("yes"), polish.gettext("no"), polish.pgettext("menu", "open"))
print(gettext.gettext("plain"), gettext.ngettext("one", "many", 2), gettext.find("absent"))
for fail in lambda: gettext.c2py("n +"), lambda: gettext.GNUTranslations(io.BytesIO(bytes(20))):
    try:
        fail()
    except (OSError, ValueError) as error:
        print(error)
