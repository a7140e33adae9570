"""Punycode, after RFC 3492, and the part of IDNA that needs no tables of Unicode 3.2."""

from .. import _runtime as rt

_DIGITS = "abcdefghijklmnopqrstuvwxyz0123456789"
_FIRST_CODE = 0x80
_FIRST_BIAS = 72
_LONGEST_LABEL = 63


def plain_name(name: str, errors: str, is_encoding: bool) -> str:
    if errors != "strict":
        raise UnicodeError(f"unsupported error handling {errors}")
    if not name.isascii() or (not is_encoding and "xn--" in name):
        rt.give_up("the encoding 'idna' of a name that is not ASCII")
    if is_encoding and name != "":
        for label in name.removesuffix(".").split("."):
            if not 0 < len(label) <= _LONGEST_LABEL:
                raise UnicodeError("label empty or too long")
    return name


def _threshold(rank: int, bias: int) -> int:
    """A digit below this is the last of its number."""
    return min(max(36 * rank - bias, 1), 26)


def _next_bias(delta: int, is_first: bool, length: int) -> int:
    delta //= 700 if is_first else 2
    delta += delta // length
    bias = 0
    while delta > 455:
        delta //= 35
        bias += 36
    return bias + 36 * delta // (delta + 38)


def to_punycode(text: str) -> str:
    result = ""
    for character in text:
        result += character if character.isascii() else ""
    length = basic_length = len(result)
    result += "-" if result else ""
    bias, code, delta = _FIRST_BIAS, _FIRST_CODE, 0
    while length < len(text):
        following = 0x110000
        for character in text:
            following = ord(character) if code <= ord(character) < following else following
        delta += (following - code) * (length + 1)
        for character in text:
            if ord(character) < following:
                delta += 1
            elif ord(character) == following:
                result += _number(delta, bias)
                bias = _next_bias(delta, length == basic_length, length + 1)
                length, delta = length + 1, 0
        code, delta = following + 1, delta + 1
    return result


def _number(rest: int, bias: int) -> str:
    digits = ""
    while rest >= (least := _threshold(len(digits) + 1, bias)):
        digits += _DIGITS[least + (rest - least) % (36 - least)]
        rest = (rest - least) // (36 - least)
    return digits + _DIGITS[rest]


def from_punycode(text: str) -> str:
    basic, _, digits = text.rpartition("-")
    result, bias, code, place = basic, _FIRST_BIAS, _FIRST_CODE, 0
    delta, weight, rank = 0, 1, 1
    for character in digits:
        digit, least = _DIGITS.find(character.lower()), _threshold(rank, bias)
        if digit < 0:
            raise UnicodeError(f"Invalid extended code point '{character.upper()}'")
        delta += digit * weight
        if digit >= least:
            weight, rank = weight * (36 - least), rank + 1
            continue
        code += (place + delta) // (len(result) + 1)
        place = (place + delta) % (len(result) + 1)
        if code > 0x10FFFF:
            raise UnicodeError(f"Invalid character U+{code:x}")
        bias = _next_bias(delta, len(result) == len(basic), len(result) + 1)
        result = result[:place] + chr(code) + result[place:]
        place, delta, weight, rank = place + 1, 0, 1, 1
    if rank > 1:
        raise UnicodeError("incomplete punicode string")
    return result
