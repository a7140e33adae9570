# Too slow under GC stress.
import array
import base64
import bz2
import codeop
import collections
import copy
import dataclasses
import email.policy
import enum
import functools
import gzip
import hashlib
import hmac
import http.cookies
import io
import ipaddress
import itertools
import operator
import pickle
import plistlib
import secrets
import tarfile
import tokenize
import types
import uuid
import xml.etree.ElementTree as ET
import xml.sax.saxutils
import zipfile
from xml.dom import minidom


def attempt(function, *args):
    try:
        print(function(*args))
    except Exception as error:
        print(type(error).__name__, error)


for encode, decode in (
    (base64.urlsafe_b64encode, base64.urlsafe_b64decode),
    (base64.b32encode, base64.b32decode),
    (base64.b85encode, base64.b85decode),
):
    print(encode(b"\xfb\xff text"), decode(encode(b"\xfb\xff text")))
print(hmac.new(b"key", b"message", hashlib.sha256).hexdigest(), hmac.digest(b"k", b"m", "md5"))
print(hmac.compare_digest("a", "a"), hmac.compare_digest(b"a", b"ab"), len(secrets.token_hex(4)))
print(uuid.uuid5(uuid.NAMESPACE_DNS, "example.org"), uuid.uuid4().version, uuid.UUID(int=7).urn)

print(gzip.decompress(gzip.compress(b"one ", mtime=0) + gzip.compress(b"two")))
file = io.BytesIO()
with gzip.open(file, "wt", encoding="utf-8") as text:
    text.write("first\nsecond é\n" * 500)
with gzip.open(io.BytesIO(file.getvalue()), "rt", encoding="utf-8") as text:
    print(text.readline(), len(text.readlines()))
file = io.BytesIO()
with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
    archive.writestr("folder/é.txt", "words " * 100)
    archive.writestr("plain", b"\0", zipfile.ZIP_STORED)
with zipfile.ZipFile(file) as archive:
    print([(it.filename, it.file_size, it.CRC) for it in archive.infolist()], archive.testzip())
    print(archive.read("folder/é.txt")[:11])

DOCUMENT = """<?xml version="1.0" encoding="iso-8859-1"?>
<!DOCTYPE shop [<!ENTITY who "a <b>bold</b> one"><!ATTLIST item kind CDATA "plain">]>
<shop xmlns:x="urn:x"><!-- stock -->
  <item id='1 &amp; 2'>&who; &#x41;<![CDATA[<é>]]></item><x:item x:id="3"/>
</shop>""".encode("latin-1")
root = ET.fromstring(DOCUMENT)
print(ET.tostring(root, encoding="unicode"), root.find("item[@kind='plain']/b").text)
puller = ET.XMLPullParser(["start", "start-ns"])
for place in range(len(DOCUMENT)):
    puller.feed(DOCUMENT[place : place + 1])
print([getattr(item, "tag", item) for _, item in puller.read_events()])
print(minidom.parseString(DOCUMENT).documentElement.toxml())
for wrong in ("", "<a>\n<b></a>", "<a b=1/>", "<a/><b/>", "<a>&x;</a>", "<p:a/>", "<a b='' b=''/>"):
    attempt(ET.fromstring, wrong)

Pair = collections.namedtuple("Pair", "left right")


class Colour(enum.Flag):
    RED = 1
    BLUE = 2


@dataclasses.dataclass(slots=True, frozen=True)
class Slotted:
    x: int


@dataclasses.dataclass
class Plain:
    x: list

    def method(self):
        return self.x


class Text(str):
    pass


class Items(list):
    pass


def advanced(iterator):
    next(iterator)
    return iterator


VALUES = [
    [None, True, 2**70, -1.5, "é\ud800", b"\xff", bytearray(b"a"), 1j, ..., NotImplemented],
    [{1: (2,)}, {3}, frozenset([4]), range(1, 9, 2), slice(1, None), int, len, type(None)],
    [Pair(1, 2), Colour.RED | Colour.BLUE, Slotted(1), Plain([2]), Text("t"), Items([5])],
    [collections.deque([1], 3), collections.OrderedDict(a=1), collections.Counter("aab")],
    [collections.defaultdict(list, a=[]), collections.ChainMap({1: 2}), array.array("h", [1])],
    [KeyError("k"), OSError(2, "no"), types.SimpleNamespace(a=1), operator.itemgetter(1)],
    [functools.partial(max, 1), list[int], int | None, str.upper, dict.fromkeys, uuid.UUID(int=1)],
]
ITERATORS = [
    *map(iter, ([1, 2], (1, 2), "ab", range(3), {1: 2, 3: 4}, {1: 2, 3: 4}.items(), {1, 2})),
    *map(iter, (b"ab", bytearray(b"ab"), collections.deque("ab"), array.array("b", [1, 2]))),
    *map(reversed, ([1, 2], "ab", range(3), {1: 2, 3: 4})),
    itertools.count(2),
    itertools.repeat(1, 3),
]
for each in ITERATORS:
    next(each)
for protocol in range(pickle.HIGHEST_PROTOCOL + 1):
    for values in VALUES:
        back = pickle.loads(pickle.dumps(values, protocol))
        kinds = [type(it) for it in back] == [type(it) for it in values]
        print(ascii(back).split(" at 0x")[0] if protocol in (0, 5) else "", kinds)
    print(pickle.dumps([Plain([1]), Items("a"), b"\xff"], protocol))
    print(pickle.loads(pickle.dumps(Plain([7]).method, protocol))())
print(pickle.loads(pickle.dumps(pickle.PickleBuffer(bytearray(b"in band")), 5)))
HEAD = b"carray\n_array_reconstructor\n(carray\narray\nVh\nI5\n"
print(pickle.loads(HEAD + b"C\x04\x00\x01\xff\xfetR."))
for each in ITERATORS:
    attempt(lambda: list(itertools.islice(pickle.loads(pickle.dumps(each)), 3)))
print([next(copy.deepcopy(each)) for each in ITERATORS])
for wrong in ((it for it in ""), {}.keys(), pickle, io.BufferedReader(file)):
    attempt(pickle.dumps, wrong)


def other_formats():
    archive = io.BytesIO()
    with tarfile.open(fileobj=archive, mode="w:bz2") as tar:
        entry = tarfile.TarInfo("a/é")
        entry.size = 3
        tar.addfile(entry, io.BytesIO(b"abc"))
    print(len(bz2.decompress(archive.getvalue())))
    print(tarfile.open(fileobj=io.BytesIO(archive.getvalue())).extractfile("a/é").read())
    print(plistlib.loads(plistlib.dumps({"a": [1, b"x"]})))
    text = "To: A B <a@b.c>\nSubject: =?utf-8?q?=C3=A9?=\n\nbody\n"
    letter = email.message_from_string(text, policy=email.policy.default)
    print(letter["to"].addresses, letter["subject"], letter.get_content())
    print(http.HTTPStatus(404).phrase, http.cookies.SimpleCookie("a=1")["a"].value)
    print(list(ipaddress.ip_network("10.0.0.0/30").hosts()))
    xml.sax.parseString(b"<a x='1'>&lt;</a>", xml.sax.saxutils.XMLGenerator())
    print([it.exact_type for it in tokenize.generate_tokens(io.StringIO("f(1) # a\n").readline)])
    for typed in ("1", "(1,", "if 1:", "if 1:\n pass", "if 1:\n pass\n", "@f", "try: pass\n"):
        print(codeop.compile_command(typed) is None, end=" ")
    attempt(codeop.compile_command, "1 +")


other_formats()
