"""`format` of a decimal. The locale is always that of C."""

from .. import _runtime as rt
from ._decimal_conversions import special_text, with_point
from ._decimal_digits import count_digits, to_digits
from ._decimal_parts import Parts, new, rescaled
from ._decimal_settings import Settings


class _Specification:
    """`[[fill] align] [sign] ["z"] ["0"] [width] [","] ["." precision] [code]`"""

    def __init__(self, text: str) -> None:
        has_fill = len(text) > 1 and text[1] in "<>=^"
        self.fill = text[0] if has_fill else " "
        self._rest = text[1:] if has_fill else text
        self.align = self._take("<>=^")
        self.sign = self._take("+- ")
        self.drops_negative_zero = self._take("z")
        self.pads_with_zeros = self._take("0")
        width = self._take_digits()
        self.separator = self._take(",")
        has_point, precision = self._take("."), self._take_digits()
        self.code = self._take("eEfFgGn%")
        is_unclear = self.pads_with_zeros and self.align or self.separator and self.code == "n"
        if self._rest or is_unclear or width.startswith("0") or has_point and not precision:
            raise ValueError("invalid format string")
        self.width = int(width or "0")
        self.precision = int(precision) if has_point else None

    def _take(self, choices: str) -> str:
        taken = self._rest[:1] if self._rest[:1] in choices else ""
        self._rest = self._rest[len(taken) :]
        return taken

    def _take_digits(self) -> str:
        digits = ""
        while digit := self._take("0123456789"):
            digits += digit
        return digits


@rt.shared
def formatted(x: Parts, text: str, context: Settings) -> str:
    wanted = _Specification(text)
    code = "g" if wanted.code == "n" else wanted.code or "gG"[context._capitals]
    if x._kind:
        body = special_text(x)
    else:
        x = _to_precision(x, code, wanted.precision, context._rounding)
        body = _numeral(x, code, wanted.precision)
    is_negative = x._sign and not (wanted.drops_negative_zero and x.is_zero())
    sign = "-" if is_negative else wanted.sign.strip("-")
    if code == "%":
        body += "%"
    if not x._kind:
        rest = body.lstrip("0123456789")
        least = wanted.width - len(sign) - len(rest) if wanted.pads_with_zeros else 0
        body = _grouped(body[: len(body) - len(rest)], wanted.separator, least) + rest
    room = max(0, wanted.width - len(sign) - len(body))
    if wanted.align == "=":
        return sign + wanted.fill * room + body
    before = 0 if wanted.align == "<" else room // 2 if wanted.align == "^" else room
    return wanted.fill * before + sign + body + wanted.fill * (room - before)


def _to_precision(x: Parts, code: str, precision: int | None, rounding: str) -> Parts:
    if code == "%":
        x = new(x._sign, x._coefficient, x._exponent + 2)
    if code in "fF%":
        exponent = min(x._exponent, 0) if precision is None else -precision
        return _at_exponent(x, exponent, rounding)
    if precision is None or x._coefficient == 0:
        return x
    count = precision + 1 if code in "eE" else min(max(precision, 1), count_digits(x._coefficient))
    # Rounding up may add a digit, which the second pass drops.
    for _ in range(2):
        x = _at_exponent(x, x.adjusted() + 1 - count, rounding)
    return x


def _at_exponent(x: Parts, exponent: int, rounding: str) -> Parts:
    made: Parts = new(x._sign, rescaled(x, exponent, rounding)[0], exponent)
    return made


def _numeral(x: Parts, code: str, precision: int | None) -> str:
    digits = to_digits(x._coefficient)
    natural = x._exponent + len(digits)
    if code in "fF%" or code in "gG" and x._exponent <= 0 and natural > -6:
        return with_point(digits, natural)
    place = 1 - precision if x._coefficient == 0 and code in "eE" and precision else 1
    return f"{with_point(digits, place)}{'e' if code in 'eg' else 'E'}{natural - place:+}"


def _grouped(digits: str, separator: str, least_width: int) -> str:
    """Zeros pad it, and count in its groups."""
    count = least_width - (least_width - 1) // 4 if separator else least_width
    digits = digits.zfill(count)
    ends = range((len(digits) - 1) % 3 + 1, len(digits) + 1, 3)
    return separator.join([digits[max(end - 3, 0) : end] for end in ends])
