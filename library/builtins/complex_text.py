"""Complex numbers from text and to text."""

from typing import Any

from .. import _runtime as rt


def parse_complex(text: str) -> Any:
    if "_" in text and not _underscores_separate_digits(text):
        raise ValueError(f"could not convert string to complex: {text!r}")
    body = text.strip()
    if body.startswith("(") and body.endswith(")"):
        body = body[1:-1].strip()
    # These four are space to `strip`, but not to a number.
    if len(body.split()) == 1 and not any(separator in text for separator in "\x1c\x1d\x1e\x1f"):
        try:
            return _parse_parts(body)
        except ValueError:
            pass
    raise ValueError("complex() arg is a malformed string")


def _underscores_separate_digits(text: str) -> bool:
    for place in range(len(text)):
        if text[place] == "_" and not (
            text[:place][-1:].isdecimal() and text[place + 1 : place + 2].isdecimal()
        ):
            return False
    return True


def _parse_parts(body: str) -> Any:
    if body[-1] not in "jJ":
        return float(body), 0.0
    start = len(body) - 1
    while start > 0 and (body[start] not in "+-" or body[start - 1] in "eE"):
        start -= 1
    factor = body[start:-1]
    imag = float(factor + "1" if factor in ("", "+", "-") else factor)
    return float(body[:start]) if start else 0.0, imag


def show_complex(real: float, imag: float) -> str:
    return _in_brackets(real, imag, "", "", "")


def _in_brackets(real: float, imag: float, sign: str, flags: str, digits: str) -> str:
    """The form without a format code, which leaves out a real part of positive zero."""
    if real == 0.0 and rt.math_copysign(1.0, real) > 0.0:
        return f"{_part(imag, sign + flags, digits)}j"
    return f"({_part(real, sign + flags, digits)}{_part(imag, '+' + flags, digits)}j)"


def _part(x: float, flags: str, digits: str) -> str:
    if digits:
        return format(x, f"{flags}{digits}g")
    shown = format(x, flags)
    if not shown.endswith(".0"):
        return shown
    return shown[:-1] if "#" in flags else shown[:-2]


def format_complex(real: float, imag: float, specification: str, owner: str) -> str:
    """The padding applies to the whole, and every other option to each part."""
    if len(specification) > 1 and specification[1] in "<>^=":
        fill, align, rest = specification[0], specification[1], specification[2:]
    else:
        fill = ""
        align, rest = _take(specification, "<>^=")
    sign, rest = _take(rest, "+- ")
    coercion, rest = _take(rest, "z")
    alternate, rest = _take(rest, "#")
    width, rest = _take_digits(rest)
    separator, rest = _take(rest, ",_")
    if separator and rest.startswith("_" if separator == "," else ","):
        raise ValueError("Cannot specify both ',' and '_'.")
    point, rest = _take(rest, ".")
    digits, code = _take_digits(rest) if point else ("", rest)
    if point and not digits:
        raise ValueError("Format specifier missing precision")
    if len(code) > 1:
        raise ValueError(f"Invalid format specifier '{specification}' for object of type '{owner}'")
    if code not in "eEfFgGn":
        shown = code if " " < code < "\x80" else f"\\x{ord(code):x}"
        raise ValueError(f"Unknown format code '{shown}' for object of type '{owner}'")
    if fill == "0" or not fill and width.startswith("0"):
        raise ValueError("Zero padding is not allowed in complex format specifier")
    if align == "=":
        raise ValueError("'=' alignment flag is not allowed in complex format specifier")
    flags = coercion + alternate + separator
    if code:
        options = flags + point + digits + code
        shown = f"{real:{sign}{options}}{imag:+{options}}j"
    else:
        shown = _in_brackets(real, imag, sign, flags, point + digits)
    return format(shown, f"{fill}{align or '>'}{width}")


def _take(text: str, choices: str) -> tuple[str, str]:
    return (text[0], text[1:]) if text and text[0] in choices else ("", text)


def _take_digits(text: str) -> tuple[str, str]:
    rest = text.lstrip("0123456789")
    return text[: len(text) - len(rest)], rest
