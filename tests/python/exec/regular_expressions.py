# The syntax of patterns, the order of backtracking, and the classes of `re`.
import copy
import re
from string import Template


def show(found):
    return found and (found.regs, found.lastindex, found.lastgroup)


CASES = [
    (r"a|ab|abc", "abc"),
    (r"(a|ab)(c|bcd)(d*)", "abcd"),
    (r"(?:(a)|b)*", "ab"),
    (r"((a)(?P<last>b)?)", "xab"),
    (r"(a*)*b", "aab"),
    (r"(a*?)+?b", "aab"),
    (r"(|a){2,3}c", "aac"),
    (r"(?:ab){2,}?a", "abababa"),
    (r"é{2,3}?.", "éééé"),
    (r".*€(.+)", "a€b€€"),
    (r"a*+a", "aaa"),
    (r"(?:a|ab){2}+", "aba"),
    (r"(?>a+?)b", "aab"),
    (r"(?=(\w+))\1:", "ab cd:"),
    (r"(?<!é)b(?!c)", "ébbcb"),
    (r"(?<=\b\w{2})\w", "éab"),
    (r"(<)?\w+(?(1)>|$)", "<a b"),
    (r"(?P<q>['\"]).*?(?P=q)", "x 'a\"b' y"),
    (r"(?i)(ß|K|[r-t]+|ǆ)\1", "ſSsſ"),
    (r"(?ai)k|(?u:é)", "\u212aÉ"),
    (r"(?i:A)b(?-i:c)", "aBc abc"),
    (r"(?m)^b$", "a\nb\n"),
    (r"b$|\Aa\Z", "ab\n"),
    (r"(?s)a.b", "a\nb"),
    ("(?x) a [ ] \\# # comment\n b", "a #b"),
    (r"[^\W\d]+\s\d", "1é_\u2003٣"),
    (r"[]a-][\b\x41\101\u00e9]\0", "]é\0"),
    (r"a{,2}{b{1", "aa{b{1"),
    (r"\B", ""),
    (r"[\ud800-\udfff]", "a\udc80"),
]
for pattern, text in CASES:
    compiled = re.compile(pattern)
    print(ascii(pattern), show(compiled.search(text)), show(compiled.fullmatch(text)))

FAULTS = r"""( a) [a é[z-a] * a** a{2,1} \ \q \x1 \8 (a\1) (?P<1>) (?P<a>)(?P<a>) (?P=b) (?<=a+) (?z)
(?(2)a) a(?i) (?L) (?-a:) (?#""".split()
for pattern in FAULTS + ["a\n(", b"(?\xff)"]:
    try:
        re.compile(pattern)
    except re.error as error:
        print(ascii(str(error)), error.pos, error.lineno, error.colno)

word = re.compile(r"(?P<head>\w)(\w*)", re.I | re.M)
found = word.search("«héllo» wörld", 2, 11)
print(word, word.flags, word.groups, dict(word.groupindex), ascii(found), found.pos, found.endpos)
print(ascii((found["head"], found.group(0, 2), found.groupdict(), found.expand(r"\2\g<head>\n"))))
print(word == re.compile(word.pattern, 10), copy.copy(word) is word, re.Match[str])
print(re.I | re.X, re.A.name, re.I in re.I | re.S, re.NOFLAG, ~re.I & re.M)
print(re.findall(r"\b|\w+", "a bc"), re.findall(r"(a)|(b)", "ab"), re.findall(r"(a)?b", "bab"))
print(re.split(r"(,)|;", "a,b;c"), re.split(r"x*", "axb"), re.split(",", "a,b,c", maxsplit=1))
print(re.subn(r"x*", "-", "abxd"), re.sub(r"\d", lambda it: it[0] * 2, "1a2b3", count=2))
print(re.sub(rb"(\xff)+", rb"<\1>", bytearray(b"a\xff\xff")), re.match(rb"\w+", memoryview(b"a\xe9")))
print(re.escape("a.b c-é") == "a\\.b\\ c\\-é", re.escape(b"[\xff"))
print(re.Scanner([(r"\d+", lambda _, text: int(text)), (r"(\s)", None), (r"\+", "+")]).scan("1 + 2?"))
for action in (
    lambda: word.match(b"a"),
    lambda: word.match(None),
    lambda: found.group(3),
    lambda: word.sub(r"\3", "a"),
    lambda: word.sub(r"\g<tail>", "a"),
    lambda: re.compile(word, re.I),
    lambda: re.compile("a", re.A | re.U),
):
    try:
        action()
    except (TypeError, IndexError, ValueError, re.error) as error:
        print(type(error).__name__, error)

# The stacks are on the heap, and positions in wide text are found through a table.
print(re.match(r"(?:(a)|b)*?c", "ab" * 200_000 + "c").span(1))
text, place, ends = "é word " * 60, 0, 0
while found := re.compile(r"\w+|\s").match(text, place):
    place = found.end()
    ends += place
print(place, ends)


class Percent(Template):
    delimiter = "%"
    idpattern = r"[a-z]+\.[a-z]+"


print(Percent("%a.b %% %{c.d} %e").safe_substitute({"a.b": 1}), Percent("%a.b").get_identifiers())
