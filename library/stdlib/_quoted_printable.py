"""The quoted-printable encoding of RFC 1521, on text with one character for each byte."""

from typing import Any

_LONGEST_LINE = 76
_HEXADECIMAL = "0123456789ABCDEFabcdef"


def _needs_quoting(
    character: str, following: str, column: int, quotes_tabs: Any, is_text: Any
) -> Any:
    if character in "\r\n":
        return not is_text
    if character in " \t":
        return quotes_tabs or not following
    if character == ".":
        return column == 0 and following in "\0\r\n"
    return character == "=" or not " " < character <= "~"


def quoted(text: str, quotes_tabs: Any, is_text: Any, is_header: Any) -> str:
    """Every line ends as the first one does."""
    ending = "\r\n" if text[: text.find("\n") + 1].endswith("\r\n") else "\n"
    pieces: list[str] = []
    column = 0
    for place, character in enumerate(text):
        following = text[place + 1 : place + 2]
        if is_text and character == "\r" and following == "\n":
            continue
        if is_text and character == "\n":
            if pieces and pieces[-1] in (" ", "\t"):
                pieces[-1] = f"={ord(pieces[-1]):02X}"
            pieces.append(ending)
            column = 0
            continue
        if _needs_quoting(character, following, column, quotes_tabs, is_text) or (
            is_header and character == "_"
        ):
            piece, may_wrap = f"={ord(character):02X}", True
        else:
            piece = "_" if is_header and character == " " else character
            may_wrap = following not in "\n"
        if may_wrap and column + len(piece) >= _LONGEST_LINE:
            pieces.append("=" + ending)
            column = 0
        pieces.append(piece)
        column += len(piece)
    return "".join(pieces)


def unquoted(source: str, is_header: Any) -> str:
    text = source.replace("_", " ") if is_header else source
    pieces, done = [], 0
    while (start := text.find("=", done)) >= 0:
        pieces.append(text[done:start])
        ahead = text[start + 1 : start + 3]
        if ahead[:1] in "\r\n":
            done = text.find("\n", start) + 1 or len(text)
        elif len(ahead) == 2 and not ahead.strip(_HEXADECIMAL):
            pieces.append(chr(int(ahead, 16)))
            done = start + 3
        else:
            pieces.append("=")
            done = start + (2 if ahead[0] == "=" else 1)
    return "".join(pieces) + text[done:]
