import string

SAMPLES = ["", "a", "Z", "hello wORLD", "it's 2nd", "Title Case", "ABC1", "123", " \t", "_x1", "1x"]
SAMPLES += ["Straße", "ǆǅǄ", "ﬁn", "İı", "ΟΔΟΣ ΑΣ.Α Σ", "ᾳ", "ნი", "Ꭰꭰ", "ẞ", "ɤ", "ª"]
SAMPLES += ["²", "½", "٣", "四", "Ⅷ", "e\u0301", "\u2003", "\xad"]


def properties(s):
    tests = [s.isalnum(), s.isalpha(), s.isascii(), s.isdecimal(), s.isdigit(), s.isidentifier()]
    tests += [s.islower(), s.isnumeric(), s.isprintable(), s.isspace(), s.istitle(), s.isupper()]
    return "".join("y" if holds else "." for holds in tests)


def cases(s):
    return [s.lower(), s.upper(), s.title(), s.capitalize(), s.swapcase(), s.casefold()]


for sample in SAMPLES:
    print(properties(sample), ascii(cases(sample)))

checksum = 0
for code in list(range(0x600)) + list(range(0xE000, 0x20000, 97)):
    character = chr(code)
    for each in properties(character) + "".join(cases(character)) + repr(character):
        checksum = (checksum * 31 + ord(each)) % 1000000007
print(checksum)

print(ord("a"), ord("é"), ord("😀"), ascii(chr(0x10FFFF)), len(chr(233)))
for wrong in ["", "ab", 5]:
    try:
        ord(wrong)
    except TypeError as error:
        print(error)
for wrong in [-1, 0x110000, "a", 1.0]:
    try:
        chr(wrong)
    except (TypeError, ValueError) as error:
        print(type(error).__name__, error)

print(string.ascii_letters, string.digits, string.hexdigits, string.octdigits)
print(repr(string.printable), string.capwords("  two  wORDS "), string.capwords("a-b", "-"))
