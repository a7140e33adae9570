"""The lexical rules. Each function takes a text and a place, and says where something ends."""

from . import errors

SPACE = " \t\r\n"
PREDEFINED = {"lt": "<", "gt": ">", "amp": "&", "quot": '"', "apos": "'"}


class Fault(Exception):
    def __init__(self, message: str, place: int) -> None:
        self.message, self.place = message, place


class Unfinished(Exception):
    """The text ends within a token."""


def invalid(place: int) -> Fault:
    return Fault(errors.XML_ERROR_INVALID_TOKEN, place)


def peek(text: str, place: int) -> str:
    if place >= len(text):
        raise Unfinished
    return text[place]


def expect(text: str, place: int, wanted: str) -> int:
    for character in wanted:
        if peek(text, place) != character:
            raise invalid(place)
        place += 1
    return place


def space_end(text: str, place: int) -> int:
    while place < len(text) and text[place] in SPACE:
        place += 1
    return place


def with_line_feeds(text: str) -> str:
    return text.replace("\r\n", "\n").replace("\r", "\n") if "\r" in text else text


def is_character(code: int) -> bool:
    if code < 0x20:
        return code in (9, 10, 13)
    return code < 0xD800 or 0xE000 <= code < 0xFFFE or 0x10000 <= code < 0x110000


def valid_end(text: str, start: int, end: int) -> int:
    if not text[start:end].isprintable():
        for place in range(start, end):
            if not is_character(ord(text[place])):
                return place
    return end


def find(text: str, start: int, closer: str) -> int:
    """Where the closer starts. Whatever comes before must be characters."""
    found = text.find(closer, start)
    end = len(text) if found < 0 else found
    if valid_end(text, start, end) < end:
        raise invalid(valid_end(text, start, end))
    if found < 0:
        raise Unfinished
    return found


def starts_name(character: str) -> bool:
    return character.isidentifier() or character == ":"


def word_end(text: str, place: int) -> int:
    while place < len(text):
        character = text[place]
        if character < "\x80":
            if not (character.isalnum() or character in "_:.-"):
                break
        elif not ("_" + character).isidentifier():
            break
        place += 1
    return place


def name_end(text: str, start: int) -> int:
    """Something must follow it."""
    if not starts_name(peek(text, start)):
        raise invalid(start)
    end = word_end(text, start)
    peek(text, end)
    return end


def reference_end(text: str, start: int) -> int:
    if peek(text, start + 1) != "#":
        return expect(text, name_end(text, start + 1), ";")
    is_hexadecimal = peek(text, start + 2) == "x"
    first = end = start + 2 + is_hexadecimal
    while peek(text, end) in ("0123456789abcdefABCDEF" if is_hexadecimal else "0123456789"):
        end += 1
    if end == first:
        raise invalid(end)
    return expect(text, end, ";")


def character_of(name: str, place: int) -> str | None:
    """What a reference stands for, unless that takes a declaration."""
    if name[0] != "#":
        return PREDEFINED.get(name)
    digits = name.lstrip("#x0")[:8] or "0"
    code = int(digits, 16 if name[1] == "x" else 10)
    if not is_character(code):
        raise Fault(errors.XML_ERROR_BAD_CHAR_REF, place)
    return chr(code)


def comment_end(text: str, start: int) -> int:
    return expect(text, find(text, expect(text, start, "<!--"), "--"), "-->")


def instruction_end(text: str, start: int) -> int:
    end = name_end(text, start + 2)
    target = text[start + 2 : end]
    if target != "xml" and target.lower() == "xml":
        raise invalid(end)
    return expect(text, find(text, end, "?>") if text[end] in SPACE else end, "?>")


def _followed(text: str, end: int, followers: str) -> int:
    if peek(text, end) not in SPACE + followers:
        raise invalid(end)
    return end


def prolog_token_end(text: str, start: int) -> int:
    """Of anything outside the root element but a comment or an instruction."""
    first = peek(text, start)
    if first in SPACE:
        return space_end(text, start)
    if first in "[](|,>":
        return start + 1
    if first in "'\"":
        return _followed(text, find(text, start + 1, first) + 1, ">%[")
    if first == "<":
        return _followed(text, name_end(text, expect(text, start, "<!")), "%")
    if first == "%":
        return start + 1 if peek(text, start + 1) in SPACE else reference_end(text, start)
    if first == "#":
        return _followed(text, name_end(text, start + 1), ")>%|")
    end = start + 1 if first == ")" else word_end(text, start)
    if end == start:
        raise invalid(start)
    return end + 1 if peek(text, end) in "?*+" else _followed(text, end, ">),[|%")
