# `csv`, and CPython's modules for text that stand on `re`.
# Too slow under GC stress.
import configparser
import csv
import dataclasses
import difflib
import fnmatch
import html.parser
import io
import pprint
import shlex
import textwrap
import tomllib
import urllib.parse

ROWS = [["a", 'b"c', "d,e"], [1, None, "f\ng\\"], [""]]
for options in (
    {},
    {"dialect": "excel-tab", "quoting": csv.QUOTE_NONNUMERIC},
    {"doublequote": False, "escapechar": "\\"},
):
    file = io.StringIO()
    csv.writer(file, **options).writerows(ROWS)
    print(repr(file.getvalue()), list(csv.reader(file.getvalue().splitlines(True), **options)))
print(list(csv.DictReader(["a; b", "1; 2; 3", ""], delimiter=";", skipinitialspace=True)))
print(csv.Sniffer().sniff("a|b\n1|2\n").delimiter)
for lines in ['"a"b'], ['"a'], ["a\nb"], [b""]:
    try:
        list(csv.reader(lines, strict=True))
    except csv.Error as error:
        print(error)

print(textwrap.fill("A well-known line of text -- to be wrapped.", 14), textwrap.dedent("  a\n   b"))
print(*difflib.unified_diff(["a", "b"], ["a", "c"], lineterm=""))
print(shlex.split("a 'b c' d\\ e"), fnmatch.filter(["a.py", "b.txt"], "[a-c]*.p?"))
print(tomllib.loads('[a]\nb = [1, 2.5, "c"]\nd = 2020-01-02'))
parser = configparser.ConfigParser()
parser.read_string("[s]\na = 1\nb = %(a)s2\n")
print(parser["s"].getint("b"))
print(urllib.parse.urlsplit("https://example.org:81/a?b=c%20d").port, urllib.parse.quote("é /"))


@dataclasses.dataclass
class Point:
    left: list
    right: dict


pprint.pprint(Point([1, 2, 3], {"b": 1, "a": 2}), width=24)


class Tags(html.parser.HTMLParser):
    def handle_starttag(self, tag, attrs):
        print(tag, attrs)


Tags().feed('<A href="x&amp;y">')
