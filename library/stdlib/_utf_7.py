"""UTF-7, after RFC 2152: runs of UTF-16 in base 64, between `+` and `-`."""

from typing import Any

from .. import _runtime as rt
from ..builtins.buffers import needed_data, text_of_data
from ..builtins.bytes_ import new_bytes
from ..builtins.codecs import UTF_16
from ..builtins.error_handlers import recover
from ._codec_errors import handler_named

BASE64_DIGITS = b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/"


def _is_direct(character: str) -> bool:
    return character in "\t\n\r" or (" " <= character < "~" and character not in "+\\")


def to_utf_7(text: str) -> Any:
    pieces, place = [], 0
    while place < len(text):
        start = place
        place += 1
        if _is_direct(text[start]) or text[start] == "+":
            pieces.append("+-" if text[start] == "+" else text[start])
            continue
        while place < len(text) and not _is_direct(text[place]):
            place += 1
        digits = text_of_data(rt.to_base64(rt.encode(text[start:place], UTF_16 + 1)))
        runs_on = place == len(text) or text[place] == "-" or ord(text[place]) in BASE64_DIGITS
        pieces.append(f"+{digits}-" if runs_on else f"+{digits}")
    return "".join(pieces).encode()


def from_utf_7(source: bytes, errors: str, is_final: Any) -> Any:
    """The text, and the size of what it stands for."""
    pieces, start = [], 0
    while start < len(source):
        if source[start] == ord("+"):
            end = rt.buffer_seek(needed_data(source), start + 1, needed_data(BASE64_DIGITS), False)
            if end == len(source) and not is_final:
                break
            text, end, reason = _read_run(source, start + 1, end)
        elif source[start] < 0x80:
            text, end, reason = chr(source[start]), start + 1, ""
        else:
            text, end, reason = "", start + 1, "unexpected special character"
        pieces.append(text)
        if reason:
            fault = UnicodeDecodeError("utf7", source, start, end, reason)
            text, end = recover(fault, handler_named(errors))
            source = fault.object
            pieces.append(text)
        start = rt.index(end)
    return "".join(pieces), start


def _read_run(source: bytes, start: int, end: int) -> Any:
    """The text of these digits, where to go on, and what is wrong."""
    closer = source[end : end + 1]
    if start == end and closer:
        return ("+", end + 1, "") if closer == b"-" else ("", end + 1, "ill-formed sequence")
    units = new_bytes(rt.from_base64(rt.buffer_part(needed_data(source), start, end)))
    text = units[: len(units) & ~1].decode("utf-16-be", "surrogatepass")
    spare_bits = 6 * (end - start) % 16
    is_padded = spare_bits < 6 and BASE64_DIGITS.index(source[end - 1]) % (1 << spare_bits) == 0
    whole = text[:-1] if text and 0xD800 <= ord(text[-1]) < 0xDC00 else text
    if not closer:
        return whole, end, "" if is_padded and whole == text else "unterminated shift sequence"
    if not is_padded:
        wrong = "non-zero padding bits" if spare_bits < 6 else "partial character"
        return whole, end + 1, f"{wrong} in shift sequence"
    return text if closer[0] < 0x80 else whole, end + (closer == b"-"), ""
