"""Sets of ASCII characters, and formatting that a subclass can change."""

from typing import Any

from ._formatter import Formatter as Formatter
from ._template import Template as Template

ascii_lowercase = "abcdefghijklmnopqrstuvwxyz"
ascii_uppercase = "ABCDEFGHIJKLMNOPQRSTUVWXYZ"
ascii_letters = ascii_lowercase + ascii_uppercase
digits = "0123456789"
hexdigits = "0123456789abcdefABCDEF"
octdigits = "01234567"
punctuation = "!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~"
whitespace = " \t\n\r\x0b\x0c"
printable = digits + ascii_letters + punctuation + whitespace


def capwords(s: Any, sep: Any = None) -> Any:
    return (sep or " ").join([word.capitalize() for word in s.split(sep)])
